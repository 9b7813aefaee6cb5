// Two modes disagree on a token if one ends it where the other goes on, as at the `/` of a division
// and of a regex. The lanes can follow only one, and the other has to repair that token.
#include "lexgen/tables/lanes/families.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace lexgen {
namespace {

using StatePair = std::pair<StateId, StateId>;

/// Past so many steps in all, modes are taken to disagree. That costs only room in the table.
constexpr std::size_t kMostComparisonSteps = 4'000'000;

class Comparison {
 public:
  Comparison(const Cuts& cuts, std::uint32_t first, std::uint32_t second, std::size_t& steps)
      : cuts_(cuts),
        steps_(steps),
        first_(first),
        second_(second),
        alphabet_(class_representatives(cuts.dfa().classes)) {
    // Other text is too rare to part two modes.
    std::erase_if(alphabet_, [](std::uint8_t byte) { return byte >= kAsciiBytes; });
  }

  bool is_within(std::size_t tolerance) {
    constexpr std::size_t kWeightOfSpace = 8;
    const Dfa& dfa = cuts_.dfa();
    std::size_t sum = 0;
    for (unsigned char byte = 0; byte < kAsciiBytes && sum <= tolerance; ++byte) {
      if (has_empty_match(first_, byte) || has_empty_match(second_, byte)) continue;
      const StatePair pair = {dfa.step(dfa.starts[first_].elsewhere, byte),
                              dfa.step(dfa.starts[second_].elsewhere, byte)};
      const auto [known, is_new] = disagreements_.try_emplace(pair);
      if (is_new) {
        known->second =
            (pair.first == StateId::Dead) != (pair.second == StateId::Dead) || may_disagree(pair);
      }
      if (known->second) sum += byte == ' ' || byte == '\n' ? kWeightOfSpace : 1;
    }
    return sum <= tolerance;
  }

 private:
  /// An empty match is repaired in any family.
  bool has_empty_match(std::uint32_t mode, unsigned char byte) const {
    return cuts_.judge(cuts_.dfa().starts[mode].elsewhere, byte).ends_here();
  }

  bool may_disagree(StatePair from) const {
    std::set<StatePair> seen = {from};
    std::vector<StatePair> pending = {from};
    while (!pending.empty()) {
      const auto [first, second] = pending.back();
      pending.pop_back();
      if (first == second) continue;
      for (const unsigned char byte : alphabet_) {
        if (++steps_ > kMostComparisonSteps) return true;
        const Prospect one = cuts_.judge(first, byte);
        const Prospect other = cuts_.judge(second, byte);
        if ((one.ends_here() && other.goes_on()) || (other.ends_here() && one.goes_on()))
          return true;
        const StatePair next = {one.next, other.next};
        if (one.goes_on() && other.goes_on() && seen.insert(next).second) pending.push_back(next);
      }
    }
    return false;
  }

  const Cuts& cuts_;
  std::size_t& steps_;
  std::uint32_t first_;
  std::uint32_t second_;
  std::vector<std::uint8_t> alphabet_;
  std::map<StatePair, bool> disagreements_;  ///< By the states after a first byte.
};

}  // namespace

Families single_families(std::size_t modes) {
  Families families;
  for (std::uint32_t mode = 0; mode < modes; ++mode) {
    families.of.push_back(mode);
    families.members.push_back({mode});
  }
  return families;
}

Families find_families(const Cuts& cuts, std::size_t tolerance) {
  Families families;
  // Modes with the same starts cut alike, so only the first of them is compared.
  std::map<StartStates, std::uint32_t> family_of_starts;
  std::vector<std::vector<std::uint32_t>> compared;  // By family.
  std::size_t steps = 0;
  for (std::uint32_t mode = 0; mode < cuts.dfa().starts.size(); ++mode) {
    const auto [known, is_new] = family_of_starts.try_emplace(cuts.dfa().starts[mode]);
    if (is_new) {
      const auto is_near = [&](std::uint32_t other) {
        return Comparison(cuts, mode, other, steps).is_within(tolerance);
      };
      auto family = std::ranges::find_if(
          compared, [&](const auto& others) { return std::ranges::all_of(others, is_near); });
      if (family == compared.end()) family = compared.emplace(family);
      family->push_back(mode);
      known->second = static_cast<std::uint32_t>(family - compared.begin());
    }
    families.members.resize(compared.size());
    families.members[known->second].push_back(mode);
    families.of.push_back(known->second);
  }
  return families;
}

}  // namespace lexgen
