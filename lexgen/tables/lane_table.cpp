// A lane never stops, so its state has to hold all that decides where the next token starts: the
// start condition, and, where that has `^` rules, whether the last byte was a newline. The table
// is the part of this product that can be reached.
#include "lexgen/tables/lane_table.hpp"

#include <algorithm>
#include <array>
#include <compare>
#include <map>
#include <utility>

#include "runtime/native/lane_format.hpp"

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

/// The tag of a token that ended, and the condition before its action.
using Outcome = std::pair<std::uint32_t, std::uint32_t>;

struct LaneMove {
  std::uint32_t target = 0;
  std::optional<Outcome> outcome;
  bool is_trouble = false;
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
  LaneBuilder(const Spec& spec, const Dfa& dfa, const std::vector<RuleId>& hosts,
              const ActionTable& actions)
      : spec_(spec), dfa_(dfa), actions_(actions), has_line_starts_(has_line_starts(dfa)) {
    table_.hosts = hosts;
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
    std::vector<LaneMove> moves;
    for (std::size_t index = 0; index < states_.size();
         ++index) {  // NOLINT(modernize-loop-convert): it grows
      if (states_.size() * width > kMostEntries) return std::nullopt;
      for (std::uint32_t c = 0; c < width; ++c)
        moves.push_back(move(states_[index], byte_of_class_[c]));
    }
    number_events();
    for (const LaneMove& entry : moves) {
      std::uint32_t event = entry.is_trouble ? runtime::kTrouble : runtime::kNoEvent;
      if (entry.outcome) event = events_.at(*entry.outcome);
      table_.entries.push_back(entry.target * width << runtime::kEventBits | event);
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

  LaneMove move(LaneState from, unsigned char byte) {
    const StateId next = dfa_.step(from.state, byte);
    if (next != StateId::Dead) return {enter(from.condition, next, byte), {}, false};
    const RuleId rule = from.is_empty ? RuleId::None : dfa_.winner(from.state);
    if (rule == RuleId::None || spec_.rule(rule).action.words.kind == KindId::Error) {
      return {guess(from.condition, byte), {}, true};
    }
    const std::uint32_t begun = actions_.begins[number(rule)];
    const Outcome outcome = {tag(rule), begun == 0 ? from.condition : begun - 1};
    const std::uint32_t condition = restart_condition(outcome);
    const StateId restart = dfa_.step(start(condition, from.after_newline), byte);
    if (restart == StateId::Dead) return {guess(condition, byte), {}, true};
    if (spec_.rule(rule).pattern.tail) return {enter(condition, restart, byte), {}, true};
    events_.emplace(outcome, runtime::kTrouble);
    return {enter(condition, restart, byte), outcome, false};
  }

  std::uint32_t guess(std::uint32_t condition, unsigned char byte) {
    for (const StateId state : {guesses_[condition], start(condition, false)}) {
      const StateId next = dfa_.step(state, byte);
      if (next != StateId::Dead) return enter(condition, next, byte);
    }
    return index_of({condition, start(condition, byte == '\n'), false, true});
  }

  std::uint32_t restart_condition(Outcome outcome) const {
    const auto [tag, condition] = outcome;
    return tag < actions_.tag_count() ? actions_.guess_condition(tag, condition) : condition;
  }

  std::uint32_t tag(RuleId rule) const {
    const auto host = std::ranges::find(table_.hosts, rule);
    if (host == table_.hosts.end()) return actions_.tags[number(rule)];
    return actions_.tag_count() + static_cast<std::uint32_t>(host - table_.hosts.begin());
  }

  /// Skipped matches come last, so that one comparison drops them. Where it can, an event is its
  /// tag, which saves looking that up for every token.
  void number_events() {
    constexpr std::size_t kEvents = std::size_t{1} << runtime::kEventBits;
    std::vector<Outcome> skips;
    std::vector<Outcome> tokens;
    for (const auto& [outcome, event] : events_)
      (outcome.first == runtime::kSkipTag ? skips : tokens).push_back(outcome);
    skips.resize(std::min(skips.size(), kEvents / 2));
    const std::size_t room = kEvents - std::max<std::size_t>(skips.size(), 1);
    table_.events_are_tags =
        actions_.tag_count() + table_.hosts.size() <= room &&
        std::ranges::adjacent_find(tokens, {}, &Outcome::first) == tokens.end();
    const auto add = [this](Outcome outcome) {
      events_[outcome] = static_cast<std::uint32_t>(table_.event_tags.size());
      table_.event_tags.push_back(outcome.first);
      table_.event_conditions.push_back(outcome.second);
      table_.event_restarts.push_back(restart_condition(outcome));
    };
    const auto leave_out_before = [this](std::size_t event) {
      table_.event_tags.resize(event);
      table_.event_conditions.resize(event);
      table_.event_restarts.resize(event);
    };
    leave_out_before(runtime::kTrouble + 1);
    // Of too many, the earliest go, since they tend to be keywords, of which each is rare.
    const std::size_t surplus =
        tokens.size() - std::min(tokens.size(), room - table_.event_tags.size());
    for (std::size_t i = surplus; i < tokens.size(); ++i) {
      if (table_.events_are_tags) leave_out_before(tokens[i].first);
      add(tokens[i]);
    }
    table_.first_skip_event = static_cast<std::uint32_t>(table_.event_tags.size());
    for (const Outcome& outcome : skips) add(outcome);
    table_.has_every_event = tokens.size() - surplus + skips.size() == events_.size();
  }

  const Spec& spec_;
  const Dfa& dfa_;
  const ActionTable& actions_;
  bool has_line_starts_;
  std::array<unsigned char, 256> byte_of_class_ = {};
  std::vector<StateId> guesses_;  ///< By condition.
  std::vector<LaneState> states_;
  std::map<LaneState, std::uint32_t> indices_;
  std::map<Outcome, std::uint32_t> events_;
  LaneTable table_;
};

}  // namespace

std::optional<LaneTable> fold_restarts(const Spec& spec, const Dfa& dfa,
                                       const std::vector<RuleId>& hosts,
                                       const ActionTable& actions) {
  if (dfa.transitions.size() > kMostEntries) return std::nullopt;
  return LaneBuilder(spec, dfa, hosts, actions).build();
}

bool keywords_change_conditions(const Spec& spec, const KeywordTable& keywords) {
  const auto changes = [&](RuleId rule) {
    return rule != RuleId::None && !spec.rule(rule).action.words.changes.empty();
  };
  return std::ranges::any_of(keywords.hosts, changes) ||
         std::ranges::any_of(keywords.slots, changes, &KeywordSlot::rule);
}

}  // namespace lexgen
