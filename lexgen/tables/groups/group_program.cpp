// Thompson's construction once more, from the root down. The scanner's own may share states and
// drop choices freely; here their order is the whole point, so repeats are wired as RE2 wires them.
//
// A set operator becomes its deterministic automaton, in which every state prefers reading on to
// leaving. It thus takes the longest text that lets the rest match.
#include "lexgen/tables/groups/group_program.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "lexgen/automata/determinize.hpp"
#include "lexgen/automata/minimize.hpp"
#include "lexgen/automata/subtrees.hpp"
#include "lexgen/automata/thompson.hpp"

namespace lexgen {
namespace {

using runtime::GroupStep;

class ProgramWriter {
 public:
  ProgramWriter(const Ast& ast, Span span, const GroupNumbers& groups, GroupBudget& budget)
      : ast_(ast),
        span_(span),
        groups_(groups),
        budget_(budget),
        subtrees_(measure_subtrees(ast)) {}

  GroupProgram write() && {
    program_.span = span_;
    add_steps(2);
    for (tasks_.push_back({static_cast<std::uint32_t>(ast_.nodes.size() - 1), 1, 0, 0});
         !tasks_.empty();) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      wire(inside_groups(task));
    }
    return std::move(program_);
  }

 private:
  /// The step `entry` is to match the node, and then go on at `exit`.
  struct Task {
    std::uint32_t node;
    std::uint32_t entry;
    std::uint32_t exit;
    std::uint32_t bytes_after;
  };

  std::uint32_t add_steps(std::size_t count) {
    // A step may have to be written out in the scanner, which takes more memory than a state.
    constexpr std::size_t kStatesPerStep = 4;
    budget_.states.spend(kStatesPerStep * count, 0);
    const auto first = static_cast<std::uint32_t>(program_.steps.size());
    program_.steps.resize(first + count);
    program_.bytes_after.resize(first + count);
    return first;
  }

  void split(std::uint32_t step, std::uint32_t preferred, std::uint32_t other) {
    program_.steps[step] = {GroupStep::kSplit, 0, 0, preferred, other};
  }

  std::uint32_t bytes_from(std::uint32_t node, std::uint32_t bytes_after) const {
    return saturated_length(std::uint64_t{subtrees_[node].length} + bytes_after);
  }

  Task inside_groups(Task task) {
    for (const GroupMark& group : ast_.groups_at(task.node)) {
      const auto wanted = groups_.find(group.name);
      if (wanted == groups_.end()) continue;
      const auto [mark, is_new] = marks_.try_emplace(wanted->second, program_.places.size());
      if (is_new)
        program_.places.insert(program_.places.end(), {2 * mark->first, 2 * mark->first + 1});
      const std::uint32_t inside = add_steps(2);
      program_.steps[task.entry] = {GroupStep::kMark, 0, 0, inside, mark->second};
      program_.steps[inside + 1] = {GroupStep::kMark, 0, 0, task.exit, mark->second + 1};
      program_.bytes_after[task.entry] = bytes_from(task.node, task.bytes_after);
      program_.bytes_after[inside + 1] = task.bytes_after;
      task = {task.node, inside, inside + 1, task.bytes_after};
    }
    return task;
  }

  void wire(Task task) {
    const Node& node = ast_.nodes[task.node];
    const std::uint32_t right = task.node - 1;
    if (node.op == Op::Empty) {
      split(task.entry, task.exit, task.exit);
    } else if (node.op == Op::Repeat) {
      wire_repeat(task, node);
    } else if (node.op == Op::Concatenate) {
      const std::uint32_t middle = add_steps(1);
      tasks_.push_back({right, middle, task.exit, task.bytes_after});
      tasks_.push_back({left_operand(subtrees_, task.node), task.entry, middle,
                        bytes_from(right, task.bytes_after)});
    } else if (node.op == Op::Alternate && !node.is_union) {
      const std::uint32_t first = add_steps(2);
      split(task.entry, first, first + 1);
      tasks_.push_back({right, first + 1, task.exit, task.bytes_after});
      tasks_.push_back({left_operand(subtrees_, task.node), first, task.exit, task.bytes_after});
    } else if (node.op == Op::Set && subtrees_[task.node].length == 1) {
      std::vector<GroupStep> reads;
      for (const CharRange range : ast_.set(node)) reads.push_back(read(range, task.exit));
      chain(task.entry, reads);
    } else {
      wire_automaton(task, automaton_of(task.node));
    }
  }

  /// `r{2,4}` is `rr(r(r)?)?`, `r{2,}` is `rr+`, and `r*` is `(r+)?`.
  void wire_repeat(Task task, const Node& node) {
    const bool loops = node.high == kUnbounded;
    const std::uint32_t copies = loops ? std::max(node.low, 1U) : node.high;
    const std::uint64_t length = subtrees_[task.node - 1].length;
    const auto choose = [&](std::uint32_t step, std::uint32_t body) {
      node.is_lazy ? split(step, task.exit, body) : split(step, body, task.exit);
    };
    std::uint32_t entry = task.entry;
    for (std::uint32_t copy = 1; copy <= copies; ++copy) {
      if (copy > node.low) {
        const std::uint32_t body = add_steps(1);
        choose(entry, body);
        entry = body;
      }
      const bool is_fixed = !loops && (node.low == node.high || copy == copies);
      const std::uint32_t exit = add_steps(1);
      tasks_.push_back({task.node - 1, entry, exit,
                        is_fixed ? saturated_length(length * (copies - copy) + task.bytes_after)
                                 : kVariableLength});
      if (loops && copy == copies) return choose(exit, entry);
      entry = exit;
    }
    split(entry, task.exit, task.exit);
  }

  static GroupStep read(CharRange bytes, std::uint32_t next) {
    return {GroupStep::kRead, static_cast<std::uint8_t>(bytes.first),
            static_cast<std::uint8_t>(bytes.last), next, 0};
  }

  void chain(std::uint32_t step, std::span<const GroupStep> reads) {
    program_.steps[step] = read({1, 0}, 0);
    for (const GroupStep& each : reads) {
      const std::uint32_t other = &each == &reads.back() ? 0 : add_steps(1);
      program_.steps[step] = each;
      program_.steps[step].other = other;
      step = other;
    }
  }

  const Dfa& automaton_of(std::uint32_t node) {
    const auto [known, is_new] = automata_.try_emplace(node);
    if (is_new) {
      const Nfa nfa =
          thompson_of_tree(ast_.subtree(subtrees_[node].first_node, node), span_, budget_.limits);
      budget_.states.spend(nfa.size(), nfa.edges.size());
      known->second =
          minimize(determinize_part(nfa, Accepts::Winner, budget_.limits, budget_.steps));
    }
    return known->second;
  }

  void wire_automaton(Task task, const Dfa& dfa) {
    const std::uint32_t first = add_steps(dfa.size() - 1);
    const auto step_of = [first](StateId state) { return first + number(state) - 1; };
    split(task.entry, step_of(dfa.starts[0].elsewhere), step_of(dfa.starts[0].elsewhere));
    for (std::size_t index = 1; index < dfa.size(); ++index) {
      const auto state = make_id<StateId>(index);
      std::vector<GroupStep> reads;
      StateId previous = StateId::Dead;
      for (char32_t byte = 0; byte < kByteValues; ++byte) {
        const StateId target = dfa.step(state, static_cast<unsigned char>(byte));
        const bool goes_on = std::exchange(previous, target) == target;
        if (target == StateId::Dead) continue;
        if (!goes_on) reads.push_back(read({byte, byte}, step_of(target)));
        reads.back().high = static_cast<std::uint8_t>(byte);
      }
      const bool accepts = dfa.winner(state) != RuleId::None;
      const std::uint32_t reading = accepts ? add_steps(1) : step_of(state);
      if (accepts) split(step_of(state), reading, task.exit);
      chain(reading, reads);
    }
  }

  const Ast& ast_;
  Span span_;
  const GroupNumbers& groups_;
  GroupBudget& budget_;
  std::vector<Subtree> subtrees_;
  std::unordered_map<std::uint32_t, std::uint32_t> marks_;  ///< By group: the one that begins it.
  std::unordered_map<std::uint32_t, Dfa> automata_;         ///< By node.
  std::vector<Task> tasks_;
  GroupProgram program_;
};

}  // namespace

GroupProgram group_program(const Ast& ast, Span span, const GroupNumbers& groups,
                           GroupBudget& budget) {
  budget.states.begin_rule(span);
  return ProgramWriter(ast, span, groups, budget).write();
}

}  // namespace lexgen
