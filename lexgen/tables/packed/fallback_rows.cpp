// Comparing all pairs of rows would be quadratic. But rows that are alike nearly always have the
// same most frequent target: every prefix of a keyword mostly leads to "identifier". So a row is
// compared with a few others of that family, the first of which is the target's own if it loops.
//
// A fallback costs the scanner a second probe. The states in which it spends most of its time,
// the starts and the loops next to them, therefore keep their whole rows.
#include "lexgen/tables/packed/fallback_rows.hpp"

#include <algorithm>
#include <utility>

#include "lexgen/automata/runs.hpp"

namespace lexgen {
namespace {

constexpr std::size_t kFamilyCandidates = 8;

/// What a longer chain must save, in entries.
constexpr std::uint32_t kEntriesPerLink = 1;

struct RowSummary {
  std::uint32_t entries = 0;
  StateId most_frequent = StateId::Dead;
};

/// How often the latest row that leads to a state does so.
struct Tally {
  std::uint32_t row = 0;
  std::uint32_t entries = 0;
};

std::vector<RowSummary> summarize_rows(const Dfa& dfa) {
  std::vector<RowSummary> summaries(dfa.size());
  std::vector<Tally> tallies(dfa.size());
  for (std::uint32_t state = 1; state < summaries.size(); ++state) {
    const std::span<const StateId> row = dfa.row(make_id<StateId>(state));
    RowSummary summary;
    std::uint32_t highest = 0;
    for_each_run(row, [&](StateId target, std::size_t /*first*/, std::size_t count) {
      Tally& tally = tallies[number(target)];
      if (tally.row != state) tally = {state, 0};
      tally.entries += static_cast<std::uint32_t>(count);
      summary.entries += static_cast<std::uint32_t>(count);
      if (tally.entries <= highest) return;
      highest = tally.entries;
      summary.most_frequent = target;
    });
    summaries[state] = summary;
  }
  return summaries;
}

/// May stop counting at `enough`.
std::uint32_t count_differences(std::span<const StateId> left, std::span<const StateId> right,
                                std::uint32_t enough) {
  // A loop of fixed length is one that compilers vectorise at -O2.
  constexpr std::size_t kStride = 16;
  std::uint32_t count = 0;
  std::size_t at = 0;
  for (; at + kStride <= left.size(); at += kStride) {
    for (std::size_t i = 0; i < kStride; ++i) count += left[at + i] == right[at + i] ? 0U : 1U;
    if (count >= enough) return count;
  }
  for (; at < left.size(); ++at) count += left[at] == right[at] ? 0U : 1U;
  return count;
}

class FallbackChooser {
 public:
  explicit FallbackChooser(const Dfa& dfa) : dfa_(dfa) {}

  std::vector<std::uint32_t> run() && {
    for (const StartStates start : dfa_.starts) {
      keep_whole_rows_around(start.elsewhere);
      keep_whole_rows_around(start.line_start);
    }
    for (const bool looping : {true, false}) {
      for (std::size_t index = 1; index < rows_.size(); ++index) {
        const auto state = make_id<StateId>(index);
        if (!settled_[index] && loops(state) == looping) settle(state, best_fallback(state));
      }
    }
    return std::move(fallback_);
  }

 private:
  bool loops(StateId state) const { return rows_[number(state)].most_frequent == state; }

  void keep_whole_rows_around(StateId start) {
    for (const StateId next : dfa_.row(start)) {
      if (next == StateId::Dead) continue;
      const StateId likely = rows_[number(next)].most_frequent;
      if (likely != StateId::Dead && loops(likely)) settle(likely, StateId::Dead);
    }
    settle(start, StateId::Dead);
  }

  StateId best_fallback(StateId state) const {
    const RowSummary row = rows_[number(state)];
    StateId best = StateId::Dead;
    std::uint32_t lowest_cost = row.entries;
    const auto consider = [&](StateId other) {
      const std::uint32_t links = chain_[number(other)] + 1U;
      if (other == best || !settled_[number(other)] || links > kLongestFallbackChain) return;
      if (links * kEntriesPerLink + 1 >= lowest_cost) return;
      const std::uint32_t cost = count_differences(dfa_.row(state), dfa_.row(other), lowest_cost) +
                                 links * kEntriesPerLink;
      if (cost >= lowest_cost) return;
      best = other;
      lowest_cost = cost;
    };
    if (row.entries <= kEntriesPerLink) return best;
    consider(row.most_frequent);
    StateId relative = latest_in_family_[number(row.most_frequent)];
    for (std::size_t i = 0; i < kFamilyCandidates && relative != StateId::Dead; ++i) {
      consider(relative);
      consider(make_id<StateId>(fallback_[number(relative)]));
      relative = previous_in_family_[number(relative)];
    }
    return best;
  }

  void settle(StateId state, StateId fallback) {
    const std::uint32_t index = number(state);
    if (settled_[index]) return;
    settled_[index] = true;
    fallback_[index] = number(fallback);
    if (fallback != StateId::Dead) chain_[index] = chain_[number(fallback)] + 1;
    if (chain_[index] == kLongestFallbackChain) return;
    previous_in_family_[index] =
        std::exchange(latest_in_family_[number(rows_[index].most_frequent)], state);
  }

  const Dfa& dfa_;
  std::vector<RowSummary> rows_ = summarize_rows(dfa_);
  std::vector<bool> settled_ = std::vector<bool>(rows_.size());
  std::vector<std::uint32_t> fallback_ = std::vector<std::uint32_t>(rows_.size());
  std::vector<std::uint32_t> chain_ = fallback_;  ///< By state: the fallbacks behind it.
  /// By most frequent target, a list of the states that can still be a fallback.
  std::vector<StateId> latest_in_family_ = std::vector<StateId>(rows_.size());
  std::vector<StateId> previous_in_family_ = latest_in_family_;
};

}  // namespace

std::vector<std::uint32_t> choose_fallbacks(const Dfa& dfa) { return FallbackChooser(dfa).run(); }

}  // namespace lexgen
