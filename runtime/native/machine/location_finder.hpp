// Answers a caller's questions about lines and columns, for any input that the lexer has had. Each
// goes the fastest way that applies: all the rows of a run at once, a line at a time, or by an
// index.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>

#include "runtime/native/input/line_numbering.hpp"
#include "runtime/native/input/line_text.hpp"
#include "runtime/native/machine/matcher.hpp"

namespace lexgen::runtime {

class LocationFinder {
 public:
  void link(Front& front, InputStack& inputs, BlockScanner& blocks) {
    front_ = &front;
    inputs_ = &inputs;
    blocks_ = &blocks;
  }

  LineNumbering numbering;

  /// The place `length` bytes into a token.
  Location locate(const RawToken& token, std::size_t length) {
    return numbering.renumbered(token.input, count(token, length));
  }

  /// Whoever asks for one token will probably ask for its neighbours, so this leaves the front
  /// ready for those.
  Location locate_with_neighbours(const RawToken& token) {
    if (locate_rows_around(token)) return front_->located.locations[token.row];
    return locate_by_line(token);
  }

  Location locate(std::uint64_t offset) {
    Page& current = page();
    if (current.input.starts_with_mark()) offset = std::max(offset, current.window.base);
    if (!current.window.holds(offset)) return {};
    return numbering.renumbered(current.input, current.locate(offset, rules()));
  }

  const Location* locate(const Rows& rows) {
    if (Run* run = blocks_->run_of(rows)) {
      if (!locate_run(*run)) locate_each(rows, run->location_column() + rows.first_row);
      return run->locations + rows.first_row;
    }
    return front_->batch.locations(*front_->program, rows, [&](Location* out) {
      const bool is_in_order = front_->batch.is_in_order() && is_plainly_here(rows);
      is_in_order ? locate_in_order(rows, out) : locate_each(rows, out);
    });
  }

  /// For the line after the one in which the last match ends, which `is_empty` or not.
  void set_next_line(const Byte* end, bool is_empty, std::uint64_t number,
                     std::optional<std::string_view> name) {
    Page& current = page();
    const bool has_ended_its_line = !is_empty && current.window.at_line_start(end);
    const std::uint64_t line = current.locate(current.window.offset(end), rules()).line;
    numbering.mark_line(*inputs_, rules(), has_ended_its_line ? line : line + 1, number, name);
    front_->forget_locations();
  }

  std::string_view input_name(const RawToken& token) {
    const LineMarks* marks = numbering.marks_of(token.input);
    return numbering.lend_name(token.input, marks, marks == nullptr ? 0 : count(token, 0).line);
  }

  std::string_view line_text(const RawToken& token) {
    if (!token.input.is_stream()) return lines_.in_memory(token, rules().is_cr_a_line_end);
    const Page* found = inputs_->page_of(token.input, token.text.data(), token.offset);
    return found == nullptr ? std::string_view() : lines_.around(found->window, token);
  }

  /// They are made again if they are needed.
  void forget_indices() { indices_ = nullptr; }

 private:
  /// By where a text starts too, since a token may be another lexer's.
  using Indices = std::map<std::pair<InputId, std::uintptr_t>, Locator>;

  const TextRules& rules() const { return front_->program->screening.text; }

  /// The current one, whose locator is told how far the front has come.
  Page& page() const {
    Page& current = inputs_->current().page();
    if (const KnownLocation* known = front_->line.known_in(current.input))
      current.locator.catch_up(*known);
    return current;
  }

  /// Whether a token lies in the current page, and its lines have their own numbers.
  bool is_plainly_here(InputId input, const char* text, std::uint64_t offset) const {
    return inputs_->current().page().holds(input, text, offset) &&
           numbering.marks_of(input) == nullptr;
  }
  bool is_plainly_here(const Rows& rows) const {
    return is_plainly_here(rows.input, rows.text + rows.begins[0], rows.base + rows.begins[0]);
  }

  [[gnu::noinline]] Location locate_by_line(const RawToken& token) {
    if (token.offset == 0 || !is_plainly_here(token.input, token.text.data(), token.offset)) {
      return locate(token, 0);
    }
    const Window& window = inputs_->current().window();
    const Byte* place = window.at(token.offset);
    if (!front_->line.is_near(token)) {
      const KnownLocation known = page().locator.seek(place, window.limit, rules());
      front_->line.open(token.input, known, window.offset(known.place));
    }
    return front_->line.seek(place, window.limit, rules());
  }

  /// As counted in the text. It is 0:0 if that is gone.
  Location count(const RawToken& token, std::size_t length) {
    const std::uint64_t offset = token.offset + length;
    const Byte* place = as_bytes(token.text.data()) + length;
    if (offset == 0) return {1, 1};  // Also of a stream that was never read.
    // An older page may have the offset too, but end between a CR and its LF.
    const Page& current = inputs_->current().page();
    const bool has_moved_here =
        token.input.is_stream() && current.input == token.input && current.window.holds(offset);
    if (has_moved_here || current.holds(token.input, place, offset))
      return page().locate(offset, rules());
    if (!token.input.is_stream()) return count_in_other_text(token.input, place, offset);
    Page* found = inputs_->page_of(token.input, as_chars(place), offset);
    return found == nullptr ? Location() : found->locate(offset, rules());
  }

  /// A token in memory knows where its text starts and ends.
  [[gnu::cold]] Location count_in_other_text(InputId input, const Byte* place,
                                             std::uint64_t offset) {
    constexpr std::uint64_t kWorthIndex = 1024;
    const Byte* text = place - static_cast<std::size_t>(offset);
    const Byte* limit = input.end_of_text(place, offset);
    KnownLocation first = {text + (input.starts_with_mark() ? kByteOrderMark.size() : 0)};
    if (offset < kWorthIndex) return first.advance(place, limit, rules());
    if (!indices_) indices_ = std::make_shared<Indices>();
    const auto key = std::make_pair(input, reinterpret_cast<std::uintptr_t>(text));
    return indices_->try_emplace(key, first).first->second.locate(place, limit, rules());
  }

  void locate_each(const Rows& rows, Location* out) {
    for (std::size_t i = 0; i < rows.size; ++i) out[i] = locate_by_line(rows.raw_token(i));
  }

  /// The rows are plainly here. Wide vectors pay only on an input that is long enough for a run.
  void locate_in_order(const Rows& rows, Location* out) const {
    Page& current = page();
    const Byte* limit = current.window.limit;
    KnownLocation known =
        current.locator.seek(as_bytes(rows.text) + rows.begins[0], limit, rules());
    if constexpr (may_have(kLanes)) {
      if (blocks_->has_run() &&
          locate_by_vectors(rows, limit, rules(), front_->settings.vectors, known, out)) {
        return current.locator.note(known);
      }
    }
    front_->line.open(rows.input, known, current.window.offset(known.place));
    front_->line.seek_each(rows, limit, rules(), out);
  }

  bool locate_run(Run& run) const {
    const Rows rows = run.rows(0, run.size);
    if (!is_plainly_here(rows)) return false;
    if (!run.is_located) locate_in_order(rows, run.location_column());
    return run.is_located = true;
  }

  bool locate_rows_around(const RawToken& token) {
    if (!blocks_->has_run()) return false;
    Run& run = blocks_->run();
    LocatedRows rows = {run.size, run.input, run.base, as_chars(run.text), run.begins};
    if (!rows.has(token) || !locate_run(run)) return false;
    rows.locations = run.locations;
    front_->located = rows;
    return true;
  }

  Front* front_ = nullptr;
  InputStack* inputs_ = nullptr;
  BlockScanner* blocks_ = nullptr;

  LineTexts lines_;
  std::shared_ptr<Indices> indices_;  ///< Of long texts that were asked about after their turn.
};

}  // namespace lexgen::runtime
