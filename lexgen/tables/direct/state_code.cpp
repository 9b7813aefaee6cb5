#include "lexgen/tables/direct/state_code.hpp"

#include <algorithm>
#include <utility>

namespace lexgen {
namespace {

constexpr unsigned kBytes = 256;
constexpr unsigned kAscii = 128;

/// The live moves on the bytes for which `wanted` holds, by target.
template <class Predicate>
std::vector<Branch> branches_where(const Dfa& dfa, StateId state, Predicate wanted) {
  std::vector<Branch> branches;
  for (unsigned value = 0; value < kBytes; ++value) {
    const auto byte = static_cast<std::uint8_t>(value);
    const StateId target = dfa.step(state, byte);
    if (target == StateId::Dead || !wanted(byte)) continue;
    auto branch = std::ranges::find(branches, target, &Branch::target);
    if (branch == branches.end()) branch = branches.insert(branch, {target, {}});
    branch->bytes.push_back(byte);
  }
  return branches;
}

/// Joins into a last branch the moves that lead to no code, and those into a large Unicode class:
/// "any character" takes eight states in UTF-8, but a property such as XID_Continue hundreds.
void leave_to_tables(std::vector<Branch>& branches, const IsCoded& is_coded) {
  constexpr std::ptrdiff_t kFewTargets = 12;
  const auto is_past_ascii = [](const Branch& branch) { return branch.bytes.front() >= kAscii; };
  const bool fans_out = std::ranges::count_if(branches, is_past_ascii) > kFewTargets;
  Branch left;
  std::erase_if(branches, [&](const Branch& branch) {
    if (is_coded(branch.target) && !(fans_out && is_past_ascii(branch))) return false;
    left.bytes.insert(left.bytes.end(), branch.bytes.begin(), branch.bytes.end());
    return true;
  });
  std::ranges::sort(left.bytes);
  if (!left.bytes.empty()) branches.push_back(std::move(left));
}

std::vector<ByteRange> ranges_where_looping_is(bool looping, const Dfa& dfa, StateId state) {
  std::vector<ByteRange> ranges;
  for (unsigned value = 0; value < kBytes; ++value) {
    const auto byte = static_cast<std::uint8_t>(value);
    if ((dfa.step(state, byte) == state) != looping) continue;
    if (ranges.empty() || ranges.back().last + 1U != value) ranges.push_back({byte, byte});
    ranges.back().last = byte;
  }
  return ranges;
}

/// Any part of a self-loop may be skipped, since the state's own branches take the rest.
std::optional<Skip> plan_skip(const Dfa& dfa, StateId state) {
  std::vector<ByteRange> loops = ranges_where_looping_is(true, dfa, state);
  if (loops.empty()) return std::nullopt;
  const std::vector<ByteRange> exits = ranges_where_looping_is(false, dfa, state);
  if (!exits.empty() && exits.size() < loops.size() + 1 && exits.size() <= Skip::kMaxRanges) {
    return Skip{exits, false};
  }
  const auto worth = [](ByteRange range) {
    const bool is_common = range.first == range.last && (range.first == ' ' || range.first == '_');
    if (range.first >= kAscii) return 0;
    return is_common ? 16 : range.last - range.first + 1;
  };
  std::ranges::stable_sort(loops, std::greater{}, worth);
  loops.resize(std::min(loops.size(), Skip::kMaxRanges));
  const bool is_white_space = dfa.step(state, ' ') == state && dfa.step(state, 'e') != state;
  return Skip{loops, true, is_white_space};
}

/// The looping state that `state` differs from in a few live moves, as a prefix of a keyword
/// differs from an identifier.
StateId similar_loop(const Dfa& dfa, StateId state, const std::vector<Branch>& branches) {
  constexpr std::size_t kFewExceptions = 16;
  if (branches.empty()) return StateId::Dead;
  const Branch& widest =
      *std::ranges::max_element(branches, {}, [](const Branch& b) { return b.bytes.size(); });
  const StateId loop = widest.target;
  if (dfa.winner(loop) != dfa.winner(state) || dfa.step(loop, widest.bytes[0]) != loop) {
    return StateId::Dead;
  }
  std::size_t exceptions = 0;
  for (std::size_t c = 0; c < dfa.classes.count; ++c) {
    if (dfa.row(state)[c] == dfa.row(loop)[c]) continue;
    if (dfa.row(state)[c] == StateId::Dead) return StateId::Dead;
    ++exceptions;
  }
  return exceptions <= kFewExceptions ? loop : StateId::Dead;
}

}  // namespace

DirectState code_start(const Dfa& dfa, StateId state, const IsCoded& is_coded) {
  DirectState code;
  code.branches = branches_where(dfa, state, [](std::uint8_t /*byte*/) { return true; });
  leave_to_tables(code.branches, is_coded);
  return code;
}

DirectState code_state(const Dfa& dfa, StateId state, const IsCoded& is_coded) {
  DirectState code;
  code.branches = branches_where(dfa, state, [](std::uint8_t /*byte*/) { return true; });
  code.skip = plan_skip(dfa, state);
  // A state with a loop of its own leans on no other, so these jumps never form a cycle.
  const StateId loop = code.skip ? StateId::Dead : similar_loop(dfa, state, code.branches);
  if (loop != StateId::Dead && is_coded(loop)) {
    code.otherwise = loop;
    code.branches = branches_where(dfa, state, [&](std::uint8_t byte) {
      return dfa.step(state, byte) != dfa.step(loop, byte);
    });
  }
  code.may_be_backed_up_to = dfa.winner(state) != RuleId::None &&
                             std::ranges::any_of(code.branches, [&](const Branch& branch) {
                               return dfa.winner(branch.target) == RuleId::None;
                             });
  leave_to_tables(code.branches, is_coded);
  return code;
}

}  // namespace lexgen
