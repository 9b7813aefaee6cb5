// Row displacement, with two savings that bring a real language down to 256 entries.
//
// Most of a row is one move on a set of classes that many states share, such as the letters of a
// name. Eight such sets are chosen greedily, and become the bits of a byte. And the moves that end
// a token are the same in all states that restart alike, so those rows are merged.
#include "lexgen/tables/lanes/register_table.hpp"

#include <algorithm>
#include <bitset>
#include <climits>
#include <functional>
#include <map>
#include <numeric>
#include <span>
#include <vector>

namespace lexgen {
namespace {

using runtime::RegisterTable;
using ClassSet = std::bitset<RegisterTable::kSmall>;

constexpr std::size_t kAsciiBytes = 128;
constexpr std::uint8_t kNoClass = UINT8_MAX;

struct Row {
  std::vector<std::size_t> targets;  ///< By class.
  ClassSet live;                     ///< Where the token goes on.
  std::map<std::size_t, ClassSet> live_by_target;
  std::uint8_t event = runtime::kTrouble;
};

/// The part of a lane table that can be reached on some of the bytes.
struct Machine {
  RegisterTable::Bytes classes = {};
  std::size_t width = 0;
  std::vector<Row> rows;
  std::vector<std::size_t> starts;
};

/// Bytes from `bytes` on are taken for DEL, which keeps a lane inside a string or a comment.
std::optional<Machine> reachable_part(const LaneTable& table, std::size_t bytes) {
  Machine machine;
  std::vector<std::uint8_t> columns;
  for (std::size_t byte = 0; byte < machine.classes.size(); ++byte) {
    const std::uint8_t column = table.classes.of[std::min(byte, bytes - 1)];
    machine.classes[byte] =
        static_cast<std::uint8_t>(std::ranges::find(columns, column) - columns.begin());
    if (machine.classes[byte] == columns.size()) columns.push_back(column);
  }
  machine.width = columns.size();
  if (machine.width > ClassSet().size()) return std::nullopt;

  std::vector<std::uint32_t> reached;
  const auto state_of = [&](std::uint32_t row) {
    const auto state = static_cast<std::size_t>(std::ranges::find(reached, row) - reached.begin());
    if (state == reached.size()) reached.push_back(row);
    return state;
  };
  if (table.starts.size() > RegisterTable::kLarge) return std::nullopt;
  for (const std::uint32_t start : table.starts) machine.starts.push_back(state_of(start));
  while (machine.rows.size() < reached.size()) {
    if (reached.size() > RegisterTable::kLarge) return std::nullopt;
    Row row;
    for (std::size_t c = 0; c < machine.width; ++c) {
      const std::uint32_t entry = table.entries[reached[machine.rows.size()] + columns[c]];
      row.targets.push_back(state_of(entry >> runtime::kEventBits));
      if (const auto event = static_cast<std::uint8_t>(entry); event != runtime::kNoEvent) {
        row.event = event;
      } else {
        row.live[c] = row.live_by_target[row.targets[c]][c] = true;
      }
    }
    machine.rows.push_back(std::move(row));
  }
  // A start state has no event, and moves as others do when they restart. So it can share their
  // row.
  for (const std::size_t start : machine.starts) {
    machine.rows[start] = {machine.rows[start].targets, {}, {}, runtime::kNoEvent};
  }
  return machine;
}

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
  RegisterPacker(const Machine& machine, std::span<const ClassSet> sets, std::size_t size)
      : machine_(machine), numbers_(machine.rows.size()), is_number_taken_(size) {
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
    std::vector<std::size_t> order(covers_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{},
                             [&](std::size_t state) { return covers_[state].exceptions.count(); });
    for (const std::size_t state : order) {
      if (!displace(state)) return std::nullopt;
    }
    for (const std::size_t state : order) {
      if (!add_restarts(state)) return std::nullopt;
      add_moves(state);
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

  /// Lays the moves that end a token over the first row of restarts that they agree with.
  bool add_restarts(std::size_t state) {
    const Row& row = machine_.rows[state];
    for (std::size_t offset = 0; offset + machine_.width <= table_.size; offset += machine_.width) {
      bool fits = true;
      for_each_class(~row.live, [&](std::size_t c) {
        fits &=
            !is_restart_set_[offset + c] || table_.restarts[offset + c] == numbers_[row.targets[c]];
      });
      if (!fits) continue;
      for_each_class(~row.live, [&](std::size_t c) {
        is_restart_set_[offset + c] = true;
        table_.restarts[offset + c] = numbers_[row.targets[c]];
      });
      table_.restart_offsets[numbers_[state]] = static_cast<std::uint8_t>(offset);
      return true;
    }
    return false;
  }

  void add_moves(std::size_t state) {
    const Row& row = machine_.rows[state];
    const std::size_t offset = numbers_[state];
    table_.events[offset] = row.event;
    table_.state_sets[offset] = covers_[state].sets;
    table_.defaults[offset] = numbers_[covers_[state].target];
    for_each_class(covers_[state].exceptions, [&](std::size_t c) {
      table_.targets[(offset + c) % table_.size] = numbers_[row.targets[c]];
    });
  }

  const Machine& machine_;
  std::vector<Cover> covers_;
  std::vector<std::uint8_t> numbers_;
  std::vector<bool> is_number_taken_;
  std::bitset<RegisterTable::kLarge> is_restart_set_;
  RegisterTable table_ = {};
};

}  // namespace

std::optional<RegisterTable> pack_registers(const LaneTable& table) {
  for (const std::size_t bytes : {table.classes.of.size(), kAsciiBytes}) {
    const std::optional<Machine> machine = reachable_part(table, bytes);
    if (!machine) continue;
    const std::vector<ClassSet> sets = choose_sets(machine->rows);
    for (const std::size_t size : {RegisterTable::kSmall, RegisterTable::kLarge}) {
      std::optional<RegisterTable> packed = RegisterPacker(*machine, sets, size).pack();
      if (!packed) continue;
      packed->is_ascii_only = bytes == kAsciiBytes;
      return packed;
    }
  }
  return std::nullopt;
}

}  // namespace lexgen
