// Random specs, whose actions mix all that an action may call, print the same under flex.
#include <gtest/gtest.h>

#include <algorithm>
#include <string>

#include "lexgen/support/format.hpp"
#include "tests/classic/program.hpp"
#include "tests/helpers/random_spec.hpp"

namespace lexgen::testing {
namespace {

constexpr int kSpecs = 18;
constexpr int kRunsPerSpec = 400;

struct Variant {
  bool is_reentrant = false;
  bool is_class = false;
  bool is_array = false;
  bool may_reject = false;
  bool is_large = false;
};

std::string simple_pattern(Random& random, std::size_t operators) {
  std::string pattern =
      random.pick({"a", "b", "c", "ab", "[ab]", "[^a]", ".", "\\n", "\\0", "abc"});
  for (; operators > 0; --operators) {
    const std::string other = random.pick({"a", "b", "c", "\\n", "[bc]", "[ \\n]", "."});
    pattern = random.pick({pattern + other, other + pattern, fmt::format("({})+", pattern),
                           fmt::format("({}|{})", pattern, other), pattern + other + "*",
                           pattern + other + "?"});
  }
  return pattern;
}

/// A trailing context has one length, since flex may split any other wrongly. With %array there is
/// none, since flex then drops the text that yymore() kept.
std::string random_rule(Random& random, const Variant& variant) {
  std::string rule = random.pick({"", "", "", "<*>", "<A>", "<B>", "<INITIAL,B>"});
  if (random.one_in(5)) rule += '^';
  rule += simple_pattern(random, random.below(5));
  if (!variant.is_array && random.one_in(5)) rule += random.pick({"$", "/a", "/[bc]", "/ab"});
  return rule;
}

std::string spec_with_random_actions(Random& random, const Variant& variant) {
  std::string spec = "%option stack yymore\n%s A\n%x B\n";
  if (variant.is_reentrant) spec += "%option reentrant\n";
  if (variant.is_class) spec += random.pick({"%option c++\n", "%option c++ batch\n"});
  if (variant.is_array) spec += "%array\n";
  // flex counts a rejected newline again.
  spec += variant.may_reject ? "%option reject\n" : "%option yylineno\n";
  spec += "%{\n#include \"random_actions.h\"\n%}\n%%\n";
  if (variant.is_large) spec += "<*>" + many_words(random) + " RANDOM_ACTION\n";
  for (std::size_t rules = 4 + random.below(8); rules > 0; --rules) {
    spec += random_rule(random, variant) + " RANDOM_ACTION\n";
  }
  // flex does not count a newline that the default rule takes.
  if (!variant.may_reject) spec += "<*>\\n RANDOM_ACTION\n";
  return spec + "<<EOF>> END_ACTION\n%%\n#include \"random_runs.h\"\n";
}

/// The run in which two outputs part, up to that place.
std::string first_difference(const std::string& ours, const std::string& theirs) {
  const auto at = static_cast<std::size_t>(std::ranges::mismatch(ours, theirs).in1 - ours.begin());
  const std::size_t run = std::min(ours.rfind("\nrun", at), at);
  return fmt::format("{}\nlexgen: {}\nflex:   {}", ours.substr(run, at - run), ours.substr(at, 60),
                     theirs.substr(at, 60));
}

class Differential : public ::testing::TestWithParam<int> {};

TEST_P(Differential, RandomActionsPrintTheSameAsUnderFlex) {
  const int seed = GetParam();
  Random random(static_cast<std::uint64_t>(seed));
  // In a global %array scanner of flex, a yymore() outlives yylex_destroy().
  const Variant variant = {.is_reentrant = seed % 3 == 1 || seed % 6 == 3,
                           .is_class = seed % 9 == 8,
                           .is_array = seed % 3 == 1,
                           .may_reject = seed % 4 >= 2 || seed % 18 == 8,
                           .is_large = seed % 5 < 2};
  const std::string spec = spec_with_random_actions(random, variant);
  const auto compiler = [&](std::string_view command, std::size_t buffer_size) {
    return fmt::format(
        "{} -I{} -DIS_REENTRANT={:d} -DIS_CLASS={:d} -DIS_ARRAY={:d} -DMAY_REJECT={:d} "
        "-DBUFFER_SIZE={} -DRUNS={}",
        variant.is_class ? kAsCxx : command, shell_word((source_dir() / "tests/classic").string()),
        variant.is_reentrant, variant.is_class, variant.is_array, variant.may_reject, buffer_size,
        kRunsPerSpec);
  };
  // flex's buffer grows neither for REJECT nor for unput(), so it needs room for all of a run.
  const std::string expected = Program(spec, "flex -w", compiler(kAsC, 256)).output();
  const std::string lexgen = random.pick(
      {"lexgen -w", "lexgen -w --engine=table", "lexgen -w --engine=direct --keywords=screener"});
  const std::size_t size = random.one_in(4) ? 256 : 1 + random.below(8);
  const std::string actual = Program(spec, lexgen, compiler(kSanitized, size)).output();
  EXPECT_GT(expected.size(), 100U * kRunsPerSpec);
  EXPECT_TRUE(actual == expected) << lexgen << '\n' << spec << first_difference(actual, expected);
}

INSTANTIATE_TEST_SUITE_P(Seeds, Differential, ::testing::Range(0, kSpecs));

}  // namespace
}  // namespace lexgen::testing
