// All that it takes to scan a block ahead: the lanes, the run that they fill, and its screener and
// locator. It touches nothing of a lexer's, so any thread can have one.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "runtime/native/input/pages.hpp"
#include "runtime/native/lanes/batch_locator.hpp"
#include "runtime/native/lanes/lanes.hpp"
#include "runtime/native/lanes/run_screener.hpp"

namespace lexgen::runtime {

template <class Grammar>
class BlockWorker {
  using Located = typename Run<Grammar>::Located;

 public:
  /// The stride is as for Block.
  BlockWorker(const Grammar& grammar, std::size_t rows, std::size_t stride)
      : lanes(grammar, stride), run(rows), screener_(grammar, rows) {}

  Lanes<Grammar> lanes;
  Run<Grammar> run;

  /// As Lanes::fill(), and screens the run. A spec that interns needs `symbols`.
  Effort fill(Position place, std::size_t rows, std::size_t most_repairs, const Symbols* symbols) {
    Effort effort = lanes.fill(run, place, std::min(rows, run.capacity), most_repairs);
    effort.conversions = screener_.screen(run, lanes.kernels(), lanes.limit(), symbols);
    effort.stops = run.stop_count;
    return effort;
  }

  /// Locates the run as if its first row stood at 1:1, which needs nothing of the text before.
  void locate_ahead(const TextRules& rules) {
    if (run.size == 0 || rules.tab != 1) return;
    last_ = locate_columns(run.rows(0, run.size), {run.text + run.begins[0]}, lanes.limit(), rules,
                           run.location_column());
    run.located = Located::FromFirstRow;
  }

  /// Of this walker's run, or of one that was.
  void locate(Run<Grammar>& rows, Page& page, const TextRules& rules) {
    if (&rows == &run && run.located == Located::FromFirstRow && shift(page, rules)) {
      run.located = Located::Yes;
    }
    if (rows.located == Located::Yes) return;
    locate(rows.rows(0, rows.size), page, rules, rows.location_column());
    rows.located = Located::Yes;
  }

  /// The tokens begin in order, in this page.
  template <class Batch>
  void locate(const Batch& batch, Page& page, const TextRules& rules, Location* out) {
    const Byte* text = as_bytes(batch.text);
    const KnownLocation first = page.locator.seek(text + batch.begins[0], page.window.limit, rules);
    if (distance(first.place, text + batch.begins[batch.size - 1]) >= BatchLocator::kLongestSpan) {
      return page.locate_each(batch, rules, out);
    }
    page.locator.note(locate_columns(batch, first, page.window.limit, rules, out));
  }

 private:
  template <class Batch>
  KnownLocation locate_columns(const Batch& batch, KnownLocation first, const Byte* limit,
                               const TextRules& rules, Location* out) {
    if (!locator_) locator_.reset(new BatchLocator);  // NOLINT(modernize-make-unique): not cleared
    return locator_->locate(as_bytes(batch.text), batch.begins, batch.size, first, limit, rules,
                            lanes.kernels(), out);
  }

  /// Moves what was located ahead to its true place, unless the first row begins at no spot.
  bool shift(Page& page, const TextRules& rules) {
    const Byte* begin = run.text + run.begins[0];
    const KnownLocation first = page.locator.seek(begin, page.window.limit, rules);
    if (first.place != begin) return false;
    const auto move = [lines = first.location.line - 1,
                       columns = first.location.column - 1](Location& location) {
      location = {location.line + lines, location.column + (location.line == 1 ? columns : 0)};
    };
    std::for_each(run.locations.data(), &run.locations[run.size], move);
    move(last_.location);
    page.locator.note(last_);
    return true;
  }

  RunScreener<Grammar> screener_;
  std::unique_ptr<BatchLocator> locator_;
  KnownLocation last_;  ///< Of what was located ahead.
};

}  // namespace lexgen::runtime
