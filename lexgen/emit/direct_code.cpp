#include "lexgen/emit/direct_code.hpp"

#include <algorithm>
#include <climits>
#include <map>
#include <numeric>
#include <set>
#include <string>

#include "lexgen/emit/table_code.hpp"
#include "lexgen/support/ascii.hpp"
#include "lexgen/tables/packed/width.hpp"
#include "runtime/native/ill_formed.hpp"

namespace lexgen {
namespace {

constexpr std::string_view kNoMatch = "goto yy_unmatched;";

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
        plan_(scanner.direct) {
    for (const auto& [state, code] : plan_.starts) number_sets(code);
    for (const auto& [state, code] : plan_.states) {
      number_sets(code);
      const RuleId rule = dfa_.winner(state);
      if (code.may_be_backed_up_to && !plan_.uses_tables) marked_[rule] = rule;
      if (rule != RuleId::None && !exits_.contains(rule)) exits_[rule] = exit_of(rule);
      backs_up_ |= rule == RuleId::None;
    }
    if (plan_.uses_tables) add_exits_from_tables(exit_of);
    for (std::size_t state = 0; spec.options.native.any_newline && state < dfa_.size(); ++state) {
      after_cr_.insert(dfa_.step(make_id<StateId>(state), '\r'));
    }
  }

  void write_body() {
    write_sets();
    write_constants();
    out_.line("const unsigned char* yy_p = *yy_begin;");
    if (marks()) {
      out_.line("const unsigned char* yy_mark = yy_p;");
      out_.line("uint32_t yy_marked_rule = 0;");
    }
    if (plan_.uses_tables) out_.line("uint32_t yy_state = 0, yy_next = 0;");
    out_.line("(void)yy_condition; (void)yy_at_line_start; (void)yy_is_last;");
    if (std::ranges::any_of(exits_, [](const auto& exit) { return exit.second.result.empty(); })) {
      out_.outdented_line("yy_next_token:");
    }
    out_.line("if (yy_p == yy_limit) return 0;");
    write_starts();
    for (const auto& [state, plan] : plan_.states) write_state(state, plan);
    for (const auto& [rule, exit] : exits_) write_exit(rule, exit);
    if (plan_.uses_tables) write_table_walk();
    if (backs_up_ || plan_.uses_tables) write_back_up();
    write_unmatched();
  }

 private:
  bool marks() const { return plan_.uses_tables || !marked_.empty(); }

  bool has_line_starts() const {
    return std::ranges::any_of(
        dfa_.starts, [](StartStates start) { return start.elsewhere != start.line_start; });
  }

  /// If a match stops there before a byte past ASCII, only the table engine knows whether it ends.
  bool takes_ill_formed(StateId state) const {
    return spec_.options.native.replaces_ill_formed &&
           dfa_.step(state, runtime::kIllFormedByte) != StateId::Dead;
  }

  /// The tables may find any rule. So that thousands of rules need no code, a result that is just
  /// a number comes from an array, and other exits that are equal are written once.
  void add_exits_from_tables(const std::function<DirectExit(RuleId)>& exit_of) {
    std::map<std::pair<std::string, std::string>, RuleId> shared;
    results_.resize(spec_.rules.size() + 1);
    std::iota(results_.begin(), results_.end(), 0U);
    const std::vector<std::uint32_t> own_numbers = results_;
    for (const RuleId rule : std::set(dfa_.accepted.begin(), dfa_.accepted.end())) {
      const DirectExit exit = exit_of(rule);
      if (exit.first.empty() && !exit.result.empty() &&
          std::ranges::all_of(exit.result, is_digit)) {
        results_[number(rule)] = static_cast<std::uint32_t>(std::stoul(exit.result));
      } else {
        marked_[rule] = shared.try_emplace({exit.first, exit.result}, rule).first->second;
        exits_.try_emplace(marked_[rule], exit);
      }
    }
    if (results_ == own_numbers) results_.clear();
  }

  void write_constants() {
    if (!results_.empty()) {
      out_.array(fmt::format("static const {} yy_results", unsigned_type(element_width(results_))),
                 results_);
    }
    if (plan_.resumed.empty()) return;
    std::vector<std::uint32_t> bits(dfa_.size() / CHAR_BIT + 1);
    for (const StateId state : plan_.resumed) {
      bits[number(state) / CHAR_BIT] |= 1U << number(state) % CHAR_BIT;
    }
    out_.array("static const uint8_t yy_resumed", bits);
  }

  static std::string into_tables(std::string_view state) {
    return fmt::format("{{ yy_state = {}; goto yy_in_tables; }}", state);
  }

  std::string into_start(StateId start) const {
    if (!plan_.starts.contains(start)) return into_tables(std::to_string(number(start)));
    return fmt::format("{{ goto yy_start_{}; }}", number(start));
  }

  void write_starts() {
    const auto is_coded = [&](const StartStates& start) {
      return plan_.starts.contains(start.elsewhere) || plan_.starts.contains(start.line_start);
    };
    const std::string any_start =
        into_tables("yy_automaton.yy_starts[2 * yy_condition + (yy_at_line_start ? 1U : 0U)]");
    if (plan_.starts.empty()) {
      out_.plain_line(any_start);
      return;
    }
    if (dfa_.starts.size() == 1 && !has_line_starts()) {
      write_branches(plan_.starts.begin()->first, plan_.starts.begin()->second, kNoMatch);
      return;
    }
    const bool are_all_coded = std::ranges::all_of(dfa_.starts, is_coded);
    out_.open("switch (yy_condition) {{");
    if (!are_all_coded) out_.line("default: {}", any_start);
    for (std::size_t condition = dfa_.starts.size(); condition-- > 0;) {
      if (!is_coded(dfa_.starts[condition])) continue;
      const auto [elsewhere, line_start] = dfa_.starts[condition];
      out_.line("{}: {}{} /* {} */",
                condition == 0 && are_all_coded ? "default" : fmt::format("case {}", condition),
                elsewhere == line_start ? "" : "if (yy_at_line_start) " + into_start(line_start),
                into_start(elsewhere), spec_.conditions[condition % spec_.conditions.size()].name);
    }
    out_.close();
    for (const auto& [state, plan] : plan_.starts) {
      out_.outdented_line(fmt::format("yy_start_{}:", number(state)));
      write_branches(state, plan, kNoMatch);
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
    if (plan.may_be_backed_up_to) out_.line("yy_mark = yy_p; yy_marked_rule = {};", number(rule));

    std::string stop = "goto yy_back_up;";
    if (rule != RuleId::None) stop = fmt::format("goto yy_rule_{};", number(rule));
    if (plan.otherwise != StateId::Dead)
      stop = fmt::format("goto yy_in_state_{};", number(plan.otherwise));
    if (dfa_.step_at_end(state) != StateId::Dead) {
      out_.line("if (yy_p == yy_limit) return 0;");
    } else if (plan.otherwise != StateId::Dead && !after_cr_.contains(state)) {
      out_.line("if (yy_p == yy_limit) {}", stop);
    } else if (!plan.branches.empty() || after_cr_.contains(state)) {
      out_.line("if (yy_p == yy_limit) {{ if (yy_is_last) {{ {} }} return 0; }}", stop);
    }
    if (takes_ill_formed(state) && !takes_ill_formed(plan.otherwise))
      stop = "if (yy_p != yy_limit && *yy_p >= 128) { return 0; } " + stop;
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

  /// A switch still has a test before it for blanks and for names, which start most tokens. A wrong
  /// guess of a test is found out sooner than one of a jump through a table.
  static bool is_tested(const DirectState& plan, const Branch& branch) {
    const auto has = [&](char byte) { return std::ranges::count(branch.bytes, byte) != 0; };
    return !needs_switch(plan) || (branch.bytes.size() > 1 && (has(' ') || has('x')));
  }

  void number_sets(const DirectState& plan) {
    for (const Branch& branch : plan.branches) {
      if (branch.bytes.size() > 1 && is_tested(plan, branch))
        sets_.try_emplace(key_of(branch), sets_.size());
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

  static std::string jump_of(StateId state, const DirectState& plan, const Branch& branch) {
    if (branch.target == StateId::Dead) return into_tables(std::to_string(number(state)));
    std::string jump = fmt::format("goto yy_state_{};", number(branch.target));
    if (branch.target != state || !plan.skip || !plan.skip->is_deferred) return jump;
    return fmt::format("{{ yy_p = {} - 1; {} }}", skip_from("yy_p + 1", *plan.skip), jump);
  }

  void write_branches(StateId state, const DirectState& plan, std::string_view stop) {
    for (const Branch& branch : plan.branches) {
      if (is_tested(plan, branch))
        out_.line("if ({}) {}", test_of(branch), jump_of(state, plan, branch));
    }
    if (needs_switch(plan)) {
      out_.open("switch (*yy_p) {{");
      for (const Branch& branch : plan.branches) {
        if (!is_tested(plan, branch)) write_cases(branch, jump_of(state, plan, branch));
      }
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
    if (marks()) out_.line("yy_marked_rule = 0;");
    if (has_line_starts()) {
      out_.line("yy_at_line_start = yy_p[-1] == '\\n'{};",
                spec_.options.native.any_newline
                    ? " || (yy_p[-1] == '\\r' && yy_p != yy_limit && *yy_p != '\\n')"
                    : "");
    }
    out_.line("goto yy_next_token;");
  }

  /// The loop of yy_walk, which hands a token back to the code at the first state that has any.
  void write_table_walk() {
    out_.outdented_line("yy_in_tables:");
    out_.line("yy_next = yy_step(&yy_automaton, yy_state, *yy_p);");
    out_.open("while (yy_next != 0) {{");
    out_.line("yy_state = yy_next;");
    if (!plan_.resumed.empty()) {
      out_.open("if (yy_resumed[yy_state / 8] >> yy_state % 8 & 1) switch (yy_state) {{");
      for (const StateId state : plan_.resumed) {
        out_.line("case {0}: goto yy_state_{0};", number(state));
      }
      out_.line("default: break;");
      out_.close();
    }
    out_.open("do {{");
    out_.line("if (++yy_p == yy_limit) return 0;");
    out_.line("yy_next = yy_step(&yy_automaton, yy_state, *yy_p);");
    out_.close("} while (yy_next == yy_state);");
    out_.line("if (yy_automaton.yy_accept[yy_state] == 0) continue;");
    out_.line("yy_mark = yy_p;");
    out_.line("yy_marked_rule = yy_automaton.yy_accept[yy_state];");
    out_.close();
  }

  void write_back_up() {
    if (backs_up_) out_.outdented_line("yy_back_up:");
    if (spec_.options.native.replaces_ill_formed) {
      out_.line("if (yy_p != yy_limit && *yy_p >= 128) return 0;");
      out_.line("if (yy_p != *yy_begin && yy_p[-1] >= 128) return 0;");
    }
    const std::string_view back =
        marks() ? "(yy_marked_rule != 0 ? yy_mark : *yy_begin)" : "*yy_begin";
    out_.line(
        "if (yy_p - {} >= yy_long_back_up{}) return 0;", back,
        spec_.is_native()
            ? fmt::format(" && !(yy_back_ups && yy_back_ups->spend(distance({}, yy_p)))", back)
            : "");
    if (!marks()) return;
    out_.line("yy_p = yy_mark;");
    out_.open("switch (yy_marked_rule) {{");
    for (const auto& [rule, exit] : marked_) {
      out_.line("case {}: goto yy_rule_{};", number(rule), number(exit));
    }
    out_.line("case 0: goto yy_unmatched;");
    out_.line("default: break;");
    out_.close();
    if (!plan_.uses_tables) return;
    out_.line("*yy_end = yy_p;");
    out_.line("return {};", results_.empty() ? "yy_marked_rule" : "yy_results[yy_marked_rule]");
  }

  void write_unmatched() {
    out_.outdented_line("yy_unmatched:");
    if (spec_.options.unicode) out_.line("if (**yy_begin >= 128) return 0;");
    if (spec_.options.native.any_newline) out_.line("if (**yy_begin == '\\r') return 0;");
    out_.line("*yy_end = *yy_begin + 1;");
    out_.line("return {};", unmatched_);
  }

  CodeWriter& out_;
  const Spec& spec_;
  const Dfa& dfa_;
  std::uint32_t unmatched_;
  const DirectPlan& plan_;
  std::set<StateId> after_cr_;  ///< Where a match may have to wait for the rest of a CRLF.
  std::map<RuleId, DirectExit> exits_;
  std::map<RuleId, RuleId> marked_;     ///< A rule that is backed up to, and whose exit it takes.
  std::vector<std::uint32_t> results_;  ///< By rule; empty if each is the rule's number.
  std::map<std::u8string, std::size_t> sets_;  ///< Each is one bit of `yy_sets`.
  bool backs_up_ = false;                      ///< Whether some coded state accepts nothing.
};

}  // namespace

void write_direct_body(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                       const std::function<DirectExit(RuleId)>& exit_of, std::uint32_t unmatched) {
  DirectWriter(out, spec, scanner, exit_of, unmatched).write_body();
}

}  // namespace lexgen
