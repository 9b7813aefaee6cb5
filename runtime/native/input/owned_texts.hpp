// Inputs that were given as temporary strings. Without an owner, their tokens would dangle.
#pragma once

#include <forward_list>
#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace lexgen::runtime {

/// Valid only if a `Text&&` is a std::string that may be moved from.
template <class Text>
using IfTemporaryString = std::enable_if_t<std::is_same_v<Text, std::string>>;

class OwnedTexts {
 public:
  std::string_view keep(std::string text) { return texts_.emplace_front(std::move(text)); }

  /// Frees all texts but the one that `place` may lie in.
  void keep_only(const void* place) {
    texts_.remove_if([place](const std::string& text) {
      const std::less<const void*> is_before;
      return is_before(place, text.data()) || is_before(text.data() + text.size(), place);
    });
  }

 private:
  std::forward_list<std::string> texts_;
};

}  // namespace lexgen::runtime
