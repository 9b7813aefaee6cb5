// What set_next_line() and set_input_name() have told a lexer about its inputs. It needs no heap
// until one is called.
//
// It keeps what it was told for as long as the text may be there: for the caller's text that is for
// ever, for the lexer's own until a reset, and for a stream while that part is in memory.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "runtime/native/input/input_stack.hpp"
#include "runtime/native/input/line_marks.hpp"

namespace lexgen::runtime {

class LineNumbering {
 public:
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

  /// For a line of the current input. Without a name, it has that of the line before.
  void mark_line(InputStack& inputs, const TextRules& rules, std::uint64_t line,
                 std::uint64_t number, std::optional<std::string_view> name) {
    make_room(inputs, inputs.current());
    const InputId input = inputs.current().id();
    LineMarks& marks = kept_->marks[input];
    if (input.is_stream())
      marks.thin_out([&](auto first, auto end) { return inputs.holds_lines(first, end, rules); });
    marks.add(line, number, name ? shared_name(*name) : marks.at(line).name, !input.is_stream());
  }

  /// For the lines that no mark names.
  void name_input(InputStack& inputs, const Input& input, std::string_view name) {
    make_room(inputs, input);
    const auto old = std::exchange(kept_->first_names[input.id()], shared_name(name));
    if (old && !input.id().is_stream()) kept_->replaced.emplace(old->text, old);
  }

  /// After a reset, which has freed their texts.
  void forget_owned_inputs() {
    if (!kept_) return;
    for (const InputId input : kept_->owned)
      kept_->first_names.erase(input), kept_->marks.erase(input);
    kept_->owned.clear();
  }

  /// Forgets the names that earlier inputs had from their start.
  void forget_names_before(InputId input) {
    if (kept_)
      kept_->first_names.erase(kept_->first_names.begin(), kept_->first_names.lower_bound(input));
  }

  /// The name of a line, if its input has marks. It lives at least until release_names().
  std::string_view lend_name(InputId input, const LineMarks* marks, std::uint64_t line) const {
    if (!kept_) return {};
    InputName* name = marks == nullptr ? nullptr : marks->at(line).name.get();
    const auto first = kept_->first_names.find(input);
    if (name == nullptr && first != kept_->first_names.end()) name = first->second.get();
    if (name == nullptr) return {};
    name->lent_in = period_;
    return name->text;
  }
  void release_names() { ++period_; }

 private:
  struct Kept {
    std::map<InputId, LineMarks> marks;
    std::map<std::string_view, std::shared_ptr<InputName>> names;
    std::map<InputId, std::shared_ptr<InputName>> first_names;
    decltype(names) replaced;  ///< The caller may still have their texts.
    std::set<InputId> owned;
    std::size_t next_sweep = 0;

    std::size_t size() const { return marks.size() + names.size() + first_names.size(); }
  };

  void make_room(InputStack& inputs, const Input& input) {
    if (!kept_) kept_ = std::make_shared<Kept>();
    if (input.is_owned) kept_->owned.insert(input.id());
    if (kept_->size() >= kept_->next_sweep) sweep(inputs);
  }

  std::shared_ptr<InputName> shared_name(std::string_view text) {
    const auto found = kept_->names.find(text);
    if (found != kept_->names.end()) return found->second;
    auto name = std::make_shared<InputName>(InputName{std::string(text)});
    kept_->names.emplace(name->text, name);
    return name;
  }

  /// Frees the marks of streams that are gone, and the names that nobody needs. It waits until
  /// there are twice as many, so its time is a constant for each.
  [[gnu::cold]] void sweep(InputStack& inputs) {
    std::vector<InputId> held;
    inputs.find_page([&](const Page& page) { return held.push_back(page.input), false; });
    std::sort(held.begin(), held.end());
    const auto is_gone = [&](const auto& entry) {
      return entry.first.is_stream() && !std::binary_search(held.begin(), held.end(), entry.first);
    };
    erase_where(kept_->marks, is_gone);
    erase_where(kept_->first_names, is_gone);
    erase_where(kept_->names, [&](const auto& entry) {
      return entry.second.use_count() == 1 && entry.second->lent_in != period_;
    });
    kept_->next_sweep = 2 * kept_->size() + held.size();
  }

  template <class Map, class Test>
  static void erase_where(Map& map, Test is_dead) {
    for (auto entry = map.begin(); entry != map.end();) {
      entry = is_dead(*entry) ? map.erase(entry) : std::next(entry);
    }
  }

  /// With this kind of pointer, a lexer that never makes one compiles no destructor for it.
  std::shared_ptr<Kept> kept_;
  std::uint64_t period_ = 1;
};

}  // namespace lexgen::runtime
