// Builds that were written for flex, with lexgen's folder of flex names first on the PATH.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "lexgen/support/format.hpp"
#include "tests/classic/program.hpp"

namespace lexgen::testing {
namespace {

using ::testing::HasSubstr;

constexpr std::string_view kShoutSpec = "%%\n[a-z] putchar(*yytext - 'a' + 'A');\n";
constexpr std::string_view kMadeByLexgen = "Made by lexgen";

class BuildSystems : public ::testing::Test {
 protected:
  std::string run(std::string_view command, std::string_view input = {}) const {
    return must_run(folder,
                    fmt::format("unset MAKEFLAGS; FL={}; PATH=\"$FL/bin:$PATH\"; {}",
                                shell_word(flex_prefix().string()), command),
                    input)
        .out;
  }

  Workspace folder;
};

TEST_F(BuildSystems, MakesBuiltInRulesLinkAScannerWithLibfl) {
  folder.write("shout.l", kShoutSpec);
  run(R"(make shout.c shout LDFLAGS="-L'$FL/lib'" LDLIBS=-ll)");
  EXPECT_THAT(folder.read("shout.c"), HasSubstr(kMadeByLexgen));
  EXPECT_EQ(run("./shout", "a-b"), "A-B");
}

using ExtendedBuildSystems = BuildSystems;

TEST_F(ExtendedBuildSystems, AutoconfAcceptsItAndAutomakeBuildsWithIt) {
  folder.write("shout.l", kShoutSpec);
  folder.write("configure.ac", R"(AC_INIT([shout], [1])
AM_INIT_AUTOMAKE([foreign no-dependencies])
AC_PROG_CC
AC_PROG_LEX([yywrap])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
)");
  folder.write("Makefile.am", "bin_PROGRAMS = shout\nshout_SOURCES = shout.l\nLDADD = $(LEXLIB)\n");
  const std::string log = run(
      R"(aclocal && automake -a && autoconf && ./configure CFLAGS=-O0 LDFLAGS="-L$FL/lib" && make)");
  EXPECT_THAT(log, HasSubstr("output file root... lex.yy\n"));
  EXPECT_THAT(log, HasSubstr("whether yytext is a pointer... yes\n"));
  EXPECT_THAT(folder.read("shout.c"), HasSubstr(kMadeByLexgen));
  EXPECT_THAT(folder.read("shout.c"), ::testing::Not(HasSubstr("lex.yy.c")));
  EXPECT_EQ(run("./shout", "a-b"), "A-B");
}

TEST_F(BuildSystems, CMakesFindFlexFindsTheVersionTheHeaderAndTheLibrary) {
  folder.write("shout.l", kShoutSpec);
  folder.write("CMakeLists.txt", R"(cmake_minimum_required(VERSION 3.10)
project(shout C)
find_package(FLEX 2.6.4 EXACT REQUIRED)
flex_target(scanner shout.l ${CMAKE_BINARY_DIR}/shout.c COMPILE_FLAGS -8i
            DEFINES_FILE ${CMAKE_BINARY_DIR}/shout.h)
add_executable(shout ${FLEX_scanner_OUTPUTS})
target_link_libraries(shout ${FLEX_LIBRARIES})
message(STATUS "uses ${FLEX_INCLUDE_DIRS} ${FLEX_LIBRARIES}")
)");
  // Such a project ignores FLEX_ROOT, and the PATH leads to flex.
  const std::string log = run(R"(PATH=${PATH#*:}
cmake -GNinja -Bbuild -DFLEX_EXECUTABLE="$FL/bin/flex" -DCMAKE_PREFIX_PATH="$FL" &&
cmake --build build)");
  EXPECT_THAT(log, HasSubstr(fmt::format("uses {0}/include {0}/lib/", flex_prefix().string())));
  EXPECT_THAT(folder.read("build/shout.h"), HasSubstr(kMadeByLexgen));
  EXPECT_EQ(run("build/shout", "a-b"), "A-B");
}

TEST_F(BuildSystems, ABisonParserGetsValuesAndLocationsFromAReentrantScanner) {
  folder.write("sum.y", R"(%define api.pure full
%locations
%param {void* scanner}
%code {
#include "scan.h"
static void yyerror(YYLTYPE* where, void* scanner, const char* message) {
  printf("%d: %s at %s, after %d", where->first_line, message, yyget_text(scanner), *yyget_lval(scanner));
}
}
%token NUMBER
%%
lines: | lines sum ';' { printf("%d ", $2); };
sum: NUMBER | sum '+' NUMBER { $$ = $1 + $3; };
%%
int main(void) { yyscan_t scanner; yylex_init(&scanner); return yyparse(scanner) != 1; }
)");
  folder.write("scan.l", R"(%option reentrant bison-bridge bison-locations yylineno noyywrap
%{
#include "sum.tab.h"
#define YY_USER_ACTION yylloc->first_line = yylineno;
%}
%%
[0-9]+  *yylval = atoi(yytext); return NUMBER;
[ \n]
.       return *yytext;
)");
  run("bison -d sum.y && flex --header-file=scan.h scan.l && gcc -Wall -Werror sum.tab.c lex.yy.c");
  EXPECT_THAT(folder.read("lex.yy.c"), HasSubstr(kMadeByLexgen));
  EXPECT_EQ(run("./a.out", "1 + 2;\n30;\n4 5;"), "3 30 3: syntax error at 5, after 5");
}

TEST_F(BuildSystems, AYaccParserMayIncludeThePlainScanner) {
  folder.write("count.y", R"(%{
int yylex(void);
void yyerror(const char* message) {}
%}
%token WORD
%%
text: words { extern int printf(const char*, ...); printf("%d", $1); };
words: { $$ = 0; } | words WORD { $$ = $1 + $2; };
%%
#include "lex.yy.c"
int main(void) { return yyparse(); }
)");
  folder.write("words.l", "%%\n[a-z]+ yylval = yyleng; return WORD;\n. ;\n");
  EXPECT_EQ(run(R"(bison -y count.y && lex words.l && gcc y.tab.c -L"$FL/lib" -lfl && ./a.out)",
                "one three"),
            "8");
}

TEST_F(BuildSystems, AnInstallHasTheFlexNamesInAFolderOfTheirOwn) {
  run(install_command("here") + " && mv here moved");
  EXPECT_EQ(run("ls moved/bin"), "lexgen\n");
  EXPECT_EQ(run("cd moved/lib/lexgen && LC_ALL=C ls -L */*"),
            "bin/flex\nbin/flex++\nbin/lex\ninclude/FlexLexer.h\nlib/libfl.a\nlib/libl.a\n");
  EXPECT_THAT(run("moved/lib/lexgen/bin/flex --version"),
              ::testing::StartsWith("flex 2.6.4 (lexgen"));
}

}  // namespace
}  // namespace lexgen::testing
