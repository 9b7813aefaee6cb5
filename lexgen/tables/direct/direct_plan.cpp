#include "lexgen/tables/direct/direct_plan.hpp"

#include <algorithm>
#include <functional>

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

/// "Any character" takes eight states in UTF-8. A property such as XID_Continue takes hundreds,
/// which are not worth their compile time.
bool fans_out_past_ascii(const Dfa& dfa, StateId state) {
  constexpr std::size_t kFewTargets = 12;
  return branches_where(dfa, state, [](unsigned byte) { return byte >= kAscii; }).size() >
         kFewTargets;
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

DirectState plan_start(const Dfa& dfa, StateId state) {
  DirectState plan;
  plan.gives_up_past_ascii = fans_out_past_ascii(dfa, state);
  const unsigned coded = plan.gives_up_past_ascii ? kAscii : kBytes;
  plan.branches = branches_where(dfa, state, [=](unsigned byte) { return byte < coded; });
  return plan;
}

DirectState plan_state(const Dfa& dfa, StateId state) {
  DirectState plan = plan_start(dfa, state);
  plan.skip = plan_skip(dfa, state);
  // A state with a loop of its own leans on no other, so these jumps never form a cycle.
  if (!plan.skip) plan.otherwise = similar_loop(dfa, state, plan.branches);
  if (plan.otherwise != StateId::Dead) {
    plan.gives_up_past_ascii = false;
    plan.branches = branches_where(dfa, state, [&](std::uint8_t byte) {
      return dfa.step(state, byte) != dfa.step(plan.otherwise, byte);
    });
  }
  plan.may_be_backed_up_to = dfa.winner(state) != RuleId::None &&
                             std::ranges::any_of(plan.branches, [&](const Branch& branch) {
                               return dfa.winner(branch.target) == RuleId::None;
                             });
  return plan;
}

}  // namespace

std::optional<DirectPlan> plan_direct(const Dfa& dfa, std::size_t max_states) {
  DirectPlan plan;
  std::vector<StateId> work;
  const auto follow = [&](const DirectState& code) {
    for (const Branch& branch : code.branches) {
      if (plan.entered.insert(branch.target).second) work.push_back(branch.target);
    }
    if (code.otherwise != StateId::Dead && plan.joined.insert(code.otherwise).second) {
      work.push_back(code.otherwise);
    }
  };
  for (const StartStates& start : dfa.starts) {
    for (const StateId state : {start.elsewhere, start.line_start}) {
      if (!plan.starts.contains(state)) follow(plan.starts[state] = plan_start(dfa, state));
    }
  }
  while (!work.empty()) {
    if (plan.entered.size() > max_states) return std::nullopt;
    const StateId state = work.back();
    work.pop_back();
    if (!plan.states.contains(state)) follow(plan.states[state] = plan_state(dfa, state));
  }
  return plan;
}

}  // namespace lexgen
