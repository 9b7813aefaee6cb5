// How the model gets from one match to the next.
#include <algorithm>
#include <utility>

#include "tests/model/obvious/obvious_lexer.hpp"

namespace lexgen::model {

auto ObviousLexer::front() -> const Item& {
  while (state_.pending.empty()) step();
  needs_input_ = state_.pending.front().is_hunger;
  return state_.pending.front();
}

auto ObviousLexer::take() -> Item {
  Item item = front();
  state_.pending.pop_front();
  if (item.kind != kEnd && !item.is_on_channel && !item.is_peeked)
    state_.last_given() = KindId{item.kind};
  if (item.thrown) throw Thrown{*item.thrown};
  return item;
}

auto ObviousLexer::step() -> Step {
  const Step result = take_match();
  if (!state_.pieces) enter_postponed();
  return result;
}

void ObviousLexer::enter_postponed() {
  open_.insert(open_.end(), postponed_.begin(), postponed_.end());
  postponed_.clear();
}

auto ObviousLexer::take_match() -> Step {
  if (input().has_ended) return pop_input() ? Step::Skip : give(consume(kEnd, 0));
  input().skip_mark();
  const std::string_view rest = input().text().substr(input().offset);
  if (rest.empty()) return meet_edge();

  const Answer answer =
      rules_->match({rest, input().offset, input().edge() == Edge::End,
                     input().starts_line(input().offset), state_.condition, state_.last,
                     limit_ - std::min(limit_, length_of_pieces()), input().is_at_start()});
  if (answer.outcome == Answer::Outcome::Undecided) return meet_edge();
  if (answer.outcome == Answer::Outcome::TooLong) return cut_off(answer.length, limit_);
  if (answer.outcome == Answer::Outcome::Fault)
    return give(complete(kError, answer.length, fault()));
  return run_guarded(answer);
}

auto ObviousLexer::meet_edge() -> Step {
  switch (input().edge()) {
    case Edge::Hunger: {
      Item end = consume(kEnd, 0);
      end.is_hunger = true;
      return give(end);
    }
    case Edge::Throw:
      give({.thrown = std::exchange(input().source.throws_at, {})});
      return Step::Skip;
    case Edge::Failure:
      has_read_error_ = true;
      return cut_off(input().text().size() - input().offset, SIZE_MAX);
    default:
      return end_input();
  }
}

auto ObviousLexer::end_input() -> Step {
  const EndRule* rule = rules_->end_rule(state_.condition, state_.last);
  if (state_.pieces && (rule == nullptr || !rule->names_conditions)) {
    return give(complete(kError, 0, fault()));
  }
  input().has_ended = true;
  if (rule == nullptr) return Step::Skip;
  const Answer answer = {Answer::Outcome::Match, 0, &rule->action};
  return run(answer, choose_list(answer));
}

auto ObviousLexer::cut_off(std::size_t length, std::size_t most) -> Step {
  input().has_ended = true;
  Item error = complete(kError, length, fault());
  error.length = std::min(error.length, most);
  return give(error);
}

/// The lexer would only come back to a match if that stalled here before, with no higher a stack.
auto ObviousLexer::run_guarded(const Answer& answer) -> Step {
  const std::size_t current = open_.back();
  const std::size_t token = input().offset - length_of_pieces();
  const ScreenerWords& words = choose_list(answer);
  const bool completes = !words.continues && !words.rescans;
  const Stall here = {token,
                      input().offset,
                      completes ? token : input().offset,
                      state_.condition,
                      state_.stack.size(),
                      &rules_->automaton(state_.last)};
  if (std::ranges::any_of(input().stalls,
                          [&](const Stall& before) { return here.repeats(before); })) {
    if (completes) input().offset = complete(kEnd, 0).offset;
    const std::size_t passed = rules_->character_length(input().text().substr(here.again));
    return give(complete(kError, passed, fault()));
  }
  running_ = {current, here};
  const Step result = run(answer, words);
  running_.reset();
  inputs_[current].note_if_stalled(here);
  return result;
}

auto ObviousLexer::run(const Answer& answer, const ScreenerWords& words) -> Step {
  if (words.continues && !state_.pieces) state_.pieces = {input().offset};
  match_ = words.continues || words.rescans
               ? consume(kEnd, answer.length)
               : complete(number(words.kind.value_or(KindId::End)), answer.length);
  match_.groups = answer.groups;
  has_saved_in_action_ = false;
  try {
    const std::optional<std::uint32_t> kind = screen(answer, words);
    if (!kind) return Step::Skip;
    match_.kind = *kind;
    if (!words.channel || *kind == kError) {
      // The place after the match is after its token too.
      if (has_saved_in_action_ && checkpoint_) checkpoint_->state.last_given() = KindId{*kind};
      return give(match_);
    }
    const bool delivers = delivers_;
    is_heard_ = true;
    if (listens_) program_->hear(match_);
    is_heard_ = false;
    match_.is_on_channel = true;
    if (delivers) return give(match_);
  } catch (const Thrown& thrown) {
    is_acting_ = is_heard_ = false;
    give({.thrown = thrown.number});
  }
  return Step::Skip;
}

std::optional<std::uint32_t> ObviousLexer::screen(const Answer& answer,
                                                  const ScreenerWords& words) {
  const bool is_sound = apply(answer, words, text_of(match_), match_.value);
  if (is_sound && words.rescans) less(0);
  if (words.indent) indent(*words.indent);
  if (!is_sound) {
    complete_match();
    return kError;
  }
  if (answer.action->code) {
    is_acting_ = true;
    const Verdict verdict = program_->act(words.continues);
    is_acting_ = false;
    if (verdict.returns && (words.continues || (words.rescans && verdict.kind))) complete_match();
    if (verdict.returns) return verdict.kind;
  }
  return words.kind ? std::optional(number(*words.kind)) : std::nullopt;
}

/// Makes the match the whole of any token that is open.
void ObviousLexer::complete_match() {
  if (!state_.pieces) return;
  const Item whole = complete(kEnd, 0);
  match_.offset = whole.offset;
  match_.length = whole.length;
}

auto ObviousLexer::consume(std::uint32_t kind, std::size_t length, Value value) -> Item {
  input().offset += length;
  return {kind, open_.back(), input().offset - length, length, std::move(value)};
}

/// As consume(), with any pieces before it.
auto ObviousLexer::complete(std::uint32_t kind, std::size_t length, Value value) -> Item {
  const std::size_t earlier = length_of_pieces();
  input().offset -= earlier;
  Item item = consume(kind, earlier + length, std::move(value));
  if (const std::optional<Pieces> pieces = std::exchange(state_.pieces, {})) {
    for (const Item& queued : pieces->queued) add_to_queue(queued);
  }
  return item;
}

void ObviousLexer::add_to_queue(const Item& item) {
  (state_.pieces ? state_.pieces->queued : state_.pending).push_back(item);
}

/// What a match gives comes before all that its action has queued.
auto ObviousLexer::give(const Item& item) -> Step {
  state_.pending.push_front(item);
  return Step::Gift;
}

}  // namespace lexgen::model
