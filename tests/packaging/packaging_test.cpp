// A project outside the checkout generates a lexer, builds it and runs it.
#include <gmock/gmock.h>

#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using ::testing::HasSubstr;

constexpr std::string_view kMain = R"(#include <cstdio>
#include "words.hpp"
int main() {
  Words lexer{"one 2"};
  for (const auto& token : lexer) std::puts(Words::name(token.kind).data());
})";

class OutsideProject : public ::testing::Test, public Workspace {
 protected:
  /// `finding` is how the project gets lexgen.
  void write_project(const std::string& finding, const std::string& arguments = "") const {
    write("my app/CMakeLists.txt",
          "cmake_minimum_required(VERSION 3.22)\nproject(app CXX)\ninclude(CTest)\n" + finding +
              "\nadd_executable(app main.cpp)\nlexgen_generate(TARGET app SPEC words.l " +
              arguments + ")\n");
    write("my app/main.cpp", kMain);
    write("my app/words.l", "%lexer Words\n%%\n[a-z]+ -> Word\n[0-9]+ -> Number\n\" \" -> skip\n");
  }

  /// The command's output, or all that it said if it failed.
  std::string output_of(const std::string& command) const {
    const RunResult result = run(command);
    return result.status == 0 ? result.out : "FAILED\n" + result.out + result.err;
  }

  std::string build_and_run() const {
    return output_of("CCACHE_BASEDIR=$PWD cmake --build build -j2 >&2 && build/app");
  }

  static std::string subdirectory() {
    return "add_subdirectory([[" + source_dir().string() + "]] lexgen)";
  }

  /// An exported library in a folder of its own, and a program, each with a scanner.
  void check_shared_runtime(const std::string& build_tool) const {
    write_project(subdirectory() + "\nadd_subdirectory(parser)",
                  "HEADER words.hpp SHARED_RUNTIME)\ntarget_link_libraries(app parser");
    write("my app/parser/CMakeLists.txt", R"(add_library(parser STATIC)
lexgen_generate(TARGET parser SPEC digits.l HEADER digits.hpp SHARED_RUNTIME)
set_target_properties(lexgen_runtime PROPERTIES OUTPUT_NAME parser_runtime)
install(TARGETS parser lexgen_runtime EXPORT parser)
install(EXPORT parser NAMESPACE parser:: DESTINATION lib/cmake/parser)
)");
    write("my app/parser/digits.l",
          "%lexer Digits\n%include \"digit.l\"\n%%\n{digit}+ -> Number\n");
    write("my app/parser/digit.l", "digit [0-9]\n");
    ASSERT_EQ(output_of("cmake -S 'my app' -B build -DLEXGEN_EXECUTABLE=\"$(command -v lexgen)\" "
                        "-DCMAKE_CXX_COMPILER_LAUNCHER=ccache -G" +
                        shell_word(build_tool) + " >&2"),
              "");
    const auto work_done = [&] {
      return output_of(
          "CCACHE_BASEDIR=$PWD cmake --build build -j2 >log || { cat log; exit 1; };"
          "grep -oE '[a-z_]+\\.cpp\\.o$|Generating|Linking' log | LC_ALL=C sort -u | xargs");
    };
    EXPECT_EQ(work_done(),
              "Generating Linking digits.cpp.o lexgen_runtime.cpp.o main.cpp.o words.cpp.o\n");
    EXPECT_EQ(work_done(), "\n");

    write("my app/words.l", "%lexer Words\n%%\nx+ -> Word\n[a-z]+ -> Number\n[ 2] -> skip\n");
    EXPECT_EQ(work_done(), "Generating Linking words.cpp.o\n");
    EXPECT_EQ(output_of("build/app"), "Number\n");
    write("my app/parser/digit.l", "digit [0-9]\n");
    EXPECT_EQ(work_done(), "Generating\n");
    EXPECT_EQ(work_done(), "\n");
    EXPECT_EQ(output_of("cmake --install build --prefix usr >&2 && cd usr && ls lib*/*.a"),
              "lib/libparser.a\nlib/libparser_runtime.a\n");
  }
};

TEST_F(OutsideProject, UsesAnInstalledPackageThatWasMovedAndRegeneratesWhenTheSpecChanges) {
  write_project("find_package(lexgen 0.1 REQUIRED)", "FLAGS --engine=table -i");
  ASSERT_EQ(output_of(install_command("first") +
                      " >&2 && mv first 'the prefix' &&"
                      "cmake -S 'my app' -B build -DCMAKE_PREFIX_PATH=\"$PWD/the prefix\" >&2"),
            "");
  for (const char* file :
       {"bin/lexgen", "lib/lexgen/bin/flex", "share/man/man1/lexgen.1",
        "share/bash-completion/completions/lexgen", "share/zsh/vendor-completions/_lexgen"}) {
    EXPECT_TRUE(std::filesystem::exists(path() / "the prefix" / file)) << file;
  }
  EXPECT_EQ(build_and_run(), "Word\nNumber\n");

  write("my app/words.l", "%lexer Words\n%%\nONE -> One\n. -> skip\n");
  EXPECT_EQ(build_and_run(), "One\n");
}

TEST_F(OutsideProject, BuildsAnInstalledSample) {
  EXPECT_EQ(
      output_of(install_command("usr") + " >&2 && cmake -S usr/share/doc/lexgen/samples -B build"
                                         " -DCMAKE_PREFIX_PATH=\"$PWD/usr\" >&2 &&"
                                         "cmake --build build --target calculator sums >&2 &&"
                                         "echo '2 + 3;' >in && build/bison_c/sums in &&"
                                         "echo '6 * 7;' | build/descent/calculator"),
      "5\n42\n");
}

TEST_F(OutsideProject, PutsItsOutputsIntoFoldersOfTheirOwn) {
  write_project(subdirectory(), "OUTPUT source/words.cpp HEADER app/words.hpp");
  write("my app/main.cpp", "#include \"app/words.hpp\"\nint main() { Words{\"a\"}.next(); }\n");
  ASSERT_EQ(
      output_of("cmake -S 'my app' -B build -DLEXGEN_EXECUTABLE=\"$(command -v lexgen)\" >&2"), "");
  EXPECT_EQ(build_and_run(), "");
}

TEST_F(OutsideProject, TakesEmptyFlagsAnAbsoluteOutputAndSpecsOfOneNameInEachConfiguration) {
  write_project(
      subdirectory(),
      "OUTPUT ${CMAKE_BINARY_DIR}/made/words.hpp FLAGS $<$<CONFIG:Release>:-i$<SEMICOLON>-w>)\n"
      "lexgen_generate(TARGET app SPEC a/same.l)\n"
      "lexgen_generate(TARGET app SPEC b/c/same.l");
  write("my app/a/same.l", "%lexer A\n%%\na -> Name\n");
  write("my app/b/c/same.l", "%lexer B\n%%\nb -> Name\n");
  write("my app/main.cpp", R"(#include "words.hpp"
#include "a/same.hpp"
#include "b/c/same.hpp"
static_assert(sizeof(Words) + sizeof(A) + sizeof(B) != 0);
int main() {})");
  ASSERT_EQ(output_of("cmake -S 'my app' -B build -G'Ninja Multi-Config'"
                      " -DLEXGEN_EXECUTABLE=\"$(command -v lexgen)\" >&2"),
            "");
  EXPECT_EQ(
      output_of("cmake --build build --config Debug >&2 && cp build/made/words.hpp debug.hpp &&"
                "ninja -C build -f build-Release.ninja made/words.hpp >&2 &&"
                "! cmp -s debug.hpp build/made/words.hpp"),
      "");
}

TEST_F(OutsideProject, RefusesASpecThatWouldSendItsHeaderElsewhere) {
  write_project(subdirectory(), "HEADER words.hpp");
  write("my app/words.l", "%option header-file=\"other.h\"\n%%\na ;\n");
  EXPECT_THAT(output_of("cmake -S 'my app' -B build -DLEXGEN_EXECUTABLE=\"$(command -v lexgen)\" &&"
                        "cmake --build build"),
              HasSubstr("words.l:1:9: error: %option header-file would override"));
}

TEST_F(OutsideProject, WithASharedRuntimeCompilesOnlyWhatChangedUnderNinja) {
  check_shared_runtime("Ninja");
}

using ExtendedOutsideProject = OutsideProject;

TEST_F(ExtendedOutsideProject, WithASharedRuntimeCompilesOnlyWhatChangedUnderMake) {
  check_shared_runtime("Unix Makefiles");
}

TEST_F(ExtendedOutsideProject, FetchesLexgenFromGitAndNeedsNoTestPackage) {
  write_project("include(FetchContent)\nFetchContent_Declare(lexgen GIT_REPOSITORY [[file://" +
                (path() / "origin").string() +
                "]] GIT_TAG main)\nFetchContent_MakeAvailable(lexgen)");
  ASSERT_EQ(output_of("mkdir origin && (cd " + shell_word(source_dir().string()) +
                      " && tar c CMakeLists.txt cmake lexgen runtime tests) | tar xC origin &&"
                      "cd origin && git init -qb main && git add . && git -c user.name=test"
                      " -c user.email=test@localhost -c commit.gpgsign=false commit -qm all"),
            "");
  ASSERT_EQ(
      output_of("cmake -S 'my app' -B build -GNinja -DCMAKE_UNITY_BUILD=ON"
                " -DCMAKE_CXX_COMPILER_LAUNCHER=ccache -DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON >&2"),
      "");
  EXPECT_EQ(build_and_run(), "Word\nNumber\n");
  EXPECT_THAT(output_of("ctest --test-dir build -N"), HasSubstr("Total Tests: 0"));
  EXPECT_EQ(output_of("! grep -e -Werror build/build.ninja"), "");
  EXPECT_EQ(output_of("cmake --install build --prefix installed >&2 && test ! -e installed"), "");
}

TEST_F(ExtendedOutsideProject, FindsThePackageUnderAToolchainThatSearchesOnlyItsOwnRoot) {
  write_project("find_package(lexgen 0.1 REQUIRED)");
  write("aarch64.cmake", R"(set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_CXX_COMPILER aarch64-linux-gnu-g++)
set(CMAKE_FIND_ROOT_PATH /usr/aarch64-linux-gnu)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
)");
  EXPECT_EQ(
      output_of(install_command("usr") +
                " >&2 && cmake -S 'my app' -B build -GNinja --toolchain \"$PWD/aarch64.cmake\""
                " -Dlexgen_DIR=\"$PWD/usr/share/cmake/lexgen\" >&2 &&"
                "ninja -C build -t targets all | grep -o '^[^/][^:]*words.hpp' |"
                "xargs ninja -C build >&2 && find build -name words.hpp | wc -l"),
      "1\n");
}

TEST_F(ExtendedOutsideProject, CrossCompilesWithAHostLexgenAndASeparateHeader) {
  write_project(subdirectory(), "HEADER words.hpp");
  const std::string configure =
      "cmake -S 'my app' -B build -GNinja -DCMAKE_SYSTEM_NAME=Linux "
      "-DCMAKE_EXE_LINKER_FLAGS=-static"
      " -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ -DCMAKE_C_COMPILER=aarch64-linux-gnu-gcc";
  EXPECT_THAT(output_of(configure), HasSubstr("A cross build needs -DLEXGEN_EXECUTABLE"));
  EXPECT_EQ(output_of(configure + " -DLEXGEN_EXECUTABLE=\"$(command -v lexgen)\" >&2 &&"
                                  "cmake --build build >&2 && qemu-aarch64 build/app"),
            "Word\nNumber\n");
}

}  // namespace
}  // namespace lexgen::testing
