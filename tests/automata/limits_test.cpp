// Each limit of the automata: its error names the guilty rule and the flag that raises it.
#include <gtest/gtest.h>

#include <set>
#include <string>

#include "lexgen/compile.hpp"
#include "lexgen/support/diagnostic.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::testing {
namespace {

/// With innocent rules on both sides of `pattern`, one of them in every subset.
void expect_blame(const std::string& pattern, std::size_t Limits::* limit, std::size_t value,
                  const std::string& flag) {
  const Spec spec = spec_from("%%\n[ab]+ ;\nabba|baab|x{1,30} ;\n" + pattern + " ;\n.|\\n ;\n");
  Limits limits;
  EXPECT_NO_THROW(compile(spec, limits)) << pattern;
  limits.*limit = value;
  try {
    compile(spec, limits);
    ADD_FAILURE() << pattern << " is within " << flag;
  } catch (const SpecError& error) {
    const Diagnostic& diagnostic = error.diagnostic();
    EXPECT_EQ(spec.source.text(diagnostic.span), pattern);
    EXPECT_NE(diagnostic.message.find(flag), std::string::npos) << diagnostic.message;
    EXPECT_NE(diagnostic.message.find(std::to_string(value)), std::string::npos);
  }
}

/// Each place in which a subset construction runs.
const std::vector<std::string>& explosive_patterns() {
  static const std::vector<std::string> patterns = {
      "[ab]*a[ab]{11}",   "{until}(a[ab]{11}c)", "([ab]*a[ab]{11}){-}([ab]*)",
      "(c){&}(.*a.{11})", "c+/[ab]{11}a[ab]*",
  };
  return patterns;
}

TEST(Limits, TooManyStatesBlameTheRuleThatMultipliesThem) {
  for (const std::string& pattern : explosive_patterns()) {
    expect_blame(pattern, &Limits::max_states, 1000, "--max-states");
  }
}

TEST(Limits, TooMuchMemoryBlamesTheRuleThatMultipliesTheStates) {
  for (const std::string& pattern : explosive_patterns()) {
    expect_blame(pattern, &Limits::max_memory, 50'000, "--max-memory");
  }
}

TEST(Limits, TooManyStepsBlameTheRuleThatMultipliesTheStates) {
  for (const std::string& pattern : explosive_patterns()) {
    expect_blame(pattern, &Limits::max_steps, 200'000, "--max-steps");
  }
}

TEST(Limits, ManySmallSetOperatorsShareTheirSteps) {
  std::string pattern;
  for (int i = 0; i < 100; ++i) pattern += "{until}c";
  expect_blame(pattern, &Limits::max_steps, 200'000, "--max-steps");
}

TEST(Limits, TooLargeAnNfaBlamesTheLargestRule) {
  for (const char* pattern : {"(c{50}){50}", "{until}((c{50}){50})", "c/(d{50}){50}"}) {
    expect_blame(pattern, &Limits::max_nfa_states, 1000, "--max-nfa-states");
  }
  expect_blame("(c|d|e|f|g|h|i|jj){400}", &Limits::max_nfa_states, 1000, "--max-nfa-states");
}

TEST(Limits, TheRuleThatHappensToPassTheLimitIsNotBlamedForAnEarlierOne) {
  const Spec spec = spec_from("%%\na{100} ;\nb{5} ;\n");
  Limits limits;
  limits.max_nfa_states = compile(spec, limits).nfa_states - 1;
  try {
    compile(spec, limits);
    ADD_FAILURE();
  } catch (const SpecError& error) {
    EXPECT_EQ(spec.source.text(error.diagnostic().span), "a{100}");
  }
}

TEST(Limits, ASpecMayReachALimitExactly) {
  const Spec spec = spec_from("%%\n[ab]*a[ab]{5} ;\n");
  const Scanner scanner = compile(spec, {});
  Limits limits;
  limits.max_states = scanner.dfa_states;
  limits.max_nfa_states = scanner.nfa_states;
  EXPECT_NO_THROW(compile(spec, limits));
  --limits.max_states;
  EXPECT_THROW(compile(spec, limits), SpecError);
}

TEST(Limits, ADeepTreeNeedsNoStack) {
  Spec spec = spec_from("%%\na ;\n");
  Ast& ast = spec.rules.front().pattern.head;
  const Node letter = ast.nodes.front();
  for (int depth = 0; depth < 200'000; ++depth) {
    ast.nodes.insert(ast.nodes.end(), {{Op::Repeat, 1, 1}, letter, {Op::Alternate}});
  }
  EXPECT_EQ(compile(spec, {}).minimal.size() - 1, 2U);
}

TEST(Limits, LongStagesReportTheirProgress) {
  std::set<std::string> stages;
  Limits limits;
  limits.progress = [&](std::string_view stage, std::size_t states) {
    if (states > 0) stages.emplace(stage);
  };
  limits.max_states = 100'000;
  EXPECT_THROW(compile(spec_from("%%\n(a{1000}){300} ;\n"), limits), SpecError);
  EXPECT_EQ(stages, (std::set<std::string>{"Thompson's construction", "subset construction"}));
}

}  // namespace
}  // namespace lexgen::testing
