// What a parser writes after "expected", for each kind.

#include <algorithm>
#include <set>

#include "lexgen/spec/parse_state.hpp"
#include "lexgen/spec/word_reader.hpp"
#include "lexgen/support/escape.hpp"

namespace lexgen {
namespace {

/// Those in which a match may be just the last piece of its token.
std::set<ConditionId> conditions_after_pieces(const Spec& spec) {
  std::set<ConditionId> found;
  for (const Rule& rule : spec.rules) {
    for (const ScreenerWords& words : rule.action.lists()) {
      if (!words.continues) continue;
      if (words.changes.empty()) {
        found.insert(rule.conditions.begin(), rule.conditions.end());
      } else if (words.changes.back().verb != ConditionChange::Verb::Pop) {
        found.insert(words.changes.back().target);
      }
    }
  }
  return found;
}

bool is_readable(std::string_view literal) {
  return !std::ranges::all_of(literal, is_space) && printable_text(literal) == literal;
}

}  // namespace

void read_spelling(ParseState& state, KindId kind) {
  const std::uint32_t begin = state.cursor.offset();
  try {
    const std::string text = WordReader(state).read_quoted("a spelling");
    const Span span = state.cursor.since(begin);
    if (text.empty()) throw SpecError(span, "a spelling must not be empty");
    const std::string& first = state.spellings.try_emplace(kind, text).first->second;
    if (first != text) throw SpecError(span, "this kind is already spelled " + quoted_text(first));
  } catch (const SpecError& error) {
    state.reporter.error(error.diagnostic().span, error.diagnostic().message);
    state.cursor.skip_to_line_end();
  }
}

void settle_spellings(ParseState& state) {
  Spec& spec = state.spec;
  const std::set<ConditionId> after_pieces = conditions_after_pieces(spec);
  const auto follows_piece = [&](ConditionId each) { return after_pieces.contains(each); };
  // An empty text stands for any token that is no literal.
  std::map<KindId, std::set<std::string_view>> texts;
  for (const Rule& rule : spec.rules) {
    const bool is_part =
        rule.action.words.has_delimiter() || std::ranges::all_of(rule.conditions, follows_piece);
    for (const ScreenerWords& words : rule.action.lists()) {
      if (!words.kind || words.kind == KindId::Error) continue;
      texts[*words.kind].insert(is_part ? std::string_view() : rule.pattern.literal);
    }
  }

  spec.spellings = spec.kinds;
  for (const auto& [kind, all] : texts) {
    if (all.size() == 1 && is_readable(*all.begin())) spec.spellings[number(kind)] = *all.begin();
  }
  spec.spellings[number(KindId::End)] = "end of input";
  for (const auto& [kind, text] : state.spellings) spec.spellings[number(kind)] = text;
}

}  // namespace lexgen
