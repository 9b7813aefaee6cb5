// A lane never stops, so its state has to hold all that decides where the next token starts: the
// family of modes, and, where that has `^` rules, whether the last byte ends a line. It walks the
// automaton from all starts of the family at once. They are mostly in one state, so a family takes
// little more room than a single mode.
//
// Where some members end a token and others would go on, the lane ends it. The short token tends to
// be the likelier one, and after a wrong guess the lane is back in step sooner.
//
// Every event that is made here is true of the text. What a lane does after trouble is no part of
// that, and is in guesses.cpp.
#include "lexgen/tables/lanes/lane_machine.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace lexgen {
namespace {

using Move = LaneMachine::Move;

/// The unit is a move of one member. An ending costs more, for each mode of its family.
constexpr std::size_t kMostLaneWork = 8'000'000;
constexpr std::size_t kWorkOfOutcome = 8;

bool has_line_starts(const Dfa& dfa) {
  return std::ranges::any_of(dfa.starts, [](StartStates s) { return s.elsewhere != s.line_start; });
}

/// The classes of bytes with equal keys.
template <class KeyOf>
ByteClasses classes_by(KeyOf key_of) {
  ByteClasses classes;
  std::map<std::size_t, std::uint8_t> numbers;
  for (std::size_t byte = 0; byte < kByteValues; ++byte) {
    classes.of[byte] = numbers.try_emplace(key_of(byte), numbers.size()).first->second;
  }
  classes.count = static_cast<std::uint32_t>(numbers.size());
  return classes;
}

ByteClasses with_one_class_past(Coverage coverage, const ByteClasses& classes) {
  return classes_by(
      [&](std::size_t byte) { return byte < number(coverage) ? classes.of[byte] : kByteValues; });
}

ByteClasses with_ascii_apart(const ByteClasses& classes) {
  return classes_by(
      [&](std::size_t byte) { return classes.of[byte] + (byte < kAsciiBytes ? 0 : kByteValues); });
}

class LaneBuilder {
 public:
  LaneBuilder(const Cuts& cuts, const StateFacts& facts, const Endings& endings,
              std::span<const RuleId> hosts, Coverage coverage)
      : cuts_(cuts),
        facts_(facts),
        dfa_(cuts.dfa()),
        endings_(endings),
        families_(endings.families()),
        hosts_(hosts),
        has_line_starts_(has_line_starts(dfa_)),
        member_of_(families_.of.size()) {
    machine_.coverage = coverage;
    machine_.classes = has_line_starts_ ? with_line_breaks_apart(dfa_.classes) : dfa_.classes;
    if (endings.actions().text.replaces_ill_formed)
      machine_.classes = with_ascii_apart(machine_.classes);
    machine_.classes = with_one_class_past(coverage, machine_.classes);
    alphabet_ = class_representatives(machine_.classes);
    for (const std::vector<std::uint32_t>& modes : families_.members) choose_members(modes);
  }

  std::optional<LaneMachine> build() {
    const std::size_t most_moves =
        machine_.coverage == Coverage::TwoByteCharacters ? kMostTwoByteMoves : kMostLaneMoves;
    for (const std::uint32_t family : families_.of) {
      for (const bool at_line_start : {false, true}) {
        machine_.starts.push_back(index_of(start(family, at_line_start)));
      }
    }
    // NOLINTNEXTLINE(modernize-loop-convert): the moves add states.
    for (std::size_t state = 0; state < states_.size(); ++state) {
      work_ += states_[state]->members.size() * alphabet_.size();
      if (states_.size() * alphabet_.size() > most_moves || work_ > kMostLaneWork)
        return std::nullopt;
      for (const unsigned char byte : alphabet_)
        machine_.moves.push_back(move(*states_[state], byte));
    }
    for (const LaneState* state : states_) machine_.states.push_back(*state);
    machine_.outvoted.assign(outvoted_.begin(), outvoted_.end());
    return std::move(machine_);
  }

 private:
  /// The modes of a family that have the same starts cut alike, so the first walks for them all.
  void choose_members(std::span<const std::uint32_t> modes) {
    std::vector<std::uint32_t>& members = members_.emplace_back();
    std::map<StartStates, std::size_t> indices;
    for (const std::uint32_t mode : modes) {
      const auto [known, is_new] = indices.try_emplace(dfa_.starts[mode], members.size());
      if (is_new) members.push_back(mode);
      member_of_[mode] = known->second;
    }
  }

  LaneState start(std::uint32_t family, bool at_line_start) const {
    LaneState state = {.family = family, .is_empty = true};
    for (const std::uint32_t mode : members_[family]) {
      state.members.push_back(at_line_start ? dfa_.starts[mode].line_start
                                            : dfa_.starts[mode].elsewhere);
    }
    return state;
  }

  std::uint32_t index_of(const LaneState& state) {
    const auto [known, is_new] = indices_.try_emplace(state, states_.size());
    if (is_new) {
      states_.push_back(&known->first);
      machine_.rules.push_back(
          state.is_empty ? RuleId::None : facts_.rules()[number(std::ranges::max(state.members))]);
    }
    return known->second;
  }

  /// Takes a byte in all modes that can. If none does, there is trouble a byte later.
  std::uint32_t advance(const LaneState& from, unsigned char byte) {
    next_.family = from.family;
    next_.members.clear();
    for (const StateId state : from.members) next_.members.push_back(dfa_.step(state, byte));
    // A mode with an empty match is repaired, so it need not split the states of the others.
    const auto goes_on = [&](StateId state) { return cuts_.judge(state, byte).goes_on(); };
    if (std::ranges::any_of(from.members, goes_on)) {
      for (std::size_t i = 0; i < from.members.size(); ++i) {
        if (!goes_on(from.members[i])) next_.members[i] = StateId::Dead;
      }
    }
    const auto may_end = [&](StateId state) {
      return std::ranges::any_of(
          alphabet_, [&](unsigned char b) { return cuts_.judge(state, b).ends_here(); });
    };
    const bool is_break =
        byte == '\n' || (byte == '\r' && endings_.actions().text.is_cr_a_line_end);
    next_.line_break =
        has_line_starts_ && is_break && std::ranges::any_of(next_.members, may_end) ? byte : 0;
    return index_of(next_);
  }

  /// The starts are the first states, so their moves are known by now.
  std::uint32_t restart(std::uint32_t family, const LaneState& from, unsigned char byte) {
    return machine_.restart(members_[family].front(), from, byte);
  }

  Move move(const LaneState& from, unsigned char byte) {
    if (byte >= number(machine_.coverage)) return LaneMachine::kLost;
    if (from.is_empty) return {advance(from, byte), runtime::kNoEvent};
    prospects_.clear();
    for (const StateId state : from.members) prospects_.push_back(cuts_.judge(state, byte));
    if (std::ranges::any_of(prospects_, &Prospect::ends_here)) return end_token(from, byte);
    if (std::ranges::any_of(prospects_, &Prospect::goes_on))
      return {advance(from, byte), runtime::kNoEvent};
    for (std::size_t i = 0; i < prospects_.size(); ++i) {
      if (!prospects_[i].is_past_cut) continue;
      const Outcome outcome = endings_.outcome(prospects_[i].ended, members_[from.family][i]);
      return {restart(families_.of[outcome.next_mode], from, byte), runtime::kTrouble};
    }
    return LaneMachine::kLost;
  }

  Move end_token(const LaneState& from, unsigned char byte) {
    std::vector<RuleId> rules;
    for (const Prospect& prospect : prospects_) {
      rules.push_back(prospect.ends_here() ? prospect.ended : RuleId::None);
      if (prospect.goes_on() && byte < kAsciiBytes)
        outvoted_.insert(facts_.rules()[number(prospect.next)]);
    }
    const auto [known, is_new] = events_.try_emplace({from.family, rules}, runtime::kTrouble);
    if (is_new) known->second = add_ending(from.family, rules);
    const std::uint32_t event = known->second;
    const std::uint32_t family = event == runtime::kTrouble
                                     ? from.family
                                     : machine_.endings[event - LaneMachine::kFirstEnding].restart;
    return {restart(family, from, byte), event};
  }

  /// `matches` has the rule that ends in each member, or None. Returns the event.
  std::uint32_t add_ending(std::uint32_t family, std::span<const RuleId> matches) {
    std::vector<RuleId> by_mode;
    for (const std::uint32_t mode : families_.members[family]) {
      by_mode.push_back(matches[member_of_[mode]]);
    }
    work_ += kWorkOfOutcome * by_mode.size();
    std::optional<Ending> ending = endings_.of_matches(family, by_mode, hosts_);
    if (!ending) return runtime::kTrouble;
    machine_.endings.push_back(std::move(*ending));
    return LaneMachine::kFirstEnding + static_cast<std::uint32_t>(machine_.endings.size() - 1);
  }

  const Cuts& cuts_;
  const StateFacts& facts_;
  const Dfa& dfa_;
  const Endings& endings_;
  const Families& families_;
  std::span<const RuleId> hosts_;
  bool has_line_starts_;
  std::vector<std::vector<std::uint32_t>> members_;  ///< By family: the modes that walk for it.
  std::vector<std::size_t> member_of_;               ///< By mode: an index into those.
  std::vector<std::uint8_t> alphabet_;
  std::map<LaneState, std::uint32_t> indices_;
  std::vector<const LaneState*> states_;
  std::map<std::pair<std::uint32_t, std::vector<RuleId>>, std::uint32_t> events_;
  std::set<RuleId> outvoted_;
  std::size_t work_ = 0;
  LaneState next_;
  std::vector<Prospect> prospects_;
  LaneMachine machine_;
};

}  // namespace

ByteClasses with_line_breaks_apart(const ByteClasses& classes) {
  return classes_by([&](std::size_t byte) {
    return byte == '\n' || byte == '\r' ? kByteValues + byte : classes.of[byte];
  });
}

std::optional<LaneMachine> fold_restarts(const Cuts& cuts, const StateFacts& facts,
                                         const Endings& endings, std::span<const RuleId> hosts,
                                         Coverage coverage) {
  return LaneBuilder(cuts, facts, endings, hosts, coverage).build();
}

}  // namespace lexgen
