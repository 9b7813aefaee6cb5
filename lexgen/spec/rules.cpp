// Section 2: code for the scanning function, then rules. A `<...>` prefix and a scope both add to a
// stack of start conditions, which is cut back when the rule or the scope ends.

#include <algorithm>
#include <iterator>
#include <utility>

#include "lexgen/regex/parser.hpp"
#include "lexgen/spec/parse_state.hpp"
#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

class RuleReader {
 public:
  explicit RuleReader(ParseState& state)
      : state_(state),
        spec_(state.spec),
        cursor_(state.cursor),
        reporter_(state.reporter),
        is_named_(spec_.conditions.size()),
        has_end_rule_(spec_.conditions.size()) {}

  bool read() {
    read_locals();
    while (skip_to_item()) read_item();
    for (const Scope& scope : scopes_) reporter_.error(scope.brace, "this scope is not closed");
    if (open_bar_) reporter_.error(*open_bar_, "no rule follows whose action this '|' could share");
    const bool has_epilogue = cursor_.at("%%");
    cursor_.skip_line();
    return has_epilogue;
  }

 private:
  struct Scope {
    Span brace;
    std::size_t named_outside;
    bool has_star;
  };

  struct WaitingEndRule {
    EndRule rule;
    bool is_for_the_rest;  ///< It has no conditions of its own.
  };

  void read_locals() {
    while (!cursor_.at_end()) {
      if (read_include(state_)) continue;
      const std::uint32_t begin = cursor_.offset();
      const bool indented = !cursor_.take_while(is_blank).empty();
      if (cursor_.at("%{")) {
        spec_.code.locals.push_back(read_percent_block(state_, BlockPlace::BeforeRules));
      } else if (indented && !cursor_.at_line_end()) {
        read_indented_local(begin);
      } else if (cursor_.at("/*") || cursor_.at("//")) {
        skip_comment_line();
      } else if (!cursor_.at_line_end()) {
        return;
      }
      cursor_.skip_line();
    }
  }

  /// Joins the line to the code above it, so that nothing comes between the lines of a macro.
  void read_indented_local(std::uint32_t begin) {
    std::vector<Span>& locals = spec_.code.locals;
    if (locals.empty() || locals.back().end + 1 != begin) locals.push_back({begin, begin});
    while (!cursor_.at_line_end()) cursor_.advance(code_piece_length(cursor_.rest()));
    locals.back().end = cursor_.offset();
  }

  /// flex copies what follows a comment or a scope as code.
  void skip_comment_line() {
    state_.skip_comments();
    if (cursor_.at_line_end()) return;
    const Span code = read_code_line(state_);
    if (spec_.is_native()) reporter_.error(code, "a rule must be the first thing on its line");
    spec_.code.between_rules.push_back(code);
  }

  /// Skips all that is no rule and no brace of a scope. Returns whether the section goes on.
  bool skip_to_item() {
    while (!cursor_.at_end() && !(cursor_.at_line_start() && cursor_.at("%%"))) {
      cursor_.skip_blanks();
      if (cursor_.at_line_end()) {
        cursor_.advance();
      } else if (cursor_.at("/*") || cursor_.at("//")) {
        skip_comment_line();
      } else if (cursor_.at("%{")) {
        spec_.code.between_rules.push_back(read_percent_block(state_, BlockPlace::AmongRules));
      } else if (!read_include(state_)) {
        return true;
      }
    }
    return false;
  }

  void read_item() {
    if (cursor_.at("}") && !scopes_.empty()) {
      close_scope();
      return;
    }
    const std::size_t named_outside = named_.size();
    has_star_ = !scopes_.empty() && scopes_.back().has_star;
    const bool has_prefix = cursor_.at("<") && !cursor_.at_any_case("<<eof>>");
    if (has_prefix && !read_prefix()) {
      cursor_.take_while([](char c) { return !is_space(c); });
      read_rule_action();
    } else if (at_scope_opening()) {
      open_scope(named_outside, has_prefix);
      return;
    } else {
      read_rule();
    }
    forget_conditions(named_outside);
  }

  bool at_scope_opening() const {
    Cursor probe = cursor_;
    if (!probe.take("{")) return false;
    if (probe.at_word_end()) return true;
    if (is_digit(probe.peek()) || is_one_of(probe.peek(), ",-+&}")) return false;
    // After a name, a blank is more likely a forgotten '}' than the first rule of a scope.
    return probe.take_name().empty() || !(probe.at("}") || cursor_.at_line_start());
  }

  void open_scope(std::size_t named_outside, bool has_prefix) {
    if (!has_prefix && spec_.is_native()) {
      reporter_.error(cursor_.ahead(1), "an action must start on the line of its pattern");
      read_code_line(state_);
      return;
    }
    scopes_.push_back({cursor_.ahead(1), named_outside, has_star_});
    state_.patterns.check_nesting(scopes_.size(), cursor_.ahead(1));
    cursor_.advance();
  }

  void close_scope() {
    forget_conditions(scopes_.back().named_outside);
    scopes_.pop_back();
    cursor_.advance();
    if (is_blank(cursor_.peek())) skip_comment_line();
  }

  /// Reads `<A,B>` or `<*>`, and goes to the pattern or brace that it belongs to.
  bool read_prefix() {
    const std::uint32_t begin = cursor_.offset();
    cursor_.advance();
    for (bool more = true; more; more = cursor_.take(",")) {
      cursor_.take_while(is_space);
      if (!read_condition_name()) return reject_prefix(begin);
      cursor_.take_while(is_space);
    }
    if (!cursor_.take(">")) return reject_prefix(begin);
    const Span prefix = cursor_.since(begin);
    if (!cursor_.at_word_end()) return true;

    state_.skip_comments();
    const bool goes_on = cursor_.at_line_end() ? skip_to_item() : at_scope_opening();
    if (goes_on) return true;
    reporter_.error(prefix, "expected a pattern or a '{' right after the start conditions");
    cursor_.move_to(prefix.end);
    return false;
  }

  bool reject_prefix(std::uint32_t begin) {
    cursor_.move_to(begin);
    reporter_.error(cursor_.ahead(1),
                    "expected start conditions, as in <A,B> or <*>, after this '<'",
                    {{"to match the character, write \\<"}});
    return false;
  }

  bool read_condition_name() {
    const std::uint32_t begin = cursor_.offset();
    if (cursor_.take("*")) {
      has_star_ = true;
      for (std::size_t i = 0; i < spec_.conditions.size(); ++i)
        name_condition(make_id<ConditionId>(i));
      spend_on_rule(cursor_.since(begin));
      return true;
    }
    const std::string_view name = cursor_.take_name();
    if (name.empty()) return false;
    const auto condition = state_.find_condition(cursor_.since(begin));
    if (condition && !name_condition(*condition)) {
      reporter_.warning(
          "duplicate-condition", cursor_.since(begin),
          fmt::format("the start condition {} already applies here", quoted_name(name)));
    }
    return true;
  }

  bool name_condition(ConditionId condition) {
    if (is_named_[number(condition)]) return false;
    is_named_[number(condition)] = true;
    named_.push_back(condition);
    return true;
  }

  void forget_conditions(std::size_t keep) {
    for (; named_.size() > keep; named_.pop_back()) is_named_[number(named_.back())] = false;
  }

  /// Rules times conditions can be far more than the size of the spec.
  void spend_on_rule(Span rule) {
    constexpr std::size_t kNodesPerRule = 8;
    constexpr std::size_t kConditionsPerNode = 8;
    state_.patterns.rule = rule;
    state_.patterns.spend(kNodesPerRule + spec_.conditions.size() / kConditionsPerNode);
  }

  /// The conditions named around the rule, or else those for which `by_default` holds.
  template <class Predicate>
  std::vector<ConditionId> conditions_of_rule(Span rule, Predicate by_default) {
    std::vector<ConditionId> conditions;
    for (std::size_t i = 0; i < spec_.conditions.size(); ++i) {
      if (named_.empty() ? by_default(i) : is_named_[i])
        conditions.push_back(make_id<ConditionId>(i));
    }
    spend_on_rule(rule);
    return conditions;
  }

  void read_rule() {
    const std::uint32_t begin = cursor_.offset();
    if (Cursor probe = cursor_; take_include(probe)) {
      reporter_.error(cursor_.ahead(1),
                      "%include takes a line of its own, which may be in a scope");
    }
    if (Cursor probe = cursor_; probe.take_any_case("<<eof>>") && probe.at_word_end()) {
      cursor_ = probe;
      const Span span = cursor_.since(begin);
      const auto conditions = conditions_of_rule(span, [](std::size_t) { return true; });
      waiting_end_rules_.push_back(
          {{span, conditions, {}, !named_.empty() && !has_star_}, named_.empty()});
    } else {
      auto pattern = parse_pattern(cursor_, state_.patterns);
      const Span span = cursor_.since(begin);
      const auto is_inclusive = [&](std::size_t i) { return !spec_.conditions[i].exclusive; };
      if (pattern) {
        waiting_rules_.push_back(
            {span, std::move(*pattern), conditions_of_rule(span, is_inclusive), {}});
      }
    }
    if (spec_.is_native()) warn_of_misread_rule(state_, cursor_.since(begin));
    read_rule_action();
  }

  /// Takes from a rule the conditions in which an earlier one always runs.
  void settle_end_rule(EndRule& rule, bool is_for_the_rest) {
    const auto has_rule = [&](ConditionId condition) { return has_end_rule_[number(condition)]; };
    const auto taken = std::ranges::find_if(rule.conditions, has_rule);
    if (taken != rule.conditions.end()) {
      const std::string& name = spec_.conditions[number(*taken)].name;
      std::erase_if(rule.conditions, has_rule);
      if (!is_for_the_rest) {
        reporter_.warning(
            "unused-eof", rule.span,
            fmt::format("the start condition {} already has an <<EOF>> rule", quoted_name(name)));
      } else if (rule.conditions.empty()) {
        reporter_.warning("unused-eof", rule.span,
                          "every start condition already has an <<EOF>> rule");
      }
    }
    if (rule.action.words.after) return;
    for (const ConditionId condition : rule.conditions) has_end_rule_[number(condition)] = true;
  }

  /// Gives the action to all rules that have none yet: the last one, and those with a `|`.
  void read_rule_action() {
    cursor_.skip_blanks();
    if (cursor_.at("|")) {
      open_bar_ = cursor_.ahead(1);
      cursor_.skip_to_line_end();
      return;
    }
    open_bar_.reset();
    const Action action = read_action(state_);
    for (Rule& rule : std::exchange(waiting_rules_, {})) {
      state_.spend_on_copy(action);
      rule.action = action;
      if (action.words.each) {
        std::ranges::move(rules_of_words(state_, rule, *action.words.each),
                          std::back_inserter(spec_.rules));
      } else {
        spec_.rules.push_back(std::move(rule));
      }
    }
    for (auto& [rule, is_for_the_rest] : std::exchange(waiting_end_rules_, {})) {
      state_.spend_on_copy(action);
      rule.action = action;
      settle_end_rule(rule, is_for_the_rest);
      if (!rule.conditions.empty()) spec_.end_rules.push_back(std::move(rule));
    }
  }

  ParseState& state_;
  Spec& spec_;
  Cursor& cursor_;
  Reporter& reporter_;
  std::vector<Scope> scopes_;
  std::vector<ConditionId> named_;
  std::vector<bool> is_named_;
  std::vector<bool> has_end_rule_;
  std::optional<Span> open_bar_;
  bool has_star_ = false;  ///< Whether a `<*>` is among the prefixes and scopes around.
  std::vector<Rule> waiting_rules_;
  std::vector<WaitingEndRule> waiting_end_rules_;
};

}  // namespace

bool read_rules(ParseState& state) { return RuleReader(state).read(); }

}  // namespace lexgen
