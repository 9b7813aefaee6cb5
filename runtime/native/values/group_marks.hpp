// Where groups begin and end. A plan, which the generator makes of a pattern, sets these marks.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace lexgen::runtime {

/// Group g runs from the offset in mark 2g to that in mark 2g + 1. This is a mark that is not set.
inline constexpr std::size_t kNoMark = ~std::size_t{0};

/// Plans take for granted that their text matches. If it does not, a part is still inside it.
inline std::optional<std::string_view> between_marks(std::string_view text,
                                                     const std::size_t* marks) {
  if (marks[0] > marks[1] || marks[1] > text.size()) return std::nullopt;
  return std::string_view(text.data() + marks[0], marks[1] - marks[0]);
}

/// The group `value`, whose marks `find` sets, or an empty text if that took no part.
template <class Find>
std::string_view find_value_text(std::string_view text, Find find) {
  std::size_t marks[] = {kNoMark, kNoMark};
  find(marks);
  return between_marks(text, marks).value_or(text.substr(0, 0));
}

}  // namespace lexgen::runtime
