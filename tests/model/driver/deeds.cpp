// What the user does to a lexer: between tokens, in a consumer or in an action.
#include <algorithm>

#include "tests/model/driver/user.hpp"

namespace lexgen::model {
namespace {

std::uint32_t number_below(Random& random, std::size_t bound) {
  return static_cast<std::uint32_t>(random.below(bound));
}

/// Neither End nor Error.
std::uint32_t plain_kind(Random& random, const Spec& spec) {
  return 2 + number_below(random, spec.kinds.size() - 2);
}

}  // namespace

void User::perform(Deed deed, Random& random) {
  const std::uint32_t condition = number_below(random, world_->spec->conditions.size());
  const std::string name = 'n' + std::to_string(random.below(300));
  batch_.has_new_lines |= deed == Deed::SetNextLine || deed == Deed::Restore;
  switch (deed) {
    case Deed::Begin:
      note("begin", {condition});
      return lexer_->begin(condition);
    case Deed::Push:
      note("push", {condition});
      return lexer_->push(condition);
    case Deed::Pop:
      return note("pop", {lexer_->pop()});
    case Deed::Save:
      note("save");
      has_checkpoint_ = true;
      return lexer_->save();
    case Deed::Restore:
      if (has_checkpoint_) note("restore", {lexer_->restore()});
      has_peeked_ = false;
      return;
    case Deed::Seek:
      return seek(random);
    case Deed::SetInputName:
      note("set_input_name", {}, name);
      return lexer_->set_input_name(name);
    case Deed::Deliver: {
      const bool delivers = !random.one_in(4);
      note("deliver", {delivers});
      return lexer_->deliver(delivers);
    }
    case Deed::SetNextLine: {
      const std::uint64_t line = 1 + random.below(1000);
      note("set_next_line", {line});
      return lexer_->set_next_line(line, random.one_in(2) ? std::optional(name) : std::nullopt);
    }
    case Deed::Intern:
      return note("intern",
                  {random.one_in(2) ? lexer_->intern(name) : lexer_->intern_shared(name)});
    case Deed::ShareSymbols:
      note("use_symbols");
      return lexer_->use_shared_symbols();
    case Deed::ReleaseStrings:
      note("release_strings");
      ++clock_.releases;
      return lexer_->release_strings();
    case Deed::SetLimit: {
      const std::size_t longest = world_->texts[0].size();
      const std::uint64_t limit =
          random.one_in(3) ? UINT64_MAX : 4 + random.below(random.one_in(2) ? 30 : 1 + longest / 3);
      note("set_max_token_length", {limit});
      return lexer_->set_max_token_length(limit);
    }
    case Deed::Tune: {
      const bool is_interactive = random.one_in(4);
      const std::size_t vectors = random.below(4);
      note("interactive, vectors", {is_interactive, vectors});
      return lexer_->tune(is_interactive, vectors);
    }
    case Deed::Listen:
      return lexer_->listen(!random.one_in(4));
    case Deed::Throw:
      note("throw", {calls_});
      throw Thrown{calls_};
    default:
      return deed < kFirstOfActions ? change_input(deed, random) : change_match(deed, random);
  }
}

/// To the last token, near it, or anywhere.
void User::seek(Random& random) {
  std::uint64_t offset = last_offset_;
  if (random.one_in(2)) offset += random.below(40) - std::min<std::uint64_t>(offset, 20);
  if (random.one_in(4)) offset = random.below(pick(random, world_->texts).size() + 2);
  note("seek", {offset, lexer_->seek(offset)});
  has_peeked_ = false;
}

void User::start_on(const Source& source) {
  unfed_.reset();
  if (source.medium == Medium::Chunks) unfed_ = *source.text;
  chunk_size_ = source.piece;
}

Source User::noted_source(std::string_view what, Random& random, Deed deed) {
  const Source source = world_->source(random, deed);
  note(what, {static_cast<std::uint64_t>(source.medium), source.text->size(), source.piece});
  return source;
}

void User::change_input(Deed deed, Random& random) {
  constexpr std::size_t kDeepest = 4;
  if (deed == Deed::PopInput) note("pop_input", {lexer_->pop_input()});
  if (deed == Deed::PushInput && lexer_->input_depth() < kDeepest) {
    lexer_->push_input(noted_source("push_input", random, deed));
  }
  if (deed == Deed::Resume && random.one_in(2)) {
    note("scan_state");
    lexer_->remember_state();
  } else if (deed == Deed::Reset || deed == Deed::Resume) {
    const Source source = noted_source(deed == Deed::Reset ? "reset" : "resume", random, deed);
    ++clock_.resets;
    has_peeked_ = false;
    start_on(source);
    deed == Deed::Reset ? lexer_->reset(source) : lexer_->resume(source);
  }
  if (deed == Deed::Feed && unfed_) {
    const std::string_view chunk = unfed_->substr(0, random.below(2 * chunk_size_ + 1));
    unfed_->remove_prefix(chunk.size());
    const bool finishes = unfed_->empty() ? random.one_in(2) : random.one_in(200);
    note("feed, finish", {chunk.size(), finishes});
    lexer_->feed(chunk);
    if (finishes) lexer_->finish();
  }
}

void User::change_match(Deed deed, Random& random) {
  const Token match = lexer_->match();
  const std::string_view text = lexer_->parts(match).text;
  // Half a character has no place.
  const auto ascii = static_cast<std::size_t>(
      std::ranges::find_if(text, [](char byte) { return (byte & 0x80) != 0; }) - text.begin());
  const std::size_t cut = random.below(ascii + 1);
  if (deed == Deed::Less) {
    if (lexer_->groups(match) != Groups()) return;  // What is left of them is not said.
    note("less", {cut});
    lexer_->less(cut);
  } else if (deed == Deed::Queue) {
    const std::uint32_t kind = plain_kind(random, *world_->spec);
    note("queue", {kind, cut});
    random.one_in(2) ? lexer_->queue(kind)
                     : lexer_->queue(kind, cut, random.below(ascii - cut + 1));
  } else {
    switch (random.below(4)) {
      case 0:
        return lexer_->set_integer(-7);
      case 1:
        return lexer_->set_real(0.25);
      case 2:
        return lexer_->set_symbol(lexer_->intern(text));
      default:
        return lexer_->set_string(std::string(any_size(random, 13), 's'));
    }
  }
}

Verdict User::verdict(Random& random) {
  const std::size_t choice = random.below(3);
  note("return", {choice});
  if (choice == 0) return {true, std::nullopt};
  if (choice == 1) return {true, plain_kind(random, *world_->spec)};
  return {true, lexer_->error("own message " + std::to_string(calls_))};
}

}  // namespace lexgen::model
