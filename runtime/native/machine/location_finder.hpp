// Answers a caller's questions about places, each in the fastest way that applies: for all the rows
// of a run or a batch at once, or for one token alone. It is a view of a lexer's parts.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "runtime/native/input/line_numbering.hpp"
#include "runtime/native/machine/batcher.hpp"

namespace lexgen::runtime {

template <class Self, class Grammar>
class LocationFinder {
  using Token = BasicToken<typename Grammar::Kind>;
  using Batch = BasicBatch<typename Grammar::Kind>;
  static constexpr Features kFeatures = Grammar::features;

 public:
  LocationFinder(Screener<Self, Grammar>& screener, Batcher<Self, Grammar>& batcher,
                 LineNumbering& places)
      : screener_(screener), batcher_(batcher), places_(places) {}

  /// The place `length` bytes into a token.
  Location locate(const Token& token, std::size_t length) {
    return places_.renumbered(token.input, count(token, length));
  }

  Location locate(const Token& token) {
    if constexpr (kFeatures.has_lanes) {
      if (locate_rows_around(token)) return matcher().front().located.locations[token.row];
    }
    return locate(token, 0);
  }

  Location locate(std::uint64_t offset) {
    Page& page = matcher().inputs().current().page();
    if (page.input.starts_with_mark()) offset = std::max(offset, page.window.base);
    if (!page.window.holds(offset)) return {};
    return places_.renumbered(page.input, page.locate(offset, rules()));
  }

  Locations locate(const Batch& batch) {
    if (batch.size == 0) return {};
    if constexpr (kFeatures.has_lanes) {
      if (auto* run = matcher().blocks().run_of(batch.begins - batch.first_row)) {
        if (!locate_run(*run)) locate_each(batch, run->location_column() + batch.first_row);
        return {&run->locations[batch.first_row], batch.size};
      }
    }
    return {batcher_.builder().locations([&](Location* out) { locate_built(batch, out); }),
            batch.size};
  }

  /// For the line after the one in which the last match ends.
  void set_next_line(std::uint64_t number, std::optional<std::string_view> name) {
    const Byte* end = matcher().place().cursor;
    const Token& match = screener_.match();
    const bool is_empty =
        screener_.is_acting() && match.input == matcher().input().id()
            ? match.text.empty()
            : end == matcher().window().data && matcher().offset() <= kByteOrderMark.size();
    const bool has_ended_its_line = !is_empty && matcher().window().at_line_start(end);
    const std::uint64_t line =
        matcher().inputs().current().page().locate(matcher().offset(), rules()).line;
    places_.mark_line(matcher().inputs(), has_ended_its_line ? line : line + 1, number, name);
    matcher().front().located = {};
  }

  std::string_view input_name(const Token& token) {
    const LineMarks* marks = places_.marks_of(token.input);
    return marks == nullptr ? std::string_view() : marks->at(count(token, 0).line).name;
  }

 private:
  Matcher<Grammar>& matcher() { return screener_.matcher(); }
  const TextRules& rules() { return matcher().text_rules(); }

  Location count(const Token& token, std::size_t length) {
    const Byte* text = as_bytes(token.text.data());
    return places_.count(
        matcher().inputs(),
        {token.input, token.offset + length, text + length, text + token.text.size()}, rules());
  }

  /// The current page, if a batch lies in it and its lines have their own numbers.
  Page* page_of(const Batch& batch) {
    Page& page = matcher().inputs().current().page();
    const Token first = batch.token(0);
    const bool holds = page.holds(first.input, first.text.data(), first.offset);
    return holds && places_.marks_of(batch.input) == nullptr ? &page : nullptr;
  }

  void locate_each(const Batch& batch, Location* out) {
    for (std::size_t i = 0; i < batch.size; ++i) out[i] = locate(batch.token(i), 0);
  }

  void locate_built(const Batch& batch, Location* out) {
    if constexpr (kFeatures.has_lanes) {
      auto* walker = matcher().blocks().walker();
      Page* page = page_of(batch);
      if (walker != nullptr && page != nullptr && batcher_.builder().is_in_order()) {
        return walker->locate(batch, *page, rules(), out);
      }
    }
    locate_each(batch, out);
  }

  template <class Rows>
  bool locate_run(Rows& run) {
    Page* page = page_of(run.rows(0, run.size));
    if (page == nullptr) return false;
    matcher().blocks().walker()->locate(run, *page, rules());
    matcher().note_located_rows();
    return true;
  }

  /// Whoever asks for one token of some columns will probably ask for the others.
  bool locate_rows_around(const Token& token) {
    LocatedRows& located = matcher().front().located;
    const auto rows_of = [](const Batch& batch) -> LocatedRows {
      return {batch.size, batch.input, batch.base, batch.text, batch.begins, nullptr};
    };
    auto* walker = matcher().blocks().walker();
    if (walker == nullptr || places_.marks_of(token.input) != nullptr) return false;
    LocatedRows rows = rows_of(walker->run.rows(0, walker->run.size));
    if (rows.has(token) && locate_run(walker->run)) {
      rows.locations = walker->run.locations.data();
    } else {
      const Batch& built = batcher_.builder().batch();
      rows = rows_of(built);
      if (batcher_.unfinished().size != 0 || !rows.has(token)) return false;
      rows.locations = locate(built).begin();
    }
    located = rows;
    return true;
  }

  Screener<Self, Grammar>& screener_;
  Batcher<Self, Grammar>& batcher_;
  LineNumbering& places_;
};

}  // namespace lexgen::runtime
