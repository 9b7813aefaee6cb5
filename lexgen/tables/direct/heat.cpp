// States are numbered breadth-first, so one pass in their order meets each after its nearest
// predecessor. Moves back to an earlier state are ignored.
#include "lexgen/tables/direct/heat.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <set>
#include <utility>

#include "lexgen/support/ascii.hpp"

namespace lexgen {
namespace {

/// The whole numbers of this file make the choice the same on every machine.
using Heat = std::uint64_t;

constexpr Heat kAllBytes = 1U << 14U;
constexpr Heat kInitialHeat = Heat{1} << 36U;

/// About how many of kAllBytes bytes of source text have this value.
Heat frequency_of(char byte) {
  if (byte == ' ') return 2400;
  if (byte == '\n' || byte == '\t' || byte == '"') return 400;
  if (byte >= 'a' && byte <= 'z') return 280;
  return byte > ' ' && byte <= '~' ? 75 : 1;
}

/// A loop holds a token for a while, but real ones end sooner than random text would end them.
Heat with_repeats(Heat arrivals, Heat staying) {
  constexpr Heat kMostRepeats = 64;
  return arrivals * kAllBytes / std::max(kAllBytes - staying, kAllBytes / kMostRepeats);
}

}  // namespace

std::vector<PlaceInAutomaton> hottest_first(const Dfa& dfa) {
  std::vector<Heat> frequencies(dfa.classes.count);
  for (std::size_t byte = 0; byte < kByteValues; ++byte) {
    frequencies[dfa.classes.of[byte]] += frequency_of(static_cast<char>(byte));
  }
  std::vector<Heat> arrivals(dfa.size());
  std::vector<std::pair<Heat, PlaceInAutomaton>> places;
  const auto visit = [&](PlaceInAutomaton place, Heat heat) {
    places.emplace_back(heat, place);
    for (std::size_t column = 0; column < frequencies.size(); ++column) {
      arrivals[number(dfa.row(place.state)[column])] += heat * frequencies[column] / kAllBytes;
    }
  };
  std::set<StateId> starts;
  for (const StartStates& start : dfa.starts) {
    // As many tokens start in INITIAL as in all other conditions together.
    const Heat heat = kInitialHeat / (starts.empty() ? 1 : dfa.starts.size());
    for (const StateId state : {start.elsewhere, start.line_start}) {
      if (starts.insert(state).second) visit({state, true}, heat);
    }
  }
  for (std::size_t index = 1; index < dfa.size(); ++index) {
    if (arrivals[index] == 0) continue;
    const auto state = make_id<StateId>(index);
    Heat staying = 0;
    for (std::size_t column = 0; column < frequencies.size(); ++column) {
      if (dfa.row(state)[column] == state) staying += frequencies[column];
    }
    visit({state, false}, with_repeats(std::min(arrivals[index], kInitialHeat), staying));
  }
  std::ranges::stable_sort(places, std::greater{}, [](const auto& entry) { return entry.first; });
  std::vector<PlaceInAutomaton> sorted;
  sorted.reserve(places.size());
  for (const auto& [heat, place] : places) sorted.push_back(place);
  return sorted;
}

std::vector<bool> find_spelled_states(const Dfa& dfa) {
  constexpr std::size_t kBothCases = 2;
  std::vector<std::size_t> sizes(dfa.classes.count);
  for (const std::uint8_t column : dfa.classes.of) ++sizes[column];
  const std::vector<std::uint8_t> bytes = class_representatives(dfa.classes);
  std::vector<bool> is_spelled(dfa.size(), true);
  for (const StartStates& start : dfa.starts) {
    is_spelled[number(start.elsewhere)] = is_spelled[number(start.line_start)] = false;
  }
  std::vector<std::size_t> widths(dfa.size());  // How many bytes lead there from the state at hand.
  for (std::size_t index = 1; index < dfa.size(); ++index) {
    const std::span<const StateId> row = dfa.row(make_id<StateId>(index));
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::size_t target = number(row[column]);
      if (target < index) continue;
      const bool is_in_word =
          is_spelled[index] || is_identifier_start(static_cast<char>(bytes[column]));
      widths[target] += sizes[column];
      if (target == index || widths[target] > kBothCases || !is_in_word) is_spelled[target] = false;
    }
    for (const StateId target : row) widths[number(target)] = 0;
  }
  return is_spelled;
}

}  // namespace lexgen
