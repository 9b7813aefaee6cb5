#include "lexgen/automata/subset_table.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace lexgen {
namespace {

/// The hash of a set is the sum of those of its members.
std::uint32_t hash_of_member(std::uint32_t state) {
  constexpr std::uint64_t kGolden = 0x9E3779B97F4A7C15;
  const std::uint64_t mixed = (state + std::uint64_t{1}) * kGolden;
  return static_cast<std::uint32_t>((mixed ^ mixed >> 32) * kGolden >> 32);
}

}  // namespace

std::size_t SubsetTable::bytes() const {
  return std::span(members_).size_bytes() + std::span(begin_).size_bytes() +
         std::span(slots_).size_bytes();
}

StateId SubsetTable::intern(std::span<const std::uint32_t> kernel, const EpsilonClosure& closure) {
  std::uint32_t hash = 0;
  for (const std::uint32_t member : kernel) hash += hash_of_member(member);
  const std::size_t mask = slots_.size() - 1;
  std::size_t index = hash & mask;
  for (; slots_[index].state != StateId::Dead; index = (index + 1) & mask) {
    if (slots_[index].hash != hash) continue;
    const std::span<const std::uint32_t> known = subset(slots_[index].state);
    if (known.size() == kernel.size() &&
        std::all_of(known.begin(), known.end(),
                    [&](std::uint32_t member) { return closure.contains(member); })) {
      return slots_[index].state;
    }
  }
  const auto state = make_id<StateId>(size());
  slots_[index] = {hash, state};
  members_.insert(members_.end(), kernel.begin(), kernel.end());
  begin_.push_back(members_.size());
  if (2 * size() > slots_.size()) grow();
  return state;
}

void SubsetTable::grow() {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
  const std::size_t mask = slots_.size() - 1;
  for (const Slot slot : old) {
    if (slot.state == StateId::Dead) continue;
    std::size_t index = slot.hash & mask;
    while (slots_[index].state != StateId::Dead) index = (index + 1) & mask;
    slots_[index] = slot;
  }
}

Span SubsetTable::guilty_rule(const Nfa& nfa) const {
  constexpr std::size_t kSampleMembers = 500'000;
  if (nfa.rules.empty()) return {};
  // By rule: the different shares that it has of a subset. Ties go to the rule with more states.
  std::map<const NfaRule*, std::set<std::uint32_t>> shares;
  std::map<const NfaRule*, std::size_t> members;
  for (std::size_t state = size() - 1; state > 0; --state) {
    std::map<const NfaRule*, std::uint32_t> share;
    for (const std::uint32_t member : subset(make_id<StateId>(state))) {
      const auto next =
          std::partition_point(nfa.rules.begin() + 1, nfa.rules.end(),
                               [&](const NfaRule& rule) { return rule.entry <= member; });
      share[&*(next - 1)] += hash_of_member(member);
      ++members[&*(next - 1)];
    }
    for (const auto& [rule, hash] : share) shares[rule].insert(hash);
    if (members_.size() - begin_[state] > kSampleMembers) break;
  }
  const NfaRule* guilty = &nfa.rules.front();
  std::pair<std::size_t, std::size_t> most;
  for (const auto& [rule, hashes] : shares) {
    const std::pair weight = {hashes.size(), members[rule]};
    if (weight <= most) continue;
    guilty = rule;
    most = weight;
  }
  return guilty->span;
}

}  // namespace lexgen
