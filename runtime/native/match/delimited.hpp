// A token that `until` or `nested` goes on with, from its opener to its closer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/native/match/delimiter_search.hpp"
#include "runtime/native/program.hpp"
#include "runtime/native/values/group_marks.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

class Delimited : public DelimiterSearch {
 public:
  void open(const Program& program, std::uint32_t tag, std::string_view opener) {
    const Screening& screening = program.screening;
    const Delimiter& delimiter = screening.delimiters[screening.action(tag).delimiter];
    tag_ = tag;
    start(opener.size(), delimiter.open);
    for (std::uint32_t i = delimiter.first_piece; i != delimiter.end_piece; ++i) {
      add_to_closer(text_of(program, screening.closer_pieces[i], opener));
    }
  }

  /// Returns whether the token at `begin` ends in the window.
  bool advance(const Window& window, const Byte* begin) {
    const Byte* end = window.limit - (window.may_split_line_end(window.limit) ? 1 : 0);
    return DelimiterSearch::advance(as_text(begin, end), window.is_last);
  }

  std::uint32_t tag() const { return tag_; }

  /// What is said if the input ends first.
  std::string complaint(const char* token) const {
    constexpr std::size_t kLongestQuote = 40;
    const std::string_view opener(token, opener_size());
    const bool is_quoted =
        opener.size() <= kLongestQuote && opener.find_first_of("\r\n") == std::string_view::npos;
    return (is_quoted ? std::string(opener) : "this token") + " is not closed";
  }

 private:
  std::string_view text_of(const Program& program, const CloserPiece& piece,
                           std::string_view opener) {
    if (!may_have(kGroups) || piece.group == 0) return piece.text;
    marks_.assign(2 * std::size_t{program.screening.group_count}, kNoMark);
    program.routines.find_groups(program, tag_, opener, marks_.data());
    return between_marks(opener, &marks_[2 * std::size_t{piece.group - 1}]).value_or("");
  }

  std::uint32_t tag_ = kSkipTag;
  std::vector<std::size_t> marks_;  ///< Of the opener's groups.
};

}  // namespace lexgen::runtime
