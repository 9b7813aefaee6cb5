// The parts of a token that its rule's groups matched.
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

/// It lives as long as the token's text.
template <class Group, std::size_t Count>
class BasicGroups {
 public:
  /// `set_marks(text, marks)` sets those of the groups that took part.
  template <class Plan>
  BasicGroups(std::string_view text, const Plan& set_marks) : text_(text) {
    for (std::size_t& mark : marks_) mark = kNoMark;
    set_marks(text, marks_);
  }

  /// Empty if the group took no part.
  std::optional<std::string_view> operator[](Group group) const {
    return between_marks(text_, marks_ + 2 * static_cast<std::size_t>(group));
  }

  static constexpr std::size_t size() { return Count; }

 private:
  std::string_view text_;
  std::size_t marks_[2 * Count];
};

}  // namespace lexgen::runtime
