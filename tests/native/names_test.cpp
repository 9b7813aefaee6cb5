// The header among other people's names.
#include <gtest/gtest.h>

#include <set>
#include <sstream>
#include <string>

#include "lexgen/spec/cpp_names.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

/// With every word that brings a part of the runtime.
constexpr std::string_view kRules = R"(%%
a        -> KindA intern channel(channel_a)
b/b+c+   -> KindB int push(INITIAL)
^c       -> KindC float pop
d        -> KindD string
)";

/// The compiler's messages, and its status.
std::string syntax_check(const Workspace& workspace, const std::string& commands) {
  const RunResult result = workspace.run(commands + " && g++ -std=c++17 -w -fsyntax-only a.cpp");
  return result.err.substr(0, 3000) + std::to_string(result.status);
}

TEST(Names, TheHeaderCompilesAfterTheMacrosOfWindowsQtXlibAndPosix) {
  std::string macros;
  std::istringstream objects(
      // Windows
      "near far pascal cdecl small hyper interface IN OUT OPTIONAL CONST VOID ERROR DELETE "
      "ABSOLUTE "
      "RELATIVE TRUE FALSE INFINITE IGNORE STRICT PURE THIS CALLBACK GetObject GetMessage Yield "
      // Qt
      "signals slots emit forever "
      // Xlib
      "None Bool Status True False Success Always Above Below Opposite Complex Convex Expose "
      "Unsorted CurrentTime InputOnly InputOutput AnyKey Button1 CursorShape NotUseful BadValue");
  for (std::string name; objects >> name;) macros += "#define " + name + " @\n";
  for (const char* name : {"min", "max", "foreach"}) {
    macros += "#define " + std::string(name) + "(...) @\n";
  }
  for (const char* header :
       {"dirent", "fcntl", "netdb", "poll", "regex", "signal", "syslog", "termios", "unistd",
        "sys/ioctl", "sys/mman", "sys/param", "sys/stat", "sys/sysmacros", "sys/wait"}) {
    macros.insert(0, "#include <" + std::string(header) + ".h>\n");
  }
  const Workspace workspace;
  workspace.write("a.l", "%lexer Lexer\n" + std::string(kRules) + "e { less(1); }\n");
  workspace.write("rest.cpp", macros + R"(#include "a.hpp"
    void use(Lexer& lexer) { lexer.for_each_batch(2, [&](auto&) { lexer.location(lexer.peek()); }); }
    #if !defined(min) || !defined(near) || !defined(None) || !defined(emit)
    #error the macros are gone
    #endif
  )");
  // The standard headers look after themselves.
  EXPECT_EQ(
      syntax_check(workspace,
                   "lexgen -w a.l && grep -E '^#include <[a-z_]+>' a.hpp | cat - rest.cpp >a.cpp"),
      "0");
}

TEST(Names, AUsersMemberOrKindMayHaveTheNameOfAMember) {
  const Workspace workspace;
  workspace.write("a.l", R"(%lexer Lexer
%option engine="table"
%members{
  struct File { int as = 0; } file;
  int seek = 0, deliver = 0, line_text = 0, set_input_name = 0, location = 0;
}
%%
a  -> File { seek = file.as + deliver + line_text + set_input_name; }
b  -> seek channel(deliver)
)");
  EXPECT_EQ(syntax_check(workspace, "lexgen -w --c-header=a.h a.l"), "0");
}

TEST(Names, AScannerHasWhatOnlyTheListsAfterAnElseNeed) {
  const Workspace workspace;
  workspace.write("a.l", R"(%lexer Lexer
%x INNER
%escapes comma {
  ,  -> "."
}
%%
[0-9,]+             -> A int else B string(comma)
#(?<value>[0-9a-z]+) -> C pop else D float else E intern(fold) push(INNER, value)
)");
  EXPECT_EQ(syntax_check(workspace, "lexgen -w --header-file=a.hpp -o a.cpp a.l"), "0");
}

TEST(Names, NoneButTheDocumentedMembersHideAUsersGlobalInAnAction) {
  const Workspace workspace;
  workspace.write("a.l", "%lexer Lexer\n" + std::string(kRules) + "e { less(1); }\n");
  std::istringstream words(
      workspace
          .run(
              "lexgen -w a.l && grep -v '^ *#' a.hpp | sed 's|//.*||' | grep -oE '\\b[a-zA-Z]\\w*'")
          .out +
      "open take self grammar distance");
  // These members give way.
  std::set<std::string> names = {"File",           "as",      "deliver", "line_text", "seek",
                                 "set_input_name", "spelling"};
  for (std::string name; words >> name;) {
    if (why_not_in_a_lexer_name(name, {.is_global = true, .is_class = true}) ||
        hides_a_lexer_member(name) || name.starts_with("yy") || name.starts_with("Lexer")) {
      continue;
    }
    names.insert(name);
  }
  ASSERT_GT(names.size(), 300U);

  std::string globals;
  std::string action;
  for (const std::string& name : names) {
    globals += "extern UsersOwn " + name + ";\n";
    action += "static_assert(std::is_same_v<decltype(" + name + "), UsersOwn>);\n";
  }
  workspace.write("a.l", "%lexer Lexer\n%{\nstruct UsersOwn;\n" + globals + "%}\n" +
                             std::string(kRules) + "e {\n" + action + "}\n");
  workspace.write("a.cpp", "#include \"a.hpp\"\n");
  EXPECT_EQ(syntax_check(workspace, "lexgen -w a.l"), "0");
}

}  // namespace
}  // namespace lexgen::testing
