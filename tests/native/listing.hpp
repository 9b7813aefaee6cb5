// Tokens as text, so that one string says what a test expects of a lexer.
#pragma once

#include <cstddef>
#include <sstream>
#include <string>
#include <string_view>

namespace lexgen::testing {

/// `Kind:text`, then `=value` or `!message` if there is one.
template <class Lexer>
std::string show(const typename Lexer::Token& token) {
  std::ostringstream out;
  out << Lexer::name(token.kind) << ':' << token.text;
  if (token.integer() != 0) out << '=' << token.integer();
  if (token.real() != 0) out << '=' << token.real();
  if (token.symbol() != 0) out << '=' << token.symbol();
  if (!token.string().empty()) out << '=' << token.string();
  if (token.kind == Lexer::Kind::Error) out << '!' << token.message();
  return out.str();
}

inline void add_word(std::string& words, const std::string& word) {
  words += (words.empty() ? "" : " ") + word;
}

/// The tokens that are left.
template <class Lexer>
std::string list(Lexer& lexer) {
  std::string words;
  for (const auto& token : lexer) add_word(words, show<Lexer>(token));
  return words;
}

template <class Lexer>
std::string list_batches(Lexer& lexer) {
  std::string words;
  for (auto batch = lexer.next_batch(); batch.size != 0; batch = lexer.next_batch()) {
    for (std::size_t i = 0; i < batch.size; ++i)
      add_word(words, show<Lexer>(lexer.token(batch, i)));
  }
  return words;
}

/// `text@LINE:COLUMN` of the tokens that are left.
template <class Lexer>
std::string list_places(Lexer& lexer) {
  std::string words;
  for (const auto& token : lexer) {
    const auto [line, column] = lexer.location(token);
    add_word(words,
             std::string(token.text) + '@' + std::to_string(line) + ':' + std::to_string(column));
  }
  return words;
}

/// A read callback that gives at most `piece` bytes at a time.
inline auto in_pieces(std::string_view text, std::size_t piece) {
  return [text, piece](char* buffer, std::size_t size) mutable {
    const std::size_t count = text.copy(buffer, piece < size ? piece : size);
    text.remove_prefix(count);
    return count;
  };
}

/// The tokens of `text`, if next(), batches and a stream of single bytes agree on them.
template <class Lexer>
std::string tokens_of(std::string_view text, void (*prepare)(Lexer&) = [](Lexer&) {}) {
  Lexer in_memory{text};
  Lexer in_bulk{text};
  Lexer streamed{in_pieces(text, 1)};
  streamed.set_interactive();
  for (Lexer* lexer : {&in_memory, &in_bulk, &streamed}) prepare(*lexer);
  std::string tokens = list(in_memory);
  if (const std::string other = list_batches(in_bulk); other != tokens) return "in bulk: " + other;
  if (const std::string other = list(streamed); other != tokens) return "streamed: " + other;
  return tokens;
}

inline std::string repeated(std::string_view text, std::size_t times) {
  std::string result;
  while (times-- > 0) result += text;
  return result;
}

}  // namespace lexgen::testing
