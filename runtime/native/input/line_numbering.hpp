// The place of any one token, of any input that a lexer has had. It needs no heap until a long
// input is asked about after its turn, or lines are given other numbers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>

#include "runtime/native/input/input_stack.hpp"
#include "runtime/native/input/line_marks.hpp"

namespace lexgen::runtime {

/// A place in an input, and the end of what is known to be readable after it.
struct Whereabouts {
  InputId input;
  std::uint64_t offset;
  const Byte* place;
  const Byte* limit;
};

class LineNumbering {
 public:
  /// As counted in the text. It is 0:0 if that is gone.
  Location count(InputStack& inputs, const Whereabouts& at, const TextRules& rules) {
    if (at.offset == 0) return {1, 1};  // Also of a stream that was never read.
    const auto holds = [&](const Page& page) {
      return page.input == at.input && page.window.holds(at.offset) &&
             (at.input.is_stream() || page.window.at(at.offset) == at.place);
    };
    if (holds(inputs.current().page())) return inputs.current().page().locate(at.offset, rules);
    if (!at.input.is_stream()) return count_in_other_text(at, rules);
    Page* page = inputs.find_page(holds);
    return page == nullptr ? Location() : page->locate(at.offset, rules);
  }

  /// Null if its lines have their own numbers.
  LineMarks* marks_of(InputId input) const {
    if (!kept_) return nullptr;
    const auto found = kept_->marks.find(input);
    return found == kept_->marks.end() ? nullptr : &found->second;
  }

  Location renumbered(InputId input, Location location) const {
    const LineMarks* marks = marks_of(input);
    return {marks == nullptr ? location.line : marks->number_of(location.line), location.column};
  }

  /// Without a name, the line has that of the one before.
  void mark_line(InputStack& inputs, std::uint64_t line, std::uint64_t number,
                 std::optional<std::string_view> name) {
    const InputId input = inputs.current().id();
    if (input.is_stream()) forget_marks_of_lost_text(inputs);
    LineMarks& marks = kept().marks[input];
    marks.add(line, number, name ? *kept_->names.emplace(*name).first : marks.at(line).name);
  }

  /// They are made again if they are needed.
  void forget_indices() {
    if (kept_) kept_->indices.clear();
  }

 private:
  struct Kept {
    /// By where a text starts too, since a token may be another lexer's.
    std::map<std::pair<InputId, std::uintptr_t>, Locator> indices;
    std::map<InputId, LineMarks> marks;
    std::set<std::string, std::less<>> names;
    std::set<InputId> marked_streams;
  };

  Kept& kept() {
    if (!kept_) kept_ = std::make_unique<Kept>();
    return *kept_;
  }

  /// A token in memory knows where its text starts.
  Location count_in_other_text(const Whereabouts& at, const TextRules& rules) {
    constexpr std::uint64_t kWorthIndex = 1024;
    const std::size_t skipped = at.input.starts_with_mark() ? kByteOrderMark.size() : 0;
    KnownLocation first = {at.place - static_cast<std::size_t>(at.offset) + skipped};
    if (at.offset < kWorthIndex) return first.advance(at.place, at.limit, rules);
    const auto key = std::make_pair(at.input, reinterpret_cast<std::uintptr_t>(first.place));
    return kept().indices.try_emplace(key, first).first->second.locate(at.place, at.limit, rules);
  }

  /// Keeps the memory for streams bounded.
  void forget_marks_of_lost_text(InputStack& inputs) {
    const InputId current = inputs.current().id();
    std::set<InputId>& streams = kept().marked_streams;
    if (streams.insert(current).second) {
      for (auto stream = streams.begin(); stream != streams.end();) {
        const bool is_held =
            inputs.find_page([&](const Page& page) { return page.input == *stream; });
        if (!is_held) kept_->marks.erase(*stream);
        stream = is_held ? std::next(stream) : streams.erase(stream);
      }
    }
    kept_->marks[current].forget_before(inputs.first_line_held());
  }

  std::unique_ptr<Kept> kept_;
};

}  // namespace lexgen::runtime
