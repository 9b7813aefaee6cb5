// Members of a generated class that each have a base of their own. A member hides a user's global
// of its name in the actions, so the generator leaves out those that would.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "runtime/native/lexer.hpp"

namespace lexgen::runtime {

/// How they, and the functions of a C header, reach the inside of the lexer.
template <class Self, class Vocabulary>
struct CoreOf {
  using Base = BasicLexer<Self, Vocabulary>;

  template <class Member>
  static LexerCore& with(const Member* member) {
    const Base* lexer = static_cast<const Self*>(member);
    return lexer->yy_core;
  }

  // The calls that run actions, with another SpecCode than the lexer's own.
  static SpecCode code(Base& lexer) { return lexer.yy_code(); }
  [[gnu::always_inline]] static auto next(Base& lexer, SpecCode other) {
    return lexer.template yy_take<false>(other);
  }
  static auto peek(Base& lexer, SpecCode other, std::size_t places) {
    return lexer.yy_peek(other, places);
  }
  static auto next_batch(Base& lexer, SpecCode other) {
    return Base::yy_batch(lexer.yy_for_batches().next_batch(other));
  }
};

template <class Self, class Vocabulary>
struct yy_File {
  /// An input that the lexer reads whole, and keeps until the next reset().
  using File = NamedFile;
};

template <class Self, class Vocabulary>
struct yy_spelling {
  /// What to write after "expected".
  static constexpr std::string_view spelling(typename Vocabulary::Kind kind) {
    const auto index = static_cast<std::size_t>(kind);
    return index < Vocabulary::kind_count ? Vocabulary::kind_spellings[index] : "";
  }
};

template <class Self, class Vocabulary>
struct yy_as {
  /// T::Name, where Name is the kind's name. It is T::Error for a channel's kind that T lacks.
  template <class T>
  static constexpr auto as(typename Vocabulary::Kind kind) {
    const auto index = static_cast<std::size_t>(kind);
    return Vocabulary::template KindsIn<T>::all[index < Vocabulary::kind_count ? index : kErrorTag];
  }
};

template <class Self, class Vocabulary>
struct yy_seek {
  /// Goes on from an offset of the current input, and drops the tokens that wait. Returns false,
  /// and does nothing, for a stream or past the end.
  bool seek(std::uint64_t offset) { return CoreOf<Self, Vocabulary>::with(this).seek(offset); }
};

template <class Self, class Vocabulary>
struct yy_deliver {
  /// Hands out a channel's tokens in order with the others.
  void deliver(typename Vocabulary::Channel channel, bool is_delivered = true) {
    CoreOf<Self, Vocabulary>::with(this).deliver(static_cast<std::size_t>(channel), is_delivered);
  }
};

template <class Self, class Vocabulary>
struct yy_line_text {
  /// The line on which a token starts, without its end. Of a stream, it is the part in memory.
  std::string_view line_text(
      const BasicToken<typename Vocabulary::Kind, Vocabulary::has_groups>& token) const {
    return CoreOf<Self, Vocabulary>::with(this).line_text(token.template as<RawToken>());
  }
};

template <class Self, class Vocabulary>
struct yy_set_input_name {
  /// Names the current input, from its start.
  void set_input_name(std::string_view name) {
    CoreOf<Self, Vocabulary>::with(this).set_input_name(name);
  }
};

}  // namespace lexgen::runtime
