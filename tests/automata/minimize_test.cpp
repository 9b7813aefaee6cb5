// Hopcroft's algorithm against Moore's, on arbitrary automata and on those of specs.
#include "lexgen/automata/minimize.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cstdlib>
#include <map>
#include <set>
#include <vector>

#include "lexgen/automata/determinize.hpp"
#include "lexgen/automata/thompson.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::testing {
namespace {

using Blocks = std::vector<std::uint32_t>;

/// By state: a number that it shares with the states that no input tells apart from it.
Blocks moore_blocks(const Dfa& dfa) {
  Blocks blocks(dfa.size());
  for (Blocks before; blocks != before;) {
    before = blocks;
    std::map<std::vector<std::uint32_t>, std::uint32_t> numbers;
    for (std::size_t state = 0; state < dfa.size(); ++state) {
      std::vector<std::uint32_t> signature;
      for (const StateId next : dfa.row(make_id<StateId>(state))) {
        signature.push_back(before[number(next)]);
      }
      for (const RuleId rule : dfa.rules(make_id<StateId>(state)))
        signature.push_back(number(rule));
      blocks[state] = numbers.try_emplace(signature, numbers.size()).first->second;
    }
  }
  return blocks;
}

/// Whether `minimal` has one state for each of Moore's blocks that a start reaches, with the same
/// moves and rules, numbered breadth-first.
bool is_quotient_by_moore(const Dfa& dfa, const Dfa& minimal) {
  const Blocks blocks = moore_blocks(dfa);
  std::map<std::uint32_t, StateId> state_of;
  std::vector<StateId> queue = {StateId::Dead};
  const auto enter = [&](StateId old) {
    const auto [known, is_new] =
        state_of.try_emplace(blocks[number(old)], make_id<StateId>(queue.size()));
    if (is_new) queue.push_back(old);
    return known->second;
  };
  for (std::size_t i = 0; i < dfa.starts.size(); ++i) {
    if (minimal.starts[i].elsewhere != enter(dfa.starts[i].elsewhere)) return false;
    if (minimal.starts[i].line_start != enter(dfa.starts[i].line_start)) return false;
  }
  const std::vector<std::uint8_t> bytes = class_representatives(dfa.classes);
  for (std::size_t index = 0; index < queue.size(); ++index) {
    const auto state = make_id<StateId>(index);
    if (index >= minimal.size()) return false;
    const std::span<const RuleId> rules = dfa.rules(queue[index]);
    const std::span<const RuleId> kept = minimal.rules(state);
    if (!std::equal(rules.begin(), rules.end(), kept.begin(), kept.end())) return false;
    for (const std::uint8_t byte : bytes) {
      const StateId old = dfa.step(queue[index], byte);
      const StateId expected = blocks[number(old)] == blocks[0] ? StateId::Dead : enter(old);
      if (minimal.step(state, byte) != expected) return false;
    }
  }
  return queue.size() == minimal.size();
}

bool has_distinct_columns(const Dfa& dfa) {
  std::vector<std::vector<StateId>> columns(dfa.classes.count);
  for (std::size_t cell = 0; cell < dfa.transitions.size(); ++cell) {
    columns[cell % columns.size()].push_back(dfa.transitions[cell]);
  }
  return std::set(columns.begin(), columns.end()).size() == columns.size();
}

/// Each four numbers are a state: what it accepts, and its three moves.
Dfa automaton_from(const std::vector<std::uint8_t>& numbers) {
  const std::size_t size = 2 + numbers.size() / 4;
  Dfa dfa;
  dfa.classes = partition_alphabet(std::vector{ByteSet().set('a'), ByteSet().set('b')});
  dfa.starts = {{make_id<StateId>(size - 1), make_id<StateId>(size / 2)}};
  dfa.transitions.resize(2 * std::size_t{dfa.classes.count});
  dfa.accept_begin = {0, 0, 0};
  for (std::size_t i = 0; i + 4 <= numbers.size(); i += 4) {
    if (numbers[i] % 4 == 1) dfa.accepted.push_back(RuleId{1});
    if (numbers[i] % 8 == 1 || numbers[i] % 8 == 2) dfa.accepted.push_back(RuleId{2});
    dfa.accept_begin.push_back(static_cast<std::uint32_t>(dfa.accepted.size()));
    for (std::size_t move = i + 1; move < i + 4; ++move) {
      dfa.transitions.push_back(make_id<StateId>(numbers[move] < 96 ? 0 : numbers[move] % size));
    }
  }
  return dfa;
}

Dfa automaton_of_seed(std::uint64_t seed) {
  Random random(seed);
  return plain_automaton(spec_from(random_spec(
      random, {.set_operators = true, .line_start = true, .conditions = true, .most_rules = 4})));
}

Dfa minimal_of_rules(const std::string& rules) {
  return minimize(plain_automaton(spec_from("%x OTHER\n%%\n<*>{\n" + rules + "\n}\n")));
}

TEST(Minimize, TheTextbookExampleHasFourStates) {
  EXPECT_EQ(minimal_of_rules("(a|b)*abb ;").size() - 1, 4U);
}

TEST(Minimize, RulesAreKeptApart) {
  EXPECT_EQ(minimal_of_rules("ax|bx ;").size() - 1, 3U);
  EXPECT_EQ(minimal_of_rules("ax ;\nbx ;").size() - 1, 5U);
}

TEST(Minimize, StatesThatCanNeverAcceptAreTrimmedButAStartIsNeverDead) {
  const Dfa dfa = minimal_of_rules("ab+[^\\x00-\\xff] ;");
  EXPECT_EQ(dfa.size() - 1, 1U);
  EXPECT_EQ(dfa.classes.count, 1U);
  EXPECT_EQ(dfa.starts[1].elsewhere, StateId{1});
  EXPECT_EQ(dfa.step(StateId{1}, 'a'), StateId::Dead);
}

TEST(Minimize, EqualLanguagesGiveEqualTables) {
  const Dfa one = minimal_of_rules("(a|b|c)+d ;");
  const Dfa other = minimal_of_rules("c[a-c]*d|(a|b)(c*[ab]*)*d ;");
  EXPECT_EQ(one.classes.of, other.classes.of);
  EXPECT_EQ(one.transitions, other.transitions);
}

TEST(Minimize, MooreAgreesOnArbitraryAutomata) {
  setenv("RC_PARAMS", "seed=1 max_success=1500", 0);
  EXPECT_TRUE(rc::check([](const std::vector<std::uint8_t>& numbers) {
    const Dfa dfa = automaton_from(numbers);
    const Dfa minimal = minimize(dfa);
    return is_quotient_by_moore(dfa, minimal) && has_distinct_columns(minimal);
  }));
}

TEST(Minimize, MooreAgreesOnRandomSpecs) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Dfa dfa = automaton_of_seed(seed);
    const Dfa minimal = minimize(dfa);
    ASSERT_TRUE(is_quotient_by_moore(dfa, minimal)) << "seed " << seed;
    ASSERT_TRUE(has_distinct_columns(minimal)) << "seed " << seed;
  }
}

TEST(Minimize, ReplayingTheSplitsGivesTheMergedStates) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Dfa dfa = automaton_of_seed(seed);
    Refinement refinement;
    const Dfa minimal = minimize(dfa, &refinement);
    Blocks blocks = refinement.first_block;
    for (const Split& split : refinement.splits) {
      for (const StateId state : split.moved) {
        ASSERT_EQ(std::exchange(blocks[number(state)], split.new_block), split.block);
      }
    }
    const Blocks expected = moore_blocks(dfa);
    for (std::size_t a = 0; a < dfa.size(); ++a) {
      ASSERT_EQ(minimal.winner(refinement.merged_into[a]), dfa.winner(make_id<StateId>(a)));
      for (std::size_t b = 0; b < a; ++b) {
        ASSERT_EQ(blocks[a] == blocks[b], expected[a] == expected[b]) << "seed " << seed;
        if (blocks[a] == 0) continue;
        ASSERT_EQ(blocks[a] == blocks[b], refinement.merged_into[a] == refinement.merged_into[b]);
      }
    }
  }
}

TEST(Subsets, EachStateListsTheNfaStatesThatItsInputsReach) {
  const Spec spec = spec_from("%%\nab ;\na ;\n");
  const Nfa nfa = thompson(spec, all_rules(spec), {});
  Subsets subsets;
  const Dfa dfa = determinize(nfa, Accepts::Winner, {}, &subsets);
  // After the start, each rule has its entry, its accepting state and then its inner states.
  EXPECT_EQ(subsets, (Subsets{{}, {0, 1, 4}, {3, 5}, {2}}));
  EXPECT_EQ(dfa.size(), subsets.size());
}

TEST(ByteClasses, BytesThatNoSetTellsApartShareAClass) {
  const ByteClasses classes = partition_alphabet(
      std::vector{ByteSet().set('a').set('b').set('z'), ByteSet().set('b').set('c')});
  EXPECT_EQ(class_representatives(classes), (std::vector<std::uint8_t>{0, 'a', 'b', 'c'}));
  EXPECT_EQ(class_members(classes)[1], ByteSet().set('a').set('z'));
}

}  // namespace
}  // namespace lexgen::testing
