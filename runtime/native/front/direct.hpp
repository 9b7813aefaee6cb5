// The direct engine: the spec's automaton as code, and what can be done for a match on the spot.
//
// On a short text this is the whole lexer. A mispredicted branch or two for each token is most of
// its time, so the test of what a match needs comes right after the branch that has found it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "runtime/native/front/front.hpp"
#include "runtime/native/front/light_stops.hpp"
#include "runtime/native/values/short_forms.hpp"

namespace lexgen::runtime {

/// routines.hpp says what a Grammar is.
template <class Grammar>
class DirectEngine {
 public:
  /// Finds the next match that is not to be skipped, and moves `at` past it. If it gives up, `at`
  /// is where the table engine has to go on. Without a front it runs no screener word.
  ///
  /// `found` is set member by member. Compilers would copy a whole one through memory, and wait.
  [[gnu::always_inline]] static void scan(const Window& window, Position& at, Front* front,
                                          DirectMatch& found) {
    for (;;) {
      const Byte* begin = at.cursor;
      const Byte* end = begin;
      std::uint32_t mode = has(kModes) ? at.mode : 0;
      std::uint32_t tag = Grammar::direct(mode, has(kLineStarts) && window.at_line_start(begin),
                                          &begin, &end, window.limit, window.is_last,
                                          front == nullptr ? nullptr : &front->back_ups);
      Value value = {};
      std::uint32_t kind = tag;
      if (!is_plain(tag, screening().kind_count)) {
        if (tag == kSkipTag) end = begin;
        kind = finish(tag, as_text(begin, end), window.limit, front, value);
        if (has(kBegins | kIsOnChannel) && kind != 0) {
          mode = screening().guess_mode(tag, mode);
        } else if (has(kContexts) && kind != 0 && kind != kDropped) {
          mode = screening().after_kind(mode, kind);
        }
        if (has(kUsesStack | kResumes | kIndents) && kind == 0 && front != nullptr)
          kind = pass_light_stop(tag, begin, end, window, front->stacks, mode);
      }
      if (has(kModes)) at.mode = mode;
      at.cursor = end;
      if (kind == kDropped) continue;
      found.match.begin = begin;
      found.match.end = end;
      found.match.tag = tag;
      found.kind = kind;
      found.value = value;
      return;
    }
  }

  /// The one copy of the engine for all callers but the hottest.
  [[gnu::noinline]] static void scan_out_of_line(const Window& window, Position& at, Front* front,
                                                 DirectMatch& found) {
    scan(window, at, front, found);
  }

  /// Adds tokens from the front's view to its batch. If that leaves room, it gives the match that
  /// stopped it, and the front's position is after that.
  [[gnu::noinline]] static Match fill(Front& front) {
    const BatchBuilder::Columns& columns = front.batch.columns();
    const Byte* text = as_bytes(front.batch.rows().text);
    const Window view = front.view.up_to(text, BatchBuilder::kLongest);
    const std::size_t first = front.batch.rows().size;
    std::size_t size = first;
    Position at = front.position;
    std::uint32_t last_mode = at.mode;
    DirectMatch found = {};
    while (size != columns.capacity) {
      scan(view, at, &front, found);
      if (found.kind == 0) break;
      NumbersOf<typename Grammar::Kind, Byte>{columns.kinds.bytes()}.set(size, found.kind);
      columns.begins[size] = static_cast<std::uint32_t>(found.match.begin - text);
      columns.ends[size] = static_cast<std::uint32_t>(found.match.end - text);
      if (has(kConverts)) columns.values[size] = found.value;
      if (has(kGroups)) columns.tags.set(size, found.match.tag);
      last_mode = at.mode;
      ++size;
    }
    front.batch.note_added(
        size, {size == first ? front.position.cursor : text + columns.ends[size - 1], last_mode});
    front.position = at;
    if (size == columns.capacity) return Match::given_up(at.cursor);
    return {found.match.begin, found.match.end, found.match.tag};
  }

 private:
  static constexpr bool has(Features wanted) { return (Grammar::features & wanted) != 0; }
  static constexpr const Screening& screening() { return Grammar::screening(); }

  /// Does the job of a match that is not plain. Returns its kind, or kDropped, or else 0 if the
  /// match needs the machine.
  [[gnu::always_inline]] static std::uint32_t finish(std::uint32_t tag, std::string_view text,
                                                     const Byte* limit, Front* front,
                                                     Value& value) {
    if (!has(kActions) || tag <= kErrorTag) {
      const bool is_plain_error =
          tag == kErrorTag && !has(kContexts) && explains_itself(*as_bytes(text.data()));
      return is_plain_error ? kErrorTag : 0;
    }
    if (front == nullptr || (has(kTrailingContexts) && text.empty())) return 0;
    const std::uint8_t job = screening().jobs[tag];
    const Action& action = screening().action(tag);
    if (has(kInterns) && job == kName) {
      value = Value::of_symbol(front->values.intern(text, limit));
    } else if (job == kAside) {
      const Job left = front->settings.channels.job_for(action);
      if (left != kNoJob) return left == kAside ? kDropped : 0;
    } else if (!try_short_number(job, text, limit, value)) {
      if ((job & kStop) != 0) return 0;
      value = has(kConverts) && action.does(kConverts) ? front->convert(action, text) : Value{};
      if (value.type() == Value::Type::Message) return 0;
    }
    return screening().kinds[tag];
  }

  /// As finish(), for a match that that has left to the machine. A token of `indent` takes the
  /// match's place.
  [[gnu::always_inline]] static std::uint32_t pass_light_stop(std::uint32_t& tag,
                                                              const Byte*& begin, const Byte* end,
                                                              const Window& window, Stacks* stacks,
                                                              std::uint32_t& mode) {
    if (stacks == nullptr || !screening().is_action(tag)) return 0;
    const Action& action = screening().action(tag);
    std::uint32_t kind = action.kind;
    if (action.does(kConverts) || !is_light_token(action, as_text(begin, end), *stacks)) {
      kind = has(kIndents) ? pass_indent(action, as_text(begin, end), window, *stacks) : 0;
      if (kind == 0) return 0;
      tag = kSkipTag;
      begin = end;
    }
    stacks->apply_all(screening(), action, mode);
    if (kind != kDropped) mode = screening().after_kind(mode, kind);
    return kind;
  }

  [[gnu::always_inline]] static bool try_short_number(std::uint8_t job, std::string_view digits,
                                                      const Byte* limit, Value& value) {
    if (!has(kReadsInteger) || (job != kDecimal && job != kUnsignedDecimal)) return false;
    if (distance(as_bytes(digits.data()), limit) < sizeof(std::uint64_t)) return false;
    return read_short_number<10>(digits, job == kUnsignedDecimal, value);
  }
};

}  // namespace lexgen::runtime
