// The lanes on tables in memory, which takes no compiler and so allows for many specs.
#include <gtest/gtest.h>

#include "lexgen/support/format.hpp"
#include "tests/helpers/agreement/agreement.hpp"
#include "tests/helpers/agreement/random_cases.hpp"
#include "tests/helpers/lexer_in_memory.hpp"
#include "tests/native/lanes/sixty_four_lanes.hpp"

namespace lexgen::testing {
namespace {

template <class Kind>
struct LanesCase : SpecInMemory {
  LanesCase(const std::string& text, KeywordPlacement keywords)
      : SpecInMemory(text, Engine::Lanes, keywords) {}

  LexerAs<LexerInMemory<Kind>> lexer{program};
  Agreement agreement{spec, lexer};
};

TEST(Lanes, AgreeWithThePlainAutomatonOnRandomSpecs) {
  for (std::uint64_t seed = 100; seed < 300 && !HasFailure(); ++seed) {
    const std::string text = random_native_spec(seed, "Lexer");
    SCOPED_TRACE(text);
    LanesCase<NarrowKind> lanes(text,
                                seed % 2 == 0 ? KeywordPlacement::Screener : KeywordPlacement::Dfa);
    Random random(seed);
    const std::string input =
        mixed_input(random, lanes.agreement.pieces(), 300 + random.below(1500));
    lanes.agreement.check_memory(input);
    lanes.agreement.check_meddling_caller(random, input);
    if (seed % 4 == 0) lanes.agreement.check_streams(random, input, 600);
  }
}

TEST(Lanes, AgreeOnIllFormedBytesAndAtTheStartOfTheInput) {
  const std::vector<std::string> patterns = {"\"#\".*",
                                             "[^ a]+",
                                             "\\x{FFFD}",
                                             "[a-zé]+",
                                             "\" \"+",
                                             "[^a-z\\n]+",
                                             "[a-z]+\" \"*[^a-z ]",
                                             "a+/.",
                                             "#.+/b.*",
                                             "\\x{FFFD}+/.?",
                                             "\"<\"{until}\">\"",
                                             "{start}[a#].",
                                             "{start}[^b]+",
                                             "b[^é]*",
                                             "\\s+",
                                             "ab"};
  const std::vector<std::string> pieces = {
      "a", "b", "ab",       " ",    " ",    "\n",   "#",    "<",           ">",
      "é", "€", "\xE2\x82", "\xC3", "\x82", "\xFF", "\xC0", "\xEF\xBF\xBD"};
  for (std::uint64_t seed = 0; seed < 60 && !HasFailure(); ++seed) {
    Random random(seed);
    std::string text = "%lexer Lexer\n%option unicode ill-formed=replace\n%%\n";
    for (int rule = 0; rule < 5; ++rule) {
      text += random.pick(patterns);
      text += random.one_in(3) ? " -> skip\n" : fmt::format(" -> K{}\n", rule);
    }
    SCOPED_TRACE(text);
    LanesCase<NarrowKind> lanes(text, KeywordPlacement::Auto);
    std::string input;
    while (input.size() < 400) input += random.pick(pieces);
    if (seed % 2 == 0) std::erase(input, '>');  // That makes long back-ups.
    lanes.agreement.check_memory(input);
    lanes.agreement.check_meddling_caller(random, input);
    lanes.agreement.check_streams(random, input, 5);
    lanes.agreement.check_length_limit(random, input, 3 + random.below(20));
  }
}

/// Rules that differ in their condition or in the token before, among enough that do not.
std::string spec_of_alike_modes(Random& random) {
  const std::vector<std::string> patterns = {"if",
                                             "in",
                                             "(?i:do)",
                                             "i",
                                             "\"/\"",
                                             "\"/\"[a-z]+\"/\"",
                                             "\"/=\"",
                                             "\\n",
                                             "\" \"+",
                                             "[ \\n]+",
                                             "\"(\"",
                                             "\")\"",
                                             "^\"#\"",
                                             "[a-z]+/\"(\"",
                                             "[0-9]+/[^0-9]",
                                             "[0-9]+/\"//\"",
                                             "[a-z]+\"=\"",
                                             "\"=\"$"};
  const std::vector<std::string> tests = {"", "", " after(Name)", " not_after(Name, K0)",
                                          " after(K1, Error)"};
  const bool has_contexts = !random.one_in(3);
  std::string text = std::string("%lexer Lexer\n%token K0 K1\n%s A B\n") +
                     (random.one_in(4) ? "%option unicode\n%%\n" : "%%\n");
  const auto add_rule = [&](const std::string& start, const std::string& kind, bool may_test) {
    text += start + " -> " + kind +
            random.pick({"", "", "", "", " begin(A)", " begin(INITIAL)", " push(B)", " pop"}) +
            (may_test ? random.pick(tests) : "") + '\n';
  };
  for (std::size_t rules = 3 + random.below(8); rules != 0; --rules) {
    add_rule(random.pick({"", "", "<A>", "<INITIAL,B>"}) + random.pick(patterns),
             random.one_in(5) ? "skip" : "K" + std::to_string(random.below(5)), has_contexts);
  }
  add_rule("[a-zA-Z]+", "Name", false);
  return text + "[0-9()/=#] -> Other\n[ \\n]+ -> skip\n";
}

TEST(Lanes, AgreeWhereTheyWalkForSeveralModesAtOnce) {
  int with_pass = 0;
  for (std::uint64_t seed = 0; seed < 100 && !HasFailure(); ++seed) {
    Random random(seed);
    const std::string text = spec_of_alike_modes(random);
    SCOPED_TRACE(text);
    LanesCase<NarrowKind> lanes(
        text, seed % 2 == 0 ? KeywordPlacement::Screener : KeywordPlacement::Auto);
    with_pass += lanes.plan().events.need_modes() ? 1 : 0;
    std::vector<std::string> pieces = lanes.agreement.pieces();
    pieces.insert(pieces.end(), pieces.size(), " ");
    const std::string input = mixed_input(random, pieces, seed % 25 == 0 ? 130'000 : 4500);
    lanes.agreement.check_memory(input.substr(0, 4500));
    lanes.agreement.check_meddling_caller(random, input.substr(0, 1500));
    if (seed % 5 == 0) lanes.agreement.check_streams(random, input.substr(0, 1500), 600);
    if (seed % 25 == 0) lanes.agreement.check_threads(input);
  }
  EXPECT_GT(with_pass, 50);
}

TEST(Lanes, AgreeWhereTheirTableLacksSomeBytes) {
  // A long chain on many classes leaves no room for a table of all bytes.
  std::string chain;
  for (int code = 0x80; code <= 0xFF; ++code) chain += fmt::format("\\x{:x}", code);
  for (std::uint64_t seed = 0; seed < 8 && !HasFailure(); ++seed) {
    Random random(seed);
    std::string text = spec_of_alike_modes(random) + "[a-z]*(é|言)[a-z]* -> Foreign\n";
    const bool has_two_bytes = seed % 2 == 0;
    if (has_two_bytes) text.insert(0, "%option unicode\n");
    text += fmt::format("{}({}){{26}} -> Chain\n", has_two_bytes ? "言" : "", chain);
    SCOPED_TRACE(text);
    LanesCase<NarrowKind> lanes(text, KeywordPlacement::Auto);
    ASSERT_EQ(lanes.plan().table.coverage,
              has_two_bytes ? Coverage::TwoByteCharacters : Coverage::Ascii);
    const std::string input = mixed_input(random,
                                          {"if", "in", "do", "ab", "12", "/", "(", ")", "=", "#",
                                           " ", " ", " ", "\n", "é", "言", "\xC3"},
                                          seed == 0 ? 130'000 : 6000);
    lanes.agreement.check_memory(input);
    lanes.agreement.check_streams(random, input.substr(0, 1500), 600);
    if (seed == 0) lanes.agreement.check_threads(input);
  }
}

TEST(Lanes, AgreeWhereATokenMayGoOnAfterBlanks) {
  for (std::uint64_t seed = 0; seed < 60 && !HasFailure(); ++seed) {
    Random random(seed);
    std::string text = "%lexer Lexer\n%s A\n%%\n";
    for (std::size_t rule = 0; rule < 4; ++rule) {
      text += random.pick({"", "", "", "<A>", "^"}) + random.pick({"a+", "b", "[ab]+", "[ab]+1"}) +
              random.pick({"\\s+", "\" \"", "\" \"{2}", "\" \"*\\n", "(\\s|#.*\\n)+"}) +
              random.pick({"a", "b+", "11", "", "/b", "/{end}"}) + " -> K" + std::to_string(rule) +
              random.pick({"\n", "\n", " begin(A)\n", " after(Name)\n"});
    }
    text += "b -> B\n[ab]+ -> Name\n[ab]*1 -> One begin(INITIAL)\n#.* -> skip\n" +
            random.pick({"\\s+", "\\s"}) + " -> skip\n";
    SCOPED_TRACE(text);
    LanesCase<NarrowKind> lanes(
        text, seed % 2 == 0 ? KeywordPlacement::Screener : KeywordPlacement::Auto);
    const std::string input =
        mixed_input(random, {"a", "b", "1", " ", " ", " ", "\n", "#a\n"}, 6000) + "a ";
    lanes.agreement.check_memory(input);
    if (seed % 5 == 0) lanes.agreement.check_streams(random, input, 900);
  }
}

TEST(Lanes, AgreeWhenALongInputMakesThemStepInPairs) {
  for (std::uint64_t seed = 1; seed < 7; ++seed) {
    const std::string text = random_native_spec(seed, "Lexer");
    SCOPED_TRACE(text);
    LanesCase<NarrowKind> lanes(text, KeywordPlacement::Auto);
    Random random(seed);
    // The lexer keeps its count of the bytes walked, on each of the vector paths in turn.
    lanes.agreement.check_memory(mixed_input(random, lanes.agreement.pieces(), 100'000));
  }
}

TEST_F(SixtyFourLanes, AgreeInRegistersOnRandomSpecs) {
  int in_registers = 0;
  int with_columns = 0;
  for (std::uint64_t seed = 300; seed < 400 && !HasFailure(); ++seed) {
    const std::string text = random_native_spec(seed, "Lexer");
    SCOPED_TRACE(text);
    LanesCase<NarrowKind> lanes(text, KeywordPlacement::Screener);
    if (!lanes.plan().registers) continue;
    ++in_registers;
    with_columns += lanes.plan().register_keywords ? 1 : 0;
    Random random(seed);
    lanes.agreement.check_memory(
        mixed_input(random, lanes.agreement.pieces(), 4200 + random.below(3000)));
  }
  EXPECT_GT(in_registers, 70);
  EXPECT_GT(with_columns, 10);
}

TEST_F(SixtyFourLanes, AgreeWhereverTheLastBlockEnds) {
  LanesCase<NarrowKind> lanes(
      "%lexer Lexer\n%%\nif -> If\n'[^']*' -> Text\n[a-z]+ -> Word\n\\s+ -> skip\n",
      KeywordPlacement::Screener);
  Random random(1);
  const std::string text = mixed_input(random, {"if", "word", " ", " ", "\n", "'a b'"}, 70'000);
  for (const std::size_t edge : {1024U, 2048U, 3072U, 4096U, 61'440U, 62'464U, 62'528U, 69'000U}) {
    for (const std::size_t size : {edge - 1, edge, edge + 1})
      lanes.agreement.check_memory(text.substr(0, size));
  }
}

TEST_F(SixtyFourLanes, FindKeywordsOfEitherCaseAndInEachConditionAmongNearMisses) {
  const std::string text = R"(%lexer Lexer
%s B
%%
(?i:a)                -> A
(?i:select)           -> Select
(?i:fifteen_letters)  -> skip
[a-zA-Z_\0\x7f-\xff]+ -> Name
"<"                   -> Open begin(B)
<B>">"                -> Close begin(INITIAL)
" "                   -> skip
)";
  LanesCase<NarrowKind> lanes(text, KeywordPlacement::Screener);
  ASSERT_TRUE(lanes.plan().register_keywords);
  Random random(1);
  lanes.agreement.check_memory(mixed_input(
      random,
      {" ", " ", " ", " ", " ", " ", "<", ">", "a", "A", "sElEcT", "selec", "\363elect",
       "FIFTEEN_letters", "fifteen_letter", "\x7F", std::string(1, '\0'), std::string(255, 'a')},
      30'000));
}

TEST_F(SixtyFourLanes, AgreeWhereStringsOfManyLinesCallForASecondGuess) {
  LanesCase<NarrowKind> lanes("%lexer Lexer\n%%\n'[^']*' -> Text\n[a-z]+ -> Word\n\\s -> skip\n",
                              KeywordPlacement::Auto);
  Random random(1);
  std::string text;
  for (bool is_text = false; text.size() < 600'000; is_text = !is_text) {
    for (std::size_t words = random.below(300); words != 0; --words) {
      text += random.one_in(is_text ? 200 : 5000) ? "? " : random.pick({"some\n", "word "});
    }
    text += '\'';
  }
  lanes.agreement.check_memory(text);
  lanes.agreement.check_threads(text);
}

TEST_F(SixtyFourLanes, FollowATokenBeforeWhoseEffectDependsOnTheOneBeforeThat) {
  LanesCase<NarrowKind> lanes(R"(%lexer Lexer
%s B
%%
a     -> Even after(Odd)
a     -> Odd
";"   -> Semicolon after(Name)
[ ;]  -> skip
b     -> Name
"<"   -> Open push(B)
<B>">" -> Close pop
)",
                              KeywordPlacement::Auto);
  ASSERT_TRUE(lanes.plan().events.need_modes());
  Random random(1);
  for (const std::size_t calm : {1U, 30U, 300U}) {
    std::vector<std::string> pieces = {"aaa", "<", "<>"};
    for (std::size_t i = 0; i < calm; ++i) pieces.insert(pieces.end(), {"b", ";", " "});
    lanes.agreement.check_memory(mixed_input(random, pieces, 20'000));
  }
}

TEST(Lanes, ShareEventsAmongWordsOfDifferentLengths) {
  std::string rules = "%%\n";
  std::vector<std::string> pieces = {"other ", "k ", std::string(300, 'k') + ' '};
  for (std::size_t i = 0; i < 400; ++i) {
    const std::string word = std::string(1 + i % 40, 'k') + std::to_string(i / 40);
    rules += word + " -> K" + std::to_string(i) + '\n';
    pieces.insert(pieces.end(), {word + ' ', word + "0 "});
  }
  rules += "[a-z0-9]+ -> Name intern\n\" \" -> skip\n";
  for (const bool has_modes : {false, true}) {
    LanesCase<WideKind> lanes(
        "%lexer Lexer\n" + rules + (has_modes ? "! -> Bang after(K7)\n! -> Mark pop\n" : ""),
        KeywordPlacement::Auto);
    EXPECT_FALSE(lanes.plan().events.by_length.empty());
    EXPECT_EQ(lanes.plan().events.need_modes(), has_modes);
    Random random(1);
    pieces.insert(pieces.end(), 20, "kkkkkkkk0!");
    lanes.agreement.check_memory(mixed_input(random, pieces, 60'000));
  }
}

TEST(Lanes, TakeMoreKindsOfOneLengthThanThereAreEvents) {
  std::string text = "%lexer Lexer\n%%\n";
  std::vector<std::string> pieces = {"other ", "k "};
  for (int i = 0; i < 400; ++i) {
    text += "k" + std::to_string(i) + " -> K" + std::to_string(i) + '\n';
    pieces.push_back("k" + std::to_string(i) + ' ');
  }
  text += "[a-z0-9]+ -> Name\n\" \" -> skip\n";
  for (const auto keywords : {KeywordPlacement::Auto, KeywordPlacement::Dfa}) {
    LanesCase<WideKind> lanes(text, keywords);
    EXPECT_EQ(lanes.plan().events.is_complete, keywords == KeywordPlacement::Auto);
    EXPECT_EQ(lanes.plan().registers_lack_keywords, keywords == KeywordPlacement::Auto);
    Random random(1);
    lanes.agreement.check_memory(mixed_input(random, pieces, 5000));
  }
  LanesCase<WideKind> in_modes(text.insert(text.find("-> K7\n") + 5, " after(Name)"),
                               KeywordPlacement::Auto);
  EXPECT_TRUE(in_modes.plan().registers && in_modes.plan().events.need_modes());
  Random random(2);
  in_modes.agreement.check_memory(mixed_input(random, {"other ", "k7 ", "k399 ", "k400 "}, 5000));
}

}  // namespace
}  // namespace lexgen::testing
