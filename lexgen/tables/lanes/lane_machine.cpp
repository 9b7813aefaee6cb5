// A lane never stops, so its state has to hold all that decides where the next token starts: the
// family of modes, and, where that has `^` rules, whether the last byte ends a line. It walks the
// automaton for all members of the family at once. They are mostly in one state, so a family takes
// little more room than a single mode.
//
// Where some members end a token and others would go on, the lane ends it. The short token tends to
// be the likelier one, and after a wrong guess the lane is back in step sooner.
//
// It also ends a name or a string before blanks that a longer match, its rival, might take, as in
// `[a-z]+" "*":"`. That event is tentative: unless the rival dies with the blanks, the next is
// trouble, which takes it back.
//
// A lane that outvotes a mode, or that meets an opener, reads as code what is none, and may take a
// quote in it for the start of a string. It would then have every later string inside out. So a
// wary lane gives a string up at the end of a line.
#include "lexgen/tables/lanes/lane_machine.hpp"

#include <algorithm>
#include <compare>
#include <limits>
#include <map>
#include <set>
#include <utility>

#include "lexgen/tables/lanes/state_facts.hpp"

namespace lexgen {
namespace {

using Move = LaneMachine::Move;

struct LaneState {
  std::uint32_t family = 0;
  unsigned char line_break = 0;       ///< The last byte, if it is LF or CR and that matters.
  bool is_empty = false;              ///< No byte of the token has been read, so it cannot end.
  std::vector<StateId> members = {};  ///< Dead for a mode that this is no match in.
  std::vector<StateId> rivals = {};   ///< After a tentative event, while any is alive.

  friend auto operator<=>(const LaneState&, const LaneState&) = default;
};

bool has_line_starts(const Dfa& dfa) {
  return std::ranges::any_of(dfa.starts, [](StartStates s) { return s.elsewhere != s.line_start; });
}

ByteClasses with_line_breaks_apart(const ByteClasses& classes) {
  ByteClasses finer;
  std::map<std::pair<std::uint8_t, std::size_t>, std::uint8_t> numbers;
  for (std::size_t byte = 0; byte < finer.of.size(); ++byte) {
    finer.of[byte] = numbers
                         .try_emplace({classes.of[byte], byte == '\n' || byte == '\r' ? byte : 0},
                                      numbers.size())
                         .first->second;
  }
  finer.count = static_cast<std::uint32_t>(numbers.size());
  return finer;
}

class LaneBuilder {
 public:
  LaneBuilder(const Cuts& cuts, const Endings& endings, std::span<const RuleId> hosts, bool is_wary)
      : cuts_(cuts),
        dfa_(cuts.dfa()),
        endings_(endings),
        families_(endings.families()),
        hosts_(hosts),
        is_wary_(is_wary),
        has_line_starts_(has_line_starts(dfa_)),
        rules_(rules_under_way(dfa_)),
        follows_token_(states_after_tokens(cuts.spec(), dfa_)),
        follows_loop_(states_after_loops(dfa_)) {
    machine_.classes =
        has_line_starts_ || is_wary ? with_line_breaks_apart(dfa_.classes) : dfa_.classes;
    alphabet_ = class_representatives(machine_.classes);
  }

  std::optional<LaneMachine> build() {
    for (const std::uint32_t family : families_.of) {
      for (const bool at_line_start : {false, true}) {
        machine_.starts.push_back(index_of(start(family, at_line_start)));
      }
    }
    // NOLINTNEXTLINE(modernize-loop-convert): the moves add states.
    for (std::size_t state = 0; state < states_.size(); ++state) {
      if (states_.size() * alphabet_.size() > kMostLaneMoves) return std::nullopt;
      for (const unsigned char byte : alphabet_)
        machine_.moves.push_back(move(*states_[state], byte));
    }
    add_guesses();
    machine_.outvoted.assign(outvoted_.begin(), outvoted_.end());
    return std::move(machine_);
  }

 private:
  static constexpr std::uint32_t kGuess = std::numeric_limits<std::uint32_t>::max();

  LaneState start(std::uint32_t family, bool at_line_start) const {
    LaneState state = {.family = family, .is_empty = true};
    for (const std::uint32_t mode : families_.members[family]) {
      state.members.push_back(at_line_start ? dfa_.starts[mode].line_start
                                            : dfa_.starts[mode].elsewhere);
    }
    return state;
  }

  std::uint32_t index_of(const LaneState& state) {
    const auto [known, is_new] = indices_.try_emplace(state, states_.size());
    if (is_new) {
      states_.push_back(&known->first);
      machine_.rules.push_back(state.is_empty ? RuleId::None
                                              : rules_[number(std::ranges::max(state.members))]);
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
  std::uint32_t restart(std::uint32_t family, const LaneState& from, unsigned char byte) const {
    const std::uint32_t mode = families_.members[family].front();
    const bool starts_line = from.line_break == '\n' || (from.line_break == '\r' && byte != '\n');
    return move_of(machine_.starts[2 * mode + (starts_line ? 1 : 0)], byte).target;
  }

  bool is_in_string(const LaneState& state) const {
    for (std::size_t i = 0; i < state.members.size(); ++i) {
      if (is_between_quotes(dfa_, families_.members[state.family][i], state.members[i]))
        return true;
    }
    return false;
  }

  Move move(const LaneState& from, unsigned char byte) {
    if (from.is_empty) return {advance(from, byte)};
    if (!from.rivals.empty()) return move_beside_rivals(from, byte);
    if (const std::optional<Move> tentative = end_tentatively(from, byte)) return *tentative;
    prospects_.clear();
    for (const StateId state : from.members) prospects_.push_back(cuts_.judge(state, byte));
    if (std::ranges::any_of(prospects_, &Prospect::ends_here)) return end_token(from, byte);
    if (is_wary_ && byte == '\n' && is_in_string(from)) {
      return {restart(from.family, from, byte), runtime::kTrouble, true};
    }
    if (std::ranges::any_of(prospects_, &Prospect::goes_on)) return {advance(from, byte)};
    for (std::size_t i = 0; i < prospects_.size(); ++i) {
      if (!prospects_[i].is_past_cut) continue;
      const Outcome outcome =
          endings_.outcome(prospects_[i].ended, families_.members[from.family][i]);
      return {restart(families_.of[outcome.next_mode], from, byte), runtime::kTrouble};
    }
    // After a back-up, or in code that is none, the next token probably starts here.
    const auto backs_up = [&](StateId state) { return follows_token_[number(state)]; };
    const bool restarts = is_wary_ || std::ranges::any_of(from.members, backs_up);
    return {restarts ? restart(from.family, from, byte) : kGuess, runtime::kTrouble, true};
  }

  /// Gives a state rivals: those of `others` that take the byte.
  Move with_rivals(Move move, std::span<const StateId> others, unsigned char byte) {
    LaneState state = *states_[move.target];
    for (const StateId other : others) state.rivals.push_back(dfa_.step(other, byte));
    move.target = index_of(state);
    return move;
  }

  std::optional<Move> end_tentatively(const LaneState& from, unsigned char byte) {
    prospects_.clear();
    for (const StateId state : from.members) {
      const bool may_end = follows_loop_[number(state)] && cuts_.may_end_tentatively(state, byte) &&
                           is_choosy(dfa_, dfa_.step(state, byte));
      if (state != StateId::Dead && !may_end) return std::nullopt;
      prospects_.push_back({StateId::Dead, dfa_.winner(state)});
    }
    const Move move = end_token(from, byte);
    if (move.event == runtime::kTrouble || !cuts_.only_skips(states_[move.target]->members)) {
      return std::nullopt;
    }
    machine_.has_tentative_events = true;
    return with_rivals(move, from.members, byte);
  }

  Move move_beside_rivals(const LaneState& from, unsigned char byte) {
    LaneState alone = from;
    alone.rivals.clear();
    const Move plain = move(alone, byte);
    bool is_alive = false;
    bool may_win = false;
    for (const StateId rival : from.rivals) {
      is_alive = is_alive || dfa_.step(rival, byte) != StateId::Dead;
      may_win = may_win || dfa_.winner(dfa_.step(rival, byte)) != RuleId::None;
    }
    if (!is_alive) return plain;
    if (may_win || plain.event != runtime::kNoEvent) return {plain.target, runtime::kTrouble, true};
    return with_rivals(plain, from.rivals, byte);
  }

  Move end_token(const LaneState& from, unsigned char byte) {
    std::vector<RuleId> rules;
    for (std::size_t i = 0; i < prospects_.size(); ++i) {
      const Prospect& prospect = prospects_[i];
      rules.push_back(prospect.ends_here() ? prospect.ended : RuleId::None);
      if (!prospect.goes_on()) continue;
      if (cuts_.may_split(families_.members[from.family][i], from.members[i], byte)) {
        rules.back() = dfa_.winner(from.members[i]);
      } else if (byte < 0x80) {
        outvoted_.insert(rules_[number(prospect.next)]);
      }
    }
    const auto [known, is_new] = events_.try_emplace({from.family, rules}, runtime::kTrouble);
    if (is_new) {
      if (std::optional<Ending> ending = endings_.of_matches(from.family, rules, hosts_)) {
        known->second =
            LaneMachine::kFirstEnding + static_cast<std::uint32_t>(machine_.endings.size());
        machine_.endings.push_back(std::move(*ending));
      }
    }
    const std::uint32_t event = known->second;
    const std::uint32_t family = event == runtime::kTrouble
                                     ? from.family
                                     : machine_.endings[event - LaneMachine::kFirstEnding].restart;
    return {restart(family, from, byte), event};
  }

  const Move& move_of(std::uint32_t state, unsigned char byte) const {
    return machine_.moves[state * alphabet_.size() + machine_.classes.of[byte]];
  }

  /// Other trouble is most often a lane that began inside a string or a comment. So after it the
  /// lane goes on in the widest self-loop that a newline leaves, where a wrong guess costs a line
  /// at most.
  std::vector<std::uint32_t> widest_line_loops() const {
    constexpr std::size_t kNarrow = 64;
    std::vector<std::size_t> widths(families_.members.size(), kNarrow);
    std::vector<std::uint32_t> loops(families_.members.size(), kGuess);
    for (std::uint32_t state = 0; state < states_.size(); ++state) {
      const auto stays = [&](unsigned char byte) {
        return move_of(state, byte).target == state &&
               move_of(state, byte).event == runtime::kNoEvent;
      };
      std::size_t width = 0;
      for (unsigned char byte = 0; byte < 128; ++byte) width += stays(byte) ? 1U : 0U;
      const std::uint32_t family = states_[state]->family;
      if (!stays('\n') && width > widths[family]) widths[family] = width, loops[family] = state;
    }
    return loops;
  }

  std::uint32_t guess(std::uint32_t family, std::uint32_t loop, unsigned char byte) const {
    const std::uint32_t* starts =
        &machine_.starts[2 * std::size_t{families_.members[family].front()}];
    for (const std::uint32_t state : {loop, starts[0]}) {
      if (state == kGuess || move_of(state, byte).event != runtime::kNoEvent) continue;
      const std::uint32_t target = move_of(state, byte).target;
      if (std::ranges::max(states_[target]->members) != StateId::Dead) return target;
    }
    return starts[byte == '\n' ? 1 : 0];
  }

  void add_guesses() {
    const std::vector<std::uint32_t> loops = widest_line_loops();
    for (std::size_t i = 0; i < machine_.moves.size(); ++i) {
      if (machine_.moves[i].target != kGuess) continue;
      const std::uint32_t family = states_[i / alphabet_.size()]->family;
      machine_.moves[i].target = guess(family, loops[family], alphabet_[i % alphabet_.size()]);
    }
  }

  const Cuts& cuts_;
  const Dfa& dfa_;
  const Endings& endings_;
  const Families& families_;
  std::span<const RuleId> hosts_;
  bool is_wary_;
  bool has_line_starts_;
  std::vector<RuleId> rules_;
  std::vector<bool> follows_token_;
  std::vector<bool> follows_loop_;
  std::vector<std::uint8_t> alphabet_;
  std::map<LaneState, std::uint32_t> indices_;
  std::vector<const LaneState*> states_;
  std::map<std::pair<std::uint32_t, std::vector<RuleId>>, std::uint32_t> events_;
  std::set<RuleId> outvoted_;
  LaneState next_;
  std::vector<Prospect> prospects_;
  LaneMachine machine_;
};

}  // namespace

std::optional<LaneMachine> fold_restarts(const Cuts& cuts, const Endings& endings,
                                         std::span<const RuleId> hosts) {
  const bool has_openers = !endings.actions().delimiters.empty();
  std::optional<LaneMachine> machine = LaneBuilder(cuts, endings, hosts, has_openers).build();
  if (has_openers || !machine || machine->outvoted.empty()) return machine;
  return LaneBuilder(cuts, endings, hosts, true).build();
}

}  // namespace lexgen
