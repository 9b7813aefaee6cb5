// The subset construction on the ordered threads of a search: Laurikari's tagged DFA, with one
// byte of look-ahead and one variable for each mark.
//
// Mostly all threads that survive a byte have passed the same marks, which are then simply set.
// A mark on which they disagree is tracked instead: each thread remembers whether its value is in
// the variable, is unset, or was overwritten for another thread. Only if a thread wins with an
// overwritten mark is there no walk. A mark at a fixed distance from the end needs no variable.
#include "lexgen/tables/groups/group_walk.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "lexgen/automata/subtrees.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/reporter.hpp"

namespace lexgen {
namespace {

using runtime::GroupStep;
using runtime::GroupThreads;
using Threads = std::vector<std::size_t>;

/// What a thread knows of a mark. Larger values are kFromEnd plus a distance.
enum MarkStatus : std::uint8_t { kInVariable, kUnset, kOverwritten, kJustPassed, kFromEnd };

std::vector<ByteSet> classes_of(const GroupProgram& program) {
  std::set<std::size_t> cuts = {0, kByteValues};
  for (const GroupStep& step : program.steps) {
    if (step.op == GroupStep::kRead) cuts.insert({step.low, std::size_t{step.high} + 1});
  }
  std::vector<ByteSet> classes;
  for (std::size_t byte = 0; byte < kByteValues; ++byte) {
    if (cuts.contains(byte)) classes.emplace_back();
    classes.back().set(byte);
  }
  return classes;
}

/// Each thread has a copy of all marks, so with many groups it pays to count the threads first.
class ThreadCounter {
 public:
  explicit ThreadCounter(const GroupProgram& program)
      : steps_(without_marks(program.steps)), search_(steps_.data(), steps_.size(), 0) {}

  /// How many threads wait for a byte once these, of `width` words each, have spread.
  std::size_t after_spreading(const Threads& threads, std::size_t width) {
    Threads bare;
    for (std::size_t i = 0; i < threads.size(); i += width) bare.push_back(threads[i]);
    search_.spread(bare, waiting_, [](std::size_t /*step*/) { return std::size_t{0}; });
    return waiting_.size();
  }

 private:
  static std::vector<GroupStep> without_marks(std::vector<GroupStep> steps) {
    for (GroupStep& step : steps) {
      if (step.op == GroupStep::kMark) step = {GroupStep::kSplit, 0, 0, step.next, step.next};
    }
    return steps;
  }

  std::vector<GroupStep> steps_;
  GroupThreads search_;
  Threads waiting_;
};

class WalkBuilder {
 public:
  WalkBuilder(const GroupProgram& program, GroupBudget& budget)
      : program_(program),
        budget_(budget),
        search_(program.steps.data(), program.steps.size(), program.places.size()),
        counter_(program),
        classes_(classes_of(program)),
        is_tracked_(program.places.size()),
        most_work_(std::min(budget.walk_work + kWorkOfRule, kWorkOfSpec)) {
    for (std::size_t step = 0; step < program.steps.size(); ++step) {
      if (program.steps[step].op == GroupStep::kMark && mark_at(step) != kJustPassed) {
        is_tracked_[program.steps[step].other] = true;
      }
    }
  }

  std::optional<GroupWalk> build() {
    start();
    while (walk_.states.size() < subsets_.size()) {
      if (!may_afford_state() || !add_state()) return std::nullopt;
      if (tracks_more_) start();
    }
    return std::move(walk_);
  }

 private:
  static constexpr std::size_t kWorkOfRule = 4'000'000;
  static constexpr std::size_t kWorkOfSpec = 100'000'000;

  std::size_t mark_at(std::size_t step) const {
    const std::uint32_t bytes = program_.bytes_after[step];
    return bytes == kVariableLength ? std::size_t{kJustPassed} : kFromEnd + std::size_t{bytes};
  }

  void start() {
    tracks_more_ = false;
    numbers_.clear();
    subsets_.clear();
    Threads first = {1};
    for (const bool is_tracked : is_tracked_) first.push_back(is_tracked ? kUnset : kInVariable);
    walk_ = {{{}, 0, number_of(std::move(first))}, {}};
  }

  std::uint32_t number_of(Threads threads) {
    const auto [known, is_new] = numbers_.try_emplace(std::move(threads), subsets_.size());
    if (is_new) subsets_.push_back(&known->first);
    return known->second;
  }

  bool may_afford_state() {
    constexpr std::size_t kWorkOfState = 100;
    const std::size_t threads =
        counter_.after_spreading(*subsets_[walk_.states.size()], search_.width());
    const std::size_t words = threads * search_.width();
    if (words * sizeof(std::size_t) > budget_.limits.max_memory) {
      throw SpecError(
          {Severity::Error,
           program_.span,
           over_limit("this rule takes the bytes held by the search for its groups",
                      budget_.limits.max_memory, "--max-memory"),
           {},
           {{fmt::format("it has {} groups, and {} ways through it are open at once; split it into "
                         "several rules",
                         is_tracked_.size() / 2, threads)}}});
    }
    const std::size_t work = budget_.walk_work + kWorkOfState + classes_.size() * words;
    if (work <= most_work_) budget_.walk_work = work;
    return work <= most_work_;
  }

  /// Returns false if a thread wins with a mark that is lost.
  bool add_state() {
    Threads threads = *subsets_[walk_.states.size()];
    Threads waiting;
    search_.spread(threads, waiting, [this](std::size_t step) { return mark_at(step); });
    WalkState state;
    unsigned char byte = 0;
    for (const ByteSet& bytes : classes_) {
      while (!bytes[byte]) ++byte;
      Threads survivors = read(waiting, byte);
      if (survivors.empty()) continue;
      std::vector<MarkWrite> writes = settle_marks(survivors);
      state.add_branch(bytes, {std::move(writes), 1, number_of(std::move(survivors))});
    }
    for (std::size_t i = 0; i < waiting.size(); i += search_.width()) {
      if (waiting[i] != 0) continue;
      const auto marks = std::span(waiting).subspan(i + 1, is_tracked_.size());
      if (std::ranges::count(marks, kOverwritten) != 0) return false;
      state.at_end = last_move(marks);
    }
    walk_.states.push_back(std::move(state));
    return true;
  }

  Threads read(std::span<const std::size_t> waiting, unsigned char byte) const {
    Threads survivors;
    std::set<std::size_t> reached = {GroupThreads::kStuck};
    for (; !waiting.empty(); waiting = waiting.subspan(search_.width())) {
      const std::size_t step = search_.read(waiting[0], byte);
      if (!reached.insert(step).second) continue;
      const std::span<const std::size_t> marks = waiting.subspan(1, is_tracked_.size());
      survivors.push_back(step);
      survivors.insert(survivors.end(), marks.begin(), marks.end());
    }
    return survivors;
  }

  /// Sets the variable of each mark that a thread has just passed.
  std::vector<MarkWrite> settle_marks(Threads& threads) {
    std::vector<MarkWrite> writes;
    for (std::size_t mark = 0; mark < is_tracked_.size(); ++mark) {
      std::size_t passes = 0;
      for (std::size_t i = 1 + mark; i < threads.size(); i += search_.width()) {
        if (threads[i] == kJustPassed) ++passes;
      }
      if (passes == 0) continue;
      writes.push_back({program_.places[mark], MarkWrite::From::Here, 0});
      if (passes * search_.width() != threads.size() && !is_tracked_[mark]) {
        is_tracked_[mark] = tracks_more_ = true;
      }
      for (std::size_t i = 1 + mark; i < threads.size(); i += search_.width()) {
        if (threads[i] == kInVariable) threads[i] = kOverwritten;
        if (threads[i] == kJustPassed) threads[i] = kInVariable;
      }
    }
    return writes;
  }

  WalkMove last_move(std::span<const std::size_t> marks) const {
    WalkMove move;
    for (std::size_t mark = 0; mark < marks.size(); ++mark) {
      if (marks[mark] == kInVariable) continue;
      const auto distance = std::max<std::size_t>(marks[mark], kFromEnd) - kFromEnd;
      move.writes.push_back(
          {program_.places[mark],
           marks[mark] == kUnset ? MarkWrite::From::Nowhere : MarkWrite::From::End,
           static_cast<std::uint32_t>(distance)});
    }
    return move;
  }

  const GroupProgram& program_;
  GroupBudget& budget_;
  GroupThreads search_;
  ThreadCounter counter_;
  std::vector<ByteSet> classes_;
  std::vector<bool> is_tracked_;
  bool tracks_more_ = false;  ///< The states so far do not know enough.
  std::size_t most_work_;
  std::map<Threads, std::uint32_t> numbers_;
  std::vector<const Threads*> subsets_;
  GroupWalk walk_;
};

}  // namespace

void WalkState::add_branch(const ByteSet& bytes, WalkMove move) {
  const auto same = std::ranges::find(branches, move, &WalkBranch::move);
  if (same == branches.end()) {
    branches.push_back({bytes, std::move(move)});
  } else {
    same->bytes |= bytes;
  }
}

std::optional<GroupWalk> determinize_groups(const GroupProgram& program, GroupBudget& budget) {
  return WalkBuilder(program, budget).build();
}

}  // namespace lexgen
