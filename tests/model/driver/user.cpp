// What the user learns. What it does is in deeds.cpp.
#include "tests/model/driver/user.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace lexgen::model {

void User::use(Lexer& lexer) {
  lexer_ = &lexer;
  lexer.serve(*this);
}

void User::note(std::string_view what, std::array<std::uint64_t, 3> numbers,
                std::string_view text) {
  diary_.push_back({what, numbers, std::string(text)});
}

void User::let_go() {
  ++clock_.takes;
  forget_batch();
}

void User::next() {
  let_go();
  receive(lexer_->next());
}

void User::peek() {
  note("peek");
  const Token token = lexer_->peek();
  const bool is_end = lexer_->parts(token).kind == kEnd;
  if (!std::exchange(has_peeked_, !is_end)) ++clock_.tokens;
  look_at(token, {});
  if (is_end) receive_end();
}

void User::peek_at(std::size_t places) {
  note("peek at", {places});
  clock_.tokens += places + 1;
  has_peeked_ = false;
  const Token token = lexer_->peek_at(places);
  look_at(token, {});
  if (lexer_->parts(token).kind == kEnd) note("needs input", {lexer_->needs_input()});
}

void User::receive(const Token& token) {
  if (!std::exchange(has_peeked_, false)) ++clock_.tokens;
  // Places are asked for in stretches, since a lexer may count only once they are.
  look_at(token, {.has_place = (clock_.tokens / 64 + world_->seed) % 4 == 0});
  keep(token);
  is_at_end_ = false;
  if (lexer_->parts(token).kind == kEnd) receive_end();
}

void User::receive_batch(std::size_t size) {
  clock_.tokens += size;
  has_peeked_ = is_at_end_ = false;
  batch_ = {size, clock_, false};
  note("batch", {size});
  const bool asks_places = (clock_.takes + world_->seed) % 4 == 0;
  for (std::size_t i = 0; i < size; ++i) look_into_batch(i, {.has_place = asks_places});
  keep(lexer_->in_batch(size - 1));
}

void User::receive_end() {
  ++clock_.tokens;
  has_peeked_ = false;
  is_at_end_ = true;
  note("end, and needs input", {lexer_->needs_input()});
}

/// The last two tokens, and some of all before.
void User::keep(const Token& token) {
  constexpr std::size_t kKept = 8;
  if (kept_.size() == kKept) {
    const bool drops_old = clock_.takes % 61 == 0;
    kept_.erase(kept_.begin() +
                static_cast<std::ptrdiff_t>(drops_old ? clock_.takes % (kKept - 2) : kKept - 2));
  }
  kept_.push_back({token, clock_});
}

void User::look_at(const Token& token, Life life) {
  const TokenParts parts = lexer_->parts(token);
  const std::uint64_t number = std::bit_cast<std::uint64_t>(parts.integer) +
                               3 * std::bit_cast<std::uint64_t>(parts.real) +
                               (std::uint64_t{parts.symbol} << 32);
  note("token", {parts.kind, parts.offset, number}, life.has_text ? parts.text : "");
  if (life.has_value && !parts.string.empty()) note("string", {}, parts.string);
  if (life.has_value && !parts.message.empty()) {
    note("message", {}, parts.message.starts_with("own") ? parts.message : "lexgen's");
  }
  if (life.has_text) {
    for (const std::optional<std::string_view> group : lexer_->groups(token)) {
      if (group)
        note("group", {static_cast<std::uint64_t>(group->data() - parts.text.data())}, *group);
    }
  }
  if (life.has_place) note_place("place", lexer_->location(token));
  if (life.has_place && life.has_text && parts.offset % 3 == 0) {
    // Once its input is left, nothing tells whether an LF follows a token's CR.
    if (!parts.text.ends_with('\r')) note_place("end", lexer_->end_location(token));
    if (life.has_name) note("name of the input", {}, lexer_->input_name(token));
  }
  // A line may be most of a long text.
  const std::size_t rarity_of_lines = 16 + world_->texts[0].size() / 500;
  if (life.has_whole_line) {
    note("line", {}, lexer_->line_text(token));
  } else if (life.has_text && parts.offset % rarity_of_lines == 0) {
    look_at_line(token);
  }
  last_offset_ = parts.offset;
}

/// Of a stream's line, no more than the token's own part need be in memory.
void User::look_at_line(const Token& token) {
  const std::string_view text = lexer_->parts(token).text;
  const std::size_t size = std::min(text.find_first_of("\r\n"), text.size());
  if (size == 0) return;
  const std::string_view line = lexer_->line_text(token);
  note("part of the line", {},
       line.substr(static_cast<std::size_t>(text.data() - line.data()), size));
}

void User::look_into_batch(std::size_t index, Life life) {
  if (life.has_place && !batch_.has_new_lines && clock_.takes % 3 != 0)
    note_place("place in the batch", lexer_->location_in_batch(index));
  life.has_place &= clock_.takes % 3 != 1;
  look_at(lexer_->in_batch(index), life);
}

void User::look_at_offset(std::uint64_t offset) {
  const Place place = lexer_->location_at(offset);
  note("place of an offset", {place.line, place.column, offset});
}

void User::look_around(Random& random) {
  note("condition, depth, read error",
       {lexer_->condition(), lexer_->input_depth(), lexer_->has_read_error()});
  if (!random.one_in(4)) return;
  const std::size_t count = lexer_->symbol_count();
  const std::string name = 'n' + std::to_string(random.below(300));
  note("symbols", {count, lexer_->find_symbol(name)},
       lexer_->symbol_name(static_cast<std::uint32_t>(count + 1 - random.below(count + 2))));
}

void User::note_match() {
  const Token match = lexer_->match();
  const TokenParts parts = lexer_->parts(match);
  last_offset_ = parts.offset;
  note("match",
       {parts.offset, static_cast<std::uint64_t>(parts.integer) + parts.symbol,
        lexer_->at_line_start()},
       parts.text);
  if (!parts.string.empty()) note("string", {}, parts.string);
}

Verdict User::act(bool is_piece) {
  Random random = next_random();
  note_match();
  if (deeds_left_ == 0 || !random.one_in(world_->calm)) return {};
  --deeds_left_;
  Verdict result;
  bool has_left = false;
  bool has_pushed = false;
  for (std::size_t count = 1 + random.below(3); count != 0; --count) {
    const Deed deed = pick(random, world_->deeds_of_actions);
    // What becomes of a piece whose own code leaves its token is not said.
    const bool leaves = deed == Deed::Restore || deed == Deed::Reset || deed == Deed::PopInput ||
                        deed == Deed::Seek;
    if (is_piece && leaves) continue;
    if (deed == Deed::Return) {
      result = verdict(random);
      break;
    }
    // The manual leaves open where these lead once the lexer has left the match's place, and
    // whether the state in an action has the action's own token.
    if (deed == Deed::Resume || (has_left && deed == Deed::Less) ||
        ((has_left || has_pushed) && deed == Deed::SetNextLine))
      continue;
    has_pushed |= deed == Deed::PushInput;
    has_left |= leaves;
    perform(deed, random);
  }
  note_match();
  note_place("place of the match", lexer_->match_location());
  look_around(random);
  return result;
}

void User::hear(const Token& token) {
  Random random = next_random();
  note("heard");
  look_at(token, {.has_place = random.one_in(4)});
  if (deeds_left_ == 0 || !random.one_in(2 * world_->calm)) return;
  --deeds_left_;
  const Deed deed = pick(random, world_->deeds_of_actions);
  // The manual does not say where a listener stands, so it asks for nothing that depends on that.
  const bool needs_a_place = deed == Deed::Resume || deed == Deed::Restore ||
                             deed == Deed::SetNextLine || deed == Deed::Seek;
  if (deed < kFirstOfActions && !needs_a_place) perform(deed, random);
  look_at(token, {});
}

}  // namespace lexgen::model
