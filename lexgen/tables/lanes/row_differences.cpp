#include "lexgen/tables/lanes/row_differences.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <unordered_map>
#include <utility>

namespace lexgen {
namespace {

using EntryRow = std::span<const std::uint32_t>;

struct Stretch {
  std::size_t begin;
  std::size_t end;
};

/// Each has one value, and takes in entries that are right already if that joins two.
std::vector<Stretch> differing_stretches(EntryRow row, EntryRow base) {
  std::vector<Stretch> stretches;
  std::size_t same_since = 0;
  for (std::size_t i = 0; i < row.size(); ++i) {
    if (i != 0 && row[i] != row[i - 1]) same_since = i;
    if (row[i] == base[i]) continue;
    if (stretches.empty() || stretches.back().begin < same_since) stretches.push_back({i, i});
    stretches.back().end = i + 1;
  }
  return stretches;
}

/// Trying every earlier row would take quadratic time. The last one to share some entry with a row
/// is nearly as good.
class BaseFinder {
 public:
  BaseFinder(EntryRow entries, std::size_t width)
      : entries_(entries), zeros_(width), last_with_(width) {}

  /// Rows count from 1, and 0 is all zeros.
  EntryRow row(std::size_t number) const {
    return number == 0 ? zeros_ : entries_.subspan((number - 1) * zeros_.size(), zeros_.size());
  }

  /// It has to be asked about each row in turn.
  std::size_t base_of(std::size_t number) {
    std::set<std::size_t> candidates;
    for (std::size_t i = 0; i < zeros_.size(); ++i) {
      candidates.insert(std::exchange(last_with_[i][row(number)[i]], number));
    }
    return std::ranges::min(candidates, {}, [&](std::size_t base) {
      return differing_stretches(row(number), row(base)).size();
    });
  }

 private:
  EntryRow entries_;
  std::vector<std::uint32_t> zeros_;
  std::vector<std::unordered_map<std::uint32_t, std::size_t>> last_with_;  ///< By class and entry.
};

}  // namespace

RowDifferences pack_rows(std::span<const std::uint32_t> entries, std::size_t width) {
  RowDifferences packed;
  const auto put = [&](std::size_t number) {
    packed.rows.push_back(static_cast<std::uint32_t>(number));
  };
  std::map<std::uint32_t, std::vector<std::size_t>> uses;
  BaseFinder finder(entries, width);
  for (std::size_t number = 1; number <= entries.size() / width; ++number) {
    const std::size_t base = finder.base_of(number);
    const std::vector<Stretch> stretches =
        differing_stretches(finder.row(number), finder.row(base));
    put(base);
    put(stretches.size());
    std::size_t done = 0;
    for (const auto [begin, end] : stretches) {
      put(begin - std::exchange(done, end));
      put(end - begin);
      uses[finder.row(number)[begin]].push_back(packed.rows.size());
      put(0);
    }
  }
  for (const auto& [entry, places] : uses) packed.dictionary.push_back(entry);
  std::ranges::stable_sort(packed.dictionary, std::greater(),
                           [&](std::uint32_t entry) { return uses[entry].size(); });
  for (std::uint32_t index = 0; index < packed.dictionary.size(); ++index) {
    for (const std::size_t place : uses[packed.dictionary[index]]) packed.rows[place] = index;
  }
  return packed;
}

}  // namespace lexgen
