// A claim is the walk of a match that goes on after its guessed end. It holds if the last state
// that accepts on this walk is the one that the guess needs.
#include "lexgen/analysis/scan_automaton.hpp"

#include <algorithm>

#include "lexgen/analysis/character_view.hpp"
#include "lexgen/analysis/overlay.hpp"
#include "lexgen/automata/subtrees.hpp"
#include "lexgen/regex/char_set.hpp"

namespace lexgen {
namespace {

Rule rule_for_any(Encoding encoding, std::vector<ConditionId> conditions) {
  const CharSet all = CharSet::all(encoding);
  Ast ast{encoding, {}, {all.ranges().begin(), all.ranges().end()}};
  ast.nodes.push_back({Op::Set, 0, static_cast<std::uint32_t>(ast.ranges.size())});
  return {{}, {ast, std::nullopt}, std::move(conditions), {}};
}

/// Returns false if it had to stop at a `pop`.
bool apply_changes(const Action& action, ScanAutomaton::Stack& stack) {
  for (const auto [verb, target] : action.words.changes) {
    if (verb == ConditionChange::Verb::Pop && stack.size() == 1) return false;
    if (verb != ConditionChange::Verb::Push) stack.pop_back();
    if (verb != ConditionChange::Verb::Pop) stack.push_back(target);
  }
  return true;
}

template <class Values>
void sort_and_deduplicate(Values& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

}  // namespace

ScanAutomaton::ScanAutomaton(const Spec& spec, const Limits& limits) : spec_(spec), modes_(spec) {
  std::vector<Rule> rules = spec.rules;
  std::vector<Rule> heads;
  std::vector<Rule> tails;
  for (Rule& rule : rules) {
    // To these automata, each mode is a condition.
    const std::vector<std::uint32_t> modes = modes_.of_rule(rule);
    rule.conditions.clear();
    for (const std::uint32_t mode : modes) rule.conditions.push_back(make_id<ConditionId>(mode));
    actions_.push_back(rule.action);
    if (!rule.pattern.tail) continue;
    heads.push_back(rule);
    heads.back().pattern = {
        made_greedy(rule.pattern.head), {}, rule.pattern.line_start, {}, rule.pattern.input_start};
    tails.push_back({rule.span,
                     {made_greedy(*rule.pattern.tail), {}},
                     {make_id<ConditionId>(tails.size())},
                     {}});
    trailing_.push_back(make_id<RuleId>(actions_.size()));
  }

  std::vector<ConditionId> conditions;
  while (conditions.size() <= modes_.size())
    conditions.push_back(make_id<ConditionId>(conditions.size()));
  for (const Encoding encoding : {encoding_of(spec), Encoding::Bytes}) {
    rules.push_back(rule_for_any(encoding, conditions));
    actions_.emplace_back().words.kind = KindId::Error;
  }
  for (const EndRule& rule : spec.end_rules) actions_.push_back(rule.action);

  whole_ = automaton_of(std::move(rules), conditions.size(), Accepts::Winner, limits);
  heads_ = automaton_of(std::move(heads), conditions.size(), Accepts::All, limits);
  tails_ = automaton_of(std::move(tails), trailing_.size() + 1, Accepts::Winner, limits);
  ByteClasses newline{.count = 2};
  newline.of['\n'] = 1;
  classes_ = joint_classes(joint_classes(whole_.classes, newline),
                           joint_classes(heads_.classes, tails_.classes));
  for (std::size_t state = 0; state < whole_.size(); ++state) {
    const std::span<const StateId> row = whole_.row(make_id<StateId>(state));
    can_move_.push_back(*std::max_element(row.begin(), row.end()) != StateId::Dead);
  }
}

std::vector<ScanAutomaton::Move> ScanAutomaton::first_moves(Entry entry) {
  State state{.stack = {entry.condition}};
  restart(state, entry);
  return with_matches(std::move(state), entry.line_start);
}

std::vector<ScanAutomaton::Move> ScanAutomaton::moves(Id state, unsigned char byte) {
  const State& from = *states_[number(state)];
  const bool is_retired = from.state == StateId::Dead;
  State next{whole_.step(from.state, byte), heads_.step(from.head, byte), !is_retired};
  if (next.state == StateId::Dead && !is_retired) return {};
  for (const Claim& claim : from.claims) {
    if (!add_claim(next, advanced(claim, byte))) return {};
  }
  next.stack = from.stack;
  next.context = from.context;
  return with_matches(std::move(next), byte == '\n');
}

bool ScanAutomaton::may_stop(Id state) const {
  const std::vector<Claim>& claims = states_[number(state)]->claims;
  return !is_in_match(state) &&
         std::all_of(claims.begin(), claims.end(), [](const Claim& claim) { return claim.holds; });
}

std::vector<ScanAutomaton::Match> ScanAutomaton::last_matches(Id state) const {
  Stack conditions = stack(state);
  const std::uint32_t mode = number(conditions.back()) + states_[number(state)]->context;
  std::size_t action = actions_.size() - spec_.end_rules.size();
  for (const EndRule& rule : spec_.end_rules) {
    if (std::ranges::count(modes_.of_rule(rule), mode) != 0) {
      return {{action, true, !apply_changes(rule.action, conditions)}};
    }
    ++action;
  }
  return {};
}

ScanAutomaton::Id ScanAutomaton::without_claims(Id state) {
  const State& known = *states_[number(state)];
  return intern({known.state, known.head, known.is_in_match, known.stack, known.context});
}

ScanAutomaton::Id ScanAutomaton::retired(Id state) {
  // Where an empty match is possible, only the next match can show that there was none.
  const State& known = *states_[number(state)];
  return heads_.rules(known.head).empty() ? intern({.claims = known.claims}) : state;
}

ScanAutomaton::Id ScanAutomaton::intern(State state) {
  const auto [entry, is_new] = ids_.try_emplace(std::move(state), make_id<Id>(states_.size()));
  if (is_new) states_.push_back(&entry->first);
  return entry->second;
}

void ScanAutomaton::restart(State& state, Entry entry) const {
  state.state = start_state(whole_, entry);
  state.head = start_state(heads_, entry);
  state.is_in_match = false;
}

std::uint32_t ScanAutomaton::context_after(const Match& match, std::uint32_t before) const {
  const ScreenerWords& words = actions_[match.action].words;
  const std::optional<KindId> kind = match.pops_nothing ? KindId::Error : words.kind;
  if (!kind || kind == KindId::End || (words.channel && kind != KindId::Error)) return before;
  return modes_.contexts()[number(*kind)];
}

ScanAutomaton::Claim ScanAutomaton::advanced(Claim claim, unsigned char byte) const {
  claim.state = whole_.step(claim.state, byte);
  const RuleId winner = whole_.winner(claim.state);
  claim.tail = tails_.step(claim.tail, byte);
  if (claim.tail == StateId::Dead) return {claim.state, claim.holds && winner == RuleId::None};

  for (StateId& tail : claim.later_tails) tail = tails_.step(tail, byte);
  std::erase(claim.later_tails, StateId::Dead);
  claim.head = heads_.step(claim.head, byte);
  for (const RuleId head : heads_.rules(claim.head)) {
    if (number(head) == claim.trailing + 1) {
      claim.later_tails.push_back(tails_.starts[claim.trailing].elsewhere);
    }
  }
  sort_and_deduplicate(claim.later_tails);
  if (winner != RuleId::None) {
    const auto accepts = [&](StateId tail) { return tails_.winner(tail) != RuleId::None; };
    claim.holds = winner == trailing_[claim.trailing] && accepts(claim.tail) &&
                  std::none_of(claim.later_tails.begin(), claim.later_tails.end(), accepts);
  }
  return claim;
}

/// Returns false if no input can make the claim hold. One that none can break is not kept.
bool ScanAutomaton::add_claim(State& state, Claim claim) const {
  if (!can_move_[number(claim.state)]) return claim.holds;
  if (!claim.holds && claim.tail == StateId::Dead) return false;
  state.claims.push_back(std::move(claim));
  sort_and_deduplicate(state.claims);
  return true;
}

/// The rules whose token may end in a state, each with what must follow if it does.
std::vector<std::pair<RuleId, ScanAutomaton::Claim>> ScanAutomaton::guesses(
    const State& state) const {
  std::vector<std::pair<RuleId, Claim>> found;
  const RuleId winner = state.is_in_match ? whole_.winner(state.state) : RuleId::None;
  if (winner != RuleId::None && !std::binary_search(trailing_.begin(), trailing_.end(), winner)) {
    found.emplace_back(winner, Claim{state.state});
  }
  for (const RuleId head : heads_.rules(state.head)) {
    const std::size_t index = number(head) - 1;
    const StateId tail = tails_.starts[index].elsewhere;
    const bool holds = winner == trailing_[index] && tails_.winner(tail) != RuleId::None;
    found.emplace_back(trailing_[index], Claim{state.state, holds, index, state.head, tail});
  }
  return found;
}

/// A move for each series of matches that may end at one place, the empty series included.
std::vector<ScanAutomaton::Move> ScanAutomaton::with_matches(State state, bool line_start) {
  struct Series {
    State state;
    std::vector<Match> matches = {};
    std::map<std::uint32_t, std::size_t> depth_when_empty = {};  ///< By mode.
  };
  std::vector<Move> found;
  std::vector<Series> pending;
  pending.push_back({std::move(state)});
  while (!pending.empty()) {
    Series series = std::move(pending.back());
    pending.pop_back();
    for (auto& [rule, claim] : guesses(series.state)) {
      Series next = series;
      if (!add_claim(next.state, std::move(claim))) continue;
      Stack& stack = next.state.stack;
      const bool is_empty = !next.state.is_in_match;
      std::uint32_t& context = next.state.context;
      if (is_empty) next.depth_when_empty[number(stack.back()) + context] = stack.size();
      const std::size_t action = number(rule) - 1;
      next.matches.push_back({action, is_empty, !apply_changes(actions_[action], stack)});
      context = context_after(next.matches.back(), context);
      if (stack.size() > kDeepestStack + 1) {
        was_cut_short_ = true;
        continue;
      }
      // Where empty matches would go round in a circle, a scanner passes over one character.
      const auto earlier = next.depth_when_empty.find(number(stack.back()) + context);
      const bool stalls = earlier != next.depth_when_empty.end() && earlier->second <= stack.size();
      restart(next.state, stalls ? Entry{ConditionId::Initial, line_start, modes_.size()}
                                 : Entry{stack.back(), line_start, context});
      pending.push_back(std::move(next));
    }
    if (series.state.is_in_match && !can_move_[number(series.state.state)]) continue;
    found.push_back({intern(std::move(series.state)), std::move(series.matches)});
  }
  return found;
}

}  // namespace lexgen
