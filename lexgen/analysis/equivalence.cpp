// A breadth-first search over pairs of ScanAutomaton states, for an input that both may stop after
// and on which they have disagreed.
//
// It compares tokens and not matches, so `[ ]+ -> skip` equals `[ ] -> skip`, and a comment may be
// one rule in one spec and a start condition in the other. That search can be large, and with
// `push` it has no end. So a stricter and cheaper one goes first: if the specs also change their
// conditions in lockstep, each pair of conditions needs to be searched only once, from scratch.
#include "lexgen/analysis/equivalence.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <tuple>
#include <unordered_set>
#include <utility>

#include "lexgen/analysis/scan_automaton.hpp"
#include "lexgen/analysis/unjudged_words.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/reporter.hpp"

namespace lexgen {
namespace {

using ConditionPair = std::array<ConditionId, 2>;
using Matches = std::vector<ScanAutomaton::Match>;

enum class Mode : std::uint8_t { Lockstep, Exact };

/// What a match looks like from outside. Nothing is seen of one whose label is empty.
std::string action_label(const Spec& spec, const Action& action, std::size_t index, Mode mode,
                         std::size_t side) {
  if (!spec.is_native()) {
    const bool is_end_rule = index >= spec.rules.size() + 2;
    return is_end_rule ? "" : std::to_string(index < spec.rules.size() ? index + 1 : 0);
  }
  const ScreenerWords& words = action.words;
  std::string label = words.kind ? spec.kinds[number(*words.kind)] : "";
  if (words.kind && words.channel) label += ' ' + spec.channels[*words.channel];
  if (mode == Mode::Exact) return label;
  for (const ConditionChange& change : words.changes) {
    // Lockstep keeps no stack, so it cannot follow what comes after a pop, and has to disagree.
    if (label.ends_with(')')) return std::to_string(side);
    if (change.verb == ConditionChange::Verb::Push) label += '(';
    if (change.verb == ConditionChange::Verb::Pop) label += ')';
  }
  return label;
}

auto value_word(const ScreenerWords& words) {
  return std::tie(words.conversion, words.base, words.is_unsigned, words.allows_infinity,
                  words.folds, words.decoding);
}

class Search {
 public:
  Search(std::array<const Spec*, 2> specs, std::array<ScanAutomaton, 2>& sides, Mode mode,
         const Limits& limits)
      : specs_(specs), sides_(sides), mode_(mode), limits_(limits) {
    for (std::size_t side = 0; side < 2; ++side) {
      for (const Action& action : sides[side].actions()) {
        labels_[side].push_back(
            action_label(*specs[side], action, labels_[side].size(), mode, side));
      }
    }
  }

  /// In lockstep, only whether there is a result means something.
  std::optional<Example> run(std::span<const ConditionPair> roots) {
    const std::vector<unsigned char> alphabet =
        readable_bytes(joint_classes(sides_[0].classes(), sides_[1].classes()));
    for (const ConditionPair& root : roots) request_root(root, true);
    for (std::uint32_t input = 0;; ++input) {
      add_requested_roots();
      if (input == nodes_.size()) return std::nullopt;
      const Node node = nodes_[input];
      if (shows_difference(node)) return inputs_.example(input);
      check_limit(input);
      for (const unsigned char byte : alphabet) {
        add_successors(node, sides_[0].moves(node.states[0], byte),
                       sides_[1].moves(node.states[1], byte), [&] { inputs_.add(input, byte); });
      }
    }
  }

  /// Whether tokens that count as the same had their values made in different ways.
  bool saw_unlike_values() const { return saw_unlike_values_; }

 private:
  struct Node {
    std::array<ScanAutomaton::Id, 2> states = {};
    bool is_aligned = true;  ///< Whether the two matches under way began together.
    bool has_differed = false;

    std::uint64_t key() const {
      return std::uint64_t{number(states[0])} << 33 | std::uint64_t{number(states[1])} << 2 |
             (is_aligned ? 2U : 0U) | (has_differed ? 1U : 0U);
    }
  };

  void request_root(ConditionPair conditions, bool line_start) {
    if (known_roots_.emplace(conditions, line_start).second) {
      new_roots_.emplace_back(conditions, line_start);
    }
  }

  void add_requested_roots() {
    while (!new_roots_.empty()) {
      for (const auto& [conditions, line_start] : std::exchange(new_roots_, {})) {
        const Entry entry = {conditions[0], line_start};
        add_successors({}, sides_[0].first_moves(entry),
                       sides_[1].first_moves({conditions[1], line_start}),
                       [&] { inputs_.add_empty(entry); });
      }
    }
  }

  void add_successors(const Node& from, const std::vector<ScanAutomaton::Move>& first_moves,
                      const std::vector<ScanAutomaton::Move>& second_moves, const auto& add_input) {
    for (const ScanAutomaton::Move& first : first_moves) {
      for (const ScanAutomaton::Move& second : second_moves) {
        const std::optional<Node> node = successor(from, first, second);
        if (!node || !seen_.insert(node->key()).second) continue;
        nodes_.push_back(*node);
        add_input();
      }
    }
  }

  /// Gives nothing if other nodes cover all that this one could show.
  std::optional<Node> successor(const Node& from, const ScanAutomaton::Move& first,
                                const ScanAutomaton::Move& second) {
    const std::array<bool, 2> ends = {!first.matches.empty(), !second.matches.empty()};
    Node node = {{first.target, second.target}, from.is_aligned && !ends[0] && !ends[1], false};
    if (from.has_differed || !agree(first.matches, second.matches, from.is_aligned)) {
      for (std::size_t side = 0; side < 2; ++side) {
        if (ends[side]) node.states[side] = sides_[side].retired(node.states[side]);
      }
      return Node{node.states, false, true};
    }
    if (sides_[0].is_in_match(first.target) || sides_[1].is_in_match(second.target)) return node;

    node.is_aligned = true;
    if (mode_ == Mode::Lockstep && ends[0] && ends[1]) {
      const ScanAutomaton::Stack& stack = sides_[0].stack(first.target);
      for (std::size_t depth = 0; depth < stack.size(); ++depth) {
        for (const bool line_start : {true, false}) {
          request_root({stack[depth], sides_[1].stack(second.target)[depth]}, line_start);
        }
      }
      return std::nullopt;
    }
    // Claims only narrow what may follow.
    const Node freer = {
        {sides_[0].without_claims(first.target), sides_[1].without_claims(second.target)}};
    return seen_.contains(freer.key()) ? std::nullopt : std::optional(node);
  }

  std::string_view label(std::size_t side, const ScanAutomaton::Match& match) const {
    if (match.pops_nothing && mode_ == Mode::Exact) return "Error";
    return labels_[side][match.action];
  }

  bool agree(Matches first, Matches second, bool is_aligned) {
    std::erase_if(first,
                  [&](const ScanAutomaton::Match& match) { return label(0, match).empty(); });
    std::erase_if(second,
                  [&](const ScanAutomaton::Match& match) { return label(1, match).empty(); });
    const auto same_token = [&](const ScanAutomaton::Match& left,
                                const ScanAutomaton::Match& right) {
      if (label(0, left) != label(1, right) || left.is_empty != right.is_empty) return false;
      if (!left.is_empty && !is_aligned) return false;
      const ScreenerWords& one = sides_[0].actions()[left.action].words;
      const ScreenerWords& other = sides_[1].actions()[right.action].words;
      if (value_word(one) != value_word(other)) saw_unlike_values_ = true;
      return true;
    };
    return std::equal(first.begin(), first.end(), second.begin(), second.end(), same_token);
  }

  bool shows_difference(const Node& node) {
    if (!sides_[0].may_stop(node.states[0]) || !sides_[1].may_stop(node.states[1])) return false;
    return node.has_differed || !agree(sides_[0].last_matches(node.states[0]),
                                       sides_[1].last_matches(node.states[1]), true);
  }

  void check_limit(std::uint32_t input) const {
    constexpr std::size_t kProgressGap = 4096;
    if (limits_.progress && input % kProgressGap == 0) limits_.progress("comparing", nodes_.size());
    if (nodes_.size() <= limits_.max_states) return;
    Diagnostic error{Severity::Error, specs_[0]->rules.empty() ? Span{} : specs_[0]->rules[0].span,
                     over_limit("the comparison has states", limits_.max_states, "--max-states")};
    if (mode_ == Mode::Exact) {
      error.notes.push_back({fmt::format("it found no difference on inputs of under {} bytes",
                                         inputs_.length(input))});
    }
    throw SpecError(std::move(error));
  }

  std::array<const Spec*, 2> specs_;
  std::array<ScanAutomaton, 2>& sides_;
  Mode mode_;
  const Limits& limits_;
  std::array<std::vector<std::string>, 2> labels_;  ///< By side and action.
  std::set<std::pair<ConditionPair, bool>> known_roots_;
  std::vector<std::pair<ConditionPair, bool>> new_roots_;
  InputTree inputs_;
  std::vector<Node> nodes_;  ///< By input.
  std::unordered_set<std::uint64_t> seen_;
  bool saw_unlike_values_ = false;
};

std::vector<const Action*> actions_of(const Spec& spec) {
  std::vector<const Action*> actions;
  actions.reserve(spec.rules.size() + spec.end_rules.size());
  for (const Rule& rule : spec.rules) actions.push_back(&rule.action);
  for (const EndRule& rule : spec.end_rules) actions.push_back(&rule.action);
  return actions;
}

bool has_code(const Spec& spec) {
  const std::vector<const Action*> actions = actions_of(spec);
  return std::any_of(actions.begin(), actions.end(),
                     [](const Action* action) { return action->code.has_value(); });
}

/// The conditions after INITIAL that code may enter: if the spec has none of its own, those that
/// its screener words do not. The others are the spec's private affair.
std::set<std::string> public_conditions(const Spec& spec) {
  std::set<std::string> names;
  for (const Condition& condition : spec.conditions) names.insert(condition.name);
  names.erase(spec.conditions.front().name);
  if (has_code(spec)) return names;
  for (const Action* action : actions_of(spec)) {
    for (const ScreenerWords& words : action->lists()) {
      for (const ConditionChange& change : words.changes)
        names.erase(spec.conditions[number(change.target)].name);
      if (words.defer) names.erase(spec.conditions[number(words.defer->target)].name);
    }
  }
  return names;
}

std::optional<ConditionId> find_condition(const Spec& spec, std::string_view name) {
  for (const ConditionId id : all_conditions(spec)) {
    if (spec.conditions[number(id)].name == name) return id;
  }
  return std::nullopt;
}

}  // namespace

Verdict compare_specs(const Spec& first, const Spec& second, const Limits& limits) {
  Verdict verdict;
  std::vector<std::string>& not_judged = verdict.not_judged;
  if (has_code(first) || has_code(second)) not_judged.emplace_back("what the C or C++ actions do");
  if (first.uses_reject || second.uses_reject)
    not_judged.emplace_back("the matches after a REJECT");
  verdict.is_approximate = note_unjudged_words(first, second, not_judged);
  if (first.options.skips_mark() != second.options.skips_mark()) {
    not_judged.emplace_back("input with a byte-order mark, which only one spec skips");
  } else if (first.options.native.detects_encoding != second.options.native.detects_encoding) {
    not_judged.emplace_back("input in UTF-16 or UTF-32, which only one spec converts");
  }

  std::set<std::string> names = public_conditions(first);
  names.merge(public_conditions(second));
  std::vector<ConditionPair> shared;
  for (const std::string& name : names) {
    const std::optional<ConditionId> in_first = find_condition(first, name);
    const std::optional<ConditionId> in_second = find_condition(second, name);
    if (in_first && in_second) {
      shared.push_back({*in_first, *in_second});
    } else {
      not_judged.push_back(fmt::format("code entering {}, which only one spec has", name));
    }
  }

  std::array<ScanAutomaton, 2> sides = {ScanAutomaton(first, limits),
                                        ScanAutomaton(second, limits)};
  // Lockstep starts afresh after each token, and so forgets the one before.
  const bool has_contexts = Modes(first).has_contexts() || Modes(second).has_contexts();
  bool saw_unlike_values = false;
  const auto search = [&](Mode mode, std::span<const ConditionPair> roots) {
    Search one({&first, &second}, sides, mode, limits);
    std::optional<Example> difference = one.run(roots);
    saw_unlike_values = saw_unlike_values || one.saw_unlike_values();
    return difference;
  };
  for (const auto& roots : {std::vector<ConditionPair>(1), shared}) {
    if (has_contexts || search(Mode::Lockstep, roots))
      verdict.difference = search(Mode::Exact, roots);
    if (verdict.difference) break;
  }

  // One byte-order mark is skipped, so an example that starts with that character needs two.
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  if (verdict.difference && first.options.skips_mark() &&
      verdict.difference->text.starts_with(kMark)) {
    verdict.difference->text.insert(0, kMark);
  }
  if (saw_unlike_values) not_judged.emplace_back("values, which some tokens convert differently");
  if (sides[0].was_cut_short() || sides[1].was_cut_short()) {
    not_judged.push_back(fmt::format("input that nests start conditions more than {} deep",
                                     ScanAutomaton::kDeepestStack));
  }
  return verdict;
}

}  // namespace lexgen
