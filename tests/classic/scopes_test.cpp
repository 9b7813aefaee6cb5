// A spec's macros and functions are used where flex uses them, and nowhere else.
#include <gmock/gmock.h>

#include "lexgen/support/format.hpp"
#include "tests/classic/program.hpp"

namespace lexgen::testing {
namespace {

void expect_as_with_flex(std::string_view spec, std::string_view compiler, std::string_view input,
                         std::string_view expected) {
  EXPECT_EQ(Program(spec, "lexgen", compiler).output(input), expected);
  EXPECT_EQ(Program(spec, "flex", compiler).output(input), expected);
}

TEST(Scopes, YylexMayReturnAClassAndItsMacrosSeeItsParameters) {
  expect_as_with_flex(R"(%option reentrant noinput nounput nodefault noyyalloc noyyget_text
%x IN
%top{
#define YY_TYPEDEF_YY_SCANNER_T
typedef struct yyguts_t* yyscan_t;
}
%{
#include <unistd.h>
#pragma GCC visibility push(hidden)
enum class Kind { End, Word };
static int yyget_text = 7;
#define YY_DECL Kind next(int& ends, yyscan_t yyscanner)
#define YY_SKIP_YYWRAP
#define yywrap(scanner) (++ends)
#define yyalloc(size, scanner) malloc(size)
#define isatty(descriptor) (yyscanner == nullptr)
%}
%%
[a-z]+       return Kind::Word;
"("          BEGIN(IN);
<*>.|\n
<IN><<EOF>>  printf("open "); return Kind::End;
<<EOF>>      return Kind::End;
%%
#pragma GCC visibility pop
int main() {
  yyscan_t scanner;
  yylex_init(&scanner);
  int ends = 0, words = 0;
  while (next(ends, scanner) != Kind::End) ++words;
  printf("%d %d %d", words, ends, yyget_text);
}
)",
                      "g++ -x c++ -Werror", "ab cd (ef", "open 2 1 7");
}

TEST(Scopes, ASpecThatReadsForItselfNeedsNoneOfTheDefaultReader) {
  expect_as_with_flex(R"(%option reentrant nounput never-interactive full nounistd yylineno
%{
static int wraps, line;
static __inline__ int yywrap(yyscan_t scanner) { return ++wraps; }
#undef yylineno
#define yylineno line
#define YY_INPUT(buffer, result, size) (result) = scanf("%c", buffer) == 1
#pragma GCC poison read fread ferror isatty
%}
%%
!   printf("%d", input(yyscanner));
\n
%%
int main(void) {
  yyscan_t scanner;
  yylex_init(&scanner);
  yylex(scanner);
  printf(" %d %d", wraps, yyget_lineno(scanner));
}
)",
                      "gcc -x c", "a\n\n!b", "a98 1 2");
}

TEST(Scopes, YywrapIsDeclaredUnlessSection1SurelyDoesThat) {
  const Workspace folder;
  folder.write("own.l", "%{\nstatic inline int yywrap() { return 1; }\n%}\n%%\n");
  folder.write("left_out.l", "%{\n#if 0\nstatic int yywrap();\n#endif\n%}\n%%\n");
  EXPECT_EQ(folder
                .run("lexgen -o own.cc own.l && lexgen -o left_out.cc left_out.l &&"
                     "g++ -fsyntax-only own.cc left_out.cc")
                .err,
            "");
}

TEST(Scopes, AYyFlexLexerLeavesTheNamesOfACScannerFreeAndAsksItsSubclass) {
  expect_as_with_flex(R"(%option c++ noyywrap yyclass="Lexer"
%{
int yyrestart(FILE*) { return 1; }
int yyunput(int byte) { return byte; }
struct Lexer : yyFlexLexer {
  int yylex() override;
  int yywrap(int code = 4) { return std::cout << code, 1; }
};
%}
%%
a  unput('b');
%%
int main() {
  Lexer().yylex();
  std::cout << yyrestart(stdin) + yyunput(5);
}
)",
                      kAsCxx, "a", "b46");
}

class ExtendedBisonExamples : public ::testing::Test {
 protected:
  static constexpr std::string_view kExamples = "/usr/share/doc/bison/examples";

  /// Builds one of the examples that Bison installs with its own Makefile, and runs it.
  static std::string outcome(const std::string& example, const std::string& command) {
    const Workspace folder;
    const RunResult result = folder.run(fmt::format(
        "cp -R {}/{}/. . && unset MAKEFLAGS && sed 's/--html//; $a.SECONDARY:' Makefile | make -f "
        "- FLEX={} >&2 "
        "&& "
        "grep -qs 'Made by lexgen' *.c *.cc && {}",
        kExamples, example, shell_word((flex_prefix() / "bin/flex").string()), command));
    return result.status == 0 ? result.out : result.err;
  }

  void SetUp() override {
    if (!std::filesystem::exists(kExamples)) {
      GTEST_SKIP() << "Bison was installed without its examples";
    }
  }
};

TEST_F(ExtendedBisonExamples, BuildAndRun) {
  EXPECT_EQ(outcome("c++/calc++", "echo 'a := 2 a * (3 + 4)' | ./calc++ -"), "14\n");
  EXPECT_EQ(outcome("c/lexcalc", "echo '1 + 2 * 3' | ./lexcalc"), "7\n");
  EXPECT_EQ(outcome("c/reccalc", "echo '((1 + 2) * 3)' | ./reccalc"), "9\n");
}

}  // namespace
}  // namespace lexgen::testing
