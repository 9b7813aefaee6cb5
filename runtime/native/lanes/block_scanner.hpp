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

#include "runtime/native/input/input.hpp"
#include "runtime/native/lanes/block_worker.hpp"

namespace lexgen::runtime {

/// Other threads that scan the blocks of an input, while the lexer walks none itself.
struct Helpers {
  InputId input;
  std::uint64_t block_end = 0;  ///< Of the block whose turn it is.
  std::function<void()> halt;   ///< When it returns, they read the input no more.
  bool is_halted = false;
};

class BlockScanner {
 public:
  explicit BlockScanner(const Program& program)
      : program_(&program), costs_(program.has(kChoosesEngine)) {}

  // Stepping on

  /// Whether the next row is the match at `at`.
  bool join(const Input& input, Position at) {
    return may_have(kLanes) && (at == expected_ || (has_rows(input.id()) && seek(at)));
  }

  /// For a position that does not join: starts a run there if that is due, and returns whether it
  /// did. It first calls `before_refill`, if the columns of the last run are about to change.
  template <class Notify>
  [[gnu::noinline]] bool fill(const Input& input, Position at, const Settings& settings,
                              ValueStore& values, Notify before_refill) {
    constexpr std::size_t kLongestDetour = 512;
    constexpr std::size_t kLastBytes = 128;
    if (has_rows(input.id())) {
      if (at.cursor < left_at_ || distance(left_at_, at.cursor) < kLongestDetour) return false;
      drop_rows();
    }
    const std::uint64_t offset = input.window().offset(at.cursor);
    while (covers(input.id(), offset) || walk(input, at, settings)) {
      drop_rows();
      before_refill();
      if (lent_ != nullptr && lent_ == run().begins) set_lent_run_aside();
      if (program_->has(kReadsString)) values.strings().adopt(run().strings, false);
      // A run and what is made of it should stay in the first cache.
      const Effort effort =
          worker_->fill({at, program_->has(kConverts) ? 1024U : 2048U, SIZE_MAX,
                         program_->has(kInterns) ? &values.symbols() : nullptr, settings.channels});
      costs_.charge(effort.cost());
      start_run(effort.worth());
      if (effort.gave_up || effort.rows == 0) {
        // Filling again would read the rest of the block again.
        const std::uint64_t end = worker_->block_end();
        worker_->forget_block();
        costs_.wait_until(std::max(end - std::min<std::uint64_t>(end, kLastBytes), offset + 1));
      }
      if (effort.rows != 0) return true;
      costs_.credit(effort.worth());
    }
    return false;
  }

  /// How many bytes from `cursor` on are left to the direct engine, at most.
  std::uint64_t idle_length(const Input& input, const Byte* cursor,
                            const Settings& settings) const {
    if (!program_->has(kLanes)) return kUnlimited;
    const std::uint64_t offset = input.window().offset(cursor);
    if (has_rows(input.id())) return cursor < left_at_ ? distance(cursor, left_at_) : 0;
    if (worker_ && worker_->covers(input.id(), offset)) return 0;
    if (is_helped(input.id())) return helpers_->block_end - std::min(offset, helpers_->block_end);
    return has_room(input, cursor, settings) ? costs_.idle_length(offset) : kUnlimited;
  }

  // On the run

  bool has_run() const { return may_have(kLanes) && worker_; }
  Run& run() const { return worker_->run; }
  std::size_t row() const { return row_; }

  bool is_run_over() const { return row_ == run().size; }
  /// Whether the next row is the match at `at`.
  bool is_at(Position at) const { return at == expected_; }

  /// The first stop from `first` on, or the run's end. It must not be asked about an earlier row.
  std::size_t next_stop(std::size_t first) {
    while (run().stops[stop_] < first) ++stop_;
    return run().stops[stop_];
  }

  /// Interns the new names of the rows [first, end), under the same condition.
  void intern_new_names(std::size_t first, std::size_t end, ValueStore& values) {
    if (!program_->has(kInterns)) return;
    const Run& rows = run();
    const std::uint16_t* next = rows.new_names + new_name_;
    while (*next < first) ++next;
    for (; *next < end; ++next) rows.intern(*next, values);
    new_name_ = static_cast<std::size_t>(next - rows.new_names);
  }

  /// Has taken the rows before `row`.
  void advance_to(std::size_t row) {
    row_ = row;
    expected_ = run().before(row);
    left_at_ = expected_.cursor;
    if (row == run().size) expected_ = kNowhere;
  }

  /// The same, one at a time.
  void advance_singly_to(std::size_t row) {
    costs_.charge_for_single_rows(row - row_);
    advance_to(row);
  }

  /// The caller has rows of the run as a batch, which stay until it asks for the next.
  void lend(bool is_lent) { lent_ = is_lent ? run().begins : nullptr; }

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
    if (has_run() && worker_->has_block_of(input)) worker_->forget_block();
    if (has_rows(input)) drop_rows();
  }

  void forget_all() {
    if (has_helpers()) forget(helpers_->input);
    if (!has_run()) return;
    worker_->forget_block();
    drop_rows();
  }

  void start_afresh() {
    forget_all();
    costs_ = CostModel(program_->has(kChoosesEngine));
    worth_ = 0;
  }

  /// As StringPool::release(), once no row is left that needs them.
  template <class Test>
  void release_strings(Test is_wanted) {
    if (has_run() && is_run_over()) run().strings.release(is_wanted);
  }

  /// The run that has these rows, if one still does.
  Run* run_of(const Rows& rows) const {
    if (!has_run()) return nullptr;
    if (rows.begins - rows.first_row == run().begins) return &run();
    return spare_ && rows.begins - rows.first_row == spare_->begins ? spare_.get() : nullptr;
  }

  // Threads

  bool has_helpers() const { return may_have(kLanes) && helpers_ != nullptr; }
  bool is_helped(InputId input) const {
    return has_helpers() && !helpers_->is_halted && helpers_->input == input;
  }
  bool is_past_helped_block(InputId input, std::uint64_t offset) const {
    return is_helped(input) && offset >= helpers_->block_end;
  }
  bool wants_blocks(std::uint64_t offset) {
    return !costs_.pauses(offset, 0) && costs_.idle_length(offset) < program_->short_text();
  }

  /// Exchanges its worker for one whose run is filled, or gives that back for null `helpers`.
  void exchange(std::unique_ptr<BlockWorker>& worker, Helpers* helpers, std::int64_t worth) {
    if (worker_) drop_rows(), worker_->forget_block();
    std::swap(worker_, worker);
    helpers_ = helpers;
    lent_ = nullptr;
    if (helpers != nullptr) start_run(worth);
    if (helpers == nullptr && worker_) row_ = run().size;
  }

  /// How the caller last took tokens.
  bool serves_batches = true;

 private:
  static constexpr std::uint64_t kUnlimited = std::numeric_limits<std::uint64_t>::max();
  static constexpr Position kNowhere = {nullptr, std::numeric_limits<std::uint32_t>::max()};

  bool has_rows(InputId input) const {
    return has_run() && row_ != run().size && run().input == input;
  }

  /// Rows that it passes are lost for good, since their strings may have been released.
  [[gnu::noinline]] bool seek(Position at) {
    const Run& rows = run();
    const std::size_t first = row_;
    while (row_ != rows.size && rows.before(row_).cursor < at.cursor) ++row_;
    std::size_t row = row_;
    // Empty matches make several rows start at one place.
    while (row != rows.size && rows.before(row).cursor == at.cursor &&
           rows.before(row).mode != at.mode) {
      ++row;
    }
    const bool is_found = row != rows.size && rows.before(row) == at;
    expected_ = kNowhere;
    if (is_found) advance_to(row);
    missed_ += row_ - first;
    return is_found;
  }

  void start_run(std::int64_t worth) {
    stop_ = new_name_ = missed_ = 0;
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

  /// A peek() needs another run while the caller has a batch.
  [[gnu::cold]] void set_lent_run_aside() {
    if (!spare_) spare_ = std::make_unique<Run>();
    std::swap(run(), *spare_);
    std::swap(run().strings, spare_->strings);
    row_ = run().size;
  }

  /// The lanes have to make up for their set-up and their seams. They gain most on the tokens of a
  /// programming language, which direct code mispredicts most often. A caller who branches on each
  /// token gives much of that back, and so does a mode pass that has to follow the stack.
  std::size_t shortest_block([[maybe_unused]] Vectors vectors) const {
    constexpr std::size_t kKib = 1024;
    if constexpr (may_have(kLanes)) {
      if (program_->has(kChoosesEngine)) {
        const bool is_code = program_->is_for_code();
        const bool follows_stack = program_->has(kModePass) && program_->has(kUsesStack);
        const bool is_wide = walks_in_registers(*program_, vectors);
        if (is_wide && serves_batches) return kKib * (is_code || !program_->has(kConverts) ? 2 : 4);
        if (!is_code || follows_stack) return kKib * 48;
        return kKib * (serves_batches ? 6 : is_wide ? 8 : 48);
      }
    }
    return program_->short_text();
  }

  bool has_room(const Input& input, const Byte* cursor, const Settings& settings) const {
    const auto room =
        std::min<std::uint64_t>(distance(cursor, input.window().limit), settings.max_token_length);
    return room >= program_->short_text() && room >= shortest_block(settings.vectors);
  }

  bool covers(InputId input, std::uint64_t offset) {
    if (!worker_ || !worker_->covers(input, offset)) return false;
    drop_rows();
    const auto left = static_cast<std::int64_t>(worker_->block_end() - offset);
    if (costs_.pauses(offset, 2 * left)) worker_->forget_block();
    return worker_->has_block_of(input);
  }

  bool walk(const Input& input, Position at, const Settings& settings) {
    const std::uint64_t offset = input.window().offset(at.cursor);
    if (costs_.idle_length(offset) != 0 || !has_room(input, at.cursor, settings) ||
        is_helped(input.id())) {
      return false;
    }
    if constexpr (may_have(kLanes)) {
      if (!worker_) worker_ = make_block_worker(*program_, 1), row_ = 0;
    }
    drop_rows();
    if (costs_.pauses(offset, 0)) return false;
    // A mode that two blocks in a row start in is probably the usual one.
    const bool is_usual = std::exchange(last_mode_, at.mode) == at.mode;
    const Window window = input.window().up_to(at.cursor, settings.max_token_length);
    costs_.charge(
        worker_->walk(input.id(), window, at, is_usual ? at.mode : 0, settings.vectors).cost());
    return true;
  }

  const Program* program_;
  std::unique_ptr<BlockWorker> worker_;
  std::size_t row_ = 0;            ///< The next that may be taken.
  std::size_t stop_ = 0;           ///< No stop before this one is still to come.
  std::size_t new_name_ = 0;       ///< The same for new names.
  Position expected_ = kNowhere;   ///< Before that row, if it is of the current input.
  const Byte* left_at_ = nullptr;  ///< Where the lexer was last on the run.
  std::size_t missed_ = 0;         ///< Rows that it passed without taking them.
  std::int64_t worth_ = 0;         ///< Of the whole run.
  CostModel costs_;
  std::uint32_t last_mode_ = 0;
  Helpers* helpers_ = nullptr;
  const std::uint32_t* lent_ = nullptr;
  std::unique_ptr<Run> spare_;
};

}  // namespace lexgen::runtime
