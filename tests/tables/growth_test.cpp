// Specs of many keywords, modes or groups must not cost the generator the product of two of those.
// The measure of its work is the bytes that it allocates, which no other load on a machine changes.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>

#include "lexgen/analysis/warnings.hpp"
#include "lexgen/compile.hpp"
#include "lexgen/support/diagnostic.hpp"
#include "lexgen/support/format.hpp"
#include "tests/helpers/allocations/allocations.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::testing {
namespace {

/// Joins `count` copies of a format, in which {0} is the copy's number and {1} that of the next.
std::string numbered(int count, std::string_view format) {
  std::string text;
  for (int i = 0; i < count; ++i) text += fmt::format(fmt::runtime(format), i, (i + 1) % count);
  return text;
}

std::string spec_of_words(int conditions, const std::string& rules) {
  return "%lexer L\n" + numbered(conditions, "%s C{0}\n") + "%%\n" + rules +
         "[a-z0-9]+ -> Name\n\\s+ -> skip\n";
}

double work_for(const std::string& text) {
  const Spec spec = spec_from(text);
  const std::size_t before = allocations_so_far().bytes;
  compile(spec, {});
  return static_cast<double>(allocations_so_far().bytes - before);
}

/// Returns the text at which the spec is refused, and the message.
std::string refusal_of(const std::string& text, const Limits& limits) {
  try {
    compile(spec_from(text, {}, limits), limits);
  } catch (const SpecError& error) {
    const Span span = error.diagnostic().span;
    return text.substr(span.begin, span.end - span.begin) + ": " + error.diagnostic().message;
  }
  return "";
}

TEST(Growth, KeywordsOfOneModeEachCostNoMoreThanTheModesDo) {
  const auto work = [](int count) {
    return work_for(
        spec_of_words(count, numbered(count, "w{0} -> K{0} after(K{1}) begin(C{0})\n")));
  };
  // Twice the count makes four times the modes, and eight times their product with the words.
  EXPECT_LT(work(200), 5 * work(100));
}

TEST(Growth, AFewKeywordsOfOneModeEachStillLeaveTheAutomaton) {
  const auto is_lifted = [](int count) {
    const Spec spec = spec_from(spec_of_words(count, numbered(count, "<C{0}>w{0} -> K{0}\n")));
    return !compile(spec, {}).keywords.slots.empty();
  };
  EXPECT_TRUE(is_lifted(30));
  EXPECT_FALSE(is_lifted(800));
}

TEST(Growth, ThousandsOfModesStartInTheTablesAndNotInASwitch) {
  const auto plan = [](int count) {
    const std::string rules = numbered(count, "w{0} -> K{0} after(K{1})\n");
    return compile(spec_from(spec_of_words(count, rules)), {}).direct;
  };
  EXPECT_FALSE(plan(10).starts.empty());
  const DirectPlan large = plan(50);
  EXPECT_TRUE(large.starts.empty());
  EXPECT_FALSE(large.resumed.empty());
}

TEST(Growth, ConditionsWithTheSameRulesAreNotComparedInPairs) {
  const auto work = [](int conditions) {
    return work_for(spec_of_words(conditions, "(" + numbered(60, "w{0}x{1}|") + "v) -> Word\n" +
                                                  "\".\" -> Dot\n[a-z0-9]+ -> Field after(Dot)\n"));
  };
  EXPECT_LT(work(120), 3 * work(40));
}

TEST(Growth, ConditionsDoNotMultiplyTheWorkOnContextsThatCutDifferently) {
  const auto work = [](int conditions) {
    return work_for(spec_of_words(
        conditions, numbered(100, "w{0}x{1}yz -> K{0} intern\n") +
                        numbered(12, "[a-z0-9]+ -> N{0} after(K{0})\n") +
                        numbered(12, "\"/\"[a-z]+\"/\" -> R{0} after(K{1})\n") + "\"/\" -> Op\n"));
  };
  EXPECT_LT(work(15), 2 * work(3));
}

TEST(Growth, AWarningDoesNotCostALookAtEveryMode) {
  const auto work = [](int count) {
    const Spec spec = spec_from(
        spec_of_words(0, numbered(count, "w{0} -> K{0} after(K{1})\nw{0} -> Never after(K{1})\n")));
    const Scanner scanner = compile(spec, {});
    const std::size_t before = allocations_so_far().bytes;
    Diagnostics warnings;
    find_warnings(spec, scanner, {}, {}, warnings);
    EXPECT_EQ(std::ssize(warnings), count);
    return allocations_so_far().bytes - before;
  };
  EXPECT_LT(work(800), 5 * work(200));
}

TEST(Growth, GroupsCostInProportionToTheirNumber) {
  for (const auto& [part, end] : {std::pair("(?<g{0}>[a-z]+),", " -> Row\n"),
                                  {"(?<g{0}>w{0}x)[0-9]+ -> Same\n", ""},
                                  {"(?<g{0}>w{0}x)[0-9]+ -> K{0}\n", ""}}) {
    const auto work = [text = std::pair(part, end)](int count) {
      return work_for("%lexer L\n%%\n" + numbered(count, text.first) + text.second);
    };
    EXPECT_LT(work(2000), 5 * work(500)) << part;
  }
}

TEST(Growth, ARuleWhoseGroupsAreAllOpenAtOnceIsRefusedForItsMemory) {
  const std::string pattern = "(" + numbered(200, "(?<g{0}>w{0})|") + "v)";
  const std::string text = "%lexer L\n%%\n(?<a>x)y -> Word\n" + pattern + " -> Word\n";
  Limits limits;
  EXPECT_EQ(refusal_of(text, limits), "");
  limits.max_memory = 500'000;
  EXPECT_THAT(refusal_of(text, limits), ::testing::AllOf(::testing::StartsWith(pattern + ": "),
                                                         ::testing::HasSubstr("--max-memory")));
}

TEST(Growth, TheStatesOfASearchForGroupsWeighMoreThanOthers) {
  Limits limits;
  limits.max_nfa_states = 3000;
  EXPECT_EQ(refusal_of("%lexer L\n%%\n(x{1000})y -> Word\n", limits), "");
  EXPECT_THAT(refusal_of("%lexer L\n%%\n(?<a>x{1000})y -> Word\n", limits),
              ::testing::HasSubstr("--max-nfa-states"));
}

TEST(Growth, TheRuleThatMakesTooManyModesIsRefused) {
  // With INITIAL there are ten conditions, and the tenth rule makes the eleventh context.
  Limits limits;
  limits.max_states = 100;
  EXPECT_THAT(
      refusal_of(spec_of_words(9, numbered(20, "w{0} -> K{0} after(K{1})\n")), limits),
      ::testing::AllOf(::testing::StartsWith("w9: "), ::testing::HasSubstr("--max-states")));
}

TEST(Growth, EndRulesThatEachApplyInManyModesAreRefused) {
  // Each of these has ten conditions times all contexts but one, and counts as if it had all 21.
  const std::string text = spec_of_words(9, numbered(20, "<*><<EOF>> -> K{0} not_after(K{1})\n"));
  Limits limits;
  limits.max_steps = 4199;
  EXPECT_THAT(refusal_of(text, limits), ::testing::HasSubstr("all <<EOF>> rules over the limit"));
}

}  // namespace
}  // namespace lexgen::testing
