#include "lexgen/emit/direct_code.hpp"

#include <algorithm>
#include <climits>
#include <map>
#include <set>
#include <string>

#include "lexgen/tables/direct/direct_plan.hpp"

namespace lexgen {
namespace {

std::string byte_literal(unsigned byte) {
  const bool is_plain = byte >= ' ' && byte <= '~' && byte != '\'' && byte != '\\';
  return is_plain ? fmt::format("'{}'", static_cast<char>(byte)) : std::to_string(byte);
}

/// Writes only the labels that something jumps to, since compilers warn of the others.
class DirectWriter {
 public:
  DirectWriter(CodeWriter& out, const Spec& spec, const Scanner& scanner,
               const std::function<DirectExit(RuleId)>& exit_of, std::uint32_t unmatched)
      : out_(out),
        spec_(spec),
        dfa_(scanner.minimal),
        unmatched_(unmatched),
        plan_(plan_direct(dfa_, dfa_.size()).value()) {
    for (const auto& [state, code] : plan_.starts) number_sets(code);
    for (const auto& [state, code] : plan_.states) {
      number_sets(code);
      const RuleId rule = dfa_.winner(state);
      if (code.may_be_backed_up_to) marked_.insert(rule);
      if (rule != RuleId::None && !exits_.contains(rule)) exits_[rule] = exit_of(rule);
      has_failing_state_ |= rule == RuleId::None;
    }
  }

  void write_body() {
    write_sets();
    out_.line("const unsigned char* yy_p = *yy_begin;");
    if (!marked_.empty()) {
      out_.line("const unsigned char* yy_mark = yy_p;");
      out_.line("uint32_t yy_marked_rule = 0;");
    }
    out_.line("(void)yy_condition, (void)yy_at_line_start, (void)yy_end, (void)yy_is_last;");
    if (std::ranges::any_of(exits_, [](const auto& exit) { return exit.second.result.empty(); })) {
      out_.outdented_line("yy_next_token:");
    }
    out_.line("if (yy_p == yy_limit) return 0;");
    write_starts();
    for (const auto& [state, plan] : plan_.states) write_state(state, plan);
    for (const auto& [rule, exit] : exits_) write_exit(rule, exit);
    if (has_failing_state_) write_back_up();
    write_unmatched();
  }

 private:
  void write_starts() {
    if (plan_.starts.size() > 1) {
      out_.open("switch (yy_condition) {{");
      for (std::size_t condition = dfa_.starts.size(); condition-- > 0;) {
        const auto [elsewhere, line_start] = dfa_.starts[condition];
        out_.line(
            "{}: {}goto yy_start_{}; /* {} */",
            condition == 0 ? "default" : fmt::format("case {}", condition),
            elsewhere == line_start
                ? ""
                : fmt::format("if (yy_at_line_start) {{ goto yy_start_{}; }} ", number(line_start)),
            number(elsewhere), spec_.conditions[condition % spec_.conditions.size()].name);
      }
      out_.close();
    }
    for (const auto& [state, plan] : plan_.starts) {
      if (plan_.starts.size() > 1) out_.outdented_line(fmt::format("yy_start_{}:", number(state)));
      write_branches(state, plan, "goto yy_unmatched;");
    }
  }

  void write_state(StateId state, const DirectState& plan) {
    const RuleId rule = dfa_.winner(state);
    if (plan_.entered.contains(state)) {
      out_.outdented_line(fmt::format("yy_state_{}:", number(state)));
      out_.line("++yy_p;");
    }
    if (plan_.joined.contains(state))
      out_.outdented_line(fmt::format("yy_in_state_{}:", number(state)));
    if (plan.skip && !plan.skip->is_deferred)
      out_.line("yy_p = {};", skip_from("yy_p", *plan.skip));
    if (plan.may_be_backed_up_to) out_.line("yy_mark = yy_p, yy_marked_rule = {};", number(rule));

    std::string stop = "goto yy_back_up;";
    if (rule != RuleId::None) stop = fmt::format("goto yy_rule_{};", number(rule));
    if (plan.otherwise != StateId::Dead) {
      stop = fmt::format("goto yy_in_state_{};", number(plan.otherwise));
      out_.line("if (yy_p == yy_limit) {}", stop);
    } else if (!plan.branches.empty() || plan.gives_up_past_ascii) {
      out_.line("if (yy_p == yy_limit) {{ if (yy_is_last) {{ {} }} return 0; }}", stop);
    }
    write_branches(state, plan, stop);
  }

  static std::string skip_from(std::string_view place, const Skip& skip) {
    std::string bounds;
    for (std::size_t i = 0; i < Skip::kMaxRanges; ++i) {
      const ByteRange range = skip.ranges[std::min(i, skip.ranges.size() - 1)];
      bounds += fmt::format(", {}, {}", byte_literal(range.first), byte_literal(range.last));
    }
    return fmt::format("yy_skip({}, yy_limit, yy_{}{})", place, skip.inside ? "inside" : "outside",
                       bounds);
  }

  /// A compiler would turn a small switch into comparisons of ranges, each of which can be
  /// mispredicted. So each of a few branches gets one test, and only many get a jump table.
  static bool needs_switch(const DirectState& plan) {
    constexpr std::size_t kFewBranches = 4;
    return plan.branches.size() > kFewBranches;
  }

  static std::u8string key_of(const Branch& branch) {
    return {branch.bytes.begin(), branch.bytes.end()};
  }

  void number_sets(const DirectState& plan) {
    if (needs_switch(plan)) return;
    for (const Branch& branch : plan.branches) {
      if (branch.bytes.size() > 1) sets_.try_emplace(key_of(branch), sets_.size());
    }
  }

  void write_sets() {
    std::vector<std::uint32_t> bits((sets_.size() + CHAR_BIT - 1) / CHAR_BIT * 256);
    for (const auto& [bytes, set] : sets_) {
      for (const std::uint8_t byte : bytes)
        bits[set / CHAR_BIT * 256 + byte] |= 1U << set % CHAR_BIT;
    }
    if (!bits.empty()) out_.array("static const uint8_t yy_sets", bits);
  }

  std::string test_of(const Branch& branch) const {
    if (branch.bytes.size() == 1) return "*yy_p == " + byte_literal(branch.bytes.front());
    const std::size_t set = sets_.at(key_of(branch));
    return fmt::format("yy_sets[{} + *yy_p] & {}", set / CHAR_BIT * 256, 1U << set % CHAR_BIT);
  }

  void write_branches(StateId state, const DirectState& plan, std::string_view stop) {
    if (plan.gives_up_past_ascii) out_.line("if (*yy_p >= 128) return 0;");
    if (needs_switch(plan)) out_.open("switch (*yy_p) {{");
    for (const Branch& branch : plan.branches) {
      std::string jump = fmt::format("goto yy_state_{};", number(branch.target));
      if (branch.target == state && plan.skip && plan.skip->is_deferred) {
        jump = fmt::format("{{ yy_p = {} - 1; {} }}", skip_from("yy_p + 1", *plan.skip), jump);
      }
      if (needs_switch(plan)) {
        write_cases(branch, jump);
      } else {
        out_.line("if ({}) {}", test_of(branch), jump);
      }
    }
    if (needs_switch(plan)) {
      out_.line("default: break;");
      out_.close();
    }
    out_.plain_line(stop);
  }

  void write_cases(const Branch& branch, const std::string& jump) {
    std::vector<std::string> words;
    words.reserve(branch.bytes.size() + 1);
    for (const unsigned byte : branch.bytes) words.push_back("case " + byte_literal(byte) + ':');
    words.push_back(jump);
    out_.words(words);
  }

  void write_exit(RuleId rule, const DirectExit& exit) {
    out_.outdented_line(fmt::format("yy_rule_{}: /* {} */", number(rule),
                                    pattern_comment(spec_, spec_.rule(rule).span)));
    if (!exit.first.empty()) out_.plain_line(exit.first);
    if (!exit.result.empty()) {
      out_.line("*yy_end = yy_p;");
      out_.line("return {};", exit.result);
      return;
    }
    out_.line("*yy_begin = yy_p;");
    if (!marked_.empty()) out_.line("yy_marked_rule = 0;");
    if (plan_.starts.size() > 1) out_.line("yy_at_line_start = yy_p[-1] == '\\n';");
    out_.line("goto yy_next_token;");
  }

  void write_back_up() {
    out_.outdented_line("yy_back_up:");
    out_.line("if (yy_p - {} >= yy_long_back_up) return 0;",
              marked_.empty() ? "*yy_begin" : "(yy_marked_rule != 0 ? yy_mark : *yy_begin)");
    if (marked_.empty()) return;
    out_.line("yy_p = yy_mark;");
    out_.open("switch (yy_marked_rule) {{");
    for (const RuleId rule : marked_) out_.line("case {0}: goto yy_rule_{0};", number(rule));
    out_.line("default: break;");
    out_.close();
  }

  void write_unmatched() {
    out_.outdented_line("yy_unmatched:");
    if (spec_.options.unicode) out_.line("if (**yy_begin >= 128) return 0;");
    out_.line("*yy_end = *yy_begin + 1;");
    out_.line("return {};", unmatched_);
  }

  CodeWriter& out_;
  const Spec& spec_;
  const Dfa& dfa_;
  std::uint32_t unmatched_;
  DirectPlan plan_;
  std::map<RuleId, DirectExit> exits_;
  std::set<RuleId> marked_;                    ///< The rules that can be backed up to.
  std::map<std::u8string, std::size_t> sets_;  ///< Each is one bit of `yy_sets`.
  bool has_failing_state_ = false;
};

}  // namespace

void write_direct_body(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                       const std::function<DirectExit(RuleId)>& exit_of, std::uint32_t unmatched) {
  DirectWriter(out, spec, scanner, exit_of, unmatched).write_body();
}

}  // namespace lexgen
