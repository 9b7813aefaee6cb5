// All of a lexer's inputs: the current one, those that wait for it to end, and what is left of
// those that have ended. It alone numbers them, and decides how long their text lives.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "runtime/native/input/input.hpp"
#include "runtime/native/input/owned_texts.hpp"

namespace lexgen::runtime {

class InputStack {
 public:
  [[gnu::always_inline]] InputStack(std::uint64_t number, std::string_view text, Start start)
      : current_(number, text, start), last_number_(number) {}

  Input& current() { return current_; }
  const Input& current() const { return current_; }
  std::size_t depth() const { return shelf_ ? shelf_->waiting.size() : 0; }
  /// The outermost input is at depth 0.
  Input& at_depth(std::size_t index) {
    return index == depth() ? current_ : shelf_->waiting[index];
  }

  // A new input, for replace_all() or push().

  Input open(std::string_view text, Start start) { return {++last_number_, text, start}; }
  Input open(std::string&& text, Start start) {
    Input input = open(shelf().texts.keep(std::move(text)), start);
    input.is_owned = true;
    return input;
  }
  Input open(Reader reader, Start start) {
    shelf();
    return {++last_number_, std::move(reader), start};
  }

  /// `match` is the text of the action that is running, if any, which has to stay.
  void replace_all(Input input, const void* match) {
    while (depth() != 0) pop();
    close(std::exchange(current_, std::move(input)));
    if (!shelf_ || aside() != nullptr) return;
    shelf_->texts.keep_only(current_.window().data, match);
    if (match == nullptr) shelf_->retired.unpin_all();
  }

  [[gnu::cold]] void push(Input input) {
    std::vector<Input>& waiting = shelf().waiting;
    waiting.push_back(std::move(current_));
    current_ = std::move(input);
  }

  [[gnu::cold]] void pop() {
    Input left = std::exchange(current_, std::move(shelf_->waiting.back()));
    shelf_->waiting.pop_back();
    close(std::move(left));
  }

  // The text of streams. See RetiredPages for when pages may be used again.

  void make_room(std::uint64_t kept, const TextRules& rules) {
    current_.make_room(kept, shelf_->retired, rules);
  }
  void free_unpinned() { shelf().retired.free_unpinned(); }

  /// While peek(n) scans on, the text of the tokens that it has passed stays, whatever actions do.
  void set_aside(const Pending* tokens) { shelf().retired.aside = tokens; }
  const Pending* aside() const { return shelf_ ? shelf_->retired.aside : nullptr; }

  /// A token with this text is on its way to the caller.
  void pin(InputId input, std::string_view text, std::uint64_t offset) {
    if (!input.is_stream()) return;
    if (Page* found = page_of(input, text.data(), offset)) shelf_->retired.pin(*found);
  }

  /// Whether any of the lines [first, end) of the current stream is still in memory.
  bool holds_lines(std::uint64_t first, std::uint64_t end, const TextRules& rules) {
    const auto has_one = [&](Page& page) {
      return page.input == current_.id() && end > page.locator.first_line() &&
             first <= page.locate(page.window.offset(page.window.limit), rules).line;
    };
    return end > current_.page().locator.first_line() || shelf_->retired.find(has_one) != nullptr;
  }

  /// The one that holds a place of an input. Null if that is gone.
  Page* page_of(InputId input, const char* place, std::uint64_t offset) {
    return find_page([&](const Page& page) { return page.holds(input, place, offset); });
  }

  /// Looks at the likeliest first.
  template <class Test>
  Page* find_page(Test is_wanted) {
    if (is_wanted(current_.page())) return &current_.page();
    if (!shelf_) return nullptr;
    if (Page* retired = shelf_->retired.find(is_wanted)) return retired;
    for (std::size_t index = depth(); index-- > 0;) {
      if (is_wanted(at_depth(index).page())) return &at_depth(index).page();
    }
    return nullptr;
  }

 private:
  /// All that one text in memory can do without.
  struct Shelf {
    std::vector<Input> waiting;
    RetiredPages retired;
    OwnedTexts texts;
  };

  Shelf& shelf() {
    if (!shelf_) shelf_ = std::make_unique<Shelf>();
    return *shelf_;
  }

  void close(Input input) {
    if (input.stream() != nullptr) shelf_->retired.add(input.take_page());
  }

  Input current_;
  std::uint64_t last_number_;
  std::unique_ptr<Shelf> shelf_;
};

}  // namespace lexgen::runtime
