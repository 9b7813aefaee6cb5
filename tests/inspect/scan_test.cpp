// --scan, with and without --trace.
#include "lexgen/inspect/scan/scan.hpp"

#include <gtest/gtest.h>

#include <sstream>

#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using namespace std::string_view_literals;

struct Scanned {
  std::string out;
  ScanResult result;

  std::string notes() const {
    std::string all;
    for (const std::string& note : result.notes) all += note;
    return all;
  }
};

Scanned scan(std::string_view text, std::string_view input, const ScanRequest& request = {},
             std::size_t chunk = 4096) {
  const Spec spec = spec_from(text);
  std::ostringstream out;
  out << '\n';
  const ScanResult result =
      write_scan(out, spec, compile(spec, {}), {}, request, [&](char* buffer, std::size_t size) {
        const std::size_t count = input.copy(buffer, std::min(size, chunk));
        input.remove_prefix(count);
        return count;
      });
  return {out.str(), result};
}

constexpr std::string_view kValues = R"(%lexer L
%x OPEN
%%
[ \n]+          -> skip
[a-z]+          -> Name intern
[0-9]+"."[0-9]+ -> Real float
[0-9]+          -> Integer int
\"[^"]*\"       -> String string
"#".*           -> Pragma channel(pragmas)
"("             -> skip push(OPEN)
<OPEN><<EOF>>   -> error("not closed")
)";

TEST(Scan, AsJsonKeepsItsContract) {
  const Scanned scanned = scan(kValues, "    42@", {Format::Json});
  EXPECT_EQ(scanned.out, R"(
{"rule": 4, "kind": "Integer", "offset": 4, "length": 2, "line": 1, "column": 5, "text": "42", "value": 42}
{"rule": 0, "kind": "Error", "offset": 6, "length": 1, "line": 1, "column": 7, "text": "@"}
)");
  EXPECT_EQ(scanned.result.error_tokens, 1U);
}

TEST(Scan, AsJsonHasEachKindOfValueAndSurvivesIllFormedText) {
  EXPECT_EQ(scan(kValues, "b 0.5 \"\\t\xFF\"#p\n(", {Format::Json}).out, R"(
{"rule": 2, "kind": "Name", "offset": 0, "length": 1, "line": 1, "column": 1, "text": "b", "value": 1}
{"rule": 3, "kind": "Real", "offset": 2, "length": 3, "line": 1, "column": 3, "text": "0.5", "value": 0.5}
{"rule": 5, "kind": "String", "offset": 6, "length": 5, "line": 1, "column": 7, "text": "\"\\t�\"", "value": "\t�"}
{"rule": 6, "kind": "Pragma", "offset": 11, "length": 2, "line": 1, "column": 12, "text": "#p", "channel": "pragmas"}
{"rule": 0, "kind": "Error", "offset": 15, "length": 0, "line": 2, "column": 2, "text": "", "message": "not closed", "error_offset": 15}
)");
}

TEST(Scan, AsTextShowsValuesAndMessages) {
  EXPECT_EQ(scan(kValues, "a b a 2.5 \"x\\n\"\n99999999999999999999 \x1b#p").out, R"(
1:1     Name     "a"  = symbol 1
1:3     Name     "b"  = symbol 2
1:5     Name     "a"  = symbol 1
1:7     Real     "2.5"  = 2.5
1:11    String   "\"x\\n\""  = "x\n"
2:1     Error    "99999999999999999999"  integer does not fit in 64 bits
2:22    Error    "\x1b"  unexpected character
2:23    Pragma   "#p"  on channel pragmas
)");
}

TEST(Scan, OfAClassicSpecGivesEveryMatchAndRunsNoCode) {
  const Scanned scanned = scan("%x S\n%%\na BEGIN(S);\n<S>b ;\n<<EOF>> ;\n", "ab", {Format::Json});
  EXPECT_EQ(scanned.out, R"(
{"rule": 1, "offset": 0, "length": 1, "line": 1, "column": 1, "text": "a"}
{"rule": 0, "offset": 1, "length": 1, "line": 1, "column": 2, "text": "b"}
)");
  EXPECT_EQ(scanned.result.error_tokens, 0U);
  EXPECT_EQ(scan("%option nodefault\n%%\na ;\n", "b").result.error_tokens, 1U);
}

TEST(Scan, StartsInTheConditionThatIsAskedFor) {
  EXPECT_EQ(scan("%x S\n%%\nb ;\n<S>b ;\n", "b", {.start = "S"}).out, "\n1:1     rule 2   \"b\"\n");
  EXPECT_THROW(scan("%%\n", "", {.start = "S"}), RequestError);
  EXPECT_THROW(scan("%%\n", "", {Format::Dot}), RequestError);
}

TEST(Scan, NamesAWideEncodingAsTheCause) {
  const std::string_view marked = "\xFF\xFEo\0k\0"sv;
  EXPECT_EQ(scan(kValues, marked, {}, 1).notes(),
            "the input is UTF-16LE, but a scanner reads bytes or UTF-8; add %option encoding=auto, "
            "or convert it with "
            "'iconv -f UTF-16LE -t UTF-8'");
  EXPECT_NE(scan(kValues, "\0w\0o\0r\0d\0s"sv).notes().find("UTF-16BE"), std::string::npos);
  EXPECT_NE(scan("%%\n.|\\n ;\n", marked).notes(), "");
  EXPECT_EQ(scan("%%\n.\\0 ;\n", "w\0o\0r\0d\0"sv).notes(), "");
  EXPECT_EQ(scan(kValues, "@").notes(), "");
}

TEST(Scan, ConvertsWideTextForTokensAndTracesIfTheSpecAsks) {
  const std::string spec = "%lexer L\n%option encoding=auto\n%%\n[a-z]+ -> Word\n\" \" -> skip\n";
  const Scanned wide = scan(spec, "\xFE\xFF\0o\0k\0 \0x"sv, {.trace = true}, 1);
  EXPECT_EQ(wide.out, scan(spec, "ok x", {.trace = true}).out);
  EXPECT_EQ(wide.notes(), "");
}

TEST(Scan, SaysWhatAnUnmatchedCharacterIsHoweverTheInputIsCut) {
  struct Case {
    std::string option;
    std::string_view input;
    std::string cause;
  };
  for (const auto& [option, input, cause] : std::initializer_list<Case>{
           {"", "\ufeffa", ": a byte-order mark, which %option encoding=auto skips"},
           {"unicode", "a\ufeff", ": a byte-order mark"},
           {"encoding=auto", "\ufeff\ufeff", ": a byte-order mark"},
           {"", "\xFF\xFEx\0"sv, ": the input is UTF-16, which needs %option encoding=auto"},
           {"unicode", "\xFE\xFF", ": the input is UTF-16, which needs %option encoding=auto"},
           {"", "\xFF\xFE\0\0"sv, ": the input is UTF-32, which needs %option encoding=auto"},
           {"", "\0\0\xFE\xFF"sv, ": the input is UTF-32, which needs %option encoding=auto"},
           {"encoding=auto", "a\0b\0"sv, ": the input looks like UTF-16 without a byte-order mark"},
           {"", "\0\0\0a"sv, ": the input looks like UTF-32 without a byte-order mark"},
           {"unicode", "caf\xE9 ", ": ill-formed UTF-8"},
           {"unicode", "a\xE2\x82", ": ill-formed UTF-8"},
           {"", "a🙂", ": UTF-8 in a spec without %option unicode"},
           {"", "a\u00a0", ": a no-break space"},
           {"unicode", "a\u202f", ": a no-break space"},
           {"", "caf\xE9 ", ""},
           {"", "a\0bc"sv, ""},
           {"unicode", "é", ""}}) {
    const std::string spec = "%lexer L\n%option warn " + option + "\n%%\n[a-z]+ -> Word\n";
    const std::string out = scan(spec, input).out;
    const std::size_t first = out.find("unexpected");
    EXPECT_EQ(out.substr(first, out.find('\n', first) - first), "unexpected character" + cause);
    EXPECT_EQ(scan(spec, input, {}, 1).out, out);
  }
  EXPECT_NE(scan("%lexer L\n%%\n[^\\0]+ -> Text\n", "\xFF\xFE\x34\x6Cx\0"sv).out.find("is UTF-16"),
            std::string::npos);
}

TEST(Scan, NotesTheFirstCodeThatMayHaveChangedTheTokens) {
  const std::string native =
      "%lexer L\n%members{\n  std::string s;\n  void two() { one(); }\n  void one() { less(1); }\n"
      "  int size() { return s.end() - s.begin(); }\n}\n%%\n"
      "a -> A { s.begin(); size(); /* pop() */ }\nb { two(); }\nc { return Kind::A; }\n";
  EXPECT_EQ(scan(native, "aa").notes(), "");
  EXPECT_TRUE(scan(native, "aabcb")
                  .notes()
                  .ends_with(":10, so from 1:3 on the real scanner may give other tokens"));
  EXPECT_NE(scan(native, "c").notes(), "");

  const std::string classic =
      "%{\n#define GO(s) BEGIN(s)\n#define SAY puts(yytext)\n%}\n%x S\n%%\n"
      "a { SAY; return 1; }\nb GO(S);\nc comment();\nd yymore();\n"
      "%%\nvoid comment() { while (input() != '\\n') {} }\n";
  EXPECT_EQ(scan(classic, "a").notes(), "");
  for (const char* input : {"b", "c", "d"}) EXPECT_NE(scan(classic, input).notes(), "") << input;
}

TEST(Scan, PrintsATokenBeforeTheInputEnds) {
  const Workspace workspace;
  workspace.write("x.l", kValues);
  // The writer holds the pipe open until the reader has seen the first token.
  const RunResult result = workspace.run(
      "mkfifo seen && { printf '1 '; cat seen; } | timeout 20 lexgen --scan - x.l |"
      "{ head -n 1; : >seen; }");
  EXPECT_EQ(result.out, "1:1     Integer  \"1\"  = 1\n");
}

TEST(Scan, HasStatusOneAfterAnErrorToken) {
  const Workspace workspace;
  workspace.write("x.l", kValues);
  EXPECT_EQ(workspace.run("lexgen --scan - x.l", "1").status, 0);
  EXPECT_EQ(workspace.run("lexgen --scan - x.l", "1@").status, 1);
}

TEST(Trace, ShowsABackUpAndWhyTheWinnerWon) {
  EXPECT_EQ(scan("%%\na ;\nabb+ ;\nab+cd ;\n", "abbbc!", {.trace = true}).out, R"(
1:1     rule 2   "abbb"
    reads    state  matches          rules alive
    INITIAL      0                   1-3
    "a"          1  1                2 3
    "b"          2                   2 3
    "bb"         3  2 (last accept)  2 3
    "c"          4                   3
    "!"       dead
    no rule matches "abbbc", so it backs up 1 byte
    rule 2 (abb+) wins: rule 1 (a) matches only "a"
    its code does not run here
1:5     no rule  "c"
    reads    state  matches  rules alive
    INITIAL      0           1-3
    "c"       dead
    no rule matches here, so one character is passed over
1:6     no rule  "!"
    reads    state  matches  rules alive
    INITIAL      0           1-3
    "!"       dead
    no rule matches here, so one character is passed over
)");
}

TEST(Trace, ExplainsReservedWordsTrailingContextsAndTheEnd) {
  const std::string out = scan(
                              "%lexer L\n%option keywords=\"screener\"\n%%\nif -> If\n[a-z]+ -> "
                              "Name\n[0-9]/! -> Digit\n"
                              "\"\"/! -> skip\n<<EOF>> -> Done\n",
                              "if1!", {.trace = true})
                              .out;
  for (const char* reason :
       {"rule 1 (If) wins: rule 2 (Name) matches as much, but comes later\n",
        "the automaton gives rule 2 (Name), and the screener finds the reserved word\n",
        "its trailing context \"!\" goes back to the input\n", "1:4     (skip)   \"\"\n",
        "empty tokens would repeat for ever, so one character is passed over\n",
        "the input ends, so the condition's <<EOF>> rule fires\n"}) {
    EXPECT_NE(out.find(reason), std::string::npos) << reason << out;
  }
}

TEST(Trace, AsJsonHasAStepForEachByte) {
  EXPECT_EQ(scan("%lexer L\n%%\nab? -> skip\n", "a", {.format = Format::Json, .trace = true}).out,
            "\n"
            R"({"rule": 1, "skipped": true, "offset": 0, "length": 1, "line": 1, "column": 1, )"
            R"("text": "a", "trace": {"start": "INITIAL", "state": 0, "steps": [{"byte": 97, )"
            R"("state": 1, "matches": [1], "alive": [1]}], "last_accept": 1, "back_up": 0, )"
            R"x("reasons": ["rule 1 (ab?) wins: no other rule matches"]}})x"
            "\n");
}

TEST(Trace, DoesNotDependOnHowTheInputArrives) {
  const std::string input = "abc 12.x 3.25 \"open\n#pragma\n" + std::string(300, '7') + ". (";
  EXPECT_EQ(scan(kValues, input, {.trace = true}, 1).out,
            scan(kValues, input, {.trace = true}).out);
}

}  // namespace
}  // namespace lexgen::testing
