// Any bytes as a run of the model in tests/model. The first few choose the lexer, the length of its
// texts and the calls that are made at all. The rest are the caller's moves, and a part of the
// texts.
//
// A kept input is replayed on every lexer, since other builds have other lexers to choose from.
#include <cstring>

#include "tests/fuzz/target.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/model/driver/run.hpp"

namespace lexgen::testing {

void fuzz(std::string_view data) {
  constexpr std::size_t kMostMoves = 100;
  std::uint64_t seed = 0;
  if (data.size() < sizeof seed) return;
  std::memcpy(&seed, data.data(), sizeof seed);
  data.remove_prefix(sizeof seed);

  Random random(seed);
  const model::Build& chosen = model::builds()[random.below(model::builds().size())];
  const std::size_t length = random.one_in(100) ? 270'000 : random.one_in(6) ? 9000 : 300;
  for (const model::Build& build : model::builds()) {
    if (IS_REPLAY || &build == &chosen)
      model::run(build, {seed, length, data.substr(0, kMostMoves), data});
  }
}

}  // namespace lexgen::testing
