// Classic scanners compile without a warning, whatever the compiler, the target and the options.
#include <gtest/gtest.h>

#include "lexgen/support/format.hpp"
#include "tests/classic/program.hpp"

namespace lexgen::testing {
namespace {

constexpr std::string_view kWarnings =
    "-Werror -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wcast-qual -Wundef "
    "-Wredundant-decls -Wwrite-strings -Wmissing-declarations -Wnull-dereference -Winline "
    "-Waggregate-return";
constexpr std::string_view kC89 = "-x c -std=c89 -Wstrict-prototypes -Wmissing-prototypes";
constexpr std::string_view kCxx = "-x c++ -fno-exceptions -fno-rtti";
constexpr std::string_view kAllAsCxx = "bare.c plain.c reentrant.c class.cc";

constexpr std::string_view kBareSpec = "%%\n[a-z]+ return 1;\n";

constexpr std::string_view kBusySpec = R"(%option unicode yylineno stack debug keywords="screener"
%top{
typedef int YYSTYPE;
typedef int YYLTYPE;
}
%x QUOTED
%%
^#.*        yymore();
if|else     BEGIN(QUOTED);
[a-z]+      ECHO;
[0-9]+/0+x  yyless(1); unput('x');
<QUOTED>'   yy_set_bol(1); YY_FLUSH_BUFFER;
<<EOF>>     yyterminate();
)";

constexpr std::string_view kUsualSpec = R"(%option yylineno stack
%%
^#.*     yymore();
-|--->   { yy_push_state(0); yyless(1); unput(*yy_bp); }
[a-z]+/0 ECHO;
)";

class Portability : public ::testing::Test {
 protected:
  void SetUp() override {
    folder_.write("bare.l", kBareSpec);
    folder_.write("busy.l", kBusySpec);
    folder_.write("usual.l", kUsualSpec);
    folder_.write("reject.l", std::string(kBusySpec) + "x+y  REJECT;\n");
    must_run(folder_,
             "lexgen -o bare.c bare.l && lexgen -o lean.c --noyywrap --nounistd -R -Cem bare.l && "
             "lexgen -o plain.c -l --bison-locations --stdinit busy.l && "
             "lexgen -o reentrant.c -R --bison-locations -s -w -Cr reject.l && "
             "lexgen -o class.cc -+ --main reject.l");
  }

  /// The kinds of warning that a command gives for lexgen's scanner, and not for flex's.
  std::string kinds_beyond_flex(std::string_view flags, std::string_view compiler) const {
    return must_run(folder_, fmt::format(R"(for tool in flex lexgen; do
  $tool -o $tool.out {} && {} -fsyntax-only $tool.out 2>log || exit
  grep -o '\[-W.*\]$' log | sort -u >$tool.kinds
done; test -s flex.kinds && comm -13 flex.kinds lexgen.kinds)",
                                         flags, compiler))
        .out;
  }

  std::string complaints(std::string_view compiler, std::string_view language,
                         std::string_view files = "*.c") const {
    const RunResult result =
        folder_.run(fmt::format("{} {} {} {}", compiler, language, kWarnings, files));
    return result.status == 0 ? result.err : "failed: " + result.err;
  }

 private:
  Workspace folder_;
};

// Some warnings come only from the optimiser.
TEST_F(Portability, GccHasNoComplaint) {
  EXPECT_EQ(complaints("gcc -O2 -S", kC89), "");
  EXPECT_EQ(complaints("g++ -fsyntax-only", kCxx, kAllAsCxx), "");
}

using ExtendedPortability = Portability;

TEST_F(ExtendedPortability, ClangHasNoComplaint) {
  EXPECT_EQ(complaints("clang-19 -fsyntax-only", kC89), "");
  EXPECT_EQ(complaints("clang++-19 -fsyntax-only", kCxx, kAllAsCxx), "");
}

TEST_F(ExtendedPortability, ClangHasNoKindOfWarningThatItLacksForFlex) {
  for (const char* flags : {"usual.l", "-R --noyywrap --nounput -Cem bare.l"}) {
    EXPECT_EQ(kinds_beyond_flex(flags, "clang-19 -x c -Weverything"), "") << flags;
    EXPECT_EQ(kinds_beyond_flex(flags, "clang-19 -x c++ -Weverything"), "") << flags;
  }
}

TEST_F(ExtendedPortability, CompilersForOtherTargetsHaveNoComplaint) {
  const std::string header = "-I" + shell_word((flex_prefix() / "include").string());
  for (const char* target : {"i686-linux-gnu", "aarch64-linux-gnu", "x86_64-w64-mingw32"}) {
    EXPECT_EQ(complaints(fmt::format("{}-gcc -fsyntax-only", target), kC89), "") << target;
    EXPECT_EQ(complaints(fmt::format("{}-g++ -fsyntax-only {}", target, header), kCxx,
                         "reentrant.c class.cc"),
              "")
        << target;
  }
}

TEST(ExtendedTargets, AScannerRunsOnAArch64AndOn32Bits) {
  const Workspace folder;
  folder.write("spec.l", "%option main\n%%\n[a-z]+ printf(\"%d\", yyleng);\n\\\"[^\"]*\\\" ;\n");
  const std::string input = std::string(40, 'a') + '"' + std::string(20'000, '?') + "\" abc\"";
  must_run(folder, "lexgen --engine=direct spec.l");
  for (const char* command : {"aarch64-linux-gnu-gcc -static lex.yy.c && qemu-aarch64 a.out",
                              "i686-linux-gnu-gcc -static lex.yy.c && qemu-i386 a.out"}) {
    EXPECT_EQ(must_run(folder, command, input).out, "40 3\"") << command;
  }
}

}  // namespace
}  // namespace lexgen::testing
