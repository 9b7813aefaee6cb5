// Inputs that were given as temporary strings. Without an owner, their tokens would dangle.
#pragma once

#include <forward_list>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

namespace lexgen::runtime {

class OwnedTexts {
 public:
  std::string_view keep(std::string text) { return texts_.emplace_front(std::move(text)); }

  /// Frees all texts but those that the two places may lie in.
  void keep_only(const void* one, const void* other) {
    texts_.remove_if(
        [=](const std::string& text) { return !holds(text, one) && !holds(text, other); });
  }

 private:
  static bool holds(const std::string& text, const void* place) {
    const std::less<const void*> is_before;
    return !is_before(place, text.data()) && !is_before(text.data() + text.size(), place);
  }

  std::forward_list<std::string> texts_;
};

}  // namespace lexgen::runtime
