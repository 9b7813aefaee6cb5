// What patterns mean, shown as trees with every group in parentheses.
#include <gtest/gtest.h>

#include <initializer_list>
#include <string>
#include <vector>

#include "lexgen/spec/parser.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

constexpr std::string_view kClassic;
constexpr std::string_view kNative = "%lexer L\n";
constexpr std::string_view kUnicode = "%option unicode\n";

std::string show(char32_t c) {
  const auto value = static_cast<unsigned>(c);
  return c > ' ' && c <= '~' ? std::string(1, static_cast<char>(c)) : fmt::format("<{:x}>", value);
}

std::string show(std::span<const CharRange> set) {
  std::string text;
  for (const auto& [first, last] : set)
    text += show(first) + (first == last ? "" : '-' + show(last));
  return set.size() == 1 && set[0].first == set[0].last ? text : '[' + text + ']';
}

std::string show(const Ast& ast) {
  std::vector<std::string> stack;
  for (const Node& node : ast.nodes) {
    if (node.op == Op::Empty || node.op == Op::Set) {
      stack.push_back(node.op == Op::Empty ? "()" : show(ast.set(node)));
    } else if (node.op == Op::Repeat) {
      stack.back() += fmt::format("{{{},{}}}", node.low,
                                  node.high == kUnbounded ? "" : std::to_string(node.high));
      if (node.is_lazy) stack.back() += '?';
    } else if (node.op == Op::Until) {
      stack.back() = "(until " + stack.back() + ')';
    } else {
      const std::string right = stack.back();
      stack.pop_back();
      const std::vector<std::string> signs = {" ", " | ", " - ", " & "};
      const auto sign =
          static_cast<std::size_t>(node.op) - static_cast<std::size_t>(Op::Concatenate);
      stack.back() = '(' + stack.back() + signs[sign] + right + ')';
    }
  }
  return stack.size() == 1 ? stack.back() : "no single root";
}

/// The tree, then each diagnostic: an error as `COLUMN: message`, a warning as `-WNAME`.
std::string parse(std::string_view declarations, std::string_view pattern,
                  const Limits& limits = {}) {
  Diagnostics diagnostics;
  const Spec spec = parse_spec({"a.l", fmt::format("{}%%\n{} {{\n}}\n", declarations, pattern)}, {},
                               limits, diagnostics);
  std::string text;
  for (const Rule& rule : spec.rules) {
    text += (rule.pattern.line_start ? "^ " : "") + show(rule.pattern.head);
    if (rule.pattern.tail) text += " / " + show(*rule.pattern.tail);
  }
  for (const Diagnostic& each : diagnostics) {
    text += text.empty() ? "" : " ";
    text += each.severity == Severity::Warning
                ? "-W" + each.warning_name
                : fmt::format("{}: {}", spec.source.position(each.span.begin).column, each.message);
  }
  return text;
}

struct Case {
  std::string_view pattern;
  std::string_view expected;
};

void check(std::string_view declarations, std::initializer_list<Case> cases) {
  for (const auto& [pattern, expected] : cases) {
    EXPECT_EQ(parse(declarations, pattern), expected) << pattern;
  }
}

TEST(Pattern, RepeatsBindBeforeConcatenationBeforeAlternationBeforeContext) {
  check(kClassic, {{"ab*|c", "((a b{0,}) | c)"},
                   {"a(b|c)+d?", "((a (b | c){1,}) d{0,1})"},
                   {R"("ab"+)", "(a b){1,}"},
                   {"a{2}{3,}{,4}{0,0}", "a{2,2}{3,}{0,4}{0,0}"},
                   {"^a|b/c|d", "^ (a | b) / (c | d)"},
                   {"a|b$", "(a | b) / <a>"},
                   {"a/b|c$", "a / ((b | c) <a>)"},
                   {R"(""/a)", "() / a"}});
}

TEST(Pattern, UnderPosixACountRepeatsAllThatPrecedesIt) {
  check("%option lex-compat\nX a|b\n",
        {{"c|ab{2}d*", "(c | ((a b){2,2} d{0,}))"}, {"{X}c", "(a | (b c))"}});
  check("%option posix-compat\nX a|b\n",
        {{"{X}c{2}", "((a | b) c){2,2}"}, {"(?i:a)", "2: expected a pattern before '?'"}});
}

TEST(Pattern, OutOfPositionOperatorsArePlainCharacters) {
  check(kClassic, {{"a^$<>]", "(((((a ^) $) <) >) ])"},
                   {"^^", "^ ^"},
                   {"$$", "$ / <a>"},
                   {"(^a$)", "((^ a) $)"}});
}

TEST(Pattern, EscapesAreThoseOfCAndAnyOtherIsTheCharacterItself) {
  check(kClassic, {{R"([\a\b\t\n\v\f\r])", "[<7>-<d>]"},
                   {R"(\0\1011)", "((<0> A) 1)"},
                   {R"(\x411\xf)", "((A 1) <f>)"},
                   {R"(\xg\777)", "((<0> g) <ff>)"},
                   {R"(\e\8\ )", "((e 8) <20>) -Wdialect -Wdialect"},
                   {R"("\"[ ")", "((\" [) <20>)"},
                   {"\xe9", "<e9>"}});
}

TEST(Pattern, ClassesTakeABracketOrHyphenWhereItCanMeanNothingElse) {
  check("L [a-z]\n", {{"[]a]", "[]a]"},
                      {"[^]]", "[<0>-\\^-<ff>]"},
                      {"[-a-]", "[-a]"},
                      {"[--/]", "[--/]"},
                      {"[a-c-e]", "[-a-ce]"},
                      {"[{L}]", "[L{}]"},
                      {"[ \"[]", "[<20>\"[]"},
                      {"[[:digit:][:UPPER:]]", "[0-9A-Z]"},
                      {"[[:^print:]]", "[<0>-<1f><7f>-<ff>]"},
                      {"[:alpha:]", "[:ahlp]"},
                      {".", "[<0>-<9><b>-<ff>]"}});
}

TEST(Pattern, FlagsHoldUpToTheEndOfTheirGroupAndInsideDefinitions) {
  check("X x\n", {{"(?i:a(?-i:b){X})c", "((([Aa] b) [Xx]) c)"},
                  {"(?s:.)", "[<0>-<ff>]"},
                  {"(?x: a /* b */\n | \" \" \\  [ ] )", "(a | ((<20> <20>) <20>))"},
                  {"a(?# b\n c)+", "a{1,}"}});
}

TEST(Pattern, OverBytesCaseFoldsAsInFlex) {
  check("%option caseless\n", {{R"("a"\x42)", "([Aa] [Bb])"},
                               {"[^\\0-@b-y]", "[AZ-az-<ff>]"},
                               {"[[:lower:]]", "[A-Za-z]"},
                               {"[A-z]", "[A-z]"},
                               {"[@-C]", "[@-C] -Wcaseless-range"},
                               {"[[:^lower:]]", "[] -Wcaseless-range"},
                               {"\\xe9", "<e9>"}});
}

TEST(Pattern, ADefinitionIsAGroupUnlessItIsAnchoredOrEndsATail) {
  check("A {B}\nB a|b\nSTART ^a|b\nINNER {START}c\nEND a|b$\nMONEY a|\\$\n",
        {{"{A}c", "((a | b) c)"},
         {"{START}c", "^ (a | (b c))"},
         {"{INNER}d", "^ (a | ((b c) d))"},
         {"c{END}", "((c a) | b) / <a>"},
         {"{END}c", "(a | ((b $) c))"},
         {"{MONEY}+", "(a | ${1,})"},
         {"x/y{A}", "x / ((y a) | b)"},
         {"x/{A}y", "x / ((a | b) y)"},
         {"x{INNER}", "2: 'INNER' starts with '^', so it can only begin a rule"}});
}

TEST(Pattern, SetOperatorsTakeAtomsAndFoldSetsOfCharacters) {
  check(
      "V [ae]\n",
      {{"[a-f]{-}{V}+", "[b-df]{1,}"},
       {"[a-c]{+}[x]{&}[b-z]", "[b-cx]"},
       {"[a]{-}[a]", "[]"},
       {"x(a+){-}\"aa\"y", "((x (a{1,} - (a a))) y)"},
       {"(ab){&}c{+}d", "(((a b) & c) | d)"},
       {"a+{-}b", "3: '{-}' binds more tightly than a repeat; put its left side in parentheses"}});
}

TEST(Pattern, UntilTakesTheNextAtomUnlessADefinitionHasItsName) {
  check(kClassic, {{"a{until}\"bc\"d", "((a (until (b c))) d)"},
                   {"{until}a+", "(until a){1,}"},
                   {"{until}[ab]{-}b", "(until a)"},
                   {"(a+){-}{until}b", "(a{1,} - (until b))"},
                   {"{until}((a*){-}\"\")", "(until (a{0,} - ()))"},
                   {"{until}(a|b*)", "1: what follows {until} must not match the empty string"},
                   {"a{until}", "2: expected a pattern after '{until}'"}});
  check("until u\n", {{"{until}a", "(u a)"}});
}

TEST(Pattern, ClassEscapesAndLazyQuantifiersDependOnTheKindOfSpec) {
  check(kClassic, {{"\\d", "d -Wclass-escape"},
                   {"[\\s]", "s -Wclass-escape"},
                   {"a*?", "a{0,}{0,1} -Wlazy-quantifier"},
                   {"[é]", "[<a9><c3>] -Wunicode-in-bytes"},
                   {"\\x{2}", "<0>{2,2} -Wunicode-in-bytes"}});
  check(kNative, {{"\\d\\s", "([0-9] [<9>-<d><20>])"},
                  {"[\\w-]", "[-0-9A-Z_a-z]"},
                  {"\\D", "[<0>-/:-<ff>]"},
                  {"\"\\d\"", "d -Wdialect"},
                  {"a{2}?(b+)?", "(a{2,2}{0,1} b{1,}{0,1})"},
                  {"a*?b??c{2,3}??", "((a{0,}? b{0,1}?) c{2,3}?{0,1})"},
                  {"[\\p{L}]", "2: \\p{..} needs %option unicode"},
                  {"\\x{41}", "1: \\x{..} needs %option unicode"}});
}

TEST(Pattern, UnderUnicodeACharacterIsACodePoint) {
  check(kUnicode, {{"水+", "<6c34>{1,}"},
                   {"[é-ë\\x{1F600}\\xff]", "[<e9>-<eb><ff><1f600>]"},
                   {"[^a]", "[<0>-`b-<d7ff><e000>-<10ffff>]"},
                   {"[\\x{d7ff}-\\x{e000}]", "[<d7ff><e000>]"},
                   {"\\p{Zl}\\P{^gc=Zp}", "(<2028> <2029>)"},
                   {"(?i:k[σ]ß)", "(([Kk<212a>] [<3a3><3c2>-<3c3>]) [<df><1e9e>])"},
                   {"\\x{d800}", "1: a surrogate is no character, and UTF-8 cannot spell it"},
                   {"\\x{fffffffff}", "1: the last code point is \\x{10FFFF}"},
                   {"\\x{}", "1: expected hexadecimal digits and '}' after \\x{"},
                   {"\\u00e9", "1: write this character as \\x{00e9}"},
                   {"\\p1", "1: expected the name of a property in braces, as in \\p{Letter}"},
                   {"caf\xe9",
                    "4: byte 0xE9 is not UTF-8, which %option unicode needs; the spec "
                    "seems to be saved as Latin-1 or in another code page"}});
}

TEST(Pattern, AMistypedNameGetsTheNearestOne) {
  check("%option unicode\nDIGIT [0-9]\n",
        {{"{DIGT}{untill}",
          "1: undefined definition 'DIGT'; did you mean 'DIGIT'? "
          "7: undefined definition 'untill'; did you mean 'until'?"},
         {"\\p{Greak}", "1: unknown Unicode property 'Greak'; did you mean 'Greek'?"},
         {"\\p{XID_Strat}", "1: unknown Unicode property 'XID_Strat'; did you mean 'XID_Start'?"},
         {"\\p{sc=Latim}", "1: unknown Unicode property 'sc=Latim'; did you mean 'sc=Latin'?"},
         {"[[:alhpa:]]", "2: unknown character class 'alhpa'; did you mean 'alpha'?"}});
}

TEST(Pattern, AFaultGivesOneErrorAtItsPlaceAndTheActionIsStillSkipped) {
  check("SELF a{OTHER}\nOTHER {SELF}\nNOTED a /* b */\nOPEN (a\nTAIL a/b\n",
        {{"a(b", "2: this '(' is not closed"},
         {"a)", "2: this ')' closes nothing"},
         {"a}", "2: this '}' closes nothing"},
         {"a[b", "2: this '[' is not closed"},
         {"a\"b", "2: this '\"' is not closed"},
         {"a|", "2: expected a pattern after '|'"},
         {"(|a)", "2: expected a pattern before '|'"},
         {"()", "2: expected a pattern before ')'"},
         {"*a", "1: expected a pattern before '*'"},
         {"^", "1: expected a pattern after '^'"},
         {"a/b/c", "4: a rule can have only one trailing context"},
         {"{TAIL}", "7: trailing context cannot start inside parentheses or a definition"},
         {"a{3,2}", "2: the first count is greater than the second"},
         {"a{,}", "2: a count has the form {n}, {n,}, {,n} or {n,m}"},
         {"a{", "2: expected a name or a count, and a '}', after this '{'"},
         {"[z-a]", "2: the range 'z-a' runs backwards"},
         {"[a-[:digit:]]", "2: a range cannot end in a class"},
         {"(?a)", "1: expected the flags i, s or x and a ':' after '(?'"},
         {"a|<<EOF>>", "3: <<EOF>> cannot be part of a larger pattern"},
         {"{SELF}", "7: the definition 'SELF' refers to itself"},
         {"{OPEN}", "1: a '(' in '{OPEN}' is not closed"},
         {"{NOTED}{NOTED}", "8: a definition cannot hold a blank, or be followed by a comment"}});
}

TEST(PatternLimits, EachErrorNamesTheFlagThatRaisesTheLimit) {
  EXPECT_EQ(parse(kClassic, "a{99999999999999999999999}"),
            "3: this count is over the limit of 100000; --max-repeat raises it");
  EXPECT_EQ(parse(kClassic, "a{100000}"), "a{100000,100000}");
  EXPECT_EQ(parse(kClassic, std::string(10'001, '(') + 'a' + std::string(10'001, ')')),
            "10001: the depth of nesting is over the limit of 10000; --max-nesting raises it");

  std::string doubling = "D0 a\n";
  for (int i = 1; i <= 60; ++i) doubling += fmt::format("D{} {{D{}}}{{D{}}}\n", i, i - 1, i - 1);
  Limits limits;
  limits.max_expansion = 10'000;
  EXPECT_EQ(parse(doubling, "{D60}", limits),
            "1: with this rule, the size of the expanded patterns is over the limit of 10000; "
            "--max-expansion raises it");
}

TEST(PatternLimits, WithTheLimitRaisedNoDepthOverflowsTheStack) {
  constexpr int kDepth = 100'000;
  Limits limits;
  limits.max_nesting = kDepth + 1;
  EXPECT_EQ(parse(kClassic, std::string(kDepth, '(') + 'a' + std::string(kDepth, ')'), limits),
            "a");
  std::string chain = "D0 ^a\n";
  for (int i = 1; i <= kDepth; ++i) chain += fmt::format("D{} {{D{}}}\n", i, i - 1);
  EXPECT_EQ(parse(chain, "{D100000}", limits), "^ a");
  EXPECT_EQ(parse(chain, "{D100000}"),
            "1: the depth of nesting is over the limit of 10000; --max-nesting raises it");
}

}  // namespace
}  // namespace lexgen
