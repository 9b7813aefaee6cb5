// The part of a lexer that its inlined calls work on. It is all that a short text needs.
//
// The next token comes from the first of these that has one: the pending tokens, the rows of a run
// that the lanes have screened ahead, or the direct engine. Once there is a machine, its Matcher
// opens at most one of the last two, as far as no decision of its own is needed, and closes it
// before anything changes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "runtime/native/front/batch_builder.hpp"
#include "runtime/native/front/line_map.hpp"
#include "runtime/native/front/pending.hpp"
#include "runtime/native/program.hpp"
#include "runtime/native/settings.hpp"
#include "runtime/native/values/value_store.hpp"

namespace lexgen::runtime {

/// All that it takes of a token's text to locate it.
inline std::string_view empty_text_at(const char* place) {
  return as_text(as_bytes(place), as_bytes(place));
}

struct Stacks;

/// The places of some rows, once they have been asked for.
struct LocatedRows {
  std::size_t size = 0;
  InputId input = {};
  std::uint64_t base = 0;
  const char* text = nullptr;
  const std::uint32_t* begins = nullptr;
  const Location* locations = nullptr;

  template <class Token>
  [[gnu::always_inline]] bool has(const Token& token) const {
    if (token.row >= size) return false;
    const std::uint32_t begin = begins[token.row];
    return is_usually(token.offset == base + begin) &&
           is_usually(token.text.data() == text + begin) && is_usually(token.input == input);
  }
};

struct Front {
  /// A caller who takes tokens one by one may want only the first. So the direct engine gets this
  /// many bytes of any text, before the lanes walk thousands.
  static constexpr std::size_t kFirstBytes = 64;

  [[gnu::always_inline]] Front(const Program& spec, std::string_view text) : program(&spec) {
    start(spec, text, 0);
  }

  const Program* program;
  Pending pending;

  /// Rows [next_row, end_row) of `run` are tokens as they stand. Both are 0 if it is closed.
  std::size_t next_row = 0;
  std::size_t end_row = 0;
  Rows run;

  /// After the last match, unless the run is open.
  Position position;
  /// What the direct engine may read. Its limit is null if that is closed.
  Window view;
  InputId input;
  bool ends_with_view = false;  ///< Nothing is left to do at its limit but to give Kind::End.
  bool is_starved = false;      ///< The last Kind::End only meant that the fed chunks are used up.

  BackUpAllowance back_ups;
  Stacks* stacks = nullptr;  ///< The machine's, once there is one.

  LocatedRows located;
  LineMap line;
  Settings settings;
  ValueStore values;
  BatchBuilder batch;
  Match (*fill_directly)(Front&) = nullptr;  ///< As in Routines, once batches are asked for.

  /// Starts on a text in memory, without a machine. One that may begin with a byte-order mark, or
  /// with a match of a `{start}` rule, is left to that.
  [[gnu::always_inline]] void start(const Program& spec, std::string_view text,
                                    std::uint64_t number) {
    position = {as_bytes(text.data())};
    input = {number, false, false, text.size()};
    const bool is_short = !spec.has(kLanes) || text.size() < spec.short_text();
    const bool is_open =
        spec.has(kDirectCode) && (text.empty() || (explains_itself(*position.cursor) &&
                                                   !spec.may_begin_start_rule(*position.cursor)));
    view = {position.cursor,
            is_open ? position.cursor + (is_short ? text.size() : kFirstBytes) : nullptr,
            0,
            is_open && is_short,
            true,
            spec.screening.text.is_cr_a_line_end};
    ends_with_view = view.is_last && !spec.has(kEndRules);
    back_ups = {text.size()};
    is_open ? line.open(input, {position.cursor}, 0) : line.close();
  }

  /// The text of a front that has no machine.
  std::string_view first_text() const { return {as_chars(view.data), input.size()}; }

  bool is_in_view() const { return position.cursor < view.limit; }
  bool is_finished(Match match) const {
    return ends_with_view && match.tag == kSkipTag && position.cursor == view.limit;
  }

  /// Whether the line map can go on to a token by itself.
  bool can_seek_line(InputId of, const char* text, std::uint64_t offset) const {
    return end_row == 0 && !of.is_stream() && line.is_near({0, 0, of, empty_text_at(text), offset});
  }

  /// Moves to an offset in the view, if that takes nothing else.
  bool seek_in_view(std::uint64_t offset) {
    if (view.limit == nullptr || !pending.empty() || input.is_stream() || !view.holds(offset) ||
        settings.has_limit() || program->may_match_start_rule(view, view.at(offset))) {
      return false;
    }
    position.cursor = view.at(offset);
    return true;
  }

  /// The next match, if the direct engine is open and finds it.
  [[gnu::always_inline]] DirectMatch try_direct() {
    DirectMatch found = {Match::given_up(position.cursor)};
    if (is_in_view()) program->routines.scan_directly(view, position, this, found);
    return found;
  }

  template <class Token>
  [[gnu::always_inline]] Token token_in_view(const DirectMatch& found) const {
    Token token = Token::of(found.kind, 0, input, as_text(found.match.begin, found.match.end),
                            view.offset(found.match.begin), found.value);
    token.set_own_tag(found.match.tag);
    return token;
  }

  /// The value of a row of the open run, in its turn.
  [[gnu::always_inline]] Value take_value(std::size_t row) {
    const Value value = run.values[row];
    if (is_usually(value.type() != Value::Type::NewName)) return value;
    return Value::of_symbol(intern_row(row));
  }

  void forget_locations() {
    located.size = 0;
    line.close();
  }

  // lexer_core.cpp has these two.

  /// Applies a value word to a match in view.
  Value convert(const Action& action, std::string_view text);
  std::uint32_t intern_row(std::size_t row);
};

}  // namespace lexgen::runtime
