// `%escapes` on its own: a text goes in, and a string or a message comes out.
#include <gtest/gtest.h>

#include "lexgen/support/format.hpp"
#include "lexgen/tables/escapes/escape_tables.hpp"
#include "tests/helpers/oracle.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::testing {
namespace {

class Decoder {
 public:
  explicit Decoder(std::string_view rules)
      : spec_(
            spec_from(fmt::format("%lexer L\n%option caseless\n%escapes other {{\n. -> \"?\"\n}}\n"
                                  "%escapes e {{\n{}}}\n%%\n",
                                  rules))),
        tables_(tabulate_escapes(spec_, {})) {}

  /// A message follows a `!`.
  std::string operator()(std::string_view text) const {
    using Type = runtime::Value::Type;
    runtime::StringPool pool;
    const runtime::Value value = runtime::decode_escapes(EscapesInMemory(tables_), 1, text, pool);
    if (value.type() == Type::Message) return '!' + std::string(value.text(Type::Message));
    return std::string(value.text(Type::String));
  }

 private:
  Spec spec_;
  EscapeTables tables_;
};

TEST(Escapes, EachReplacementGivesItsTextOrAMessage) {
  const Decoder decode(R"rules(
    \\n                           -> "\n"
    \\\n\s*                       |
    \\z                           -> ""
    \\L                           -> "longer than its escape \x{20AC}"
    \\(?<value>\d{1,3})           -> byte(10)
    \\u(?<value>[0-9a-f]{4})      -> char(16)
    \\U"{"(?<value>[0-9a-f_]*)"}" -> char(16, any)
    \\(?<value>["\\])             -> value
    \\.                           -> error("unknown")
)rules");
  const std::string no_character = "!escape in string is not a Unicode character";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", ""},
      {"plain", "plain"},
      {"a\\nb\\\n  c\\z\\\"\\\\n\\", "a\nbc\"\\n\\"},
      {"\\L\\L.", "longer than its escape €longer than its escape €."},
      {"\\N", "!unknown"},
      {"\\65\\2550",
       "A\xFF"
       "0"},
      {"\\256\\q", "!escape in string is not a byte"},
      {R"(\u00e9\u20ac\ud83d\ude00)", "é€😀"},
      {"\\ud83d", no_character},
      {"\\ud83d \\ude00", no_character},
      {"\\ud83d\\q", no_character},
      {"\\ude00", no_character},
      {R"(\U{d83d}\U{d83d}\U{de00}\U{de00})", "\xED\xA0\xBD😀\xED\xB8\x80"},
      {R"(\U{11_0000}\U{200000}\U{7fffffff})",
       "\xF4\x90\x80\x80\xF8\x88\x80\x80\x80\xFD\xBF\xBF\xBF\xBF\xBF"},
      {"\\U{80000000}", no_character},
      {"\\U{10000000000000041}", no_character},
      {"\\U{}", no_character},
  };
  for (const auto& [text, expected] : cases) EXPECT_EQ(decode(text), expected) << text;
}

TEST(Escapes, RandomRulesReplaceWhatBruteForceMatches) {
  const SpecFeatures features = {.set_operators = true,
                                 .trailing_context = true,
                                 .input_end = true,
                                 .line_start = true,
                                 .lexer_name = "L"};
  Random random(5);
  for (int round = 0; round < 100; ++round) {
    const Spec rules = spec_from(random_spec(random, features));
    std::string block;
    for (const RuleId id : all_rules(rules)) {
      block += fmt::format("{} -> \"<{}>\"\n", rules.source.text(rules.rule(id).span), number(id));
    }
    const Decoder decode(block);
    for (int inputs = 0; inputs < 8; ++inputs) {
      const std::string text = random_input(random, features, random.below(12));
      std::string expected;
      for (const OracleToken& token : tokenise(rules, brute_force_matcher(rules), text)) {
        expected += token.rule == RuleId::None ? text.substr(token.offset, token.length)
                                               : fmt::format("<{}>", number(token.rule));
      }
      ASSERT_EQ(decode(text), expected) << block << text;
    }
  }
}

TEST(Escapes, ALongEscapeThatNeverEndsIsNotReadAgainAndAgain) {
  const std::string text(300'000, 'a');
  EXPECT_EQ(Decoder("a+b -> \"\"\n")(text), text);
}

}  // namespace
}  // namespace lexgen::testing
