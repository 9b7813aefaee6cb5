#include "lexgen/tables/lanes/register_table.hpp"

#include <gtest/gtest.h>

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "lexgen/compile.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using runtime::RegisterTable;

/// The next state and the event, as lane_format.hpp defines them.
std::pair<std::uint8_t, std::uint8_t> move(const RegisterTable& table, std::uint8_t state,
                                           std::size_t byte) {
  const std::size_t c = table.classes[byte];
  const std::size_t slot = (state + c) % table.size;
  if (table.checks[slot] == c) return {table.targets[slot], table.listed_events[slot]};
  if ((table.state_sets[state] & table.class_sets[c]) != 0) return {table.defaults[state], 0};
  return {table.restarts[(table.restart_offsets[state] + c) % table.size], table.events[state]};
}

/// Walks both tables side by side, into every state.
void expect_same_moves(const LaneTable& plain, const RegisterTable& packed) {
  std::map<std::uint32_t, std::uint8_t> states;
  std::vector<std::uint32_t> work;
  const auto pair_up = [&](std::uint32_t row, std::uint8_t state) {
    if (states.emplace(row, state).second) work.push_back(row);
    return states[row] == state;
  };
  for (std::size_t i = 0; i < plain.starts.size(); ++i) {
    ASSERT_TRUE(pair_up(plain.starts[i], packed.starts[i]));
  }
  while (!work.empty()) {
    const std::uint32_t row = work.back();
    work.pop_back();
    for (std::size_t byte = 0; byte < (packed.is_ascii_only ? 128U : 256U); ++byte) {
      const std::uint32_t entry = plain.entries[row + plain.classes.of[byte]];
      const auto [target, event] = move(packed, states[row], byte);
      ASSERT_EQ(event, entry & 0xFF);
      // What follows trouble is a guess, and any will do.
      ASSERT_TRUE(event == runtime::kTrouble || pair_up(entry >> runtime::kEventBits, target));
    }
  }
}

LanePlan plan_for(const std::string& text) { return compile(spec_from(text), {}).lanes.value(); }

TEST(RegisterTable, HasEveryMoveOfTheLaneTableOnRandomSpecs) {
  int packed_count = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const std::string text = random_spec(random, {.unicode = seed % 4 == 0,
                                                  .line_start = seed % 2 == 0,
                                                  .conditions = seed % 3 == 0,
                                                  .most_rules = 14,
                                                  .lexer_name = "Lexer"});
    SCOPED_TRACE(text);
    const LaneTable plain = plan_for(text).table;
    std::vector<Setback> setbacks;
    if (const auto packed = pack_registers(plain, setbacks)) {
      expect_same_moves(plain, *packed);
      ++packed_count;
    }
  }
  EXPECT_GT(packed_count, 250);
}

TEST(RegisterTable, KeepsKeywordsWhereTheyFitAndElseLeavesThemToColumns) {
  const LanePlan few = plan_for("%lexer L\n%%\nif -> If\n[a-z]+ -> Name\n");
  EXPECT_TRUE(few.registers && !few.register_keywords);
  const LanePlan c = plan_for(read_file(source_dir() / "samples/c.l"));
  EXPECT_TRUE(c.registers && c.register_keywords && !c.table.lacks_keywords);
}

TEST(RegisterTable, TakesOnlyAsciiOfALargeUnicodeClass) {
  const LanePlan plan = plan_for("%lexer L\n%option unicode\n%%\n\\p{L}+ -> Word\n");
  ASSERT_TRUE(plan.registers);
  EXPECT_TRUE(plan.registers->is_ascii_only);
  expect_same_moves(plan.table, *plan.registers);
}

}  // namespace
}  // namespace lexgen::testing
