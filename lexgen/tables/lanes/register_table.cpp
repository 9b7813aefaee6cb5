// Row displacement, with two savings that bring a real language down to 256 entries.
//
// Most of a row is one move on a set of classes that many states share, such as the letters of a
// name. Eight such sets are chosen greedily, and become the bits of a byte. And the moves that end
// a token are the same in all states that restart alike, so those rows are merged.
//
// If that is not enough, it does without the bytes past ASCII. They are trouble, which costs only
// the tokens that have them.
#include "lexgen/tables/lanes/register_table.hpp"

#include <algorithm>
#include <climits>
#include <functional>
#include <numeric>
#include <span>
#include <vector>

#include "lexgen/tables/lanes/register_machine.hpp"

namespace lexgen {
namespace {

using runtime::RegisterTable;
using Row = RegisterMachine::Row;

constexpr std::uint8_t kNoClass = UINT8_MAX;
constexpr std::size_t kNoTarget = SIZE_MAX;

/// What the shared sets do for one row.
struct Cover {
  std::uint8_t sets = 0;
  std::size_t target = 0;
  ClassSet exceptions;
};

Cover cover(const Row& row, std::span<const ClassSet> sets) {
  Cover best = {0, 0, row.live};
  ClassSet covered;
  for (std::size_t i = 0; i < sets.size(); ++i) {
    if ((sets[i] & ~row.live).any()) continue;
    covered |= sets[i];
    best.sets |= static_cast<std::uint8_t>(1U << i);
  }
  for (const auto& [target, classes] : row.live_by_target) {
    const ClassSet exceptions = row.live & ~(classes & covered);
    if (exceptions.count() < best.exceptions.count()) best = {best.sets, target, exceptions};
  }
  return best;
}

std::vector<ClassSet> choose_sets(std::span<const Row> rows) {
  std::vector<ClassSet> candidates;
  const auto offer = [&](const ClassSet& set) {
    if (set.count() > 1 && std::ranges::count(candidates, set) == 0) candidates.push_back(set);
  };
  for (const Row& row : rows) {
    offer(row.live);
    for (const auto& [target, classes] : row.live_by_target) offer(classes);
  }
  std::vector<ClassSet> sets;
  const auto exceptions_with = [&](const ClassSet& candidate) {
    sets.back() = candidate;
    std::size_t count = 0;
    for (const Row& row : rows) count += cover(row, sets).exceptions.count();
    return count;
  };
  while (sets.size() < std::min<std::size_t>(CHAR_BIT, candidates.size())) {
    sets.emplace_back();
    std::vector<std::size_t> counts(candidates.size());
    std::ranges::transform(candidates, counts.begin(), exceptions_with);
    sets.back() =
        candidates[static_cast<std::size_t>(std::ranges::min_element(counts) - counts.begin())];
  }
  return sets;
}

class RegisterPacker {
 public:
  RegisterPacker(const RegisterMachine& machine, std::span<const ClassSet> sets, std::size_t size)
      : machine_(machine),
        numbers_(machine.rows.size()),
        restart_rows_(machine.rows.size()),
        is_number_taken_(size) {
    table_.size = size;
    table_.classes = machine.classes;
    table_.checks.fill(kNoClass);
    for (std::size_t i = 0; i < sets.size(); ++i) {
      for (std::size_t c = 0; c < machine.width; ++c) {
        if (sets[i][c]) table_.class_sets[c] |= static_cast<std::uint8_t>(1U << i);
      }
    }
    for (const Row& row : machine.rows) covers_.push_back(cover(row, sets));
  }

  std::optional<RegisterTable> pack() {
    // What follows trouble is only a guess, so those rows make do with what room is left.
    for (const bool is_guess : {false, true}) {
      for (std::size_t state = 0; state < covers_.size(); ++state) {
        if ((machine_.rows[state].event == runtime::kTrouble) == is_guess) add_restarts(state);
      }
    }
    std::vector<std::size_t> order(covers_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{},
                             [&](std::size_t state) { return covers_[state].exceptions.count(); });
    for (const std::size_t state : order) {
      if (!displace(state)) return std::nullopt;
    }
    for (const std::size_t state : order) add_moves(state);
    for (std::size_t i = 0; i < restarts_.size(); ++i) {
      table_.restarts[i] = numbers_[restarts_[i] == kNoTarget ? 0 : restarts_[i]];
    }
    std::ranges::transform(machine_.starts, table_.starts.begin(),
                           [&](std::size_t state) { return numbers_[state]; });
    return table_;
  }

 private:
  template <class Visit>
  void for_each_class(const ClassSet& set, Visit visit) const {
    for (std::size_t c = 0; c < machine_.width; ++c) {
      if (set[c]) visit(c);
    }
  }

  /// Numbers a state by the first free displacement at which its exceptions fit.
  bool displace(std::size_t state) {
    const ClassSet& exceptions = covers_[state].exceptions;
    for (std::size_t offset = 0; offset < table_.size; ++offset) {
      const auto check = [&](std::size_t c) -> std::uint8_t& {
        return table_.checks[(offset + c) % table_.size];
      };
      if (is_number_taken_[offset]) continue;
      bool fits = true;
      for_each_class(exceptions, [&](std::size_t c) { fits &= check(c) == kNoClass; });
      if (!fits) continue;
      for_each_class(exceptions, [&](std::size_t c) { check(c) = static_cast<std::uint8_t>(c); });
      is_number_taken_[offset] = true;
      numbers_[state] = static_cast<std::uint8_t>(offset);
      return true;
    }
    return false;
  }

  /// Lays the moves that end a token over the row of restarts that they agree with best. Those that
  /// differ from it, or have another event, become exceptions.
  void add_restarts(std::size_t state) {
    constexpr std::size_t kFewDifferences = 2;
    const Row& row = machine_.rows[state];
    ClassSet usual;
    for_each_class(~row.live, [&](std::size_t c) {
      (row.events[c] == row.event ? usual : covers_[state].exceptions)[c] = true;
    });
    std::size_t& offset = restart_rows_[state];
    ClassSet differences = ~ClassSet();
    for (std::size_t first = 0; first < restarts_.size(); first += machine_.width) {
      ClassSet found;
      for_each_class(usual, [&](std::size_t c) {
        found[c] = restarts_[first + c] != kNoTarget && restarts_[first + c] != row.targets[c];
      });
      if (first == 0 || found.count() < differences.count()) differences = found, offset = first;
    }
    if (differences.count() > kFewDifferences && restarts_.size() + machine_.width <= table_.size) {
      offset = restarts_.size();
      restarts_.resize(offset + machine_.width, kNoTarget);
      differences.reset();
    }
    for_each_class(usual & ~differences,
                   [&](std::size_t c) { restarts_[offset + c] = row.targets[c]; });
    if (row.event != runtime::kTrouble) covers_[state].exceptions |= differences;
  }

  void add_moves(std::size_t state) {
    const Row& row = machine_.rows[state];
    const std::size_t offset = numbers_[state];
    table_.events[offset] = row.event;
    table_.restart_offsets[offset] = static_cast<std::uint8_t>(restart_rows_[state]);
    table_.state_sets[offset] = covers_[state].sets;
    table_.defaults[offset] = numbers_[covers_[state].target];
    for_each_class(covers_[state].exceptions, [&](std::size_t c) {
      table_.targets[(offset + c) % table_.size] = numbers_[row.targets[c]];
      table_.listed_events[(offset + c) % table_.size] = row.events[c];
      table_.has_listed_events = table_.has_listed_events || row.events[c] != runtime::kNoEvent;
    });
  }

  const RegisterMachine& machine_;
  std::vector<Cover> covers_;
  std::vector<std::uint8_t> numbers_;
  std::vector<std::size_t> restart_rows_;  ///< By state: where its row lies in `restarts_`.
  std::vector<bool> is_number_taken_;
  std::vector<std::size_t> restarts_;
  RegisterTable table_ = {};
};

std::optional<RegisterTable> pack_states(const LaneTable& table, const ReachedStates& reached) {
  if (reached.rows.size() > RegisterTable::kLarge || reached.columns.size() > ClassSet().size())
    return std::nullopt;
  const RegisterMachine machine = sort_moves(table, reached);
  const std::vector<ClassSet> sets = choose_sets(machine.rows);
  std::optional<RegisterTable> packed = RegisterPacker(machine, sets, RegisterTable::kSmall).pack();
  return packed ? packed : RegisterPacker(machine, sets, RegisterTable::kLarge).pack();
}

std::vector<RuleId> rules_of(const LaneTable& table, std::span<const std::uint32_t> rows) {
  std::vector<RuleId> rules;
  for (const std::uint32_t row : rows) rules.push_back(table.rules[row / table.classes.count]);
  return rules;
}

}  // namespace

std::optional<RegisterTable> pack_registers(const LaneTable& table,
                                            std::vector<Setback>& setbacks) {
  if (table.starts.size() > RegisterTable::kLarge) {
    setbacks.push_back({RuleId::None, "the registers take at most 128 start conditions"});
    return std::nullopt;
  }
  if (table.coverage == Coverage::AllBytes) {
    if (auto packed = pack_states(table, reach_states(table, kByteValues))) return packed;
  }
  const ReachedStates ascii = reach_states(table, kAsciiBytes);
  std::optional<RegisterTable> packed = pack_states(table, ascii);
  if (packed) {
    packed->is_ascii_only = true;
  } else {
    setbacks.push_back(blame(rules_of(table, ascii.rows),
                             "they are too many for the registers, or have too many moves"));
  }
  return packed;
}

}  // namespace lexgen
