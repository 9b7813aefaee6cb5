// Slips of a first native spec: each gets a warning at its place, and what is meant gets none.
#include <gmock/gmock.h>

#include <initializer_list>

#include "lexgen/analysis/warnings.hpp"
#include "lexgen/compile.hpp"
#include "lexgen/regex/unicode.hpp"
#include "lexgen/spec/parser.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen::testing {
namespace {

/// `NAME at TEXT: message | note | note` for each warning that is on by default.
std::string slips_in(std::string_view rules, std::string_view declarations = "") {
  Diagnostics diagnostics;
  const Spec spec = parse_spec({"x.l", fmt::format("%lexer L\n{}\n%%\n{}\n", declarations, rules)},
                               {}, {}, diagnostics);
  if (!has_errors(diagnostics)) find_warnings(spec, compile(spec, {}), {}, {}, diagnostics);
  filter_warnings(spec, {}, diagnostics);
  std::string all;
  for (const Diagnostic& each : diagnostics) {
    all +=
        fmt::format("{} at {}: {}", each.warning_name, spec.source.text(each.span), each.message);
    for (const Note& note : each.notes) all += " | " + note.message;
    all += '\n';
  }
  return all;
}

struct Slip {
  std::string_view rules;
  std::string_view place;
  std::string_view advice;
};

void expect_slips(std::string_view name, std::initializer_list<Slip> slips,
                  std::string_view declarations = "") {
  for (const auto& [rules, place, advice] : slips) {
    const std::string found = slips_in(rules, declarations);
    EXPECT_THAT(found, ::testing::HasSubstr(fmt::format("{} at {}: ", name, place))) << rules;
    EXPECT_THAT(found, ::testing::HasSubstr(advice)) << rules;
  }
}

void expect_no_slip(std::initializer_list<std::string_view> specs,
                    std::string_view declarations = "") {
  for (const std::string_view rules : specs) EXPECT_EQ(slips_in(rules, declarations), "") << rules;
}

TEST(Slips, ABlankSplitsAPattern) {
  expect_slips("split-pattern",
               {{"else if -> ElseIf", "if", R"(write "else if")"},
                {"end of file -> Eof { ++n; }", "of file", R"(write "end of file")"},
                {"else if { return Kind::End; }", "if", R"(write "else if")"},
                {R"("0x" [0-9a-f]+ -> Hex)", "[0-9a-f]+", R"((?x:"0x" [0-9a-f]+))"},
                {R"("0x" [0-9a-f]+ { return skip; })", "[0-9a-f]+", "leave the blanks out"},
                {R"(\" [^";(]* \" -> String string)", R"([^";(]* \")", "(?x:"},
                {R"(a {d}+ ("." {d}{1,3})? -> A)", R"({d}+ ("." {d}{1,3})?)", "(?x:"},
                {R"("0x" [0-9]+ return skip;)", "[0-9]+", "leave the blanks out"},
                {"else if |\nelif -> ElseIf", "if", R"(write "else if")"},
                {R"("//" .*)", ".*", "leave the blanks out"},
                {"a | b -> A\nc -> C", "| b", "read as the action '|'"}},
               "d [0-9]");
}

TEST(Slips, AnArrowInCxxSplitsNoPattern) {
  expect_no_slip({"a  p -> f();",
                  "a  if (p -> x) { f(); }",
                  "a  { p -> x\n = 1; }",
                  "a  f(); // a -> B",
                  R"(a  puts("a -> B");)",
                  "a  do { f(); } while (g());",
                  "a  try { f(); } catch (...) {}",
                  "a  [&] { f(); }();",
                  "a  FOREVER { f(); }",
                  "a  auto f = [&]() -> int {\n return 1; }; f();",
                  "a  |  // b -> B\nb -> B",
                  "a  %{ p -> x\n = 1; %}",
                  "a  p->x = T{1};",
                  "a  DONE(p->x)",
                  "a  if (x) return skip;",
                  "a  [this] {\nf(); }();",
                  "a  f(); return p->k;",
                  "a  p->f([] {\n});",
                  "a  f(); if (x) { g(); }",
                  "a  p->v = {\n 1, 2};",
                  "a -> A { p -> f(); }"});
}

TEST(Slips, ACommentOfAnotherLanguageIsARule) {
  expect_slips("comment-as-rule", {{"# a comment", "# a comment", "after //"},
                                   {"a -> A\n  ## don't; ever", "## don't; ever", R"("##")"},
                                   {"#numbers", "#numbers", "after //"},
                                   {"#------", "#------", "after //"},
                                   {"# Keywords", "# Keywords", "after //"},
                                   {"-- the rest", "-- the rest", "after //"}});
  expect_no_slip({"# -> Hash", "#.*", "#if -> If", "# { f(); }", "#  return skip; // why",
                  "#  if (x) {\n f(); }", "# |\n; -> A", "\"#\"", "--", "#  /* dropped */"});
}

TEST(Slips, AnInvisibleCharacterJoinsThePattern) {
  for (const std::string_view options : {"", "%option unicode"}) {
    expect_slips("invisible-character",
                 {{"[0-9]+\u00a0 -> Number", "\u00a0", "U+00A0"},
                  {"a -> A\n\u2003b -> B", "\u2003", "U+2003"},
                  {"if\u200b -> If", "\u200b", "a plain blank or nothing"}},
                 options);
    expect_no_slip({"\"\u00a0\" -> A", "\\xa0 -> A", "voil\u00e0 -> A"}, options);
  }
  expect_slips("invisible-character", {{"a\xa0 -> A", "\xa0", "U+00A0"}});
}

TEST(Slips, QuotesAndSetOperatorsOfOtherDialectsMeanSomethingElse) {
  expect_slips("dialect",
               {{"'select' -> A", "'select'", R"(write "select", or (?i:select))"},
                {"('0x'|y)[0-9] -> A", "'0x'", R"(write "0x")"},
                {"'<=' -> A", "'<='", R"(write "<=". )"},
                {R"([a-z]\[aeiou] -> A)", R"(\[)", "[a-z]{-}[aeiou]"},
                {R"(.\[ \t] -> A)", R"(\[)", "[a-z]{-}[aeiou]"},
                {R"([\p{Greek}--[β]] -> A)", "--", "[a-z]{-}[aeiou]"},
                {R"([\p{L}--\p{Lu}] -> A)", "--", "[a-z]{-}[aeiou]"},
                {"[a-z--aeiou] -> A", "--", "[a-z]{-}[aeiou]"},
                {"[[a-z]--[aeiou]] -> A", "--", "[a-z]{-}[aeiou]"},
                {"[a-z-[aeiou]] -> A", "-[", "[a-z]{-}[aeiou]"},
                {R"([\p{L}||\p{N}] -> A)", "||", "{+}"},
                {R"([\w~~[0-9]] -> A)", "~~", "{-}"}},
               "%option unicode");
  expect_no_slip({"'[^']*' -> A", "'.' -> A", R"('\\n' -> A)", "''|'|\\\" -> A", "'s|'t -> A",
                  "rock'n'roll -> A", "x'00' -> A", R"("'a'"|\'b\' -> A)", R"([a-z]\[[0-9]\] -> A)",
                  R"([a-z]\[] -> A)", R"([a-z]\[ -> A { v[0] = 1; })", "[+--][--/][--a][!--] -> A",
                  "[a-z]--[0-9] -> A", R"([-+*/[\]] -> A)"});
}

TEST(Slips, ANativeActionHasNoNamesOfFlex) {
  expect_slips("flex-name", {{"a  { REJECT; }", "REJECT", "r{-}s"},
                             {"a -> A { f(yytext, 1); }", "yytext", "text()"},
                             {"a  n = 2 * yyleng;", "yyleng", "text().size()"},
                             {"a  if (x) f(); else BEGIN(0);", "BEGIN", "begin(NAME)"},
                             {"<<EOF>>  yyterminate();", "yyterminate", "return a kind"}});
  expect_slips("flex-name", {{"a ;", "yylineno", "location().line"}},
               "%members{ int line() { return yylineno; } }");
  expect_no_slip({"a -> BEGIN { return Kind::BEGIN; }", "a  f(\"yytext\", old.yyleng); // REJECT",
                  "  const auto& yytext = text();\na  f(yytext);", "a  BEGIN(1); f(ECHO);"},
                 "%{\n#define BEGIN(c) g(c)\nenum { ECHO, QUIET };\n%}");
}

TEST(Slips, AScreenerWordDoesNothing) {
  expect_slips("idle-word",
               {{"a -> A begin(X) begin(Y)", "begin", "leaves X before any rule"},
                {"a -> A push(X) begin(Y)", "begin", "keep one of the two"},
                {"a -> A begin(X) pop", "pop", "keep one of the two"},
                {"if|else -> each", "each", "each(Kw)"},
                {"[a-z]+ -> intern", "intern", "-> Name intern"}},
               "%s X Y");
  expect_no_slip({"a -> A begin(X) push(Y)", "a -> A pop begin(X) push(Y)",
                  "a -> each push(X) push(Y)\nb -> B pop pop"},
                 "%s X Y\n%token each");
}

TEST(Slips, ALongerMatchTakesAnOpener) {
  const std::string comment = R"("{-" -> skip nested("{-", "-}"))";
  for (const std::string_view keywords : {"%option keywords=dfa", "%option keywords=screener"}) {
    EXPECT_EQ(slips_in(comment + "\n[-{}]+ -> Operator", keywords),
              R"(hidden-opener at "{-": rule 1 opens nothing at "{--", where a longer match wins)"
              R"( | rule 2 takes "{--" | to keep the opener out of that pattern r, write )"
              "(r){-}(\"{-\"(?s:.*))\n");
  }
  expect_slips(
      "hidden-opener",
      {{"\"--[\"=*\"[\" -> skip until(\"]]\")\n\"--\".* -> skip", "\"--[\"=*\"[\"", "--[["},
       {"=begin -> skip until(\"=end\")\n=[a-z ]* -> A", "=begin", "\"=begin \""}});
  expect_no_slip({comment + "\n([-{}]+){-}(\"{-\"(?s:.*)) -> Operator",
                  comment + "\n\"{-#\"|\"{\" -> Pragma", comment + "\n\"{-#\"[a-z]+ -> Pragma",
                  "rem -> skip until(\"\\n\")\n[a-z]+ -> Name"});
}

TEST(Slips, AnAgeLiesBeyondTheData) {
  const std::string advice = fmt::format("write \\p{{Age={}}}", unicode_version());
  expect_slips("unicode-version",
               {{R"(\p{Age=99.1} -> A)", R"(\p{Age=99.1})", advice},
                {R"([^\P{age=V99_0}] -> A)", R"(\P{age=V99_0})", advice}},
               "%option unicode");
  expect_no_slip({fmt::format("\\p{{Age={}}} -> A", unicode_version()), R"(\p{Age=V6_1} -> A)"},
                 "%option unicode");
  EXPECT_EQ(unicode_property("Age=V6_1"), unicode_property("Age=6.1"));
  EXPECT_EQ(unicode_property("Age=soon"), std::nullopt);
}

TEST(ExternalConditions, CountAsEnteredAndSoDoThoseTheyLeadTo) {
  const std::string rules = "<A>a -> skip begin(B)\n<B,C>b -> skip";
  EXPECT_EQ(
      slips_in(rules, "%external A\n%x A B C"),
      "unreachable-condition at C: nothing in the spec can enter start condition 'C' | if the "
      "parser enters it, say so in section 1: %external C\n");
  EXPECT_THAT(slips_in(rules, "%x A B C\n%external A, D"),
              ::testing::StartsWith(" at D: undeclared start condition 'D'"));
}

}  // namespace
}  // namespace lexgen::testing
