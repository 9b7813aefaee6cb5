#include "tests/helpers/random_spec.hpp"

#include <string_view>
#include <utility>

#include "lexgen/support/format.hpp"

namespace lexgen::testing {
namespace {

RandomPattern random_atom(Random& random, const SpecFeatures& features) {
  // Both dialects read these alike.
  static const std::vector<std::string> bytes = {"a",    "a",    "b",     "b",   "c",     "A",
                                                 "[ab]", "[^a]", "[a-c]", "\\n", "\\x00", "."};
  static const std::vector<std::string> code_points = {
      "é", "€", "\\x{1F600}", "[b-é]", "[^€]", "[é-\\x{1F600}]", "\\p{Greek}", "\\p{Sc}"};
  if (random.one_in(40)) return {"\"\"", "(?:)", true};
  const std::string& text = random.pick(features.unicode && random.one_in(2) ? code_points : bytes);
  return {text, text, false};
}

RandomPattern with_repeat(Random& random, const SpecFeatures& features, const RandomPattern& body) {
  static const std::vector<std::string> optional = {"*", "*", "?", "?", "{0,2}", "{0,3}"};
  static const std::vector<std::string> needed = {"+", "+", "+", "{2}", "{1,3}", "{2,4}", "{2,}"};
  const bool is_optional = random.one_in(2);
  std::string count = random.pick(is_optional ? optional : needed);
  if (features.lazy_repeats && count != "{2}" && random.one_in(2)) count += '?';
  return {'(' + body.text + ')' + count, "(?:" + body.re2 + ')' + count,
          is_optional || body.nullable};
}

RandomPattern with_unary(Random& random, const SpecFeatures& features, const RandomPattern& body) {
  if (features.set_operators && !body.nullable && random.one_in(3)) {
    return {"({until}(" + body.text + "))", "", false};
  }
  return with_repeat(random, features, body);
}

RandomPattern with_binary(Random& random, const SpecFeatures& features, const RandomPattern& left,
                          const RandomPattern& right) {
  const auto joined = [&](std::string_view op, bool nullable) {
    return RandomPattern{fmt::format("(({}){}({}))", left.text, op, right.text), "", nullable};
  };
  switch (random.below(features.set_operators ? 9 : 5)) {
    case 0:
    case 1:
      return {'(' + left.text + '|' + right.text + ')', "(?:" + left.re2 + '|' + right.re2 + ')',
              left.nullable || right.nullable};
    case 5:
    case 6:
      return joined("{-}", left.nullable && !right.nullable);
    case 7:
      return joined("{&}", left.nullable && right.nullable);
    case 8:
      return joined("{+}", left.nullable || right.nullable);
    default:
      return {left.text + right.text, left.re2 + right.re2, left.nullable && right.nullable};
  }
}

std::string random_keyword(Random& random) {
  static const std::vector<std::string> letters = {"a", "a", "b", "b", "c", "A"};
  std::string word;
  for (std::size_t i = random.below(3); i < 3; ++i) word += random.pick(letters);
  return random.one_in(3) ? "(?i:" + word + ')' : word;
}

std::string random_rule_pattern(Random& random, const SpecFeatures& features, bool is_late) {
  static const std::vector<std::string> hosts = {"[a-c]+", "[a-cA-C]+", "[a-cA-C]+", "[ab][a-cA]*"};
  RandomPattern head = random_pattern(random, features, random.below(7));
  if (features.keywords && !random.one_in(4)) {
    head = {is_late ? random.pick(hosts) : random_keyword(random), "", false};
  }
  std::string text = features.line_start && random.one_in(5) ? '^' + head.text : head.text;
  if (!features.trailing_context || head.nullable || !random.one_in(3)) return text;
  if (random.one_in(4)) return text + '$';
  static const std::vector<std::string> endings = {"{end}", "|{end}", "(a|{end})", "{end}?"};
  text += '/' + random_pattern(random, features, random.below(4)).text;
  return features.input_end && !random.one_in(3) ? text + random.pick(endings) : text;
}

}  // namespace

std::size_t Random::below(std::size_t bound) {
  std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
  mixed = (mixed ^ mixed >> 30U) * 0xBF58476D1CE4E5B9;
  mixed = (mixed ^ mixed >> 27U) * 0x94D049BB133111EB;
  return (mixed ^ mixed >> 31U) % bound;
}

RandomPattern random_pattern(Random& random, const SpecFeatures& features, std::size_t operators) {
  std::vector<RandomPattern> stack = {random_atom(random, features)};
  const auto join_last_two = [&] {
    const RandomPattern right = std::move(stack.back());
    stack.pop_back();
    stack.back() = with_binary(random, features, stack.back(), right);
  };
  for (std::size_t i = 0; i < operators; ++i) {
    if (random.one_in(3)) {
      stack.back() = with_unary(random, features, stack.back());
    } else {
      stack.push_back(random_atom(random, features));
    }
    while (stack.size() > 1 && random.one_in(2)) join_last_two();
  }
  while (stack.size() > 1) join_last_two();
  return stack.back();
}

std::string random_spec(Random& random, const SpecFeatures& features) {
  static const std::vector<std::string> scopes = {"", "", "<*>", "<A>", "<B>", "<INITIAL,B>"};
  static const std::vector<std::string> conditions = {"INITIAL", "A", "B"};
  const bool is_native = !features.lexer_name.empty();
  std::string spec = is_native ? "%lexer " + features.lexer_name + '\n' : "%option noyywrap\n";
  if (features.unicode) spec += "%option unicode\n";
  if (features.conditions) spec += "%s A\n%x B\n";
  spec += "%%\n";
  const std::size_t rules = 1 + random.below(features.most_rules);
  for (std::size_t rule = 1; rule <= rules; ++rule) {
    if (features.conditions) spec += random.pick(scopes);
    spec += random_rule_pattern(random, features, rule + 1 >= rules);
    spec += is_native ? fmt::format(" -> R{}", rule) : fmt::format(" {{ return {}; }}", rule);
    if (is_native && features.conditions && random.one_in(3)) {
      spec += " begin(" + random.pick(conditions) + ')';
    }
    spec += '\n';
  }
  return spec;
}

std::string random_input(Random& random, const SpecFeatures& features, std::size_t characters) {
  static const std::vector<std::string> bytes = {
      "a", "a", "a", "a", "b", "b", "b", "c", "c", "A", "B", "\n", " ", std::string(1, '\0')};
  static const std::vector<std::string> others = {"é", "é",  "€",    "€",
                                                  "λ", "😀", "\xFF", "\xE2\x82"};
  std::string text;
  for (std::size_t i = 0; i < characters; ++i) {
    text += random.pick(features.unicode && random.one_in(3) ? others : bytes);
  }
  return text;
}

std::string many_words(Random& random) {
  std::string pattern = "ab";
  for (std::size_t word = 0; word < 300; ++word) {
    pattern += '|';
    for (std::size_t length = 3 + random.below(12); length > 0; --length) {
      pattern += random.pick({"a", "b", "c"});
    }
  }
  return pattern;
}

}  // namespace lexgen::testing
