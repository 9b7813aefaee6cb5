// Whether a rule's words suit its pattern, and the pieces that may come before it.
#include <algorithm>
#include <set>

#include "lexgen/spec/parse_state.hpp"
#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/suggest.hpp"

namespace lexgen {
namespace {

/// Finds the conditions in which a `continue` can leave a token open, as far as the words tell.
class OpenConditions {
 public:
  using Conditions = std::set<ConditionId>;

  explicit OpenConditions(ParseState& state)
      : state_(state), below_(state.spec.conditions.size()) {}

  Conditions find() {
    const std::vector<Rule>& rules = state_.spec.rules;
    Conditions open;
    const auto has_piece = [](const Rule& rule) {
      return std::ranges::any_of(rule.action.lists(), &ScreenerWords::continues);
    };
    if (std::ranges::none_of(rules, has_piece)) return open;
    while (std::exchange(has_grown_, false)) {
      for (const Rule& rule : rules) {
        for (const ScreenerWords& words : rule.action.lists()) {
          if (words.changes.empty() && !words.continues) continue;
          const Conditions after = follow(rule, words);
          if (words.continues && !may_move(rule.action)) add(open, after);
        }
      }
    }
    return open;
  }

 private:
  bool may_move(const Action& action) const {
    if (!action.code) return false;
    const std::string_view code = state_.spec.source.text(*action.code);
    return uses_identifier(code, "Condition") || uses_identifier(code, "pop");
  }

  Conditions follow(const Rule& rule, const ScreenerWords& words) {
    using Verb = ConditionChange::Verb;
    state_.patterns.rule = rule.span;
    Conditions current;
    add(current, {rule.conditions.begin(), rule.conditions.end()});
    for (const auto [verb, target] : words.changes) {
      Conditions under;
      if (verb != Verb::Push) {
        for (const ConditionId condition : current) add(under, below_[number(condition)]);
      }
      if (verb == Verb::Pop) {
        current = std::move(under);
        continue;
      }
      has_grown_ |= add(below_[number(target)], verb == Verb::Push ? current : under);
      current = {target};
    }
    return current;
  }

  bool add(Conditions& to, const Conditions& more) {
    state_.patterns.spend(more.size());
    const std::size_t before = to.size();
    to.insert(more.begin(), more.end());
    return to.size() != before;
  }

  ParseState& state_;
  std::vector<Conditions> below_;  ///< By condition: those to which a `pop` there can lead.
  bool has_grown_ = true;
};

void list_groups(ParseState& state) {
  std::set<std::string_view> known;
  for (const Rule& rule : state.spec.rules) {
    std::vector<const GroupMark*> fresh;
    for (const GroupMark& group : rule.pattern.head.groups) {
      if (known.insert(group.name).second) fresh.push_back(&group);
    }
    std::ranges::sort(fresh, {}, [](const GroupMark* group) { return group->span.begin; });
    for (const GroupMark* group : fresh) {
      state.check_cpp_name(group->span, "a group");
      state.spec.groups.push_back(group->name);
    }
  }
}

/// `head` is null for an `<<EOF>>` rule.
void check_group(const Ast* head, const GroupName& wanted, std::string advice, Reporter& reporter) {
  if (wanted.name.empty() || (head != nullptr && head->find_group(wanted.name) != nullptr)) return;
  std::vector<std::string> names;
  if (head != nullptr) {
    for (const GroupMark& group : head->groups) names.push_back(group.name);
  }
  reporter.error(
      wanted.span,
      "the pattern has no group " + quoted_name(wanted.name) + did_you_mean(wanted.name, names),
      {{std::move(advice)}});
}

void check_kept_groups(const Ast* head, const ScreenerWords& words, Reporter& reporter) {
  std::vector<GroupName> groups = words.kept;
  if (words.same) groups.push_back(*words.same);
  if (words.defer) groups.push_back(words.defer->kept);
  for (const GroupName& group : groups)
    check_group(head, group, "mark one with (?<name>...)", reporter);
}

void check_rescan(const Rule& rule, const ScreenerWords& words, Reporter& reporter) {
  if (!words.rescans || words.changes.size() != 1 || words.resumes) return;
  const auto [verb, target] = words.changes.front();
  if (verb != ConditionChange::Verb::Pop && rule.conditions == std::vector{target}) {
    reporter.error(rule.action.span,
                   "'rescan' would match the same text again; go to another start condition");
  }
}

/// Reports a word whose partner no rule has. Code can neither keep a text nor defer a push.
void check_partners(const Spec& spec, Reporter& reporter) {
  std::optional<Span> same;
  std::optional<Span> defer;
  std::optional<Span> resume;
  bool keeps_text = false;
  const auto note = [&](const Action& action) {
    for (const ScreenerWords& words : action.lists()) {
      if (words.same && !same) same = words.same->span;
      if (words.defer && !defer) defer = action.span;
      if (words.resumes && !resume) resume = action.span;
      keeps_text |= words.defer && !words.defer->kept.name.empty();
      for (const GroupName& group : words.kept) keeps_text |= !group.name.empty();
    }
  };
  for (const Rule& rule : spec.rules) note(rule.action);
  for (const EndRule& rule : spec.end_rules) note(rule.action);
  if (same && !keeps_text) {
    reporter.warning("idle-word", *same, "'same' always fails, since no rule keeps a text",
                     {{"keep one with push(C, GROUP) or defer(C, GROUP)"}});
  }
  if (defer && !resume) {
    reporter.warning("idle-word", *defer, "no rule makes the push that 'defer' remembers",
                     {{"write 'resume' on the rule after which it should happen"}});
  }
  if (resume && !defer) {
    reporter.warning("idle-word", *resume, "'resume' does nothing, since no rule has a 'defer'");
  }
}

void check_delimiter(const Rule& rule, Reporter& reporter) {
  const Ast& head = rule.pattern.head;
  const std::string_view word = rule.action.words.nested ? "nested" : "until";
  if (rule.pattern.tail) {
    reporter.error(rule.span, fmt::format("'{}' goes on from the end of the match, so the pattern "
                                          "cannot have a trailing context",
                                          word));
  }
  if (const GroupMark* value = head.find_group(kValueGroup)) {
    reporter.error(value->span, fmt::format("under '{}' the value is the text between the "
                                            "delimiters; give this group another name",
                                            word));
  }
  for (const DelimiterPiece& piece : rule.action.words.until) {
    if (!piece.is_group) continue;
    check_group(&head, {piece.text, piece.span},
                "mark one with (?<name>...), or put a text in double quotes", reporter);
  }
}

void check_value_groups(const Rule& rule, bool may_complete, Reporter& reporter) {
  for (const GroupMark& group : rule.pattern.head.groups) {
    if (group.name != kValueGroup) continue;
    if (group.repeats) {
      reporter.error(group.span, "the group 'value' cannot stand under a repeat",
                     {{"put the repeat inside it: (?<value>r+)"}});
    } else if (may_complete &&
               !std::ranges::all_of(rule.action.lists(), &ScreenerWords::continues)) {
      reporter.error(group.span,
                     "this rule can complete a token that 'continue' began, whose value is read "
                     "from all of it; give the group another name",
                     {{"or let the pieces be matched in a start condition of their own"}});
    }
  }
}

void check_end_kind(const Action& action, ParseState& state) {
  if (std::ranges::count(action.lists(), std::optional(KindId::End), &ScreenerWords::kind) == 0)
    return;
  state.reporter.warning("end-kind", action.span,
                         "'End' is the kind of the end of the input, so this token is dropped",
                         {{"give it another name, such as KwEnd, or write 'skip'"}});
}

void check_end_rule(const EndRule& rule, const ScreenerWords& words, bool may_complete,
                    Reporter& reporter) {
  check_kept_groups(nullptr, words, reporter);
  if (words.conversion != Conversion::None && !(may_complete && rule.names_conditions)) {
    reporter.error(rule.action.span, "an <<EOF>> rule has no text to make a value of");
  } else if (words.continues || words.has_delimiter()) {
    reporter.error(rule.action.span,
                   "no token can go on after <<EOF>>; write a kind, skip or error(\"...\") alone");
  } else if (words.rescans) {
    reporter.error(rule.action.span, "an <<EOF>> rule has no text to give back; write skip");
  } else if (words.each) {
    reporter.error(rule.action.span, "an <<EOF>> rule has no words for 'each'; write a kind");
  }
}

}  // namespace

void check_rules(ParseState& state) {
  list_groups(state);
  const OpenConditions::Conditions open = OpenConditions(state).find();
  const auto may_complete = [&](const auto& rule) {
    return std::ranges::any_of(rule.conditions, [&](ConditionId c) { return open.contains(c); });
  };
  for (const Rule& rule : state.spec.rules) {
    if (rule.action.words.has_delimiter()) check_delimiter(rule, state.reporter);
    check_end_kind(rule.action, state);
    for (const ScreenerWords& words : rule.action.lists()) {
      check_kept_groups(&rule.pattern.head, words, state.reporter);
      check_rescan(rule, words, state.reporter);
    }
    check_value_groups(rule, may_complete(rule), state.reporter);
  }
  for (const EndRule& rule : state.spec.end_rules) {
    for (const ScreenerWords& words : rule.action.lists())
      check_end_rule(rule, words, may_complete(rule), state.reporter);
  }
  check_partners(state.spec, state.reporter);
}

}  // namespace lexgen
