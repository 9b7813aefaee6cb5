// Tokens cannot just be joined: one may open a comment or a condition, or merge with the next, and
// the spec may have no rule for a blank. So the sample is scanned again for each that joins it.
#include "lexgen/inspect/explorer/sample_input.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include "lexgen/inspect/dump/dfa_view.hpp"
#include "lexgen/inspect/scan/interpreter.hpp"

namespace lexgen {
namespace {

/// Texts by their rule.
using Candidates = std::map<RuleId, std::string>;

bool gives_token(const Spec& spec, RuleId rule) {
  if (rule == RuleId::None) return false;
  return !spec.is_native() || spec.rule(rule).action.words.kind.has_value();
}

Candidates candidates_of(const Spec& spec, const Scanner& scanner, ConditionId condition) {
  constexpr std::size_t kMostWords = 2;
  constexpr std::size_t kMostCandidates = 24;
  Candidates candidates;
  for (const KeywordSlot& slot : scanner.keywords.slots) {
    if (gives_token(spec, slot.rule)) candidates.emplace(slot.rule, word_in(slot));
    if (candidates.size() > kMostWords) candidates.erase(std::prev(candidates.end()));
  }
  // Screener words can lead to other conditions. A classic spec's BEGIN is code, and never runs.
  const std::vector<ConditionId> conditions =
      spec.is_native() ? all_conditions(spec) : std::vector{condition};
  // States are numbered breadth-first, so the first that accepts a rule is the nearest.
  const Dfa& dfa = scanner.minimal;
  const ShortestInputs inputs = shortest_inputs(dfa, entries_of(spec, conditions));
  std::map<RuleId, std::uint32_t> nearest;
  for (std::size_t state = 1; state < dfa.size(); ++state) {
    const RuleId rule = dfa.winner(make_id<StateId>(state));
    const std::optional<std::uint32_t>& input = inputs.by_state[state];
    if (input && gives_token(spec, rule)) nearest.emplace(rule, *input);
  }
  for (const auto& [rule, input] : nearest) {
    if (candidates.size() == kMostCandidates) break;
    candidates.emplace(rule, inputs.tree.example(input).text);
  }
  return candidates;
}

/// Whether `text` has no error, and has a token of each of `rules`.
bool shows_all(const Spec& spec, const Scanner& scanner, ConditionId condition,
               std::string_view text, std::vector<RuleId> rules) {
  bool has_error = false;
  const auto read = [&](char* buffer, std::size_t size) {
    const std::size_t count = text.copy(buffer, size);
    text.remove_prefix(count);
    return count;
  };
  interpret(spec, scanner, condition, read, [&](const ScannedMatch& match) {
    has_error = has_error || match.token.kind == KindId::Error;
    std::erase(rules, match.rule);
  });
  return !has_error && rules.empty();
}

}  // namespace

std::string sample_input(const Spec& spec, const Scanner& scanner, ConditionId condition) {
  std::string sample;
  std::vector<RuleId> shown;
  for (const auto& [rule, text] : candidates_of(spec, scanner, condition)) {
    std::vector<RuleId> wanted = shown;
    wanted.push_back(rule);
    for (const char* separator : {" ", "\n", ""}) {
      const std::string longer = sample.empty() ? text : sample + separator + text;
      if (!shows_all(spec, scanner, condition, longer, wanted)) continue;
      sample = longer;
      shown = wanted;
      break;
    }
  }
  return sample;
}

}  // namespace lexgen
