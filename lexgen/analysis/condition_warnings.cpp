// Unmatched input is found among single characters: if no rule matches the start of some input,
// none matches its first character alone. Conditions are reached through a graph whose edges are
// screener words and, since C++ is not understood here, every mention of a name in code.
#include "lexgen/analysis/condition_warnings.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "lexgen/analysis/character_view.hpp"
#include "lexgen/analysis/examples.hpp"
#include "lexgen/analysis/pattern_text.hpp"
#include "lexgen/regex/char_set.hpp"
#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/ascii.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen {
namespace {

CharSet unmatched_characters(const Dfa& dfa, Entry entry, Encoding encoding) {
  CharSet unmatched;
  for (const auto& [target, ranges] : character_edges(dfa, start_state(dfa, entry), encoding)) {
    if (dfa.winner(target) == RuleId::None) unmatched = unmatched | CharSet(ranges);
  }
  return unmatched;
}

std::string most_readable(std::span<const CharRange> set, Encoding encoding) {
  ByteClasses membership{.count = 2};
  for (const auto [first, last] : set) {
    for (char32_t c = first; c <= last && c < kByteValues; ++c) membership.of[c] = 1;
  }
  char32_t choice = set.front().first;
  for (const unsigned char byte : readable_bytes(membership)) {
    if (membership.of[byte] == 1) choice = byte;
  }
  if (encoding == Encoding::Bytes) return {static_cast<char>(choice)};
  std::string text;
  append_utf8(text, choice);
  return text;
}

/// Where a catch-all rule would go: after the condition's last rule.
Span last_rule_span(const Spec& spec, ConditionId condition) {
  for (auto rule = spec.rules.rbegin(); rule != spec.rules.rend(); ++rule) {
    if (std::binary_search(rule->conditions.begin(), rule->conditions.end(), condition)) {
      return rule->span;
    }
  }
  return spec.conditions[number(condition)].span;
}

class ConditionGraph {
 public:
  explicit ConditionGraph(const Spec& spec) : spec_(spec), targets_(spec.conditions.size()) {
    for (const ConditionId id : all_conditions(spec)) {
      named_[spec.conditions[number(id)].name] = id;
      if (spec.conditions[number(id)].is_external) targets_.front().insert(id);
    }
    const UserCode& code = spec.code;
    for (const auto* spans :
         {&code.top, &code.prologue, &code.members, &code.locals, &code.between_rules}) {
      for (const Span span : *spans) add_mentions(span, targets_.front());
    }
    if (code.epilogue) add_mentions(*code.epilogue, targets_.front());
    for (const Rule& rule : spec.rules) add_action(rule.action, rule.conditions);
    for (const EndRule& rule : spec.end_rules) add_action(rule.action, rule.conditions);
  }

  std::set<ConditionId> reachable() const {
    std::set<ConditionId> reached = {ConditionId::Initial};
    std::vector<ConditionId> pending = {ConditionId::Initial};
    while (!pending.empty()) {
      const ConditionId from = pending.back();
      pending.pop_back();
      for (const ConditionId target : targets_[number(from)]) {
        if (reached.insert(target).second) pending.push_back(target);
      }
    }
    return reached;
  }

 private:
  void add_action(const Action& action, const std::vector<ConditionId>& conditions) {
    std::set<ConditionId> targets;
    for (const ScreenerWords& words : action.lists()) {
      for (const ConditionChange& change : words.changes) {
        if (change.verb != ConditionChange::Verb::Pop) targets.insert(change.target);
      }
      if (words.defer) targets.insert(words.defer->target);
    }
    if (action.code) add_mentions(*action.code, targets);
    for (const ConditionId from : conditions) {
      targets_[number(from)].insert(targets.begin(), targets.end());
    }
  }

  void add_mentions(Span span, std::set<ConditionId>& targets) const {
    bool follows_begin = false;
    for (std::string_view code = spec_.source.text(span); !code.empty();) {
      const std::string_view piece = code.substr(0, code_piece_length(code));
      code.remove_prefix(piece.size());
      if (is_space(piece[0]) || piece == "(") continue;
      if (const auto found = named_.find(piece); found != named_.end()) {
        targets.insert(found->second);
      } else if (follows_begin && is_digit(piece[0]) && piece != "0") {
        // Code that knows conditions by number may enter any.
        for (const auto& [name, id] : named_) targets.insert(id);
      }
      follows_begin = piece == "BEGIN" || piece == "yy_push_state";
    }
  }

  const Spec& spec_;
  std::map<std::string_view, ConditionId> named_;
  std::vector<std::set<ConditionId>> targets_;  ///< Code outside the rules counts for INITIAL.
};

}  // namespace

Diagnostics find_unmatched_input(const Spec& spec, const Dfa& dfa) {
  constexpr std::size_t kLongestSet = 70;
  const Encoding encoding = encoding_of(spec);
  Diagnostics found;
  std::set<ConditionId> reported;
  for (Entry entry : entries_of(spec, all_conditions(spec))) {
    // In mid-line the `^` rules are off, so all that is ever unmatched is unmatched there.
    if (entry.line_start) continue;
    const ConditionId condition = entry.condition;
    const CharSet all = unmatched_characters(dfa, entry, encoding);
    if (all.ranges().empty() || !reported.insert(condition).second) continue;
    const CharSet at_line_start =
        unmatched_characters(dfa, {condition, true, entry.context}, encoding);
    entry.line_start = !at_line_start.ranges().empty();
    const std::string example =
        most_readable((entry.line_start ? at_line_start : all).ranges(), encoding);
    const std::string pattern = set_pattern(all.ranges(), encoding);
    found.push_back(
        {Severity::Warning,
         last_rule_span(spec, condition),
         fmt::format("no rule matches {}{}", quoted_text(example), entry_phrase(spec, entry)),
         "unmatched-input",
         {{fmt::format("to match all that is left, add a last rule for {}",
                       pattern.size() <= kLongestSet ? pattern : ".|\\n")}}});
  }
  return found;
}

Diagnostics find_unreachable_conditions(const Spec& spec) {
  if (spec.conditions.size() == 1) return {};
  const std::set<ConditionId> reached = ConditionGraph(spec).reachable();
  Diagnostics found;
  for (const ConditionId id : all_conditions(spec)) {
    if (reached.contains(id)) continue;
    const Condition& condition = spec.conditions[number(id)];
    found.push_back(
        {Severity::Warning,
         condition.span,
         fmt::format("nothing in the spec can enter start condition {}",
                     quoted_name(condition.name)),
         "unreachable-condition",
         {{"if the parser enters it, say so in section 1: %external " + condition.name}}});
  }
  return found;
}

}  // namespace lexgen
