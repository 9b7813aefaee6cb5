#include "tests/model/driver/world.hpp"

#include <string>

#include "tests/model/driver/texts.hpp"

namespace lexgen::model {
namespace {

/// About one in `rarity` of the enumerators before `end`, and at least one.
template <class Enum>
std::vector<Enum> some(Random& random, std::size_t end, std::size_t rarity) {
  std::vector<Enum> chosen = {static_cast<Enum>(random.below(end))};
  for (std::size_t i = 0; i < end; ++i) {
    if (random.one_in(rarity)) chosen.push_back(static_cast<Enum>(i));
  }
  return chosen;
}

}  // namespace

World::World(const Spec& for_spec, std::uint64_t first_seed, std::size_t length,
             std::string_view extra)
    : spec(&for_spec), seed(first_seed) {
  Random random(seed);
  for (const std::size_t size : {length, length / 16, random.below(60), random.below(9), 0UL}) {
    texts.push_back(random_text(random, size, extra));
    if (spec->options.native.detects_encoding && size != 0 && random.one_in(3)) {
      texts.back() = widened(random, texts.back());
    }
  }
  media = some<Medium>(random, static_cast<std::size_t>(Medium::Chunks) + 1, 3);
  media.push_back(static_cast<Medium>(random.below(4)));
  moves = some<Move>(random, static_cast<std::size_t>(Move::Deed), 2);
  moves.insert(moves.end(), random.below(4), Move::Deed);
  deeds_of_caller =
      some<Deed>(random, static_cast<std::size_t>(kFirstOfActions), 1 + random.below(5));
  deeds_of_actions = some<Deed>(random, kDeedCount, 1 + random.below(5));
  calm = any_size(random, length < 10'000 ? 3 : 7);
  reads_fail = random.one_in(3);
  reads_throw = random.one_in(3);
}

Source World::source(Random& random, Deed deed) const {
  const bool is_longest = deed == Deed::PushInput ? random.one_in(20) : !random.one_in(4);
  Source chosen = {&texts[is_longest ? 0 : 1 + random.below(texts.size() - 1)],
                   pick(random, media)};
  if (deed != Deed::Reset && chosen.medium == Medium::Chunks) chosen.medium = Medium::Callback;

  const std::size_t size = chosen.text->size();
  chosen.piece = size / 5000 + any_size(random, size < 5000 ? 8 : 18);
  const bool can_fail = chosen.medium == Medium::Stream || chosen.medium == Medium::File ||
                        chosen.medium == Medium::Callback;
  if (reads_fail && can_fail && random.one_in(2)) chosen.fails_at = random.below(size + 1);
  if (reads_fail && chosen.medium == Medium::NamedFile && random.one_in(2)) {
    chosen.text = &texts.back();
    chosen.fails_at = 0;
  }
  if (reads_throw && chosen.medium == Medium::Callback) {
    chosen.throws_at = random.below(chosen.fails_at.value_or(size) + 1);
  }
  return chosen;
}

}  // namespace lexgen::model
