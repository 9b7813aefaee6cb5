// The subset construction (Rabin and Scott): a DFA state is a set of NFA states.
//
// Done plainly, each state needs a closure for each class. But most classes do the same: inside a
// comment, a hundred classes may have three outcomes. So the edges that leave a subset are sorted
// by label, the classes are grouped by the labels that hold them, and each group needs one closure.
#include "lexgen/automata/determinize.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "lexgen/automata/epsilon_closure.hpp"
#include "lexgen/automata/subset_limits.hpp"
#include "lexgen/automata/subset_table.hpp"

namespace lexgen {
namespace {

constexpr std::size_t kStepsPerReport = std::size_t{1} << 22;

class SubsetConstruction {
 public:
  SubsetConstruction(const Nfa& nfa, Accepts accepts, const Limits& limits, std::size_t& steps,
                     Subsets* subsets)
      : nfa_(nfa), accepts_(accepts), limits_(limits), steps_(steps), subsets_(subsets) {}

  Dfa run() && {
    spend(kStepsPerConstruction + nfa_.labels.size() * kByteValues);
    classify_labels();
    // Room that is never touched costs nothing, and moving a large table costs much.
    dfa_.transitions.reserve(
        std::min(2 * nfa_.size() * dfa_.classes.count, limits_.max_memory / sizeof(StateId)));
    dfa_.transitions.resize(dfa_.classes.count);
    dfa_.accept_begin = {0, 0};
    if (subsets_ != nullptr) *subsets_ = Subsets(1);
    for (const NfaStart& start : nfa_.starts) {
      const StateId elsewhere = state_of(closure_.close({&start.elsewhere, 1}));
      const StateId line_start = start.line_start == start.elsewhere
                                     ? elsewhere
                                     : state_of(closure_.close({&start.line_start, 1}));
      dfa_.starts.push_back({elsewhere, line_start});
    }
    for (const std::uint32_t& start : nfa_.input_starts)
      dfa_.input_starts.push_back(state_of(closure_.close({&start, 1})));
    for (std::size_t state = 1; state < table_.size(); ++state) add_row(make_id<StateId>(state));
    return std::move(dfa_);
  }

 private:
  struct Label {
    std::vector<std::uint16_t> classes;
    std::vector<std::uint32_t> targets;  ///< Of the edges that leave the subset in hand.
  };

  /// The classes that lie in `label` and in the labels of `parent`. Group 0 lies in none.
  struct Group {
    std::uint32_t parent = 0;
    std::uint32_t label = kEpsilon;
    std::uint32_t latest_child = 0;
    std::optional<StateId> target = {};
  };

  void classify_labels() {
    dfa_.classes = partition_alphabet(nfa_.labels);
    const std::vector<std::uint8_t> representatives = class_representatives(dfa_.classes);
    for (std::size_t label = 0; label < labels_.size(); ++label) {
      for (const std::uint8_t byte : representatives) {
        if (nfa_.labels[label][byte]) labels_[label].classes.push_back(dfa_.classes.of[byte]);
      }
    }
    if (!nfa_.end_label) return;
    labels_[*nfa_.end_label].classes = {static_cast<std::uint16_t>(dfa_.classes.count)};
    dfa_.classes.add_end();
  }

  void add_row(StateId state) {
    gather_edges(table_.subset(state));
    group_classes();
    const std::size_t row = dfa_.transitions.size();
    dfa_.transitions.resize(row + dfa_.classes.count);
    for (std::size_t column = 0; column < group_of_.size(); ++column) {
      if (group_of_[column] != 0) dfa_.transitions[row + column] = target_of(group_of_[column]);
    }
    for (const std::uint32_t label : used_labels_) labels_[label].targets.clear();
  }

  /// Breadth-first order jumps from rule to rule, so in a large NFA each member would wait for
  /// memory. Finding a member's edges takes two loads, which are started in turn.
  [[gnu::always_inline]] void prefetch_after(const std::uint32_t& member) const {
    constexpr std::size_t kAhead = 8;
    const std::span<const std::uint32_t> later = table_.members_from(member);
    if (later.size() <= 2 * kAhead) return;
    closure_.prefetch(later[2 * kAhead]);
    __builtin_prefetch(nfa_.edges_of(later[kAhead]).data());
  }

  void gather_edges(std::span<const std::uint32_t> subset) {
    used_labels_.clear();
    std::size_t edges = 0;
    for (const std::uint32_t& member : subset) {
      prefetch_after(member);
      for (const NfaEdge edge : nfa_.edges_of(member)) {
        ++edges;
        if (edge.label == kEpsilon) continue;
        std::vector<std::uint32_t>& targets = labels_[edge.label].targets;
        if (targets.empty()) used_labels_.push_back(edge.label);
        targets.push_back(edge.target);
      }
    }
    spend(edges);
  }

  void group_classes() {
    group_of_.assign(dfa_.classes.count, 0);
    groups_.assign(1, Group());
    std::size_t moves = 0;
    for (const std::uint32_t label : used_labels_) {
      moves += labels_[label].classes.size();
      for (const std::uint16_t column : labels_[label].classes) {
        const std::uint32_t parent = group_of_[column];
        if (groups_[groups_[parent].latest_child].label != label) {
          groups_[parent].latest_child = static_cast<std::uint32_t>(groups_.size());
          groups_.push_back({parent, label});
        }
        group_of_[column] = groups_[parent].latest_child;
      }
    }
    spend(moves / 2);
  }

  StateId target_of(std::uint32_t group) {
    std::optional<StateId>& target = groups_[group].target;
    if (target) return *target;
    seeds_.clear();
    for (; group != 0; group = groups_[group].parent) {
      const std::vector<std::uint32_t>& targets = labels_[groups_[group].label].targets;
      seeds_.insert(seeds_.end(), targets.begin(), targets.end());
    }
    return target.emplace(state_of(closure_.close(seeds_)));
  }

  /// The state of the kernel that the closure has just returned.
  StateId state_of(std::span<const std::uint32_t> kernel) {
    const std::size_t known = table_.size();
    const StateId state = table_.intern(kernel, closure_);
    spend(closure_.edges_followed() + kernel.size());
    if (table_.size() == known) return state;
    add_accepts(kernel);
    if (subsets_ != nullptr) subsets_->push_back(closure_.sorted_states());
    spend(kStepsPerState + dfa_.classes.count);
    check_limits();
    return state;
  }

  void add_accepts(std::span<const std::uint32_t> kernel) {
    std::vector<RuleId>& accepted = dfa_.accepted;
    const std::uint32_t begin = dfa_.accept_begin.back();
    for (const std::uint32_t member : kernel) {
      const RuleId rule = nfa_.states[member].accept;
      if (rule != RuleId::None) accepted.push_back(rule);
    }
    std::sort(accepted.begin() + begin, accepted.end());
    if (accepts_ == Accepts::Winner && accepted.size() > begin) accepted.resize(begin + 1);
    dfa_.accept_begin.push_back(static_cast<std::uint32_t>(accepted.size()));
  }

  void check_limits() const {
    const std::size_t rows = table_.size() * dfa_.classes.count * sizeof(StateId);
    const std::size_t bytes = table_.bytes() + rows + std::span(dfa_.accepted).size_bytes();
    if (const auto fault = passed_limit({table_.size() - 1, bytes, steps_}, limits_)) {
      throw SpecError(table_.guilty_rule(nfa_), *fault);
    }
  }

  void spend(std::size_t steps) {
    const bool report = (steps_ + steps) / kStepsPerReport != steps_ / kStepsPerReport;
    steps_ += steps;
    if (steps_ > limits_.max_steps) check_limits();
    if (report && limits_.progress) limits_.progress("subset construction", table_.size() - 1);
  }

  const Nfa& nfa_;
  Accepts accepts_;
  const Limits& limits_;
  std::size_t& steps_;
  Subsets* subsets_;

  Dfa dfa_;
  SubsetTable table_;
  EpsilonClosure closure_ = EpsilonClosure(nfa_);
  std::vector<Label> labels_ = std::vector<Label>(nfa_.labels.size());

  std::vector<std::uint32_t> used_labels_;
  std::vector<Group> groups_;
  std::vector<std::uint32_t> group_of_;  ///< By class.
  std::vector<std::uint32_t> seeds_;
};

}  // namespace

Dfa determinize(const Nfa& nfa, Accepts accepts, const Limits& limits, Subsets* subsets) {
  std::size_t steps = 0;
  return SubsetConstruction(nfa, accepts, limits, steps, subsets).run();
}

Dfa determinize_part(const Nfa& nfa, Accepts accepts, const Limits& limits, std::size_t& steps) {
  return SubsetConstruction(nfa, accepts, limits, steps, nullptr).run();
}

}  // namespace lexgen
