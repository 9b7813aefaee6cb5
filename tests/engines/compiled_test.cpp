// Generated lexers, compiled with sanitisers, against a plain walk of the unminimised automaton.
#include <gtest/gtest.h>

#include "tests/helpers/agreement/agreement.hpp"
#include "tests/helpers/agreement/random_cases.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::testing {
namespace {

std::vector<CompiledLexer> compiled_lexers() {
  std::vector<CompiledLexer> all = compiled_lexers_0();
  for (const CompiledLexer& lexer : compiled_lexers_1()) all.push_back(lexer);
  return all;
}

class CompiledEngine : public ::testing::TestWithParam<std::size_t> {
 protected:
  std::string input(std::size_t size) {
    if (pieces.empty()) pieces = agreement.pieces();
    return mixed_input(random, pieces, size);
  }

  Spec spec = spec_from(compiled_lexers()[GetParam()].spec);
  std::unique_ptr<AnyLexer> lexer = compiled_lexers()[GetParam()].make();
  Agreement agreement{spec, *lexer};
  Random random{GetParam()};
  std::vector<std::string> pieces;
};

TEST_P(CompiledEngine, TakesEveryTransitionAsThePlainAutomatonDoes) {
  agreement.check_every_transition();
}

TEST_P(CompiledEngine, AgreesHoweverItIsDriven) {
  for (const std::size_t size : {0U, 17U, 100U, 300U, 2500U, 70'000U})
    agreement.check_memory(input(size));
  agreement.check_threads(input(190'000));
  agreement.check_meddling_caller(random, input(6000));
  agreement.check_streams(random, input(3000), 7);
  for (const std::size_t limit : {8U, 300U})
    agreement.check_length_limit(random, input(3000), limit);
  for (int i = 0; i < 3; ++i) agreement.check_every_cut(input(8).substr(0, 8));
}

INSTANTIATE_TEST_SUITE_P(All, CompiledEngine,
                         ::testing::Range(std::size_t{0}, compiled_lexers().size()),
                         [](const auto& test) {
                           return std::string(compiled_lexers()[test.param].name);
                         });

/// Calls `check` with each build of specs/everything.l.
template <class Check>
void for_each_build(Check check) {
  int builds = 0;
  for (const CompiledLexer& compiled : compiled_lexers()) {
    if (!compiled.name.starts_with("everything")) continue;
    SCOPED_TRACE(compiled.name);
    const Spec spec = spec_from(compiled.spec);
    const std::unique_ptr<AnyLexer> lexer = compiled.make();
    Agreement agreement(spec, *lexer);
    check(agreement);
    ++builds;
  }
  EXPECT_EQ(builds, 3);
}

TEST(Engines, AgreeOnTokensLongerThanABlockOrABuffer) {
  const std::string line = "if x 12.5 \"a\\n\" é\r\n";
  std::string text;
  for (const std::string& giant :
       {"/*" + std::string(170'000, '"') + "*/", '"' + std::string(50'000, '/') + '"',
        "(*" + std::string(9000, 'q') + "*)", "/*" + std::string(500, ' ')}) {
    for (int i = 0; i < 200; ++i) text += line;
    text += giant;
  }
  for_each_build([&](Agreement& agreement) {
    Random random(1);
    agreement.check_memory(text);
    agreement.check_threads(text);
    agreement.check_streams(random, text, 30'000);
  });
}

TEST(Engines, GiveTheSameForEveryWayOfCuttingAnInput) {
  for_each_build([](Agreement& agreement) {
    for (const char* text : {"é\r\n#a 1..2", "@abbc!\nif", "(**)\"\\n\"λ", "1.5e<`\xE2\x82>"})
      agreement.check_every_cut(text);
  });
}

}  // namespace
}  // namespace lexgen::testing
