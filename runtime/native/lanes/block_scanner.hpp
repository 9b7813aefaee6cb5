// Keeps a run ahead of the lexer, and knows where in it the lexer is.
//
// When an action, or the caller, does other than the lanes guessed, the lexer just steps off the
// run. The other engines go on, and it steps on again at the first row that fits. Only if none
// does for a while is the run filled anew, from the same block.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <utility>

#include "runtime/native/front/front.hpp"
#include "runtime/native/input/input.hpp"
#include "runtime/native/lanes/block_worker.hpp"
#include "runtime/native/settings.hpp"
#include "runtime/native/values/value_store.hpp"

namespace lexgen::runtime {

/// Other threads that scan the blocks of an input, while the lexer walks none itself.
struct Helpers {
  InputId input;
  std::uint64_t block_end = 0;  ///< Of the block whose turn it is.
  std::function<void()> halt;   ///< When it returns, they read the input no more.
  bool is_halted = false;
};

template <class Grammar>
class BlockScanner {
  using Kind = typename Grammar::Kind;
  using Batch = BasicBatch<Kind>;
  using Pace = CostModel<Grammar::features.chooses_engine>;

 public:
  // Stepping on

  /// Whether the next row is the match at `place`.
  bool join(const Input& input, Position place) {
    return place == expected_ || (has_rows(input.id()) && seek(place));
  }

  /// For a place that does not join: starts a run there if that is due, and returns whether it did.
  [[gnu::noinline]] bool fill(const Grammar& grammar, const Input& input, Position place,
                              const MatcherSettings& settings, ValueStore& values) {
    constexpr std::size_t kLongestDetour = 512;
    constexpr std::size_t kLastBytes = 128;
    if (has_rows(input.id()) &&
        (place.cursor < left_at_ || distance(left_at_, place.cursor) < kLongestDetour)) {
      return false;
    }
    const std::uint64_t offset = input.window().offset(place.cursor);
    if (has_rows(input.id())) drop_rows();
    while (covers(input.id(), offset) || walk(grammar, input, place, settings)) {
      drop_rows();
      if (lent_ == run().begins.data()) {
        if (spare_.capacity == 0) spare_ = Run<Grammar>(kRows);
        std::swap(run(), spare_);
        std::swap(run().strings, spare_.strings);
      }
      if (Grammar::features.has_strings) values.strings().adopt(run().strings, false);
      const Effort effort =
          walker_->fill(place, kRows, std::numeric_limits<std::size_t>::max(),
                        Grammar::features.has_symbols ? &values.symbols() : nullptr);
      costs_.charge(effort.cost());
      start_run(effort.worth());
      if (effort.gave_up || effort.rows == 0) {
        // Filling again would read the rest of the block again.
        walker_->lanes.forget();
        costs_.wait_until(walker_->lanes.end_offset() - kLastBytes);
      }
      if (effort.rows != 0) return true;
      costs_.credit(effort.worth());
    }
    return false;
  }

  /// How many bytes from `cursor` on are left to the direct engine, at most.
  std::uint64_t idle_length(const Input& input, const Byte* cursor,
                            const MatcherSettings& settings) const {
    const std::uint64_t offset = input.window().offset(cursor);
    if (has_rows(input.id())) return cursor < left_at_ ? distance(cursor, left_at_) : 0;
    if (walker_ && walker_->lanes.covers(input.id(), offset)) return 0;
    if (is_helped(input.id())) return helpers_->block_end - std::min(offset, helpers_->block_end);
    return has_room(input, cursor, settings) ? costs_.idle_length(offset) : kUnlimited;
  }

  // On the run

  Run<Grammar>& run() const { return walker_->run; }
  std::size_t row() const { return row_; }

  bool is_run_over() const { return row_ == run().size; }
  /// Whether the next row is the match at `place`.
  bool is_at(Position place) const { return place == expected_; }

  /// The first stop from `first` on, or the run's end. It must not be asked about an earlier row.
  std::size_t next_stop(std::size_t first) {
    while (run().stops[stop_] < first) ++stop_;
    return run().stops[stop_];
  }

  /// Has taken the rows before `row`.
  void advance_to(std::size_t row) {
    row_ = row;
    expected_ = run().place_before(row);
    left_at_ = expected_.cursor;
    if (row == run().size) expected_ = kNowhere;
  }

  /// The same, one at a time.
  void advance_singly_to(std::size_t row) {
    costs_.charge_for_single_rows(row - row_);
    advance_to(row);
  }

  /// The caller has rows of the run as a batch, which stay until it asks for the next.
  void lend(bool is_lent) { lent_ = is_lent ? run().begins.data() : nullptr; }

  // Changes

  /// The lexer is in another input now, or at another place in the same.
  void jump(std::uint64_t from, const Input& input, const Byte* to) {
    constexpr std::size_t kWorthWaiting = 4096;
    expected_ = kNowhere;
    costs_.jump(from, input.window().offset(to));
    if (has_rows(input.id()) && to < left_at_ && distance(to, left_at_) > kWorthWaiting) {
      forget(input.id());
    }
  }

  /// The text of an input is gone or has moved, or what was made of it holds no more.
  void forget(InputId input) {
    if (is_helped(input)) {
      helpers_->is_halted = true;
      helpers_->halt();
    }
    if (walker_ && walker_->lanes.is_of(input)) walker_->lanes.forget();
    if (has_rows(input)) drop_rows();
  }

  void forget_all() {
    if (helpers_ != nullptr) forget(helpers_->input);
    if (!walker_) return;
    walker_->lanes.forget();
    drop_rows();
  }

  void start_afresh() {
    forget_all();
    costs_ = {};
    worth_ = 0;
  }

  /// As StringPool::release(), once no row is left that needs them.
  template <class Test>
  void release_strings(Test is_wanted) {
    if (walker_ && is_run_over()) run().strings.release(is_wanted);
  }

  // Places

  /// The run that has these rows, if one still does.
  Run<Grammar>* run_of(const std::uint32_t* begins) {
    if (!walker_) return nullptr;
    if (begins == run().begins.data()) return &run();
    return begins == spare_.begins.data() ? &spare_ : nullptr;
  }
  BlockWorker<Grammar>* walker() const { return walker_.get(); }

  // Threads

  bool is_helped(InputId input) const {
    return helpers_ != nullptr && !helpers_->is_halted && helpers_->input == input;
  }
  bool is_past_helped_block(InputId input, std::uint64_t offset) const {
    return is_helped(input) && offset >= helpers_->block_end;
  }
  bool has_helpers() const { return helpers_ != nullptr; }
  bool wants_blocks(std::uint64_t offset) {
    return !costs_.pauses(offset, 0) && costs_.idle_length(offset) < Pace::kShortestBlock;
  }

  /// Exchanges its walker for one whose run is filled, or gives that back for null `helpers`.
  void exchange(std::unique_ptr<BlockWorker<Grammar>>& walker, Helpers* helpers,
                std::int64_t worth) {
    if (walker_) drop_rows(), walker_->lanes.forget();
    std::swap(walker_, walker);
    helpers_ = helpers;
    lent_ = nullptr;
    if (helpers != nullptr) start_run(worth);
    if (helpers == nullptr && walker_) row_ = run().size;
  }

 private:
  static constexpr std::uint64_t kUnlimited = std::numeric_limits<std::uint64_t>::max();
  static constexpr Position kNowhere = {nullptr, std::numeric_limits<std::uint32_t>::max()};
  /// A run and what is made of it should stay in the first cache.
  static constexpr std::size_t kRows = Grammar::features.has_values() ? 1024 : 2048;

  bool has_rows(InputId input) const {
    return walker_ && row_ != run().size && run().input == input;
  }

  /// Rows that it passes are lost for good, since their strings may have been released.
  [[gnu::noinline]] bool seek(Position place) {
    const Run<Grammar>& rows = run();
    const std::size_t first = row_;
    while (row_ != rows.size && rows.place_before(row_).cursor < place.cursor) ++row_;
    std::size_t row = row_;
    // Empty matches make several rows start at one place.
    while (row != rows.size && rows.place_before(row).cursor == place.cursor &&
           rows.place_before(row).mode != place.mode) {
      ++row;
    }
    const bool is_found = row != rows.size && rows.place_before(row) == place;
    expected_ = kNowhere;
    if (is_found) advance_to(row);
    missed_ += row_ - first;
    return is_found;
  }

  void start_run(std::int64_t worth) {
    stop_ = missed_ = 0;
    worth_ = worth;
    advance_to(0);
  }

  /// Settles the run's account. Its rows stay as they are, for a batch that has them.
  void drop_rows() {
    constexpr std::int64_t kCostOfMiss = 15;
    if (run().size != 0 && worth_ != 0) {
      costs_.credit(worth_ * static_cast<std::int64_t>(row_ - missed_) /
                    static_cast<std::int64_t>(run().size));
      costs_.charge(kCostOfMiss * static_cast<std::int64_t>(missed_));
    }
    worth_ = 0;
    row_ = run().size;
    expected_ = kNowhere;
  }

  static bool has_room(const Input& input, const Byte* cursor, const MatcherSettings& settings) {
    return distance(cursor, input.window().limit) >= Pace::kShortestBlock &&
           settings.max_token_length >= Pace::kShortestBlock;
  }

  bool covers(InputId input, std::uint64_t offset) {
    if (!walker_ || !walker_->lanes.covers(input, offset)) return false;
    drop_rows();
    const auto left = static_cast<std::int64_t>(walker_->lanes.end_offset() - offset);
    if (costs_.pauses(offset, 2 * left)) walker_->lanes.forget();
    return walker_->lanes.is_of(input);
  }

  bool walk(const Grammar& grammar, const Input& input, Position place,
            const MatcherSettings& settings) {
    const std::uint64_t offset = input.window().offset(place.cursor);
    if (costs_.idle_length(offset) != 0 || !has_room(input, place.cursor, settings) ||
        is_helped(input.id())) {
      return false;
    }
    if (!walker_) walker_ = std::make_unique<BlockWorker<Grammar>>(grammar, kRows, 1), row_ = 0;
    drop_rows();
    if (costs_.pauses(offset, 0)) return false;
    // A mode that two blocks in a row start in is probably the usual one.
    const bool is_usual = std::exchange(last_mode_, place.mode) == place.mode;
    const Window window = input.window().up_to(place.cursor, settings.max_token_length);
    costs_.charge(
        walker_->lanes.walk(input.id(), window, place, is_usual ? place.mode : 0, settings.vectors)
            .cost());
    return true;
  }

  std::unique_ptr<BlockWorker<Grammar>> walker_;
  std::size_t row_ = 0;            ///< The next that may be taken.
  std::size_t stop_ = 0;           ///< No stop before this one is still to come.
  Position expected_ = kNowhere;   ///< Before that row, if it is of the current input.
  const Byte* left_at_ = nullptr;  ///< Where the lexer was last on the run.
  std::size_t missed_ = 0;         ///< Rows that it passed without taking them.
  std::int64_t worth_ = 0;         ///< Of the whole run.
  Pace costs_;
  std::uint32_t last_mode_ = 0;
  Helpers* helpers_ = nullptr;
  const std::uint32_t* lent_ = nullptr;
  Run<Grammar> spare_;  ///< Stands in for a run that is lent, when a peek() needs another.
};

}  // namespace lexgen::runtime
