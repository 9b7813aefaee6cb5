// A lane never stops, so its state has to hold all that decides where the next token starts: the
// start condition, and, where that has `^` rules, whether the last byte was a newline. The table
// is the part of this product that can be reached.
#include "lexgen/tables/lanes/lane_table.hpp"

#include <algorithm>
#include <array>
#include <compare>
#include <map>
#include <span>
#include <utility>

#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen {
namespace {

constexpr std::size_t kMostEntries = 400'000;

struct LaneState {
  std::uint32_t condition = 0;
  StateId state = StateId::Dead;
  bool after_newline = false;
  bool is_empty = false;  ///< No byte of the token has been read, so it cannot end.

  friend auto operator<=>(const LaneState&, const LaneState&) = default;
};

struct LaneMove {
  std::uint32_t target = 0;
  std::uint32_t event = runtime::kNoEvent;
};

bool has_line_starts(const Dfa& dfa) {
  return std::ranges::any_of(dfa.starts, [](StartStates s) { return s.elsewhere != s.line_start; });
}

ByteClasses with_newline_apart(const ByteClasses& classes) {
  ByteClasses finer;
  std::map<std::pair<std::uint8_t, bool>, std::uint8_t> numbers;
  for (std::size_t byte = 0; byte < finer.of.size(); ++byte) {
    finer.of[byte] =
        numbers.try_emplace({classes.of[byte], byte == '\n'}, numbers.size()).first->second;
  }
  finer.count = static_cast<std::uint32_t>(numbers.size());
  return finer;
}

/// Trouble is most often a lane that began inside a string or a comment. So after it the lane goes
/// on in the widest self-loop that a newline leaves, where a wrong guess costs a line at most.
StateId widest_line_loop(const Dfa& dfa, StateId start) {
  std::size_t widest = 64;
  StateId best = StateId::Dead;
  std::vector<bool> is_seen(dfa.size());
  std::vector<StateId> reached = {start};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const StateId state = reached[i];
    for (const StateId target : dfa.row(state)) {
      if (target == StateId::Dead || is_seen[number(target)]) continue;
      is_seen[number(target)] = true;
      reached.push_back(target);
    }
    if (dfa.step(state, '\n') == state) continue;
    std::size_t width = 0;
    for (unsigned char byte = 0; byte < 128; ++byte)
      width += dfa.step(state, byte) == state ? 1U : 0U;
    if (width > widest) widest = width, best = state;
  }
  return best;
}

class LaneBuilder {
 public:
  LaneBuilder(const Spec& spec, const Dfa& dfa, bool lacks_keywords, const ActionTable& actions,
              const LaneEvents& events)
      : spec_(spec),
        dfa_(dfa),
        actions_(actions),
        events_(events),
        has_line_starts_(has_line_starts(dfa)) {
    table_.lacks_keywords = lacks_keywords;
    if (lacks_keywords) hosts_ = events.hosts;
    table_.classes = has_line_starts_ ? with_newline_apart(dfa.classes) : dfa.classes;
    for (std::size_t byte = 256; byte-- > 0;)
      byte_of_class_[table_.classes.of[byte]] = static_cast<unsigned char>(byte);
    for (const StartStates& start : dfa.starts)
      guesses_.push_back(widest_line_loop(dfa, start.elsewhere));
  }

  std::optional<LaneTable> build() {
    const std::uint32_t width = table_.classes.count;
    for (std::uint32_t condition = 0; condition < dfa_.starts.size(); ++condition) {
      for (const bool at_line_start : {false, true}) {
        table_.starts.push_back(
            width * index_of({condition, start(condition, at_line_start), false, true}));
      }
    }
    while (table_.rows() < states_.size()) {
      if (states_.size() * width > kMostEntries) return std::nullopt;
      const LaneState from = states_[table_.rows()];
      for (std::uint32_t c = 0; c < width; ++c) {
        const auto [target, event] = move(from, byte_of_class_[c]);
        table_.entries.push_back(target * width << runtime::kEventBits | event);
      }
    }
    return std::move(table_);
  }

 private:
  StateId start(std::uint32_t condition, bool at_line_start) const {
    return at_line_start ? dfa_.starts[condition].line_start : dfa_.starts[condition].elsewhere;
  }

  std::uint32_t index_of(LaneState state) {
    const auto [known, is_new] = indices_.try_emplace(state, states_.size());
    if (is_new) states_.push_back(state);
    return known->second;
  }

  std::uint32_t enter(std::uint32_t condition, StateId state, unsigned char byte) {
    const bool matters = has_line_starts_ && dfa_.winner(state) != RuleId::None;
    return index_of({condition, state, matters && byte == '\n', false});
  }

  /// A byte that can begin no token leads to the dead state, which is trouble a byte later.
  LaneMove move(LaneState from, unsigned char byte) {
    const StateId next = dfa_.step(from.state, byte);
    if (next != StateId::Dead || from.is_empty) return {enter(from.condition, next, byte)};
    const RuleId rule = dfa_.winner(from.state);
    if (rule == RuleId::None || spec_.rule(rule).action.words.kind == KindId::Error) {
      return {guess(from.condition, byte), runtime::kTrouble};
    }
    const Outcome outcome = outcome_of(actions_, hosts_, rule, from.condition);
    const std::uint32_t condition = restart_condition(actions_, outcome);
    const StateId restart = dfa_.step(start(condition, from.after_newline), byte);
    const auto event = events_.of.find(outcome);
    const bool is_known = event != events_.of.end() && !spec_.rule(rule).pattern.tail;
    return {enter(condition, restart, byte), is_known ? event->second : runtime::kTrouble};
  }

  std::uint32_t guess(std::uint32_t condition, unsigned char byte) {
    for (const StateId state : {guesses_[condition], start(condition, false)}) {
      const StateId next = dfa_.step(state, byte);
      if (next != StateId::Dead) return enter(condition, next, byte);
    }
    return index_of({condition, start(condition, byte == '\n'), false, true});
  }

  const Spec& spec_;
  const Dfa& dfa_;
  const ActionTable& actions_;
  const LaneEvents& events_;
  std::span<const RuleId> hosts_;
  bool has_line_starts_;
  std::array<unsigned char, 256> byte_of_class_ = {};
  std::vector<StateId> guesses_;  ///< By condition.
  std::vector<LaneState> states_;
  std::map<LaneState, std::uint32_t> indices_;
  LaneTable table_;
};

}  // namespace

std::optional<LaneTable> fold_restarts(const Spec& spec, const Dfa& dfa, bool lacks_keywords,
                                       const ActionTable& actions, const LaneEvents& events) {
  if (dfa.transitions.size() > kMostEntries) return std::nullopt;
  return LaneBuilder(spec, dfa, lacks_keywords, actions, events).build();
}

}  // namespace lexgen
