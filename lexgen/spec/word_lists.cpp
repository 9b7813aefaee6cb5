// `-> each(Prefix)`: a rule for each word, so that later stages see ordinary reserved words.
//
// The tree has lost the spelling of a caseless word, and all places. The pattern's tokens have
// both, and without set operators the n-th Set token is the n-th Set node.
#include <algorithm>
#include <utility>

#include "lexgen/regex/characters.hpp"
#include "lexgen/regex/tokenizer.hpp"
#include "lexgen/regex/unicode.hpp"
#include "lexgen/spec/parse_state.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen {
namespace {

/// The nodes from `first` to `last`, which are a whole subtree.
struct ListedWord {
  std::uint32_t first = 0;
  std::uint32_t last = 0;
  std::string spelling;
  Span span;
  std::vector<const GroupMark*> groups = {};
};

[[noreturn]] void reject_word_list(Span place) {
  throw SpecError(place, "'each' needs an alternation of literal words, such as if|then|else");
}

std::string spelling_of(Span span, std::span<const CharRange> set, PatternContext& context) {
  Cursor cursor(context.source, span);
  const CharSet written = CharacterReader(cursor, context, false).read_quoted();
  const CharSet matched(std::vector(set.begin(), set.end()));
  if (!cursor.at_end() || !(matched - with_all_cases(written)).ranges().empty()) {
    reject_word_list(span);
  }
  std::string spelling;
  append_utf8(spelling, written.ranges().front().first);
  return spelling;
}

/// Where the characters of the head are written.
std::vector<Span> places_of_characters(const Rule& rule, PatternContext& context) {
  using Kind = PatternToken::Kind;
  PatternTokenizer tokens(Cursor(context.source, rule.span), context);
  std::vector<Span> places;
  bool in_head = true;
  bool has_operator = false;
  for (PatternToken token = tokens.next(); token.kind != Kind::End; token = tokens.next()) {
    in_head = in_head && token.kind != Kind::Slash;
    has_operator = has_operator || (in_head && token.kind == Kind::SetOperator);
    if (token.kind == Kind::Set) places.push_back(token.span);
  }
  if (has_operator) reject_word_list(rule.span);
  return places;
}

void join_words(ListedWord& word, const ListedWord& rest, const Source& source) {
  word.last = rest.last + 1;
  word.spelling += rest.spelling;
  const bool adjoins = word.span.end <= rest.span.begin &&
                       source.line_number(word.span.begin) == source.line_number(rest.span.begin);
  if (adjoins) word.span.end = rest.span.end;
  word.groups.insert(word.groups.end(), rest.groups.begin(), rest.groups.end());
}

std::vector<ListedWord> listed_words(const Rule& rule, PatternContext& context) {
  const Ast& ast = rule.pattern.head;
  const std::vector<Span> places = places_of_characters(rule, context);
  auto place = places.begin();
  std::vector<ListedWord> words;
  std::vector<std::size_t> operands;  // The first word of each.
  for (std::uint32_t i = 0; i < ast.nodes.size(); ++i) {
    const Node& node = ast.nodes[i];
    if (node.op == Op::Set) {
      const Span span = *place++;
      operands.push_back(words.size());
      words.push_back({i, i, spelling_of(span, ast.set(node), context), span});
    } else if (node.op == Op::Alternate) {
      operands.pop_back();
    } else if (node.op == Op::Concatenate && operands.end()[-2] + 2 == words.size()) {
      join_words(words.end()[-2], words.back(), context.source);
      words.pop_back();
      operands.pop_back();
    } else {
      reject_word_list(rule.span);
    }
    for (const GroupMark& group : ast.groups_at(i)) {
      context.spend(words.size() - operands.back());
      for (ListedWord& word : std::span(words).subspan(operands.back())) {
        word.groups.push_back(&group);
      }
    }
  }
  return words;
}

Ast tree_of_word(const Ast& whole, const ListedWord& word) {
  Ast ast = whole.subtree(word.first, word.last);
  for (const GroupMark* group : word.groups) {
    ast.groups.push_back({group->name, group->span, std::min(group->node, word.last) - word.first});
  }
  return ast;
}

std::string camel_case(std::string_view word) {
  std::string name;
  char previous = '_';
  for (const char c : word) {
    const bool is_initial = std::exchange(previous, c) == '_' && c >= 'a' && c <= 'z';
    if (c != '_') name += is_initial ? static_cast<char>(c - 'a' + 'A') : c;
  }
  return name;
}

}  // namespace

std::vector<Rule> rules_of_words(ParseState& state, const Rule& rule, Span prefix) {
  PatternContext& context = state.patterns;
  const Pattern& pattern = rule.pattern;
  std::vector<ListedWord> words;
  try {
    words = listed_words(rule, context);
  } catch (const SpecError& error) {
    state.reporter.error(error.diagnostic().span, error.diagnostic().message);
  }
  std::vector<Rule> rules;
  for (const ListedWord& word : words) {
    const std::size_t tail =
        pattern.tail ? pattern.tail->nodes.size() + pattern.tail->ranges.size() : 0;
    context.spend(tail + rule.conditions.size() + 1);
    state.spend_on_copy(rule.action);
    rules.push_back({word.span,
                     {tree_of_word(pattern.head, word), pattern.tail, pattern.line_start,
                      word.spelling, pattern.input_start},
                     rule.conditions,
                     rule.action});
    const std::string kind = std::string(context.source.text(prefix)) + camel_case(word.spelling);
    rules.back().action.words.kind = state.declare_kind(kind, word.span);
  }
  return rules;
}

}  // namespace lexgen
