// What the automata match: against RE2 where it can say, and against brute force elsewhere.
#include <gtest/gtest.h>
#include <re2/re2.h>

#include <memory>
#include <string>
#include <vector>

#include "lexgen/automata/set_automaton.hpp"
#include "lexgen/automata/subtrees.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/compile.hpp"
#include "lexgen/support/diagnostic.hpp"
#include "lexgen/support/utf8.hpp"
#include "tests/helpers/brute_force.hpp"
#include "tests/helpers/oracle.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/table_matcher.hpp"

namespace lexgen::testing {
namespace {

/// The longest prefix that the automaton accepts, an empty one too, or -1.
int longest_prefix(const Dfa& dfa, std::string_view text) {
  StateId state = dfa.starts.front().elsewhere;
  int longest = dfa.winner(state) == RuleId::None ? -1 : 0;
  for (std::size_t end = 0; end < text.size();) {
    state = dfa.step(state, static_cast<unsigned char>(text[end++]));
    if (dfa.winner(state) != RuleId::None) longest = static_cast<int>(end);
  }
  return longest;
}

int longest_prefix(const RE2& pattern, std::string_view text) {
  const re2::StringPiece whole(text.data(), text.size());
  re2::StringPiece match;
  if (!pattern.Match(whole, 0, text.size(), RE2::ANCHOR_START, &match, 1)) return -1;
  return static_cast<int>(match.size());
}

std::shared_ptr<RE2> longest_match_re2(const std::string& pattern, bool unicode) {
  RE2::Options options;
  options.set_longest_match(true);
  options.set_encoding(unicode ? RE2::Options::EncodingUTF8 : RE2::Options::EncodingLatin1);
  auto compiled = std::make_shared<RE2>(pattern, options);
  EXPECT_TRUE(compiled->ok()) << pattern;
  return compiled;
}

Dfa minimal_of(const std::string& pattern, const std::string& options = "") {
  const Spec spec = spec_from(options + "%%\n" + pattern + " ;\n");
  return minimal_automaton(spec, all_rules(spec), {});
}

/// Every pattern of at most `most` atoms and operators, in what both dialects share.
std::vector<std::string> small_patterns(std::size_t most, const std::vector<std::string>& counts) {
  std::vector<std::vector<std::string>> by_size = {{}, {"a", "b", "."}};
  std::vector<std::string> all = by_size.back();
  for (std::size_t size = 2; size <= most; ++size) {
    std::vector<std::string> patterns;
    for (const std::string& body : by_size[size - 1]) {
      for (const std::string& count : counts) patterns.push_back('(' + body + ')' + count);
    }
    for (std::size_t left_size = 1; left_size + 1 < size; ++left_size) {
      for (const std::string& left : by_size[left_size]) {
        for (const std::string& right : by_size[size - 1 - left_size]) {
          patterns.push_back(left + right);
          patterns.push_back(std::string("(").append(left).append("|").append(right) + ')');
        }
      }
    }
    all.insert(all.end(), patterns.begin(), patterns.end());
    by_size.push_back(patterns);
  }
  return all;
}

void expect_token_streams_of_re2(const SpecFeatures& features, std::uint64_t seeds) {
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Random random(seed);
    std::string text = features.unicode ? "%option unicode\n%%\n" : "%%\n";
    std::vector<std::shared_ptr<RE2>> rules(1 + random.below(6));
    for (std::shared_ptr<RE2>& rule : rules) {
      const RandomPattern pattern = random_pattern(random, features, random.below(9));
      text += pattern.text + " ;\n";
      rule = longest_match_re2(pattern.re2, features.unicode);
    }
    const Spec spec = spec_from(text);
    const Scanner scanner = compile(spec, {});
    const Matcher by_re2 = [&](std::string_view input, std::size_t offset, ConditionId) {
      OracleToken best = {RuleId::None, offset, 0};
      for (std::size_t i = 0; i < rules.size(); ++i) {
        const int length = longest_prefix(*rules[i], input.substr(offset));
        if (length <= static_cast<int>(best.length)) continue;
        best = {make_id<RuleId>(i + 1), offset, static_cast<std::size_t>(length)};
      }
      return best.length == 0 ? unmatched_token(spec, input, offset) : best;
    };
    const std::string input = random_input(random, features, 200);
    ASSERT_EQ(tokenise(spec, table_matcher(spec, scanner), input), tokenise(spec, by_re2, input))
        << "seed " << seed << '\n'
        << text;
  }
}

void expect_token_streams_of_brute_force(const SpecFeatures& features, std::uint64_t seeds) {
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Random random(seed);
    const std::string text = random_spec(random, features);
    const Spec spec = spec_from(text);
    const Scanner scanner = compile(spec, {});
    const Matcher plain = plain_matcher(spec);
    for (int round = 0; round < 4; ++round) {
      const std::string input = random_input(random, features, 12);
      const std::vector<OracleToken> expected = tokenise(spec, brute_force_matcher(spec), input);
      ASSERT_EQ(tokenise(spec, plain, input), expected) << "seed " << seed << '\n' << text;
      ASSERT_EQ(tokenise(spec, table_matcher(spec, scanner), input), expected)
          << "seed " << seed << '\n'
          << text;
    }
  }
}

TEST(Patterns, Re2AgreesOnEverySmallPatternWithEverySmallString) {
  const std::vector<std::string> strings = all_strings({"a", "b"}, 5);
  const std::vector<std::string> patterns = small_patterns(5, {"*", "+", "?", "{2}", "{0,2}"});
  ASSERT_EQ(patterns.size(), 5547U);
  for (const std::string& pattern : patterns) {
    const Dfa dfa = minimal_of(pattern);
    const std::shared_ptr<RE2> oracle = longest_match_re2(pattern, false);
    for (const std::string& text : strings) {
      ASSERT_EQ(longest_prefix(dfa, text), longest_prefix(*oracle, text)) << pattern << ' ' << text;
    }
  }
}

TEST(Patterns, Re2AgreesOnTheTokensOfRandomRuleSets) { expect_token_streams_of_re2({}, 600); }

TEST(Patterns, Re2AgreesOnTheTokensOfRandomUnicodeRuleSets) {
  expect_token_streams_of_re2({.unicode = true}, 250);
}

TEST(Patterns, UntilAndTheSetOperatorsAgreeWithBruteForce) {
  expect_token_streams_of_brute_force({.set_operators = true, .most_rules = 2}, 500);
  expect_token_streams_of_brute_force({.unicode = true, .set_operators = true, .most_rules = 2},
                                      200);
}

TEST(Patterns, TrailingContextsAnchorsAndConditionsAgreeWithBruteForce) {
  SpecFeatures features = {.set_operators = true,
                           .trailing_context = true,
                           .line_start = true,
                           .conditions = true,
                           .lexer_name = "Lexer"};
  expect_token_streams_of_brute_force(features, 300);
  features.unicode = true;
  expect_token_streams_of_brute_force(features, 100);
}

void expect_lazy_matches_of_brute_force(const std::vector<std::string>& patterns) {
  const std::vector<std::string> strings = all_strings({"a", "b"}, 4);
  for (const std::string& pattern : patterns) {
    const Spec spec = spec_from("%lexer L\n%%\n" + pattern + " ;\n");
    if (!is_lazy(spec.rules[0].pattern)) continue;
    const Dfa dfa = plain_automaton(spec);
    for (const std::string& text : strings) {
      const BruteForce::Offsets ends = BruteForce(spec.rules[0].pattern.head, text).ends(0);
      ASSERT_EQ(longest_prefix(dfa, text), ends.empty() ? -1 : static_cast<int>(*ends.rbegin()))
          << pattern << ' ' << text;
    }
  }
}

TEST(LazyRepeats, BruteForceAgreesOnEverySmallPatternWithEverySmallString) {
  expect_lazy_matches_of_brute_force(small_patterns(4, {"*", "?", "*?", "+?", "??", "{0,2}?"}));
}

TEST(LazyRepeats, ExtendedBruteForceAgreesOnEveryLargerPattern) {
  expect_lazy_matches_of_brute_force(small_patterns(5, {"*", "?", "*?", "+?", "??"}));
}

TEST(LazyRepeats, BruteForceAgreesOnRandomSpecsWithSetOperators) {
  SpecFeatures features = {
      .set_operators = true, .lazy_repeats = true, .most_rules = 3, .lexer_name = "Lexer"};
  expect_token_streams_of_brute_force(features, 200);
  features.unicode = true;
  expect_token_streams_of_brute_force(features, 50);
}

std::size_t first_token_length(const std::string& rules, std::string_view text) {
  const Spec spec = spec_from("%lexer L\n%%\n" + rules + " ;\n");
  const Scanner scanner = compile(spec, {});
  const OracleToken token = table_matcher(spec, scanner)(text, 0, ConditionId::Initial);
  EXPECT_EQ(token, brute_force_matcher(spec)(text, 0, ConditionId::Initial)) << rules;
  return token.length;
}

TEST(LazyRepeats, ARuleStopsOnceItsPreferredPathHasMatched) {
  EXPECT_EQ(first_token_length(R"("/*".*?"*/")", "/* a */ b */"), 7U);
  EXPECT_EQ(first_token_length(R"('(\\'|.)*?')", R"('a\'b'c')"), 6U);
  EXPECT_EQ(first_token_length(R"('(.|\\')*?')", R"('a\'b'c')"), 4U);
  EXPECT_EQ(first_token_length("a{2,4}?", "aaaa"), 2U);
  EXPECT_EQ(first_token_length("a.*?b+", "axbbxb"), 4U);
}

TEST(LazyRepeats, TheLongestMatchStillWinsBetweenRules) {
  EXPECT_EQ(first_token_length("a.*?b ;\na[a-z]*c", "abbbc"), 5U);
}

TEST(LazyRepeats, ATrailingContextIsPartOfTheMatchThatStopsThem) {
  EXPECT_EQ(first_token_length("a.*?/bc", "axbxbcxbc"), 4U);
  EXPECT_EQ(first_token_length("a.*?/(b|{end})", "axx"), 3U);
  EXPECT_EQ(first_token_length("a.*?/(b|{end})", "axbx"), 2U);
  EXPECT_THROW(first_token_length("a.*?/b+", "abb"), SpecError);
}

TEST(LazyRepeats, AQuestionMarkAfterAFixedCountStillMakesItOptional) {
  EXPECT_EQ(first_token_length("ba{2}?", "baa"), 3U);
  EXPECT_EQ(first_token_length("ba{2}?c", "bc"), 2U);
}

TEST(LazyRepeats, TheirAutomatonIsHeldToTheLimits) {
  Limits limits;
  limits.max_states = 500;
  EXPECT_THROW(compile(spec_from("%lexer L\n%%\n.*?a.{20}b ;\n"), limits), SpecError);
}

TEST(Patterns, NestedCountedRepeatsAgreeWithRe2) {
  const std::vector<std::string> strings = all_strings({"a", "b"}, 8);
  const std::vector<std::string> counts = {"{0,3}", "{1,4}", "{2,5}", "{3}", "{2,}"};
  const std::vector<std::string> bodies = {"a", ".", "(ab)", "(a|ab)", "(a?)", "(a?b?)", "(a+b?)"};
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    std::string pattern = "(";
    for (int i = 0; i < 2; ++i) pattern.append(random.pick(bodies)).append(random.pick(counts));
    pattern += ')' + random.pick(counts);
    if (random.one_in(2)) pattern += 'b';
    const Dfa dfa = minimal_of(pattern);
    const std::shared_ptr<RE2> oracle = longest_match_re2(pattern, false);
    for (const std::string& text : strings) {
      ASSERT_EQ(longest_prefix(dfa, text), longest_prefix(*oracle, text)) << pattern << ' ' << text;
    }
  }
}

TEST(Patterns, OverlappingCountedRepeatsNeedFewSubsets) {
  for (const std::string pattern :
       {"([0-4]|[7-9]){1,200}8{1,800}", ".*a.{0,1000}", "(a?){1000}", "(ab){0,100}(a|b){0,800}"}) {
    EXPECT_LT(plain_automaton(spec_from("%%\n" + pattern + " ;\n")).size(), 2500U) << pattern;
  }
}

TEST(Patterns, UntilStopsAtTheFirstDelimiter) {
  const Dfa dfa = minimal_of(R"("'''"{until}"'''")");
  EXPECT_EQ(longest_prefix(dfa, "'''a''b'''''"), 10);
  EXPECT_EQ(longest_prefix(dfa, "'''a''"), -1);
}

TEST(Patterns, UntilRefusesAnOperandThatMatchesTheEmptyString) {
  for (const std::string operand : {"(a*)", "\"\"", "((a*){-}(a))", "((a?){&}(b*))"}) {
    const std::string text = "%%\nx ;\ny{until}" + operand + " ;\n";
    try {
      compile(spec_from(text), {});
      ADD_FAILURE() << operand;
    } catch (const SpecError& error) {
      EXPECT_EQ(Source("", text).position(error.diagnostic().span.begin).line, 3U);
      EXPECT_NE(error.diagnostic().message.find("empty string"), std::string::npos);
    }
  }
  EXPECT_EQ(longest_prefix(minimal_of("{until}((a*){-}(\"\"))"), "bbaa"), 3);
}

TEST(Patterns, AUnicodeClassMatchesExactlyItsCodePoints) {
  const Spec spec = spec_from("%option unicode\n%%\n\\p{XID_Continue} ;\n");
  const Ast& ast = spec.rules.front().pattern.head;
  const std::span<const CharRange> set = ast.set(ast.nodes.back());
  const Dfa dfa = plain_automaton(spec);
  auto range = set.begin();
  for (char32_t code_point = 0; code_point <= 0x10FFFF; ++code_point) {
    if (range != set.end() && range->last < code_point) ++range;
    const bool is_member = range != set.end() && range->first <= code_point;
    std::string text;
    append_utf8(text, code_point);
    ASSERT_EQ(longest_prefix(dfa, text) > 0, is_member) << std::uint32_t{code_point};
  }
  // The piece is minimal as it is built: its exit is the one accepting state.
  EXPECT_EQ(utf8_piece(set).states, minimal_automaton(spec, all_rules(spec), {}).size() - 1);
}

TEST(Patterns, IllFormedUtf8MatchesNothing) {
  const Dfa dfa = minimal_of("(?s:.)", "%option unicode\n");
  for (const char* text :
       {"\x80", "\xC0\x80", "\xC1\xBF", "\xE0\x9F\xBF", "\xED\xA0\x80", "\xF0\x8F\xBF\xBF",
        "\xF4\x90\x80\x80", "\xF5\x80\x80\x80", "\xE2\x82"}) {
    EXPECT_EQ(longest_prefix(dfa, text), -1) << ::testing::PrintToString(text);
  }
  EXPECT_EQ(longest_prefix(dfa, "\xF4\x8F\xBF\xBF"), 4);
  EXPECT_EQ(dfa.size() - 1, 9U);
}

TEST(Patterns, StatesKeepEveryRuleInOrderWhereTheSpecRejects) {
  const auto rules_after_ab = [](const std::string& action) {
    const Dfa dfa = compile(spec_from("%%\n.. " + action + "\nb ;\nab ;\n[ab]+ ;\n"), {}).minimal;
    std::vector<std::uint32_t> rules;
    for (const RuleId rule : dfa.rules(dfa.step(dfa.step(dfa.starts[0].elsewhere, 'a'), 'b'))) {
      rules.push_back(number(rule));
    }
    return rules;
  };
  EXPECT_EQ(rules_after_ab("REJECT;"), (std::vector<std::uint32_t>{1, 3, 4}));
  EXPECT_EQ(rules_after_ab(";"), std::vector<std::uint32_t>{1});
}

TEST(Patterns, AChoiceOfRulesKeepsTheirNumbers) {
  const Spec spec = spec_from("%%\na ;\nb ;\n[ab] ;\n");
  const Dfa dfa = minimal_automaton(spec, std::vector{RuleId{2}, RuleId{3}}, {});
  EXPECT_EQ(dfa.winner(dfa.step(dfa.starts[0].elsewhere, 'a')), RuleId{3});
  EXPECT_EQ(dfa.winner(dfa.step(dfa.starts[0].elsewhere, 'b')), RuleId{2});
}

}  // namespace
}  // namespace lexgen::testing
