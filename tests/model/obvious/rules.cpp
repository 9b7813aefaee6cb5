#include "tests/model/obvious/rules.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "lexgen/support/utf8.hpp"
#include "tests/helpers/brute_force.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::model {
namespace {

bool may_become_a_character(std::string_view text) {
  return text.size() < 4 &&
         std::ranges::any_of(
             std::array{"\x80\x80\x80", "\xBF\xBF\xBF"},
             [&](const char* rest) {
               return first_character(std::string(text) + rest).length > text.size();
             });
}

/// The message for unmatched text tells half a character from a whole one, and UTF-16 from UTF-32.
bool is_too_early_for_a_message(const Question& question) {
  const char first = question.text[0];
  if (first == '\0' || first == '\xFE' || first == '\xFF')
    return question.offset + question.text.size() < 4;
  return may_become_a_character(question.text);
}

/// Where U+FFFD leads.
StateId after_replacement(const Dfa& dfa, StateId state) {
  return dfa.step(dfa.step(dfa.step(state, 0xEF), 0xBF), 0xBD);
}

bool applies(const Action& action, std::optional<KindId> last) {
  return !action.words.after || action.words.after->passes(last);
}

/// In the specs, a group is the first run of its characters. How groups split is tested elsewhere.
Groups groups_in(std::string_view text, const Ast& pattern) {
  const auto run_of = [&](std::string_view name, std::string_view characters) {
    const std::size_t begin = text.find_first_of(characters);
    return pattern.find_group(name) == nullptr || begin == std::string_view::npos
               ? std::nullopt
               : std::optional(
                     text.substr(begin, text.find_first_not_of(characters, begin) - begin));
  };
  return {run_of("hashes", "#"), run_of("tag", "ABCDEFGHIJKLMNOPQRSTUVWXYZ")};
}

/// Takes an opener on to its closer.
Answer closed(Answer answer, const Question& question) {
  const ScreenerWords& words = answer.action->words;
  std::string closer = words.nested ? words.nested->close : "";
  for (const DelimiterPiece& piece : words.until) {
    closer += piece.is_group ? answer.groups[piece.text == "tag"].value_or("") : piece.text;
  }
  const std::string_view text = question.text.substr(0, question.limit);
  for (std::size_t at = answer.length, depth = 1; at < text.size();) {
    const bool closes = text.substr(at).starts_with(closer);
    const bool opens = !closes && words.nested && text.substr(at).starts_with(words.nested->open);
    depth = depth + opens - closes;
    if (depth == 0) {
      answer.inside = text.substr(answer.length, at - answer.length);
      answer.length = at + closer.size();
      return answer;
    }
    at += closes ? closer.size() : opens ? words.nested->open.size() : 1;
  }
  if (text.size() < question.text.size()) return {Answer::Outcome::TooLong, text.size()};
  return {question.is_last ? Answer::Outcome::Fault : Answer::Outcome::Undecided, text.size()};
}

}  // namespace

const Dfa& Rules::automaton(std::optional<KindId> last) const {
  const Dfa*& known = by_last_kind_[last];
  if (known != nullptr) return *known;
  Spec narrowed = spec_;
  std::vector<bool> key;
  for (Rule& rule : narrowed.rules) {
    key.push_back(applies(rule.action, last));
    if (!key.back()) rule.conditions.clear();
    rule.action.words.after.reset();
  }
  narrowed.end_rules.clear();
  Dfa& dfa = by_rules_that_apply_[key];
  if (dfa.starts.empty()) dfa = testing::plain_automaton(narrowed);
  return *(known = &dfa);
}

Answer Rules::match(const Question& question) const {
  const Answer answer = longest_match(question);
  const bool may_split_line_end = spec_.options.native.any_newline && !question.is_last &&
                                  answer.outcome != Answer::Outcome::TooLong &&
                                  answer.length == question.text.size() &&
                                  question.text.ends_with('\r');
  return may_split_line_end ? Answer{Answer::Outcome::Undecided} : answer;
}

Answer Rules::longest_match(const Question& question) const {
  const std::string_view text = question.text;
  const Dfa& dfa = automaton(question.last);
  const StartStates start = dfa.starts[question.condition];
  StateId state = question.at_line_start ? start.line_start : start.elsewhere;
  if (question.at_input_start && !dfa.input_starts.empty())
    state = dfa.input_starts[question.condition];
  RuleId winner = RuleId::None;
  std::size_t length = 0;
  for (std::size_t walked = 0; walked < text.size();) {
    const std::string_view rest = text.substr(walked++);
    const StateId replaced = after_replacement(dfa, state);
    const bool is_replaced = spec_.options.native.replaces_ill_formed &&
                             replaced != StateId::Dead && !first_character(rest).well_formed;
    if (is_replaced && !question.is_last && may_become_a_character(rest))
      return {Answer::Outcome::Undecided};
    state = is_replaced ? replaced : dfa.step(state, static_cast<unsigned char>(rest[0]));
    if (state == StateId::Dead) break;
    if (walked > question.limit) return {Answer::Outcome::TooLong, question.limit};
    if (dfa.winner(state) == RuleId::None) continue;
    winner = dfa.winner(state);
    length = walked;
  }
  if (!question.is_last) {
    const auto is_alive = [](StateId target) { return target != StateId::Dead; };
    if ((winner == RuleId::None && is_too_early_for_a_message(question)) ||
        (is_alive(state) && std::ranges::any_of(dfa.row(state), is_alive))) {
      return {Answer::Outcome::Undecided};
    }
  }
  const bool has_end = dfa.winner(dfa.step_at_end(state)) != RuleId::None;
  if (has_end) {
    winner = dfa.winner(dfa.step_at_end(state));
    length = text.size();
  }
  if (winner == RuleId::None) return {Answer::Outcome::Fault, character_length(text)};

  const auto& [span, pattern, conditions, action] = spec_.rule(winner);
  if (pattern.tail) {
    length =
        testing::longest_head(pattern.head, *pattern.tail, text.substr(0, length), has_end).value();
  }
  Answer answer = {Answer::Outcome::Match, length, &action};
  if (!pattern.head.groups.empty()) answer.groups = groups_in(text.substr(0, length), pattern.head);
  return action.words.has_delimiter() ? closed(answer, question) : answer;
}

const EndRule* Rules::end_rule(std::uint32_t condition, std::optional<KindId> last) const {
  for (const EndRule& rule : spec_.end_rules) {
    if (std::ranges::count(rule.conditions, make_id<ConditionId>(condition)) != 0 &&
        applies(rule.action, last)) {
      return &rule;
    }
  }
  return nullptr;
}

std::size_t Rules::character_length(std::string_view text) const {
  return spec_.options.unicode ? first_character(text).length : 1;
}

}  // namespace lexgen::model
