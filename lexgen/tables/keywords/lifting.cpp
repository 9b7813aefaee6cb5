// A literal rule can be lifted if some other rule, its host, takes its text once it is gone: the
// scanner then looks each match of the host up in a hash table.
//
// The table knows nothing of `^`. So from every start, and for every spelling that the table would
// find, either the literal wins and the host comes second, or the host does not win at all. An
// automaton that keeps all accepted rules answers just that. A native lexer also asks whether the
// word applies in its mode, so there only the starts of those modes count. Each text has one slot,
// so lifted words never meet, and each can be judged alone.
#include "lexgen/tables/keywords/lifting.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <unordered_set>
#include <utility>

#include "lexgen/automata/determinize.hpp"
#include "lexgen/automata/epsilon_closure.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/tables/keywords/keyword_hash.hpp"

namespace lexgen {
namespace {

/// A rule that matches nothing but `text`, or but spellings of it in either case.
struct Literal {
  RuleId rule = RuleId::None;
  std::string text;
  bool both_cases = false;
};

unsigned char small_letter(unsigned char byte) {
  return static_cast<unsigned char>(keyword_hash::yy_lower_case(byte));
}

unsigned char capital_letter(unsigned char byte) {
  return byte >= 'a' && byte <= 'z' ? static_cast<unsigned char>(byte - 'a' + 'A') : byte;
}

/// Adds the next byte to a literal, if `bytes` is one byte or one letter in both cases.
bool extend_literal(Literal& literal, const ByteSet& bytes) {
  const std::size_t count = bytes.count();
  if (count == 0 || count > 2 || literal.text.size() == keyword_hash::yy_max_keyword) return false;
  unsigned char byte = 0;
  while (!bytes[byte]) ++byte;
  literal.text += static_cast<char>(byte);
  if (count == 1) return true;
  literal.both_cases = true;
  return small_letter(byte) != byte && bytes[small_letter(byte)];
}

/// Runs a rule on all inputs at once, which sees through any spelling of its pattern.
std::optional<Literal> as_literal(const Nfa& nfa, const NfaRule& rule, EpsilonClosure& closure) {
  Literal literal = {rule.id, {}};
  std::vector<std::uint32_t> seeds = {rule.entry};
  for (;;) {
    const std::span<const std::uint32_t> kernel = closure.close(seeds);
    seeds.clear();
    ByteSet bytes;
    bool accepts = false;
    for (const std::uint32_t state : kernel) {
      accepts = accepts || nfa.states[state].accept != RuleId::None;
      for (const NfaEdge edge : nfa.edges_of(state)) {
        if (edge.label == kEpsilon) continue;
        bytes |= nfa.labels[edge.label];
        seeds.push_back(edge.target);
      }
    }
    if (accepts && bytes.none() && !literal.text.empty()) return literal;
    if (accepts || !extend_literal(literal, bytes)) return std::nullopt;
  }
}

std::vector<Literal> find_literals(const Spec& spec, const Nfa& nfa) {
  std::vector<Literal> literals;
  EpsilonClosure closure(nfa);
  for (const NfaRule& rule : nfa.rules) {
    if (spec.rule(rule.id).pattern.tail) continue;
    if (auto literal = as_literal(nfa, rule, closure)) literals.push_back(std::move(*literal));
  }
  return literals;
}

void sort_and_drop_repeats(std::vector<StateId>& states) {
  std::sort(states.begin(), states.end());
  states.erase(std::unique(states.begin(), states.end()), states.end());
}

/// Where some spelling of `text` leads from any of `states`.
std::vector<StateId> states_after(const Dfa& dfa, std::vector<StateId> states,
                                  const std::string& text, bool caseless) {
  for (const char character : text) {
    const auto byte = static_cast<unsigned char>(character);
    for (std::size_t i = states.size(); i-- > 0;) {
      if (caseless) states.push_back(dfa.step(states[i], capital_letter(byte)));
      states[i] = dfa.step(states[i], byte);
    }
    sort_and_drop_repeats(states);
  }
  return states;
}

/// The rule behind which `literal` can stand, given all states in which its text ends.
RuleId find_host(const Dfa& dfa, std::span<const StateId> ends, RuleId literal) {
  RuleId host = RuleId::None;
  for (const StateId end : ends) {
    if (dfa.winner(end) != literal) continue;
    const std::span<const RuleId> rules = dfa.rules(end);
    if (rules.size() < 2 || (host != RuleId::None && host != rules[1])) return RuleId::None;
    host = rules[1];
  }
  const bool wins_elsewhere =
      std::any_of(ends.begin(), ends.end(), [&](StateId end) { return dfa.winner(end) == host; });
  return wins_elsewhere ? RuleId::None : host;
}

std::vector<StateId> starts_of(const Dfa& dfa, std::span<const std::uint32_t> modes) {
  std::vector<StateId> starts;
  for (const std::uint32_t mode : modes) {
    starts.insert(starts.end(), {dfa.starts[mode].elsewhere, dfa.starts[mode].line_start});
    if (!dfa.input_starts.empty()) starts.push_back(dfa.input_starts[mode]);
  }
  sort_and_drop_repeats(starts);
  return starts;
}

/// A word that is off in some modes of its host takes a row of all modes. If those rows would be
/// large, such words are cheaper in the automaton.
void keep_costly_words(const Spec& spec, const Modes& modes, std::vector<Keyword>& words) {
  constexpr std::size_t kMostWordsTimesModes = 500'000;
  const auto may_be_off = [&](const Keyword& word) {
    return !surely_applies_wherever(spec.rule(word.rule), spec.rule(word.host));
  };
  const auto rows = static_cast<std::size_t>(std::ranges::count_if(words, may_be_off));
  if (rows * modes.size() > kMostWordsTimesModes) std::erase_if(words, may_be_off);
}

Keywords lift_literals(const Spec& spec, const Dfa& dfa, std::span<const Literal> literals,
                       bool caseless) {
  const Modes modes(spec);
  const std::vector<StateId> all_starts = starts_of(dfa, modes.of(all_conditions(spec)));
  Keywords keywords = {caseless, {}};
  std::unordered_set<std::string> taken;
  for (const Literal& literal : literals) {
    if (literal.both_cases && !caseless) continue;
    std::string text = literal.text;
    if (caseless) std::transform(text.begin(), text.end(), text.begin(), small_letter);
    const std::vector<StateId> starts =
        spec.is_native() ? starts_of(dfa, modes.of_rule(spec.rule(literal.rule))) : all_starts;
    const RuleId host = find_host(dfa, states_after(dfa, starts, text, caseless), literal.rule);
    if (host == RuleId::None || spec.rule(host).pattern.tail) continue;
    // Behind another literal, such as the same sign in other modes, it would save no state.
    const bool saves_nothing = std::ranges::binary_search(literals, host, {}, &Literal::rule);
    if (saves_nothing && spec.options.keywords == KeywordPlacement::Auto) continue;
    if (taken.insert(text).second) keywords.words.push_back({std::move(text), literal.rule, host});
  }
  if (spec.is_native()) keep_costly_words(spec, modes, keywords.words);
  return keywords;
}

bool wants_lifting(const Spec& spec) {
  if (spec.uses_reject) return false;
  if (spec.options.keywords == KeywordPlacement::Auto) return spec.is_native();
  return spec.options.keywords == KeywordPlacement::Screener;
}

}  // namespace

Keywords find_keywords(const Spec& spec, const Limits& limits) {
  if (!wants_lifting(spec)) return {};
  const Nfa nfa = thompson(spec, all_rules(spec), limits);
  const std::vector<Literal> literals = find_literals(spec, nfa);
  if (literals.empty()) return {};
  const Dfa dfa = determinize(nfa, Accepts::All, limits);
  Keywords exact = lift_literals(spec, dfa, literals, false);
  if (std::none_of(literals.begin(), literals.end(),
                   [](const Literal& literal) { return literal.both_cases; })) {
    return exact;
  }
  Keywords caseless = lift_literals(spec, dfa, literals, true);
  return std::move(caseless.words.size() > exact.words.size() ? caseless : exact);
}

}  // namespace lexgen
