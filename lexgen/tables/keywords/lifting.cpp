// A rule for a word, or for a list of words, can be lifted if some other rule, its host, takes
// their text once it is gone: the scanner then looks each match of the host up in a hash table.
//
// The table knows nothing of `^`. So from every start, and for every spelling that the table would
// find, either the literal wins and the host comes second, or the host does not win at all. An
// automaton that keeps all accepted rules answers just that. A native lexer also asks whether the
// word applies in its mode, so there only the starts of those modes count. Each text has one slot,
// so lifted words never meet, and each can be judged alone.
#include "lexgen/tables/keywords/lifting.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <unordered_set>
#include <utility>

#include "lexgen/automata/determinize.hpp"
#include "lexgen/automata/epsilon_closure.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/support/ascii.hpp"
#include "lexgen/tables/keywords/keyword_hash.hpp"
#include "runtime/native/ill_formed.hpp"

namespace lexgen {
namespace {

struct Word {
  std::string text;
  bool both_cases = false;  ///< Some of its letters may be small or capital.
};

/// A rule that matches nothing but these words.
struct Literal {
  RuleId rule = RuleId::None;
  std::vector<Word> words;
};

unsigned char small_letter(unsigned char byte) {
  return static_cast<unsigned char>(keyword_hash::yy_lower_case(byte));
}

unsigned char capital_letter(unsigned char byte) {
  return byte >= 'a' && byte <= 'z' ? static_cast<unsigned char>(byte - 'a' + 'A') : byte;
}

/// Runs a rule on all inputs at once, which sees through any spelling of its pattern. It gives up
/// at a class of bytes, and at a state that two paths reach, so its time is that of the rule's
/// size.
class WordLister {
 public:
  WordLister(const Nfa& nfa, EpsilonClosure& closure) : nfa_(nfa), closure_(closure) {}

  /// None unless the rule is a literal.
  std::vector<Word> words_of(const NfaRule& rule) && {
    return list({}, closed({rule.entry})) ? std::move(words_) : std::vector<Word>();
  }

 private:
  using States = std::vector<std::uint32_t>;

  States closed(const States& seeds) {
    const std::span<const std::uint32_t> kernel = closure_.close(seeds);
    States states(kernel.begin(), kernel.end());
    std::ranges::sort(states);
    return states;
  }

  /// By byte, the states that it leads to.
  std::optional<std::map<unsigned char, States>> moves_from(const States& states) {
    std::map<unsigned char, States> moves;
    for (const std::uint32_t state : states) {
      bool has_moves = false;
      for (const NfaEdge edge : nfa_.edges_of(state)) {
        if (edge.label == kEpsilon) continue;
        const ByteSet& bytes = nfa_.labels[edge.label];
        if (bytes.count() > 2) return std::nullopt;
        has_moves = true;
        for (std::size_t byte = 0, left = bytes.count(); left != 0; ++byte) {
          if (bytes[byte]) moves[static_cast<unsigned char>(byte)].push_back(edge.target), --left;
        }
      }
      if (has_moves && !left_.insert(state).second) return std::nullopt;
    }
    for (auto& [byte, targets] : moves) targets = closed(targets);
    return moves;
  }

  /// Its depth is at most the length of a keyword.
  bool list(const Word& start, const States& states) {  // NOLINT(misc-no-recursion)
    const auto accepts = [&](auto state) { return nfa_.states[state].accept != RuleId::None; };
    if (std::ranges::any_of(states, accepts)) {
      if (start.text.empty()) return false;
      words_.push_back(start);
    }
    auto moves = moves_from(states);
    if (!moves || (!moves->empty() && start.text.size() == keyword_hash::yy_max_keyword))
      return false;
    for (const auto& [byte, targets] : *moves) {
      const auto small = moves->find(small_letter(byte));
      const bool has_twin =
          small != moves->end() && small->first != byte && small->second == targets;
      if (has_twin) moves->erase(small);
      if (!list({start.text + static_cast<char>(byte), start.both_cases || has_twin}, targets))
        return false;
    }
    return true;
  }

  const Nfa& nfa_;
  EpsilonClosure& closure_;
  std::unordered_set<std::uint32_t> left_;
  std::vector<Word> words_;
};

std::vector<Literal> find_literals(const Spec& spec, const Nfa& nfa) {
  const auto stands_for_many = [&](const Word& word) {
    return spec.options.native.replaces_ill_formed &&
           word.text.find(static_cast<char>(runtime::kIllFormedByte)) != std::string::npos;
  };
  std::vector<Literal> literals;
  EpsilonClosure closure(nfa);
  for (const NfaRule& rule : nfa.rules) {
    if (spec.rule(rule.id).pattern.tail) continue;
    std::vector<Word> words = WordLister(nfa, closure).words_of(rule);
    if (!words.empty() && std::ranges::none_of(words, stands_for_many))
      literals.push_back({rule.id, std::move(words)});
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

/// As the table would have them. None if a caseless word would go into an exact table.
std::set<std::string> texts_of(const Literal& literal, bool caseless) {
  std::set<std::string> texts;
  for (auto [text, both_cases] : literal.words) {
    if (both_cases && !caseless) return {};
    if (caseless) std::ranges::transform(text, text.begin(), small_letter);
    texts.insert(std::move(text));
  }
  return texts;
}

/// Behind another literal, such as the same sign in other modes, a word would save no state. Behind
/// blanks it would have them all looked up, and a list of signs costs the automaton little.
bool pays(const Spec& spec, std::span<const Literal> literals, const Literal& literal,
          RuleId host) {
  const auto has_letter = [](const Word& word) {
    return std::ranges::any_of(word.text, is_letter);
  };
  const Action& action = spec.rule(host).action;
  return !std::ranges::binary_search(literals, host, {}, &Literal::rule) &&
         (action.words.kind || action.code) &&
         (literal.words.size() == 1 || std::ranges::all_of(literal.words, has_letter));
}

Keywords lift_literals(const Spec& spec, const Dfa& dfa, std::span<const Literal> literals,
                       bool caseless) {
  const Modes modes(spec);
  const std::vector<StateId> all_starts = starts_of(dfa, modes.of(all_conditions(spec)));
  Keywords keywords = {caseless, {}};
  std::unordered_set<std::string> taken;
  for (const Literal& literal : literals) {
    const std::set<std::string> texts = texts_of(literal, caseless);
    if (texts.empty()) continue;
    const std::vector<StateId> starts =
        spec.is_native() ? starts_of(dfa, modes.of_rule(spec.rule(literal.rule))) : all_starts;
    const auto host_of = [&](const std::string& text) {
      return taken.contains(text)
                 ? RuleId::None
                 : find_host(dfa, states_after(dfa, starts, text, caseless), literal.rule);
    };
    const RuleId host = host_of(*texts.begin());
    const auto has_that_host = [&](const std::string& text) { return host_of(text) == host; };
    if (!std::all_of(std::next(texts.begin()), texts.end(), has_that_host)) continue;
    if (host == RuleId::None || spec.rule(host).pattern.tail) continue;
    if (spec.options.keywords == KeywordPlacement::Auto && !pays(spec, literals, literal, host))
      continue;
    taken.insert(texts.begin(), texts.end());
    for (const std::string& text : texts) keywords.words.push_back({text, literal.rule, host});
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
  const auto has_both_cases = [](const Literal& literal) {
    return std::ranges::any_of(literal.words, &Word::both_cases);
  };
  if (std::ranges::none_of(literals, has_both_cases)) return exact;
  Keywords caseless = lift_literals(spec, dfa, literals, true);
  return std::move(caseless.words.size() > exact.words.size() ? caseless : exact);
}

}  // namespace lexgen
