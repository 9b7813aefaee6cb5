#include "lexgen/emit/direct_code.hpp"

#include <algorithm>
#include <set>
#include <string>

#include "lexgen/tables/direct_plan.hpp"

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
               const std::vector<RuleId>& passed_over)
      : out_(out),
        spec_(spec),
        dfa_(scanner.minimal),
        classes_(scanner.tables.classes),
        passed_over_(passed_over),
        plan_(plan_direct(dfa_, dfa_.size()).value()) {
    for (const auto& [state, code] : plan_.states) {
      backs_up_ |= code.may_be_backed_up_to;
      if (dfa_.winner(state) != RuleId::None) accepted_.insert(dfa_.winner(state));
    }
  }

  void write_body() {
    out_.line("const unsigned char* yy_p = *yy_begin;");
    if (backs_up_) {
      out_.line("const unsigned char* yy_mark = yy_p;");
      out_.line("uint32_t yy_marked_rule = 0;");
    }
    out_.line("(void)yy_condition, (void)yy_at_line_start, (void)yy_end, (void)yy_is_last;");
    if (std::ranges::any_of(accepted_, [&](RuleId rule) { return is_passed_over(rule); })) {
      out_.outdented_line("yy_next_token:");
    }
    out_.line("if (yy_p == yy_limit) return 0;");
    write_starts();
    for (const auto& [state, plan] : plan_.states) write_state(state, plan);
    for (const RuleId rule : accepted_) write_accept(rule);
    if (backs_up_) write_back_up();
  }

 private:
  bool is_passed_over(RuleId rule) const { return std::ranges::binary_search(passed_over_, rule); }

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
            number(elsewhere), spec_.conditions[condition].name);
      }
      out_.close();
    }
    for (const auto& [state, plan] : plan_.starts) {
      if (plan_.starts.size() > 1) out_.outdented_line(fmt::format("yy_start_{}:", number(state)));
      write_branches(plan, "return 0;");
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
    if (plan.skip) write_skip(*plan.skip);
    if (plan.may_be_backed_up_to) out_.line("yy_mark = yy_p, yy_marked_rule = {};", number(rule));

    std::string stop = backs_up_ ? "goto yy_back_up;" : "return 0;";
    if (rule != RuleId::None) stop = fmt::format("goto yy_rule_{};", number(rule));
    if (plan.otherwise != StateId::Dead) {
      stop = fmt::format("goto yy_in_state_{};", number(plan.otherwise));
      out_.line("if (yy_p == yy_limit) {}", stop);
    } else if (!plan.branches.empty() || plan.gives_up_past_ascii) {
      out_.line("if (yy_p == yy_limit) {{ if (yy_is_last) {{ {} }} return 0; }}", stop);
    }
    write_branches(plan, stop);
  }

  void write_skip(const Skip& skip) {
    std::string bounds;
    for (std::size_t i = 0; i < Skip::kMaxRanges; ++i) {
      const ByteRange range = skip.ranges[std::min(i, skip.ranges.size() - 1)];
      bounds += fmt::format(", {}, {}", byte_literal(range.first), byte_literal(range.last));
    }
    out_.line("yy_p = yy_skip(yy_p, yy_limit, yy_{}{});", skip.inside ? "inside" : "outside",
              bounds);
  }

  /// Few bytes are compared one by one, and many by their classes, which make a short switch.
  void write_branches(const DirectState& plan, std::string_view stop) {
    constexpr std::size_t kFewBytes = 3;
    std::size_t bytes = 0;
    for (const Branch& branch : plan.branches) bytes += branch.bytes.size();
    if (plan.gives_up_past_ascii) out_.line("if (*yy_p >= 128) return 0;");
    if (bytes <= kFewBytes) {
      for (const Branch& branch : plan.branches) {
        for (const unsigned byte : branch.bytes) {
          out_.line("if (*yy_p == {}) goto yy_state_{};", byte_literal(byte),
                    number(branch.target));
        }
      }
    } else {
      out_.open("switch (yy_automaton.yy_classes[*yy_p]) {{");
      for (const Branch& branch : plan.branches) write_cases(branch);
      out_.line("default: break;");
      out_.close();
    }
    out_.plain_line(stop);
  }

  void write_cases(const Branch& branch) {
    std::set<unsigned> classes;
    for (const std::uint8_t byte : branch.bytes) classes.insert(classes_.of[byte]);
    std::vector<std::string> words;
    words.reserve(classes.size() + 1);
    for (const unsigned byte_class : classes) words.push_back(fmt::format("case {}:", byte_class));
    words.push_back(fmt::format("goto yy_state_{};", number(branch.target)));
    out_.words(words);
  }

  void write_accept(RuleId rule) {
    out_.outdented_line(fmt::format("yy_rule_{}: /* {} */", number(rule),
                                    pattern_comment(spec_, spec_.rule(rule).span)));
    if (!is_passed_over(rule)) {
      out_.line("*yy_end = yy_p;");
      out_.line("return {};", number(rule));
      return;
    }
    out_.line("*yy_begin = yy_p;");
    if (backs_up_) out_.line("yy_marked_rule = 0;");
    if (plan_.starts.size() > 1) out_.line("yy_at_line_start = yy_p[-1] == '\\n';");
    out_.line("goto yy_next_token;");
  }

  void write_back_up() {
    out_.outdented_line("yy_back_up:");
    out_.line("if (yy_p - yy_mark >= yy_long_back_up) return 0;");
    out_.line("*yy_end = yy_mark;");
    out_.line("return yy_marked_rule;");
  }

  CodeWriter& out_;
  const Spec& spec_;
  const Dfa& dfa_;
  const ByteClasses& classes_;
  const std::vector<RuleId>& passed_over_;
  DirectPlan plan_;
  std::set<RuleId> accepted_;
  bool backs_up_ = false;
};

}  // namespace

void write_direct(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                  const std::vector<RuleId>& passed_over, std::string_view specifiers) {
  out.line("/* The automaton as code. It returns 0 to leave a token to yy_longest_match. */");
  out.line("{} uint32_t yy_direct(uint32_t yy_condition, int yy_at_line_start,", specifiers);
  out.line("    const unsigned char** yy_begin, const unsigned char** yy_end,");
  out.open("    const unsigned char* yy_limit, int yy_is_last) {{");
  DirectWriter(out, spec, scanner, passed_over).write_body();
  out.close();
  out.blank_line();
}

}  // namespace lexgen
