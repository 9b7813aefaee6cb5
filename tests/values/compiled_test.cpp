// Groups and the value words in a generated lexer, however its tokens are taken.
#include <gmock/gmock.h>

#include <array>
#include <sstream>

#include "lexgen/inspect/scan/interpreter.hpp"
#include "lexgen/support/format.hpp"
#include "parts.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using parts::Lexer;
using ::testing::ElementsAre;
using Lines = std::vector<std::string>;

/// The kind, the value, and the groups that took part as ` N=text`.
template <class Token, class Groups>
std::string line_of(std::string_view kind, const Token& token, const Groups& group) {
  std::string line = fmt::format("{} {}{}", kind, token.string(), token.message());
  if (kind == "Integer") line += std::to_string(token.integer());
  if (kind == "Unsigned") line += std::to_string(token.unsigned_integer());
  if (kind == "Real") line += fmt::format("{}", token.real());
  if (kind == "Name") line += std::to_string(token.symbol());
  for (std::size_t i = 0; i <= static_cast<std::size_t>(Lexer::Group::suffix); ++i) {
    if (const auto part = group(i)) line += fmt::format(" {}={}", i, *part);
  }
  return line;
}

std::string line_of(const Lexer::Token& token) {
  const auto groups = Lexer::groups(token);
  return line_of(Lexer::name(token.kind), token,
                 [&](std::size_t i) { return groups[static_cast<Lexer::Group>(i)]; });
}

Lines lines_of(Lexer&& lexer) {
  Lines lines;
  for (const Lexer::Token& token : lexer) lines.push_back(line_of(token));
  return lines;
}

Lines interpreted_lines(std::string_view text) {
  static const Spec spec = spec_from(read_file(source_dir() / "tests/values/parts.l"));
  const auto read = [&](char* buffer, std::size_t size) {
    const std::size_t count = text.copy(buffer, size);
    text.remove_prefix(count);
    return count;
  };
  Lines lines;
  interpret(spec, compile(spec, {}), ConditionId::Initial, read, [&](const ScannedMatch& match) {
    if (match.is_skipped) return;
    lines.push_back(line_of(spec.kinds[number(match.token.kind)], match.token, [&](std::size_t i) {
      return match.groups.empty() ? std::nullopt : match.groups[i];
    }));
  });
  return lines;
}

void expect_the_same_in_every_way(const std::string& text) {
  const Lines expected = interpreted_lines(text);
  EXPECT_TRUE(lines_of(Lexer(text)) == expected);
  EXPECT_TRUE(lines_of(Lexer(std::istringstream(text))) == expected);
  for (const unsigned threads : {1U, 3U}) {
    Lexer lexer(text);
    Lines lines;
    lexer.for_each_batch(threads, [&](const Lexer::Batch& batch) {
      for (std::size_t i = 0; i < batch.size; ++i) lines.push_back(line_of(lexer.token(batch, i)));
    });
    EXPECT_TRUE(lines == expected) << threads;
  }
}

/// Each piece of input, and its one token. The groups are year, month, hour, value and suffix.
const std::vector<std::pair<std::string, std::string>> kSamples = {
    {"Maß", "Name 1"},
    {"MAẞ", "Name 1"},
    {"$maß", "Name 1 3=maß"},
    {"[maß]", "Name 1"},
    {"{M\\x41ẞ}", "Name 1"},
    {"[a]]b]", "Name 2"},
    {"{A]B}", "Name 2"},
    {"ȺΣK", "Name 3"},
    {"ⱥςk", "Name 3"},
    {"{\\q}", "Error unknown escape"},
    {"2024-05", "Date  0=2024 1=05"},
    {"2024-05T7", "Date  0=2024 1=05 2=7"},
    {"05/2024", "Date  0=2024 1=05"},
    {"today", "Date "},
    {"0xffu64", "Unsigned 255 3=0xff 4=u64"},
    {"0b101", "Unsigned 5 3=0b101"},
    {"010", "Unsigned 10 3=010"},
    {"18446744073709551615", "Unsigned 18446744073709551615 3=18446744073709551615"},
    {"18446744073709551616", "Error integer does not fit in 64 bits"},
    {"-1", "Error unsigned integer is negative"},
    {"-0o17i", "Integer -15 3=-0o17"},
    {"0o8i", "Error integer has an invalid digit"},
    {"#zz;", "Unsigned 1295 3=zz"},
    {"#;", "Error integer has no digits"},
    {"-1e999", "Real -inf"},
    {"1e2", "Real 100"},
    {R"("a\n\x41\u{e9}\"\0.")", std::string("String a\nAé\"\0.", 15)},
    {R"("\01")", "Error unknown escape"},
    {"'it''s'''''", "String it's''"},
    {"''", "String "},
    {"`a\\n`", "String a\\n"},
    {"c<'\\t'>", "String '\t' 3='\\t'"},
    {"n\"\\t\"", "String \t"},
    {"i\"a\"", "String \"a\" 3=\"a\""},
    {R"(r##"a"#"##)", "String a\"# 2=##"},
    {R"(r"")", "String  2="},
    {"<<x<MAẞx>", "Name 1 0=x"},
    {"<<<maß>", "Name 1"},
    {"%12k", "String 12 4=k"},
    {"~abaaaabcc", "Ambiguous  0=a 2=aab"},
};

TEST(Compiled, EachValueWordGivesItsValue) {
  std::string text;
  Lines expected;
  for (const auto& [sample, line] : kSamples) {
    text += sample + ' ';
    expected.push_back(line);
  }
  EXPECT_EQ(lines_of(Lexer(text)), expected);
  EXPECT_EQ(interpreted_lines(text), expected);
}

TEST(Compiled, RulesOfOneKindKeepTheirOwnGroups) {
  EXPECT_THAT(lines_of(Lexer("@1@2")), ElementsAre("Date  2=1", "Date  0=@2"));
}

TEST(Compiled, LessLeavesTheGroupsAndAQueuedTokenHasNone) {
  const Lines expected = {"Integer 12 3=12 4=km", "Unit ", "Name 1"};
  EXPECT_EQ(lines_of(Lexer("12km")), expected);
  Lexer lexer("12km");
  const Lexer::Batch batch = lexer.next_batch();
  ASSERT_EQ(batch.size, expected.size());
  for (std::size_t i = 0; i < batch.size; ++i)
    EXPECT_EQ(line_of(lexer.token(batch, i)), expected[i]);
}

TEST(Compiled, ALongInputGivesTheSameOneByOneInBatchesOnThreadsAndFromAStream) {
  Random random(7);
  std::string text;
  while (text.size() < 150'000) {
    text += random.one_in(50) ? "@1@2" : kSamples[random.below(kSamples.size())].first;
    text += random.one_in(9) ? '\n' : ' ';
  }
  expect_the_same_in_every_way(text);
}

TEST(Compiled, TheLanesFindAnEscapeAtEachPlaceInAString) {
  const std::vector<std::pair<char, std::string>> escapes = {
      {'"', "\\n"}, {'\'', "''"}, {'`', "\\n"}, {'|', "+"}, {'|', "-"}, {'!', "*"}};
  std::string text;
  for (const auto& [quote, escape] : escapes) {
    for (const std::size_t after : {0U, 1U, 15U, 16U, 31U, 32U, 33U}) {
      for (std::size_t before = 0; before < 70; ++before) {
        const std::string start = quote + std::string(before, 'a');
        text += fmt::format("{0}{1}{2}{3} {0}{3} ", start, escape, std::string(after, 'b'), quote);
      }
    }
  }
  expect_the_same_in_every_way(text);
}

TEST(Compiled, FoldedNamesOfAnyLengthKeepOneSymbol) {
  std::string text;
  Lines expected;
  for (std::size_t round = 0; round < 40; ++round) {
    for (std::size_t length = 1; length <= 40; ++length) {
      // The Kelvin sign folds to k.
      text +=
          std::string(length - 1, "Zz"[round % 2]) + std::array{"K ", "k ", "\u212A "}[round % 3];
      expected.push_back(fmt::format("Name {}", length));
    }
  }
  EXPECT_TRUE(lines_of(Lexer(text)) == expected);
  EXPECT_TRUE(interpreted_lines(text) == expected);
}

TEST(Compiled, TheLanesPassOverDelimitedTextOfAnyLength) {
  Random random(3);
  std::string text;
  for (const std::size_t longest : {3U, 300U, 30U, 20'000U, 3U}) {
    for (const std::size_t end = text.size() + 90'000; text.size() < end;) {
      std::string inside;
      for (std::size_t count = random.below(longest); count != 0; --count) {
        inside += random.pick({"word ", "'", "\" ", "\n", "/* */", "12 "});
      }
      text += random.one_in(2) ? "/*" + inside + "*/ a " : "r#\"" + inside + "\"# 1 ";
    }
  }
  expect_the_same_in_every_way(text + "/* " + std::string(3000, 'a'));
}

TEST(Compiled, APartOfAChangedTokenIsStillInsideIt) {
  Lexer lexer("2024-05T7");
  Lexer::Token token = lexer.next();
  token.text = token.text.substr(0, 4);
  EXPECT_EQ(Lexer::group(token, Lexer::Group::year), "2024");
  EXPECT_EQ(Lexer::group(token, Lexer::Group::month), std::nullopt);
}

TEST(Compiled, TextsConvertAsTheWordsDo) {
  EXPECT_EQ(Lexer::to_integer("-1_000"), -1000);
  EXPECT_EQ(Lexer::to_integer("0xff", 16), 255);
  EXPECT_EQ(Lexer::to_integer("0b11", 0), 3);
  EXPECT_EQ(Lexer::to_integer("9223372036854775808"), std::nullopt);
  EXPECT_EQ(Lexer::to_integer("!", 37), std::nullopt);
  EXPECT_EQ(Lexer::to_unsigned("9223372036854775808"), std::uint64_t{1} << 63);
  EXPECT_EQ(Lexer::to_unsigned(""), std::nullopt);
  EXPECT_EQ(Lexer::to_real("0x1.8p1"), 3.0);
  EXPECT_EQ(Lexer::to_real("1e999"), std::nullopt);
  EXPECT_EQ(Lexer::to_real(""), std::nullopt);
}

}  // namespace
}  // namespace lexgen::testing
