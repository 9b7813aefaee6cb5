// Takes the rows of a run as they lie, for a batch. It goes through the stops that only intern or
// change the condition, and leaves any other to the screener.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "runtime/native/machine/conditions.hpp"
#include "runtime/native/machine/matcher.hpp"
#include "runtime/native/values/convert.hpp"

namespace lexgen::runtime {

/// Does all that a stop needs, and sets the mode after it, if it is sure to give just its own token
/// as the row has it. Else it does nothing, and returns false.
template <class Grammar>
bool screen_in_place(Matcher<Grammar>& matcher, [[maybe_unused]] ValueStore& values,
                     Conditions& conditions, std::size_t row, std::uint32_t& mode) {
  auto& run = matcher.blocks().run();
  const Screening& screening = matcher.grammar().screening();
  if (!Grammar::features.has_actions || run.tag(row) < screening.kind_count) return false;
  const Action& action = screening.action(run.tag(row));
  if (action.kind <= kErrorTag || action.code != 0 || action.channel != 0 ||
      action.delimiter != 0 || run.begins[row] == run.ends[row] ||
      action.pops > conditions.stack().size()) {
    return false;
  }
  if constexpr (Grammar::features.has_values()) {
    if (action.convert != Convert::Nothing && run.values[row].type() == Value::Type::Nothing) {
      const Value value =
          value_of(matcher.grammar(), action, run.text_of(row), values, matcher.window().limit);
      if (value.type() == Value::Type::Message) return false;
      run.values[row] = value;
    }
  }
  mode = run.place_before_action(row).mode;
  if (Grammar::features.has_changes) conditions.apply_all(screening, action, mode);
  mode = screening.after_kind(mode, action.kind);
  return true;
}

/// Up to `most` rows of the run that the matcher has stepped on to.
template <class Grammar>
BasicBatch<typename Grammar::Kind> take_rows(Matcher<Grammar>& matcher, ValueStore& values,
                                             Conditions& conditions, std::size_t most) {
  auto& blocks = matcher.blocks();
  auto& run = blocks.run();
  const std::size_t first = blocks.row();
  const std::size_t last = first + std::min(most, run.size - first);
  std::size_t row = first;
  std::uint32_t mode = 0;
  for (bool is_as_guessed = true; is_as_guessed;) {
    row = std::min(blocks.next_stop(row), last);
    while (row != last && run.intern_if_new_name(row, values)) {
      row = std::min(blocks.next_stop(row + 1), last);
    }
    mode = run.place_before(row).mode;
    if (row == last || !screen_in_place(matcher, values, conditions, row, mode)) break;
    is_as_guessed = mode == run.place_before(++row).mode;
  }
  matcher.take_rows(row, mode);
  return run.rows(first, row - first);
}

}  // namespace lexgen::runtime
