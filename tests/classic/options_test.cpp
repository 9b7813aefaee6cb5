// flex's options and flags.
#include "lexgen/spec/options.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/classic/program.hpp"

namespace lexgen::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Optional;

Options options_from(std::initializer_list<std::string_view> names) {
  Options options;
  for (const std::string_view name : names)
    EXPECT_EQ(apply_option(options, name, {}), std::nullopt);
  return options;
}

TEST(ClassicOptions, EachLeadingNoTurnsASwitchRoundAndTheLastWordWins) {
  EXPECT_FALSE(options_from({"NoYYwrap"}).classic.yywrap);
  EXPECT_TRUE(options_from({"noyywrap", "nonoyywrap"}).classic.yywrap);
  EXPECT_TRUE(options_from({"nocaseful"}).caseless);
  EXPECT_THAT(options_from({"noinput", "nounput", "input"}).classic.omitted,
              ::testing::ElementsAre("unput"));
}

TEST(ClassicOptions, SomeOptionsImplyOthers) {
  EXPECT_FALSE(options_from({"main"}).classic.yywrap);
  EXPECT_TRUE(options_from({"bison-locations"}).classic.bison_bridge);
  EXPECT_TRUE(options_from({"lex-compat"}).classic.text_array);
  EXPECT_TRUE(options_from({"full"}).classic.use_read);
}

TEST(ClassicOptions, ARequestForSpeedOutranksOneForSize) {
  EXPECT_EQ(options_from({"ecs"}).engine_hint, EngineHint::Small);
  EXPECT_EQ(options_from({"fast", "ecs"}).engine_hint, EngineHint::Fast);
}

TEST(ClassicOptions, AWrongValueIsNamed) {
  Options options;
  EXPECT_THAT(apply_option(options, "prefix", "a-b"), Optional(HasSubstr("'a-b'")));
  EXPECT_THAT(apply_option(options, "prefix", {}), Optional(HasSubstr("needs a value")));
  EXPECT_THAT(apply_option(options, "stack", "9"), Optional(HasSubstr("takes no value")));
  EXPECT_THAT(apply_option(options, "engine", "x"), Optional(HasSubstr("auto, table, direct")));
  EXPECT_FALSE(options.classic.condition_stack);
}

TEST(FlexFlags, EveryFlagInFlexsHelpIsAcceptedOrIsOutOfScope) {
  const std::string script = R"(
    for flag in $(flex --help | grep -oE '(^| )(-[-A-Za-z0-9+]+)' | grep -vxE ' ?-(-?no[A-Z]+|[hVoPS]|-?D.*)' | sort -u); do
      case $flag in --outfile|--skel|--yyclass|--prefix|--*-file) flag="-+ $flag=x";; esac
      echo %% | lexgen $flag >/dev/null 2>../why || grep -q scope ../why || echo "$flag"
      count=$((count + 1))
    done
    [ "$count" -gt 60 ])";
  EXPECT_EQ(must_run(Workspace(), script).out, "");
}

TEST(FlexFlags, WhatIsOutOfScopeIsAnErrorThatSaysSo) {
  for (const std::string flag : {"-Sx", "--tables-file", "--unsafe-no-m4-sect3-escape"}) {
    const RunResult result = Workspace().run("lexgen " + flag, "%%\n");
    EXPECT_EQ(result.status, 2) << flag;
    EXPECT_THAT(result.err, HasSubstr("out of lexgen's scope"));
  }
}

TEST(FlexFlags, OptionsThatContradictEachOtherAreAnErrorAndNothingIsWritten) {
  for (const std::string words :
       {"c++ reentrant", "c++ bison-bridge", "yyclass=\"A\"", "bison-bridge main"}) {
    const Workspace folder;
    const RunResult result = folder.run("lexgen", "\n%option " + words + "\n%%\n");
    EXPECT_EQ(result.status, 1) << words;
    EXPECT_THAT(result.err, AllOf(HasSubstr("<stdin>:2:"), HasSubstr("error: option")));
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
  }
}

TEST(FlexFlags, PosixlyCorrectInTheEnvironmentIsPosixCompat) {
  const std::string_view spec = "%option main\n%%\nab{2} ;\n";
  EXPECT_EQ(Program(spec, "POSIXLY_CORRECT=1 lexgen").output("abb-abab"), "abb-");
}

TEST(FlexFlags, NamingABackupFileAsksForTheReport) {
  const Workspace folder;
  must_run(folder, "lexgen --backup-file=report -CF", "%%\na+ ;\n");
  EXPECT_EQ(folder.read("report"), "No backing up.\n");
}

}  // namespace
}  // namespace lexgen::testing
