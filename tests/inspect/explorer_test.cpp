// The explorer page's own scanner against --scan, and the panes that show the automaton.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "lexgen/inspect/explorer/sample_input.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"
#include "tests/inspect/explorer_page.hpp"

namespace lexgen::testing {
namespace {

using nlohmann::json;

json parse_lines(const std::string& text) {
  json values = json::array();
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) values.push_back(json::parse(line));
  return values;
}

/// The page's tokens, with the keys of `--scan --format=json`.
json tokens_of(const Page& page) {
  json tokens = page.evaluate(R"js(
    explorer.scan.tokens.filter((token) => !token.skipped).map((token) => {
      const text = (bytes) => new TextDecoder('utf-8', {ignoreBOM: true})
          .decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
      const {rule, kind, offset, length, place, failure, winner, words, groups} = token;
      const {native} = explorer.model;
      return {
        rule, offset, length, ...place,
        kind: native ? kind : undefined,
        message: native || winner ? token.message || undefined : undefined,
        channel: !failure && words?.channel || undefined,
        number: token.value.replace('symbol ', '') || undefined,
        value: token.string === null ? undefined : text(token.string),
        groups: groups ? Object.fromEntries([...groups].map(([k, v]) => [k, text(v)])) : undefined,
      };
    }))js");
  // JavaScript has no 64-bit integers, so the page keeps numbers as text.
  for (json& token : tokens) {
    if (!token.contains("number")) continue;
    const std::string shown = token["number"];
    token["value"] = shown.ends_with("inf") ? json(shown) : json::parse(shown);
    token.erase("number");
  }
  return tokens;
}

void expect_the_tokens_of_scan(const Page& page, const std::string& input) {
  SCOPED_TRACE(input.substr(0, 200));
  const json shown = tokens_of(page);
  json expected = parse_lines(page.scan("--format=json", input).out);
  ASSERT_FALSE(expected.empty());
  for (std::size_t i = 0; i < std::min(shown.size(), expected.size()); ++i) {
    expected[i].erase("text");
    expected[i].erase("error_offset");
    if (expected[i].value("kind", "") == "Error")
      expected[i].emplace("message", "unexpected character");
    ASSERT_EQ(shown[i], expected[i]);
  }
  ASSERT_EQ(shown.size(), expected.size());
}

constexpr std::string_view kEveryFeature = R"lex(%lexer L
%option unicode keywords="screener"
%x NESTED
%%
[ \n]+                   -> skip
(?i:while)               -> While
\p{L}+                   -> Name intern
-?[0-9][0-9_]*           -> Integer int
0x[0-9a-z]*              -> Integer int(16)
[0-9]+"."[0-9]*(e-?[0-9]*)?|0x[0-9a-f.]+p-?[0-9]+  -> Real float
\"([^"\\]|\\(.|\n))*\"|"'''"{until}"'''"  -> String string
^"#".*                   -> Pragma channel(pragmas)
[+]+/[+*]*"!"            -> Plus
""/"?"                   -> Doubt
<*>"("                   -> skip push(NESTED)
<*>")"                   -> skip pop
<NESTED>[^()]            -> skip
<NESTED><<EOF>>          -> error("not closed")
)lex";

constexpr std::string_view kEveryWord = R"lex(%lexer L
%option unicode newline=any
%x PIECES
%escapes e {
  \\n                          -> "\n"
  \\0/([^0-9]|{end})           -> "zero"
  \\x(?<value>[0-9a-f]+)       -> byte(16)
  \\u(?<value>[0-9a-f]{4})     -> char(16)
  \\(?<value>["\\])            -> value
  \\.                          -> error("unknown")
}
%%
" "                                     -> skip
\n                                      -> Semicolon after(Name)
\n                                      -> skip
if|else_if                              -> each(Kw)
[a-z]+/"!"*{end}                        -> Last
\p{L}+                                  -> Name intern(fold)
(?<value>-?(0x)?[0-9a-f]+)(?<unit>u8)?  -> Number uint(auto)
#(?<value>-?\de\d+)                     -> Real float(inf)
\"([^"\\]|\\.)*\"                       -> String string(e)
'([^']|'')*'                            -> Name string(doubled) intern
"["(?<level>=*)"["                      -> String until("]" level "]") string(raw)
"(*"                                    -> skip nested("(*", "*)")
"<"                                     -> continue push(PIECES)
<PIECES>[a-z]                           -> continue
<PIECES>(?<last>">")                    -> Tag string(raw) pop
<<EOF>>                                 -> Semicolon not_after(Semicolon)
)lex";

constexpr std::string_view kWordsWithMemory = R"lex(%lexer L
%option unicode tab=4
%x LINE HEAD BODY PIECES
%escapes e {
  ,                            -> "."
  \\u(?<value>[0-9a-f]{4})     -> char(16, strict)
  \\U(?<value>[0-9a-f]{4})     -> char(16, unjoined)
}
%%
[ \t]*/[^ \t\n]                  -> skip begin(LINE) indent(Indent, Dedent)
<LINE>{
  " "                            -> skip
  "- "                           -> Dash indent(Indent, Dedent)
  \n                             -> Newline begin(INITIAL) resume
  \pL+                           -> Name intern
  \d+                            -> Integer int else Real float
  (?<value>\d,\d)                -> Real string(e) float
  \"[^"]*\"                      -> Text string(e) intern else Bad channel(bad)
  ")"                            -> Close intern pop else Stray
  "<<"(?<tag>\w+)                -> Opener defer(HEAD, tag)
  "{"(?<tag>\w+)                 -> Opener push(LINE, tag)
  "}"(?<tag>\w+)                 -> Closer same(tag) pop
  "<"                            -> continue push(PIECES)
  <<EOF>>                        -> Newline indent(Indent, Dedent)
}
<PIECES>[a-z]                    -> continue
<PIECES>[,>]                     -> rescan begin(LINE)
<HEAD>(?<tag>.*)\n               -> Closer same(tag) pop else rescan push(BODY)
<BODY>[^$\n]+|\$\w+              -> Text
<BODY>\n                         -> Text pop
)lex";

TEST(ExtendedExplorer, GivesTheSameTokensAsScanForWhatIsTyped) {
  std::vector<std::pair<std::string, std::string>> cases = {
      {read_file(source_dir() / "samples/calc.l"), "let x1 = 3.5e+2 * (12. - y) @ # done\nx1"},
      {read_file(source_dir() / "samples/c.l"), read_file(source_dir() / "lexgen/compile.cpp")},
      {std::string(kEveryFeature),
       "\xEF\xBB\xBF#p\nWhile größe whilst größe € # 1_000 -9223372036854775808 "
       "9223372036854775808 "
       "0xff 0x 0xg 1.5e-3 1.e 1.0e999 0x1.8p1 \"a\\n\\x41\\101\\u20ac\\ud83d\\ude00\\\n\" \"\\q\" "
       "\"\\x100\" \"\\ud800\" '''a'b''' +++*+! ? (a(b)c) ) (open"},
      {std::string(kEveryWord),
       "Maß MAẞ\n\nif else_if 0x1fu8 -1 #-1e999 \"a\\n\\x41\\ud83d\\ude00\\\\\\0\" \"\\01\" "
       "\"\\ud83d\" \"\\x100\" 'maß' 'a''b' [=[a]]b]=] (*(**)*) <ab> <a?> end!!"},
      {std::string(kWordsWithMemory),
       "a <<A <<B\nx $y\nA\nAB\nB\n\tb 1 99999999999999999999 1,5 ) ) <c>d<ab,c;\n\t- é - c\n  d\n"
       R"(  "\ud83d\ude00" "\Ud83d\Ude00" {A }B {A }A)"},
      {std::string(kEveryWord), "[[open"},
      {std::string(kEveryWord), "<open"}};
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    Random random(seed);
    const std::string spec = random_spec(random, {.unicode = seed % 2 == 0,
                                                  .trailing_context = true,
                                                  .input_end = true,
                                                  .line_start = true,
                                                  .conditions = true,
                                                  .keywords = seed % 3 == 0,
                                                  .lexer_name = seed < 6 ? "L" : ""});
    std::string input;
    for (int i = 0; i < 200; ++i) input += random.pick({"a", "a", "b", "b", "c", "A", "\n", "é"});
    cases.emplace_back(spec, input);
  }

  for (const auto& [spec, input] : cases) {
    SCOPED_TRACE(spec);
    const Page page("x.l", spec);
    page.replace_input(input);
    expect_the_tokens_of_scan(page, input);
  }
}

TEST(ExtendedExplorer, GivesTheSameTokensAsScanForMarksEncodingsAndLineEnds) {
  using namespace std::string_literals;
  const std::vector<std::string> files = {"\xEF\xBB\xBF\"a\",b\r\n,\r\tc\xEF\xBB\xBF,\n",
                                          "\xEF\xBB\xBF,",
                                          "\té\xC2\xA0😀 caf\xE9 \xC3\r\nb",
                                          "\xFF\xFE"
                                          "a\0,\0\xE9\0\r\0\n\0b\0"s,
                                          "\xFE\xFF\0a\0,\xD8\x00\0b"s,
                                          "a\0,\0b\0"s};
  for (
      const std::string& spec :
      {read_file(source_dir() / "samples/csv.l"), "%lexer L\n%%\n[a-z]+ -> Name\n"s,
       "%lexer L\n%option unicode columns=utf16 tab=4\n%%\n\\pL+ -> Name\n"s, "%%\n[a-z]+ ;\n"s,
       "%lexer L\n%option unicode ill-formed=replace\n%%\n{start}[,\"] -> First\nf(?<value>.+)/.\\r -> Rest string(raw)\n"s}) {
    SCOPED_TRACE(spec);
    const Page page("x.l", spec);
    for (const std::string& file : files) {
      page.open_file(file);
      expect_the_tokens_of_scan(page, file);
      EXPECT_EQ(page.text("#notes").find("convert it with iconv") == std::string::npos,
                page.scan("", file).err.find("convert it with 'iconv") == std::string::npos);
    }
  }
}

TEST(ExtendedExplorer, ShowsAMarkAndTheBytesOfACharacterAsScanDoes) {
  const Page table("samples/csv.l");
  table.replace_input("\xEF\xBB\xBF\"a\",b");
  EXPECT_EQ(table.texts("#tokens .token"), (Texts{"BOM", "\"a\"", ",", "b"}));
  table.click_token(1);
  EXPECT_EQ(table.texts("#token-place, #token-summary"),
            (Texts{"at 1:1", R"(Field "\"a\""  = "a")"}));

  const Page bytes("x.l", "%lexer L\n%%\n[a-z]+ -> Name\n");
  bytes.replace_input("aé");
  EXPECT_EQ(bytes.texts("#tokens .token"), (Texts{"a", "\\xc3", "\\xa9"}));
  bytes.click_token(1);
  EXPECT_EQ(bytes.text("#token-summary"), R"(Error "\xc3")");
  EXPECT_EQ(bytes.text("#message"),
            "unexpected character: UTF-8 in a spec without %option unicode");
}

TEST(ExtendedExplorer, AnEditLeavesTheOtherBytesOfAFileAlone) {
  const Page page("samples/csv.l");
  page.open_file("caf\xE9,😀\r\nb\r\n");
  page.click("#input");
  page.press("Control+Home End");
  page.type("x\ny");
  page.press("Control+End Backspace");
  expect_the_tokens_of_scan(page, "caf\xE9,😀x\r\ny\r\nb");

  page.open_file(std::string(3 << 20, 'a'));
  EXPECT_EQ(page.text("#input-note"), "Cannot open input.txt: it is over 2 MB; use lexgen --scan");
  EXPECT_EQ(page.text("#token-count"), "7 tokens");
}

TEST(ExtendedExplorer, FollowsWhatIsPickedInSmallLargeAndAwkwardSpecs) {
  const Page small("x.l", "%lexer L\n%%\nab -> Short\nabcd -> Long\n[ ] -> skip\n");
  small.replace_input("abcd abc");
  small.click_token(2);
  EXPECT_EQ(small.texts("#token-summary, #reasons li"),
            (Texts{"Short \"ab\"", "Rule 1 (Short) has the longest match, \"ab\".",
                   "Rule 2 (Long) gets as far as \"abc\" and would match with \"d\" next, but the "
                   "input ends. So the scanner backs up 1 byte."}));
  EXPECT_EQ(small.text("#graph svg:not(.near) .node.current"), "3: Short");
  small.click("[data-move='-1']");
  EXPECT_EQ(small.texts("#graph .current, #tape .current"), (Texts{"2", "2", "a"}));
  EXPECT_EQ(small.texts("#row-entries .current td:is(:first-child, :last-child)"),
            (Texts{"b", "3"}));
  EXPECT_EQ(small.texts("#rules .alive .pattern"), (Texts{"ab", "abcd"}));
  small.click("#graph #s4");
  EXPECT_EQ(small.text("#row-title"), "state 4");
  small.click("#rules [data-rule='2']");
  EXPECT_EQ(small.texts("#row-title, #row-facts :first-child > dd"),
            (Texts{"state 5", "rule 2 (Long)"}));
  small.click("#input");
  small.press(
      "Control+End Backspace Backspace Backspace Backspace Backspace Backspace Backspace "
      "Backspace");
  EXPECT_EQ(small.texts("#token-count, #row-title"), (Texts{"0 tokens", "state 0"}));

  // With too many states for Graphviz, the page draws those around the current one.
  const Page large("x.l", "%%\n(a|b)*a(a|b){12} ;\n", "--rule 1");
  EXPECT_EQ(large.text("#row-facts :first-child > dd"), "rule 1 ((a|b)*a(a|b){12})");
  large.replace_input("abbbbbbbbbbbb");
  EXPECT_EQ(large.texts("#graph .near .edge text title"), (Texts{"b", "a", "b", "b"}));

  const std::string markup = "\"</script><script>document.title='x'</script><!--\\\\\\\"\"";
  const Page awkward("<u>\"\\&amp;.l", "%%\n" + markup + " { BEGIN(0); /* <i> */ }\n");
  awkward.replace_input("<i>");
  EXPECT_EQ(awkward.texts("#file, #rules code"),
            (Texts{"<u>\"\\&amp;.l", markup, "{ BEGIN(0); /* <i> */ }"}));
  EXPECT_EQ(awkward.texts("u, i"), Texts{});
  EXPECT_EQ(awkward.texts("#tokens .token"), (Texts{"<", "i", ">"}));
}

TEST(ExtendedExplorer, OpensOnTokensThatStayApart) {
  const auto sample = [](const std::string& text) {
    const Spec spec = spec_from(text);
    return sample_input(spec, compile(spec, {}), ConditionId::Initial);
  };
  EXPECT_EQ(sample(read_file(source_dir() / "samples/calc.l")), "let a 0 0.0 0e0 + - * / = ( ) ;");
  EXPECT_EQ(sample("%lexer L\n%%\n#.* -> Note\nx -> X\n[ \\n] -> skip\n"), "#\nx");
  EXPECT_EQ(sample("%%\na+ ;\nb ;\n"), "ab");
  EXPECT_EQ(sample("%lexer L\n%x S\n%%\n[(] -> Open push(S)\n[!] -> error(\"no\")\nx -> X\n"
                   "<S>.|\\n -> skip\n<S><<EOF>> -> error(\"open\")\n"),
            "x");
}

TEST(Explorer, NeedsNeitherGraphvizNorAnyOtherFile) {
  const Workspace workspace;
  workspace.write("x.l", "%%\na ;\n");
  const RunResult result =
      workspace.run("program=$(command -v lexgen) && PATH=. \"$program\" --dump --format=html x.l");
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_NE(result.out.find("\"picture\": null"), std::string::npos);
  for (const char* reference : {" src=", " href=", "\nimport ", "url("}) {
    EXPECT_EQ(result.out.find(reference), std::string::npos) << reference;
  }
}

}  // namespace
}  // namespace lexgen::testing
