// The direct engine: the spec's automaton as code, and what can be done for a match on the spot.
//
// On a short text this is the whole lexer. A mispredicted branch or two for each token is most of
// its time, so the test of what a match needs comes right after the branch that has found it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "runtime/native/front/front.hpp"
#include "runtime/native/values/short_forms.hpp"

namespace lexgen::runtime {

/// routines.hpp says what a Grammar is.
template <class Grammar>
class DirectEngine {
 public:
  /// Gives the next match that is not to be skipped, and moves `at` past it. If it gives up, `at`
  /// is where the table engine has to go on. Without a front it runs no screener word.
  [[gnu::always_inline]] static DirectMatch scan(const Window& window, Position& at, Front* front) {
    for (;;) {
      const Match match = next_match(window, at);
      if (is_token_already(match)) return {match, match.tag};
      if (!has(kActions) || match.tag < screening().kind_count || front == nullptr) return {match};
      const std::uint8_t job = screening().jobs[match.tag];
      const Action& action = screening().action(match.tag);
      if (has(kTrailingContexts) && match.begin == match.end) return {match};

      Value value = {};
      const std::string_view text = as_text(match.begin, match.end);
      if (has(kInterns) && job == kName) {
        value = Value::of_symbol(front->values.intern(text, window.limit));
      } else if (!try_short_number(job, text, window.limit, value)) {
        if ((job & kStop) != 0 ||
            (job == kAside && is_heard(action, front->settings.heard_channels)))
          return {match};
        value = has(kConverts) && action.does(kConverts) ? front->convert(action, text) : Value{};
        if (value.type() == Value::Type::Message) return {match};
      }
      if (has(kContexts | kBegins)) at.mode = screening().guess_mode(match.tag, at.mode);
      if (job != kAside) return {match, action.kind, value};
    }
  }

  /// The one copy of the engine for all callers but the hottest.
  [[gnu::noinline]] static DirectMatch scan_out_of_line(const Window& window, Position& at,
                                                        Front* front) {
    return scan(window, at, front);
  }

  /// Adds tokens from the front's view to its batch. If that leaves room, it gives the match that
  /// stopped it, and the front's position is after that.
  [[gnu::noinline]] static Match fill(Front& front) {
    const BatchBuilder::Columns columns = front.batch.columns();
    const NumbersOf<typename Grammar::Kind, Byte> kinds = {columns.kinds.bytes()};
    const Byte* text = as_bytes(front.batch.rows().text);
    const Window view = front.view.up_to(text, BatchBuilder::kLongest);
    std::size_t size = front.batch.rows().size;
    Position at = front.position;
    Position taken = at;
    Match stop = Match::given_up(at.cursor);
    for (; size != columns.capacity; ++size) {
      const DirectMatch found = scan(view, at, &front);
      if (found.kind == 0) {
        stop = found.match;
        break;
      }
      taken = at;
      kinds.set(size, found.kind);
      columns.begins[size] = static_cast<std::uint32_t>(found.match.begin - text);
      columns.ends[size] = static_cast<std::uint32_t>(found.match.end - text);
      if (has(kConverts)) columns.values[size] = found.value;
      if (has(kGroups)) columns.tags.set(size, found.match.tag);
    }
    front.batch.note_added(size, taken);
    front.position = at;
    return stop;
  }

 private:
  static constexpr bool has(Features wanted) { return (Grammar::features & wanted) != 0; }
  static constexpr const Screening& screening() { return Grammar::screening(); }

  [[gnu::always_inline]] static Match next_match(const Window& window, Position& at) {
    const Byte* begin = at.cursor;
    const Byte* end = begin;
    const bool at_line_start = has(kLineStarts) && window.at_line_start(begin);
    std::uint32_t mode = has(kModes) ? at.mode : 0;
    const std::uint32_t tag =
        Grammar::direct(mode, at_line_start, &begin, &end, window.limit, window.is_last);
    if (has(kModes)) at.mode = mode;
    at.cursor = tag == kSkipTag ? begin : end;
    return {begin, at.cursor, tag};
  }

  /// Whether a match is a token as it stands, of the kind that its tag is.
  [[gnu::always_inline]] static bool is_token_already(Match match) {
    return is_plain(match.tag, screening().kind_count) ||
           (match.tag == kErrorTag && !has(kContexts) && explains_itself(*match.begin));
  }

  [[gnu::always_inline]] static bool try_short_number(std::uint8_t job, std::string_view digits,
                                                      const Byte* limit, Value& value) {
    if (!has(kReadsInteger) || (job != kDecimal && job != kUnsignedDecimal)) return false;
    if (distance(as_bytes(digits.data()), limit) < sizeof(std::uint64_t)) return false;
    return read_short_number<10>(digits, job == kUnsignedDecimal, value);
  }
};

}  // namespace lexgen::runtime
