#include "tests/helpers/oracle.hpp"

#include <algorithm>
#include <optional>
#include <ostream>
#include <stdexcept>

#include "lexgen/automata/determinize.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/support/utf8.hpp"
#include "tests/helpers/brute_force.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::testing {
namespace {

/// Turns the longest match, which may be none, into a token.
OracleToken finish_token(const Spec& spec, std::string_view text, OracleToken match) {
  if (match.rule == RuleId::None) return unmatched_token(spec, text, match.offset);
  const Pattern& pattern = spec.rule(match.rule).pattern;
  if (!pattern.tail) return match;
  const std::optional<std::size_t> length =
      longest_head(pattern.head, *pattern.tail, text.substr(match.offset, match.length),
                   match.offset + match.length > text.size());
  if (!length) throw std::logic_error("a match of r/s does not divide into r and s");
  return {match.rule, match.offset, *length};
}

constexpr std::size_t kLongestForBruteForce = 8;

/// Tries every place, from the last, on the automata of `r` and of `s` reversed.
std::size_t longest_head_by_halves(const Dfa& halves, std::size_t pair, std::string_view text) {
  const auto accepts = [&](std::size_t start, auto first, const auto& last) {
    StateId state = halves.starts[start].elsewhere;
    for (; first != last; ++first) state = halves.step(state, static_cast<unsigned char>(*first));
    return halves.winner(state) != RuleId::None;
  };
  for (std::size_t length = text.size() + 1; length-- > 0;) {
    const std::string_view head = text.substr(0, length);
    const std::string_view tail = text.substr(length);
    if (accepts(2 * pair + 1, tail.rbegin(), tail.rend()) &&
        accepts(2 * pair, head.begin(), head.end()))
      return length;
  }
  throw std::logic_error("a match of r/s does not divide into r and s");
}

std::size_t longest_brute_force_match(const Pattern& pattern, std::string_view text) {
  const Ast whole =
      pattern.tail ? combine(pattern.head, Op::Concatenate, *pattern.tail) : pattern.head;
  const BruteForce::Offsets ends = BruteForce(whole, text).ends(0);
  return ends.empty() ? 0 : *ends.rbegin();
}

/// By state: a shortest text that leads to an accepting state, if any does.
std::vector<std::optional<std::string>> shortest_completions(const Dfa& dfa) {
  std::vector<std::vector<std::pair<StateId, std::uint8_t>>> incoming(dfa.size());
  std::vector<std::optional<std::string>> completions(dfa.size());
  std::vector<StateId> queue;
  const std::vector<std::uint8_t> bytes = class_representatives(dfa.classes);
  for (std::size_t index = 1; index < dfa.size(); ++index) {
    const auto state = make_id<StateId>(index);
    for (const std::uint8_t byte : bytes) {
      incoming[number(dfa.step(state, byte))].emplace_back(state, byte);
    }
    if (dfa.winner(state) == RuleId::None) continue;
    completions[index] = "";
    queue.push_back(state);
  }
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const std::string rest = completions[number(queue[next])].value_or("");
    for (const auto& [source, byte] : incoming[number(queue[next])]) {
      if (completions[number(source)]) continue;
      completions[number(source)] = static_cast<char>(byte) + rest;
      queue.push_back(source);
    }
  }
  return completions;
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const OracleToken& token) {
  return out << "rule " << number(token.rule) << " at " << token.offset << '+' << token.length;
}

OracleToken unmatched_token(const Spec& spec, std::string_view text, std::size_t offset) {
  return {RuleId::None, offset,
          spec.options.unicode ? first_character(text.substr(offset)).length : 1};
}

bool at_line_start(std::string_view text, std::size_t offset) {
  return offset == 0 || text[offset - 1] == '\n';
}

std::string as_automata_read(const Spec& spec, std::string_view text) {
  std::string read(text);
  for (std::size_t at = 0; spec.options.native.replaces_ill_formed && at < text.size();) {
    const Utf8Character next = first_character(text.substr(at));
    if (!next.well_formed) read[at] = '\xFF';
    at += next.length;
  }
  return read;
}

Entry entry_at(std::string_view text, std::size_t offset, ConditionId condition) {
  return {condition, at_line_start(text, offset), 0, {}, offset == 0};
}

Matcher plain_matcher(const Spec& spec, const Limits& limits) {
  std::vector<RuleId> cut_rules = all_rules(spec);
  std::erase_if(cut_rules, [&](RuleId rule) { return !spec.rule(rule).pattern.tail; });
  Dfa halves;
  if (!cut_rules.empty())
    halves = determinize(thompson_of_halves(spec, cut_rules, limits), Accepts::Winner, limits);
  return [&spec, dfa = plain_automaton(spec, limits), cut_rules, halves](
             std::string_view text, std::size_t offset, ConditionId condition) {
    const std::string read =
        spec.options.native.replaces_ill_formed ? as_automata_read(spec, text) : "";
    if (!read.empty()) text = read;
    StateId state = start_state(dfa, entry_at(text, offset, condition));
    OracleToken match = {RuleId::None, offset, 0};
    for (std::size_t end = offset; end < text.size() && state != StateId::Dead;) {
      state = dfa.step(state, static_cast<unsigned char>(text[end++]));
      if (dfa.winner(state) != RuleId::None) match = {dfa.winner(state), offset, end - offset};
    }
    if (const RuleId rule = dfa.winner(dfa.step_at_end(state)); rule != RuleId::None) {
      return finish_token(spec, text, {rule, offset, text.size() - offset + 1});
    }
    const auto cut = std::find(cut_rules.begin(), cut_rules.end(), match.rule);
    if (cut == cut_rules.end() || match.length <= kLongestForBruteForce)
      return finish_token(spec, text, match);
    const auto pair = static_cast<std::size_t>(cut - cut_rules.begin());
    match.length = longest_head_by_halves(halves, pair, text.substr(offset, match.length));
    return match;
  };
}

Matcher brute_force_matcher(const Spec& spec) {
  return [&spec](std::string_view text, std::size_t offset, ConditionId condition) {
    OracleToken match = {RuleId::None, offset, 0};
    for (std::size_t index = 0; index < spec.rules.size(); ++index) {
      const Rule& rule = spec.rules[index];
      if (!std::binary_search(rule.conditions.begin(), rule.conditions.end(), condition)) continue;
      if (rule.pattern.line_start && !at_line_start(text, offset)) continue;
      if (rule.pattern.input_start && offset != 0) continue;
      const std::size_t length = longest_brute_force_match(rule.pattern, text.substr(offset));
      if (length > match.length) match = {make_id<RuleId>(index + 1), offset, length};
    }
    return finish_token(spec, text, match);
  };
}

void change_conditions(const ScreenerWords& words, ConditionId& condition,
                       std::vector<ConditionId>& stack) {
  for (const ConditionChange change : words.changes) {
    if (change.verb == ConditionChange::Verb::Push) stack.push_back(condition);
    if (change.verb != ConditionChange::Verb::Pop) {
      condition = change.target;
    } else if (!stack.empty()) {
      condition = stack.back();
      stack.pop_back();
    }
  }
}

std::vector<OracleToken> tokenise(const Spec& spec, const Matcher& matcher, std::string_view text,
                                  ConditionId condition) {
  std::vector<OracleToken> tokens;
  std::vector<ConditionId> stack;
  std::vector<ConditionId> tried_here;
  for (std::size_t offset = 0; offset < text.size();) {
    if (std::find(tried_here.begin(), tried_here.end(), condition) != tried_here.end()) break;
    tried_here.push_back(condition);
    const OracleToken token = matcher(text, offset, condition);
    tokens.push_back(token);
    offset += token.length;
    if (token.length != 0) tried_here.clear();
    if (token.rule == RuleId::None) continue;
    change_conditions(spec.rule(token.rule).action.words, condition, stack);
  }
  return tokens;
}

std::vector<std::string> covering_inputs(const Dfa& dfa, StateId start) {
  const std::vector<std::optional<std::string>> completions = shortest_completions(dfa);
  const std::vector<std::uint8_t> bytes = class_representatives(dfa.classes);
  std::vector<std::pair<StateId, std::string>> queue = {{start, ""}};
  std::vector<bool> seen(dfa.size());
  seen[number(start)] = seen[number(StateId::Dead)] = true;
  std::vector<std::string> inputs;
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const std::uint8_t byte : bytes) {
      const StateId target = dfa.step(queue[next].first, byte);
      const std::string path = queue[next].second + static_cast<char>(byte);
      inputs.push_back(path + completions[number(target)].value_or(""));
      if (seen[number(target)]) continue;
      seen[number(target)] = true;
      queue.emplace_back(target, path);
    }
  }
  return inputs;
}

std::vector<std::string> all_strings(const std::vector<std::string>& letters, std::size_t longest) {
  std::vector<std::string> strings = {""};
  std::size_t begin = 0;
  for (std::size_t length = 0; length < longest; ++length) {
    for (const std::size_t end = strings.size(); begin < end; ++begin) {
      for (const std::string& letter : letters) strings.push_back(strings[begin] + letter);
    }
  }
  return strings;
}

}  // namespace lexgen::testing
