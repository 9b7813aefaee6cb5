// The lanes on tables in memory, which takes no compiler and so allows for many specs.
#include <gtest/gtest.h>

#include "lexgen/inspect/grammar_in_memory.hpp"
#include "runtime/native/lexer.hpp"
#include "runtime/native/threaded_lanes.hpp"
#include "tests/engines/agreement.hpp"
#include "tests/engines/random_cases.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::testing {
namespace {

enum class NarrowKind : std::uint8_t { End, Error };

template <class Kind>
struct LanesInMemory
    : runtime::BasicLexer<LanesInMemory<Kind>, GrammarInMemory<Kind, false, true>> {
  using Grammar = GrammarInMemory<Kind, false, true>;
  explicit LanesInMemory(const Grammar& grammar)
      : runtime::BasicLexer<LanesInMemory, Grammar>(grammar, {}) {}
};

template <class Kind>
struct LanesCase {
  LanesCase(const std::string& text, KeywordPlacement keywords)
      : spec(spec_from(text, options(keywords))) {}

  static Options options(KeywordPlacement keywords) {
    Options lanes;
    lanes.engine = Engine::Lanes;
    lanes.keywords = keywords;
    return lanes;
  }

  Spec spec;
  Scanner scanner = compile(spec, {});
  TablesInMemory tables{scanner.tables, scanner.keywords, spec.rules.size()};
  ActionTable actions = tabulate_actions(spec, scanner.keywords, ActionsFor::Fewest);
  LexerAs<LanesInMemory<Kind>> lexer{
      GrammarInMemory<Kind, false, true>(spec, scanner, tables, actions)};
  Agreement agreement{spec, lexer};
};

TEST(Lanes, AgreeWithThePlainAutomatonOnRandomSpecs) {
  for (std::uint64_t seed = 100; seed < 300 && !HasFailure(); ++seed) {
    const std::string text = random_native_spec(seed, "Lexer");
    SCOPED_TRACE(text);
    LanesCase<NarrowKind> lanes(text,
                                seed % 2 == 0 ? KeywordPlacement::Screener : KeywordPlacement::Dfa);
    Random random(seed);
    const std::string input =
        mixed_input(random, lanes.agreement.pieces(), 300 + random.below(1500));
    lanes.agreement.check_memory(input);
    lanes.agreement.check_meddling_caller(random, input);
    if (seed % 4 == 0) lanes.agreement.check_streams(random, input, 600);
  }
}

TEST(Lanes, AgreeWhenALongInputMakesThemStepInPairs) {
  for (std::uint64_t seed = 1; seed < 7; ++seed) {
    const std::string text = random_native_spec(seed, "Lexer");
    SCOPED_TRACE(text);
    LanesCase<NarrowKind> lanes(text, KeywordPlacement::Auto);
    Random random(seed);
    // The lexer keeps its count of the bytes walked, on each of the vector paths in turn.
    lanes.agreement.check_memory(mixed_input(random, lanes.agreement.pieces(), 70'000));
  }
}

TEST(Lanes, TakeMoreKindsThanThereAreEvents) {
  std::string text = "%lexer Lexer\n%%\n";
  std::vector<std::string> pieces = {"other ", "k "};
  for (int i = 0; i < 400; ++i) {
    text += "k" + std::to_string(i) + " -> K" + std::to_string(i) + '\n';
    pieces.push_back("k" + std::to_string(i) + ' ');
  }
  text += "[a-z0-9]+ -> Name\n\" \" -> skip\n";
  for (const auto keywords : {KeywordPlacement::Auto, KeywordPlacement::Dfa}) {
    LanesCase<KindId> lanes(text, keywords);
    EXPECT_EQ(lanes.scanner.lanes.value_or(LanePlan()).events.is_complete,
              keywords == KeywordPlacement::Auto);
    Random random(1);
    lanes.agreement.check_memory(mixed_input(random, pieces, 5000));
  }
}

}  // namespace
}  // namespace lexgen::testing
