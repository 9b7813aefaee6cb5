// Scanning on from a saved ScanState agrees with scanning from the start.
#include <gtest/gtest.h>

#include <string>
#include <tuple>
#include <vector>

#include "tests/model/driver/texts.hpp"
#include "tests/model/generated/generated.hpp"

namespace lexgen::model {
namespace {

using Listing = std::vector<std::tuple<std::uint32_t, std::uint64_t, std::string>>;

/// The kinds, ends and texts of the tokens that are left, in an input that starts at `base`.
Listing rest_of(Lexer& lexer, std::uint64_t base) {
  Listing tokens;
  for (;;) {
    const Token token = lexer.next();
    const TokenParts parts = lexer.parts(token);
    if (parts.kind == kEnd) return tokens;
    tokens.emplace_back(parts.kind, base + parts.offset + parts.text.size(), parts.text);
  }
}

TEST(ScanStates, LetALexerStartAfterAnyTokenAndGiveTheRest) {
  IdleProgram program;
  for (const Build& build : builds()) {
    std::size_t starts = 0;
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
      Random random(seed);
      const std::string text = "if " + random_text(random, seed % 8 == 0 ? 6000 : 300);
      const std::unique_ptr<GeneratedLexer> lexer = build.make({&text});
      lexer->serve(program);
      const Listing all = rest_of(*lexer, 0);
      for (std::size_t taken = 1; taken < all.size(); taken += 1 + all.size() / 8) {
        const std::uint64_t end = std::get<1>(all[taken - 1]);
        if (end == text.size()) break;                  // The <<EOF>> rule may have run.
        if (std::get<2>(all[taken]).empty()) continue;  // A queued token is no part of the state.
        lexer->reset({&text});
        for (std::size_t i = 1; i < taken; ++i) lexer->next();
        random.one_in(2) ? lexer->next() : lexer->peek();
        lexer->remember_state();
        const std::string rest = text.substr(end);
        lexer->resume(
            {&rest, random.one_in(2) ? Medium::View : Medium::Callback, any_size(random, 8)});
        const Listing wanted(all.begin() + static_cast<std::ptrdiff_t>(taken), all.end());
        ASSERT_EQ(rest_of(*lexer, end), wanted)
            << build.name << ", seed " << seed << ", from " << end;
        ++starts;
      }
    }
    EXPECT_GT(starts, 150U);
  }
}

}  // namespace
}  // namespace lexgen::model
