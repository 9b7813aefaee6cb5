// Thompson's construction, from the root down.
//
// Each node is asked to connect two given states, and promises to add no edge into the first and
// none out of the second. Alternatives can then share their ends and a concatenation needs one
// state, which saves most epsilon edges. A counted repeat just asks its operand again. The nodes
// that are still to be asked lie on a stack.
//
// Sets of code points and the set operators are built beforehand as pieces, and copied in. The
// operators go in postfix order, so each finds the pieces of those inside it ready.
//
// A rule or an operand with a lazy repeat becomes a piece too. There the order of paths matters, so
// it is first wired apart, and no two choices share a state.
#include "lexgen/automata/thompson.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <unordered_map>
#include <utility>

#include "lexgen/automata/determinize.hpp"
#include "lexgen/automata/lazy_repeats.hpp"
#include "lexgen/automata/nfa_builder.hpp"
#include "lexgen/automata/set_automaton.hpp"
#include "lexgen/automata/set_operators.hpp"
#include "lexgen/automata/subtrees.hpp"
#include "lexgen/spec/modes.hpp"
#include "lexgen/support/diagnostic.hpp"
#include "runtime/native/ill_formed.hpp"

namespace lexgen {
namespace {

/// What the patterns of one automaton share.
struct Construction {
  const Limits& limits;
  NfaBudget budget = NfaBudget(limits);
  std::size_t steps = 0;
  std::unordered_map<std::u32string, Piece> utf8_pieces = {};
};

enum class Direction : std::uint8_t { Forwards, Backwards };

class PatternWiring {
 public:
  PatternWiring(Construction& shared, const Ast& ast, Span span)
      : shared_(shared), ast_(ast), span_(span), subtrees_(measure_subtrees(ast)) {
    const bool has_lazy_repeat = std::ranges::any_of(ast.nodes, &Node::is_lazy);
    for (std::uint32_t node = 0; node < ast.nodes.size(); ++node) {
      const Op op = ast.nodes[node].op;
      if (!ast.nodes[node].is_set_operator() || (op == Op::Alternate && !has_lazy_repeat)) continue;
      const Nfa operands = op == Op::Until ? search_for(node - 1) : both_operands(node);
      operator_pieces_[node] = apply_set_operator(
          op, determinize_part(operands, Accepts::All, shared.limits, shared.steps));
    }
  }

  void connect(NfaBuilder& nfa, std::uint32_t source, std::uint32_t target, Direction direction) {
    backwards_ = direction == Direction::Backwards;
    wire_whole(nfa, {static_cast<std::uint32_t>(ast_.nodes.size() - 1), source, target});
  }

 private:
  struct Task {
    std::uint32_t node = 0;
    std::uint32_t source = 0;
    std::uint32_t target = 0;
  };

  /// For a pattern or an operand of a set operator, whose laziness ends with it.
  void wire_whole(NfaBuilder& nfa, Task root) {
    if (!subtrees_[root.node].is_lazy) return run(nfa, root);
    NfaBuilder apart(shared_.budget);
    const std::uint32_t entry = apart.add_rule(kLeftOperand, span_);
    apart.add_start({entry, entry});
    keeps_order_ = true;
    run(apart, {root.node, entry, entry + 1});
    keeps_order_ = false;
    const OrderedNfa ordered = {std::move(apart).finish(), std::exchange(lazy_choices_, {})};
    const Piece piece = minimal_piece(determinize_in_order(ordered, shared_.limits, shared_.steps));
    nfa.add_piece(root.source, piece, root.target, false);
  }

  void run(NfaBuilder& nfa, Task root) {
    for (tasks_.push_back(root); !tasks_.empty();) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      wire(nfa, task);
    }
  }

  void wire(NfaBuilder& nfa, Task task) {
    const Node& node = ast_.nodes[task.node];
    switch (node.op) {
      case Op::Empty:
        nfa.add_epsilon(task.source, task.target);
        break;
      case Op::Set:
        wire_set(nfa, task.source, ast_.set(node), task.target);
        break;
      case Op::End:
        nfa.add_end_edge(task.source, task.target);
        break;
      case Op::Repeat:
        keeps_order_ ? wire_repeat_in_order(nfa, task) : wire_repeat(nfa, task);
        break;
      case Op::Concatenate:
        wire_concatenation(nfa, task);
        break;
      case Op::Alternate:
        if (!operator_pieces_.contains(task.node)) return wire_alternatives(nfa, task);
        [[fallthrough]];
      default:
        nfa.add_piece(task.source, operator_pieces_.at(task.node), task.target, backwards_);
    }
  }

  void wire_set(NfaBuilder& nfa, std::uint32_t source, std::span<const CharRange> set,
                std::uint32_t target) {
    if (ast_.encoding == Encoding::Bytes || set.empty() || utf8_length(set.back().last) == 1) {
      nfa.add_edge(source, bytes_of(set), target);
      return;
    }
    if (ast_.takes_ill_formed(set))
      nfa.add_edge(source, ByteSet().set(runtime::kIllFormedByte), target);
    std::u32string key;
    for (const CharRange range : set) key += {range.first, range.last};
    const auto [known, is_new] = shared_.utf8_pieces.try_emplace(std::move(key));
    if (is_new) known->second = utf8_piece(set);
    nfa.add_piece(source, known->second, target, backwards_);
  }

  void wire_concatenation(NfaBuilder& nfa, Task task) {
    std::uint32_t first = left_operand(subtrees_, task.node);
    std::uint32_t second = task.node - 1;
    if (backwards_) std::swap(first, second);
    const std::uint32_t middle = nfa.add_states(1);
    tasks_.push_back({second, middle, task.target});
    tasks_.push_back({first, task.source, middle});
  }

  void wire_alternatives(NfaBuilder& nfa, Task task) {
    const std::uint32_t left = keeps_order_ ? nfa.add_states(2) : task.source;
    const std::uint32_t right = keeps_order_ ? left + 1 : task.source;
    if (keeps_order_) {
      nfa.add_epsilon(task.source, left);
      nfa.add_epsilon(task.source, right);
    }
    tasks_.push_back({task.node - 1, right, task.target});
    tasks_.push_back({left_operand(subtrees_, task.node), left, task.target});
  }

  /// `r{2,4}` is `rr(r(r)?)?`, `r{2,}` is `rr+`, and `r*` is `(r+)?`.
  void wire_repeat_in_order(NfaBuilder& nfa, Task task) {
    const Node& node = ast_.nodes[task.node];
    const auto choose = [&](std::uint32_t state, std::uint32_t body) {
      nfa.add_epsilon(state, node.is_lazy ? task.target : body);
      nfa.add_epsilon(state, node.is_lazy ? body : task.target);
      if (node.is_lazy) lazy_choices_.push_back(state);
    };
    const std::uint32_t copies = node.high == kUnbounded ? std::max(node.low, 1U) : node.high;
    std::uint32_t before = task.source;
    for (std::uint32_t copy = 1; copy <= copies; ++copy) {
      const std::uint32_t body = nfa.add_states(2);
      copy > node.low ? choose(before, body) : nfa.add_epsilon(before, body);
      tasks_.push_back({task.node - 1, body, body + 1});
      before = body + 1;
    }
    node.high == kUnbounded ? choose(before, before - 1) : nfa.add_epsilon(before, task.target);
  }

  /// A chain of copies, with a way out before each optional one. Without an upper bound the last
  /// copy is a loop, on states of its own.
  void wire_repeat(NfaBuilder& nfa, Task task) {
    const std::uint32_t body = task.node - 1;
    const std::uint32_t high = ast_.nodes[task.node].high;
    const std::uint32_t low = subtrees_[body].nullable ? 0 : ast_.nodes[task.node].low;
    if (low == 0) nfa.add_epsilon(task.source, task.target);
    if (high == 0) return;

    const std::uint32_t copies = high == kUnbounded ? std::max(low, 1U) : high;
    const std::uint32_t first_end = nfa.add_states(copies);
    const std::uint32_t first_way_out = first_end + std::max(low, 1U) - 1;
    for (std::uint32_t end = first_end + copies; end-- > first_end;) {
      const std::uint32_t begin = end == first_end ? task.source : end - 1;
      const bool is_last = end == first_end + copies - 1;
      if (end >= first_way_out) nfa.add_epsilon(end, task.target);
      if (end >= first_way_out && !is_last) nfa.state(end).repeat = first_way_out;
      if (is_last && high == kUnbounded) {
        const std::uint32_t loop = nfa.add_states(1);
        nfa.add_epsilon(begin, loop);
        nfa.add_epsilon(end, loop);
        tasks_.push_back({body, loop, end});
      } else {
        tasks_.push_back({body, begin, end});
      }
    }
  }

  /// Any text, and then a match of `operand`.
  Nfa search_for(std::uint32_t operand) {
    static constexpr std::array<CharRange, 1> kAnyByte = {{{0, 0xFF}}};
    static constexpr std::array<CharRange, 2> kAnyScalar = {{{0, 0xD7FF}, {0xE000, 0x10FFFF}}};
    if (subtrees_[operand].nullable) {
      throw SpecError(span_, "what follows {until} must not match the empty string");
    }
    NfaBuilder nfa(shared_.budget);
    const std::uint32_t start = nfa.add_states(1);
    nfa.add_start({start, start});
    if (ast_.encoding == Encoding::Bytes) {
      wire_set(nfa, start, kAnyByte, start);
    } else {
      wire_set(nfa, start, kAnyScalar, start);
    }
    add_operand(nfa, start, kLeftOperand, operand);
    return std::move(nfa).finish();
  }

  Nfa both_operands(std::uint32_t node) {
    NfaBuilder nfa(shared_.budget);
    const std::uint32_t start = nfa.add_states(1);
    nfa.add_start({start, start});
    add_operand(nfa, start, kLeftOperand, left_operand(subtrees_, node));
    add_operand(nfa, start, kRightOperand, node - 1);
    return std::move(nfa).finish();
  }

  void add_operand(NfaBuilder& nfa, std::uint32_t start, RuleId rule, std::uint32_t node) {
    const std::uint32_t entry = nfa.add_rule(rule, span_);
    nfa.add_epsilon(start, entry);
    wire_whole(nfa, {node, entry, entry + 1});
  }

  Construction& shared_;
  const Ast& ast_;
  Span span_;
  std::vector<Subtree> subtrees_;
  std::unordered_map<std::uint32_t, Piece> operator_pieces_;
  std::vector<Task> tasks_;
  bool backwards_ = false;
  bool keeps_order_ = false;
  std::vector<std::uint32_t> lazy_choices_;
};

/// A lazy rule stops once it has matched with its trailing context, so the two are one tree.
Ast with_trailing_context(const Rule& rule) {
  const Ast& head = rule.pattern.head;
  if (!rule.pattern.tail) return head;
  // The cut is made at the longest head, which is not the one that a lazy repeat asks for.
  if (measure_subtrees(head).back().is_lazy && length_in_characters(head) == kVariableLength &&
      length_in_characters(*rule.pattern.tail) == kVariableLength) {
    throw SpecError(
        rule.span,
        "after a lazy repeat, a trailing context must have a fixed number of characters");
  }
  return combine(head, Op::Concatenate, *rule.pattern.tail);
}

/// A line start can do all that the other start of its mode can.
std::vector<NfaStart> add_starts(NfaBuilder& nfa, const Spec& spec, const Modes& modes,
                                 std::span<const RuleId> rules) {
  std::vector<bool> anchored(modes.size());
  for (const RuleId id : rules) {
    if (!spec.rule(id).pattern.line_start) continue;
    for (const std::uint32_t mode : modes.of_rule(spec.rule(id))) anchored[mode] = true;
  }
  std::vector<NfaStart> starts;
  for (const bool has_anchor : anchored) {
    const std::uint32_t elsewhere = nfa.add_states(1);
    starts.push_back({elsewhere, has_anchor ? nfa.add_states(1) : elsewhere});
    if (has_anchor) nfa.add_epsilon(starts.back().line_start, elsewhere);
    nfa.add_start(starts.back());
  }
  return starts;
}

/// The start of an input can do all that the start of a line can.
std::vector<std::uint32_t> add_input_starts(NfaBuilder& nfa, const Spec& spec, const Modes& modes,
                                            std::span<const NfaStart> starts) {
  std::vector<std::uint32_t> states;
  if (std::ranges::none_of(spec.rules, &Pattern::input_start, &Rule::pattern)) return states;
  for (std::uint32_t mode = 0; mode < modes.size(); ++mode) {
    states.push_back(modes.has_input_start(mode) ? nfa.add_states(1) : starts[mode].line_start);
    if (modes.has_input_start(mode)) nfa.add_epsilon(states.back(), starts[mode].line_start);
    nfa.add_input_start(states.back());
  }
  return states;
}

}  // namespace

Nfa thompson(const Spec& spec, std::span<const RuleId> rules, const Limits& limits) {
  Construction shared = {limits};
  NfaBuilder nfa(shared.budget);
  const Modes modes(spec);
  const std::vector<NfaStart> starts = add_starts(nfa, spec, modes, rules);
  const std::vector<std::uint32_t> input_starts = add_input_starts(nfa, spec, modes, starts);
  for (const RuleId id : rules) {
    const Rule& rule = spec.rule(id);
    const Pattern& pattern = rule.pattern;
    shared.budget.begin_rule(rule.span);
    const std::uint32_t entry = nfa.add_rule(id, rule.span);
    for (const std::uint32_t mode : modes.of_rule(rule)) {
      const NfaStart start = starts[mode];
      const std::uint32_t usual = pattern.line_start ? start.line_start : start.elsewhere;
      nfa.add_epsilon(pattern.input_start ? input_starts[mode] : usual, entry);
    }
    if (is_lazy(pattern)) {
      PatternWiring(shared, with_trailing_context(rule), rule.span)
          .connect(nfa, entry, entry + 1, Direction::Forwards);
      continue;
    }
    const std::uint32_t head_end = pattern.tail ? nfa.add_states(1) : entry + 1;
    PatternWiring(shared, pattern.head, rule.span)
        .connect(nfa, entry, head_end, Direction::Forwards);
    if (!pattern.tail) continue;
    PatternWiring(shared, *pattern.tail, rule.span)
        .connect(nfa, head_end, entry + 1, Direction::Forwards);
  }
  return std::move(nfa).finish();
}

Nfa thompson_of_tree(const Ast& ast, Span span, const Limits& limits) {
  Construction shared = {limits};
  shared.budget.begin_rule(span);
  NfaBuilder nfa(shared.budget);
  const std::uint32_t start = nfa.add_states(1);
  const std::uint32_t entry = nfa.add_rule(make_id<RuleId>(1), span);
  nfa.add_start({start, start});
  nfa.add_epsilon(start, entry);
  PatternWiring(shared, ast, span).connect(nfa, entry, entry + 1, Direction::Forwards);
  return std::move(nfa).finish();
}

Nfa thompson_of_halves(const Spec& spec, std::span<const RuleId> rules, const Limits& limits) {
  Construction shared = {limits};
  NfaBuilder nfa(shared.budget);
  std::uint32_t start = nfa.add_states(static_cast<std::uint32_t>(2 * rules.size()));
  for (const RuleId id : rules) {
    const Rule& rule = spec.rule(id);
    const auto add_half = [&](const Ast& ast, Direction direction) {
      const std::uint32_t entry = nfa.add_rule(id, rule.span);
      nfa.add_start({start, start});
      nfa.add_epsilon(start++, entry);
      PatternWiring(shared, made_greedy(ast), rule.span).connect(nfa, entry, entry + 1, direction);
    };
    shared.budget.begin_rule(rule.span);
    add_half(rule.pattern.head, Direction::Forwards);
    if (rule.pattern.tail) add_half(*rule.pattern.tail, Direction::Backwards);
  }
  return std::move(nfa).finish();
}

}  // namespace lexgen
