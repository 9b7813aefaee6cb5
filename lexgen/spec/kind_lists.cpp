// `%kinds`, `after` and `not_after` only mention kinds, so their names are looked up last.
#include <algorithm>
#include <iterator>

#include "lexgen/spec/modes.hpp"
#include "lexgen/spec/parse_state.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/suggest.hpp"

namespace lexgen {
namespace {

class KindResolver {
 public:
  explicit KindResolver(ParseState& state) : state_(state) {}

  /// A set may name those above it.
  void define_set(std::span<const Span> names) {
    if (names.empty()) return;
    const std::string_view name = state_.spec.source.text(names[0]);
    if (names.size() == 1) {
      state_.reporter.error(names[0],
                            "expected kinds after the set's name, as in %kinds Operand "
                            "Name Number");
    } else if (state_.kinds.contains(name)) {
      state_.reporter.error(names[0], quoted_name(name) +
                                          " is a token kind; the first word after "
                                          "%kinds is a new name for the set");
    }
    if (!sets_.emplace(name, kinds_of(names.subspan(1))).second) {
      state_.reporter.error(names[0],
                            fmt::format("the set {} is defined twice", quoted_name(name)));
    }
  }

  /// The last kind has to be in each list of an `after`, and in none of a `not_after`.
  void resolve(LastKindTest& test) {
    test.negated = true;
    for (const KindList& list : test.written) {
      const Kinds listed = kinds_of(list.names);
      Kinds kinds;
      const auto out = std::back_inserter(kinds);
      if (test.negated == list.negated) {
        if (list.negated) std::ranges::set_union(test.kinds, listed, out);
        if (!list.negated) std::ranges::set_intersection(test.kinds, listed, out);
      } else {
        std::ranges::set_difference(list.negated ? test.kinds : listed,
                                    list.negated ? listed : test.kinds, out);
      }
      test.kinds = std::move(kinds);
      test.negated = test.negated && list.negated;
    }
  }

 private:
  using Kinds = std::vector<KindId>;

  Kinds kinds_of(std::span<const Span> names) {
    Kinds kinds;
    for (const Span span : names) {
      const std::string_view name = state_.spec.source.text(span);
      state_.patterns.rule = span;
      state_.patterns.spend(1);
      if (const auto kind = state_.kinds.find(name); kind != state_.kinds.end()) {
        kinds.push_back(kind->second);
      } else if (const auto set = sets_.find(name); set != sets_.end()) {
        state_.patterns.spend(set->second.size());
        kinds.insert(kinds.end(), set->second.begin(), set->second.end());
      } else {
        report_unknown(span, name);
      }
    }
    std::ranges::sort(kinds);
    kinds.erase(std::unique(kinds.begin(), kinds.end()), kinds.end());
    return kinds;
  }

  void report_unknown(Span span, std::string_view name) {
    std::vector<std::string> known = state_.spec.kinds;
    for (const auto& [set, kinds] : sets_) known.push_back(set);
    state_.patterns.spend(known.size());
    state_.reporter.error(span,
                          "unknown token kind " + quoted_name(name) + did_you_mean(name, known),
                          {{"a kind that only C++ code gives is declared with %token"}});
  }

  ParseState& state_;
  ParseState::Index<Kinds> sets_;
};

/// Every stage has tables by mode, and conditions times contexts can be far more than the size of
/// the spec.
class ModeCounter {
 public:
  explicit ModeCounter(ParseState& state) : state_(state), contexts_(state.spec.kinds.size()) {}

  void add(Span rule, const LastKindTest& test) {
    const std::size_t before = contexts_.count();
    contexts_.split(test);
    const std::size_t conditions = state_.spec.conditions.size();
    if (contexts_.count() == before ||
        contexts_.count() * conditions <= state_.patterns.limits.max_states)
      return;
    throw SpecError(
        {Severity::Error,
         rule,
         over_limit("this rule takes the number of start states", state_.patterns.limits.max_states,
                    "--max-states"),
         {},
         {{fmt::format("there is one for each of {} start conditions, times {} sorts of token that "
                       "'after' and 'not_after' tell apart",
                       conditions, contexts_.count())}}});
  }

  /// Once all tests are added. Unlike other rules, these have no edges in the NFA that count.
  void add_end_rule(const EndRule& rule) {
    const std::optional<LastKindTest>& test = rule.action.words.after;
    const std::size_t contexts = test && !test->negated
                                     ? std::min(test->kinds.size(), contexts_.count())
                                     : contexts_.count();
    end_rule_modes_ += contexts * rule.conditions.size();
    const std::size_t most = state_.patterns.limits.max_steps;
    if (end_rule_modes_ <= most) return;
    throw SpecError(rule.span,
                    over_limit("this rule takes the number of modes of all <<EOF>> rules", most,
                               "--max-steps"));
  }

 private:
  ParseState& state_;
  std::size_t end_rule_modes_ = 0;
  KindPartition contexts_;
};

}  // namespace

void resolve_kind_lists(ParseState& state) {
  KindResolver resolver(state);
  for (const std::vector<Span>& names : state.kind_sets) resolver.define_set(names);
  ModeCounter modes(state);
  const auto resolve = [&](auto& rule) {
    if (!rule.action.words.after) return;
    resolver.resolve(*rule.action.words.after);
    modes.add(rule.span, *rule.action.words.after);
  };
  std::ranges::for_each(state.spec.rules, resolve);
  std::ranges::for_each(state.spec.end_rules, resolve);
  for (const EndRule& rule : state.spec.end_rules) modes.add_end_rule(rule);
}

}  // namespace lexgen
