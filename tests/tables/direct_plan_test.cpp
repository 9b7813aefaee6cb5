// Which states become code, and which are left to the tables.
#include <gtest/gtest.h>

#include <string>
#include <string_view>

#include "lexgen/compile.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::testing {
namespace {

StateId state_after(const Scanner& scanner, std::string_view text) {
  StateId state = scanner.minimal.starts[0].elsewhere;
  for (const char byte : text) state = scanner.minimal.step(state, static_cast<std::uint8_t>(byte));
  return state;
}

TEST(DirectPlan, ASmallAutomatonIsAllCode) {
  const Scanner scanner = compile(spec_from("%%\nwhile ;\n[a-z]+ ;\n"), {});
  EXPECT_FALSE(scanner.direct.uses_tables);
  EXPECT_TRUE(scanner.direct.states.contains(state_after(scanner, "whi")));
}

TEST(DirectPlan, ALargeOneHasCodeForItsLoopsAndOperatorsButNotForItsWords) {
  Random random(1);
  const Scanner scanner = compile(
      spec_from("%%\n" + many_words(random) + " ;\n[a-z]+ ;\n\"<<=\" ;\n\"<!--\"[^>]* ;\n"), {});
  const DirectPlan& plan = scanner.direct;
  EXPECT_TRUE(plan.uses_tables);
  EXPECT_TRUE(plan.states.contains(state_after(scanner, "<<=")));
  EXPECT_TRUE(plan.states.at(state_after(scanner, "<!--")).skip);
  EXPECT_FALSE(plan.states.contains(state_after(scanner, "ab")));
  EXPECT_EQ(plan.resumed, std::set{state_after(scanner, "z")});
}

TEST(DirectPlan, CodeStaysSmallWhereNoStateSpellsAWord) {
  std::string text = "%%\n[01]*1[01]{11} ;\n";
  for (int condition = 0; condition < 400; ++condition) {
    const std::string name = "C" + std::to_string(condition);
    text.insert(0, "%x " + name + '\n').append("<" + name + ">[^x]+ ;\n");
  }
  const Scanner scanner = compile(spec_from(text), {});
  ASSERT_GT(scanner.minimal.size(), 4000U);
  EXPECT_TRUE(scanner.direct.starts.contains(scanner.minimal.starts[0].elsewhere));
  EXPECT_LT(scanner.direct.starts.size() + scanner.direct.states.size(), 250U);
}

TEST(DirectPlan, TheTablesWalkALargeUnicodeClassAndHandTheTokenBack) {
  const Scanner scanner = compile(spec_from("%option unicode\n%%\n\\p{L}+ ;\n"), {});
  EXPECT_EQ(scanner.direct.states.size(), 1U);
  EXPECT_EQ(scanner.direct.resumed, std::set{state_after(scanner, "é")});
}

TEST(DirectPlan, TheTableEngineHasNoCodedState) {
  const DirectPlan plan = compile(spec_from("%option engine=table\n%%\n[a-z]+ ;\n"), {}).direct;
  EXPECT_TRUE(plan.starts.empty() && plan.states.empty());
}

}  // namespace
}  // namespace lexgen::testing
