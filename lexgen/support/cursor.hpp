// A reading position in a piece of a Source, for the parsers of specs and patterns.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "lexgen/support/ascii.hpp"
#include "lexgen/support/source.hpp"

namespace lexgen {

class Cursor {
 public:
  Cursor(const Source& source, Span piece)
      : text_(source.text().substr(0, piece.end)), offset_(piece.begin) {}

  std::uint32_t offset() const { return offset_; }
  std::string_view rest() const { return text_.substr(offset_); }
  std::string_view rest_of_line() const { return rest().substr(0, rest().find('\n')); }
  Span since(std::uint32_t begin) const { return {begin, offset_}; }
  std::string_view text_since(std::uint32_t begin) const {
    return text_.substr(begin, offset_ - begin);
  }
  Span ahead(std::size_t length) const {
    return {offset_, offset_ + static_cast<std::uint32_t>(std::min(length, rest().size()))};
  }

  /// Past the end there are only newlines, so that the end of the text also ends a line.
  char peek(std::size_t distance = 0) const {
    return offset_ + distance < text_.size() ? text_[offset_ + distance] : '\n';
  }
  bool at_end() const { return offset_ == text_.size(); }
  bool at_line_end() const { return peek() == '\n'; }
  bool at_line_start() const { return offset_ == 0 || text_[offset_ - 1] == '\n'; }
  bool at_word_end() const { return at_line_end() || is_blank(peek()); }
  bool at(std::string_view text) const { return rest().starts_with(text); }
  bool at_any_case(std::string_view lower_case) const {
    const std::string_view text = rest().substr(0, lower_case.size());
    return std::equal(text.begin(), text.end(), lower_case.begin(), lower_case.end(),
                      [](char a, char b) { return to_lower(a) == b; });
  }

  void move_to(std::uint32_t offset) { offset_ = offset; }
  void advance(std::size_t length = 1) { offset_ = ahead(length).end; }
  void skip_blanks() { take_while(is_blank); }
  void skip_to_line_end() { advance(rest_of_line().size()); }
  void skip_line() { advance(rest_of_line().size() + 1); }

  bool take(std::string_view text) {
    const bool found = at(text);
    if (found) advance(text.size());
    return found;
  }

  bool take_any_case(std::string_view lower_case) {
    const bool found = at_any_case(lower_case);
    if (found) advance(lower_case.size());
    return found;
  }

  /// Moves past the next `text`, or stays if there is none.
  bool take_through(std::string_view text) {
    const std::size_t distance = rest().find(text);
    if (distance != std::string_view::npos) advance(distance + text.size());
    return distance != std::string_view::npos;
  }

  template <class Predicate>
  std::string_view take_while(Predicate holds) {
    const std::uint32_t begin = offset_;
    while (!at_end() && holds(peek())) ++offset_;
    return text_since(begin);
  }

  /// A name as lex has them: a C identifier that may hold hyphens. Empty if there is none.
  std::string_view take_name() {
    if (!is_identifier_start(peek())) return {};
    return take_while([](char c) { return is_identifier_part(c) || c == '-'; });
  }

 private:
  std::string_view text_;
  std::uint32_t offset_;
};

}  // namespace lexgen
