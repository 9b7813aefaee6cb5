// The explorer page, used in headless Chromium. Starting that is slow, so each test does much.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "lexgen/inspect/explorer/sample_input.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using nlohmann::json;

json parse_lines(const std::string& text) {
  json values = json::array();
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) values.push_back(json::parse(line));
  return values;
}

/// Collects the steps for browser.py, and runs them.
class Visit {
 public:
  const Workspace& workspace() const { return workspace_; }

  void open(const std::string& spec_name, std::string_view spec, const std::string& flags = "") {
    const std::string page = std::to_string(++files_) + ".html";
    workspace_.write(spec_name, spec);
    const RunResult result = workspace_.run("lexgen -w --dump --format=html " + flags + ' ' +
                                            shell_word(spec_name) + " >" + page);
    EXPECT_EQ(result.status, 0) << result.err;
    add("open", page);
  }

  void type(std::string_view text) {
    const std::string file = std::to_string(++files_) + ".txt";
    workspace_.write(file, text);
    add("type", file);
  }

  void add(const std::string& step, const std::string& argument) {
    steps_ += ' ' + step + ' ' + shell_word(argument);
  }

  /// Notes the texts of the elements that fit a selector, and what they must be.
  void expect(const std::string& selector, const std::vector<std::string>& texts) {
    add("print", "[...document.querySelectorAll(" + json(selector).dump() +
                     ")].map((each) => (each.innerText ?? each.textContent).trim())");
    expected_.push_back(texts);
  }

  /// What was printed.
  json run() const {
    const std::string driver = source_dir() / "tests/inspect/browser.py";
    const RunResult result = workspace_.run("timeout 300 python3 " + shell_word(driver) + steps_);
    EXPECT_EQ(result.status, 0) << result.err;
    return parse_lines(result.out);
  }

  const json& expected() const { return expected_; }

 private:
  Workspace workspace_;
  std::string steps_;
  json expected_ = json::array();
  int files_ = 0;
};

/// What the page and --scan both tell of a token. The page has values as text for display.
json essence(const json& token, bool is_from_page) {
  json value = token.value("value", json());
  if (is_from_page && value.is_string()) {
    const std::string shown = value;
    if (!shown.ends_with("inf"))
      value = json::parse(shown.starts_with("symbol ") ? shown.substr(7) : shown);
  }
  // The page does not guess at why a character is unexpected.
  std::string message = token.value("message", "unexpected character");
  if (message.starts_with("unexpected character")) message = "unexpected character";
  return {token["rule"], token.value("kind", ""),      token["offset"], token["length"], value,
          message,       token.value("groups", json())};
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

  Visit visit;
  json expected = json::array();
  for (const auto& [spec, input] : cases) {
    visit.open("x.l", spec);
    visit.type(input);
    visit.add("print",
              "[...document.querySelectorAll('#tokens .token:not(.skipped)')]"
              ".map((span) => JSON.parse(span.dataset.match))");
    expected.push_back(
        parse_lines(visit.workspace().run("lexgen -w --scan - --format=json x.l", input).out));
  }
  const json shown = visit.run();
  ASSERT_EQ(shown.size(), cases.size());
  for (std::size_t i = 0; i < cases.size(); ++i) {
    SCOPED_TRACE(cases[i].first);
    ASSERT_FALSE(expected[i].empty());
    ASSERT_EQ(shown[i].size(), expected[i].size());
    for (std::size_t token = 0; token < shown[i].size(); ++token) {
      ASSERT_EQ(essence(shown[i][token], true), essence(expected[i][token], false));
    }
  }
}

TEST(ExtendedExplorer, FollowsWhatIsPickedInSmallLargeAndAwkwardSpecs) {
  Visit visit;
  const std::string spec = "%lexer L\n%%\nab -> Short\nabcd -> Long\n[ ] -> skip\n";
  visit.open("x.l", spec);
  visit.type("abcd abc");
  visit.add("click", "[data-token='2']");
  visit.expect("#token-summary, #reason",
               {"Short \"ab\"",
                "No rule matches \"abc\", so the scanner backs up 1 byte. The longest match is "
                "\"ab\", and the first rule for it is rule 1 (Short)."});
  visit.expect("#graph svg:not(.near) .node.current", {"3: Short"});
  visit.add("click", "[data-move='-1']");
  visit.expect("#graph .current, #tape .current", {"2", "2", "a"});
  visit.expect("#row-entries .current td:is(:first-child, :last-child)", {"b", "3"});
  visit.expect("#rules button:not(.out) code", {"ab", "abcd"});
  visit.add("click", "#graph #s4");
  visit.expect("#row-title", {"state 4"});
  visit.add("click", "[data-rule='2']");
  visit.expect("#row-title, #row-facts dd:first-of-type", {"state 5", "rule 2 (Long)"});
  visit.expect("#rules button > :last-child", {"Short", "Long", "skip"});

  visit.open("x.l", "%%\na[ ]+b ;\n");
  visit.type("a   b");
  visit.expect("#token-summary", {"rule 1 \"a   b\""});

  // With too many states for Graphviz, the page draws those around the current one.
  visit.open("x.l", "%%\n(a|b)*a(a|b){12} ;\n", "--rule 1");
  visit.expect("#row-facts dd:first-of-type", {"rule 1 ((a|b)*a(a|b){12})"});
  visit.type("abbbbbbbbbbbb");
  visit.expect("#graph .near .edge text title", {"b", "a", "b", "b"});

  const std::string markup = "\"</script><script>document.title='x'</script><!--\\\\\\\"\"";
  visit.open("<b>\"\\&amp;.l", "%%\n" + markup + " ;\n");
  visit.type("<i>");
  visit.expect("#file, #rules code", {"<b>\"\\&amp;.l", markup});
  visit.expect("b, i", {});
  visit.expect("#tokens", {"<i>"});
  EXPECT_EQ(visit.run(), visit.expected());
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
