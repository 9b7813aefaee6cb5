// The frame for lexgen with values and places, compiled once for each language.
#include <bit>

#include BENCH_HEADER
#include "bench/front_end.hpp"

namespace bench {
namespace {

using Lexer = BENCH_ID::Lexer;
using Vectors = Lexer::Vectors;

constexpr bool kIsJson = std::string_view(BENCH_LANGUAGE) == "json";

/// A token has at most one value, and gives 0 for the others.
[[gnu::always_inline]] inline ScreenedToken screened(const Lexer::Token& token,
                                                     const ValueConsumer& strings,
                                                     Lexer::Location place = {}) {
  auto value = static_cast<std::uint64_t>(token.integer());
  if constexpr (kIsJson) {
    value += std::bit_cast<std::uint64_t>(token.real()) + strings.value_of(token.string());
  } else {
    value += token.symbol();
  }
  return {static_cast<unsigned>(token.kind),
          token.offset,
          token.text.size(),
          value,
          place.line,
          place.column};
}

void take_values(Lexer& lexer, const Lexer::Batch& batch, ValueConsumer& consumer) {
  consumer.take(batch.size,
                [&](std::size_t i) { return screened(lexer.token(batch, i), consumer); });
}

template <class L = Lexer>
void take_places(L& lexer, const Lexer::Batch& batch, ValueConsumer& consumer) {
  if constexpr (requires { lexer.locations_of(batch); }) {
    const auto places = lexer.locations_of(batch);
    consumer.take(batch.size, [&](std::size_t i) {
      return screened(lexer.token(batch, i), consumer, places[i]);
    });
  } else {
    consumer.take(batch.size, [&](std::size_t i) {
      const Lexer::Token token = lexer.token(batch, i);
      return screened(token, consumer, lexer.location(token));
    });
  }
}

using Take = void (*)(Lexer&, const Lexer::Batch&, ValueConsumer&);

ScreenInBulk in_bulk(Take take, Vectors most) {
  return [take, most](std::string_view text, ValueConsumer& consumer) {
    Lexer lexer{text};
    lexer.limit_vectors(most);
    for (auto batch = lexer.next_batch(); batch.size != 0; batch = lexer.next_batch()) {
      take(lexer, batch, consumer);
    }
  };
}

ScreenInBulk on_two_threads(Take take) {
  return [take](std::string_view text, ValueConsumer& consumer) {
    Lexer lexer{text};
    lexer.for_each_batch(2, [&](const Lexer::Batch& batch) { take(lexer, batch, consumer); });
  };
}

ScanByToken into_parser(Vectors most) {
  return [most](std::string_view text) {
    Lexer lexer{text};
    lexer.limit_vectors(most);
    const ValueConsumer strings(false);
    ParserConsumer consumer;
    for (const Lexer::Token& token : lexer) {
      consumer.take(screened(token, strings, lexer.location(token)));
    }
    return consumer.digest();
  };
}

bool enter_lexgen() noexcept {
  const auto enter_path = [](const char* name, Vectors most) {
    enter_front_end({BENCH_LANGUAGE, name, Role::Challenger, in_bulk(take_values, most),
                     in_bulk(take_places, most), into_parser(most)});
  };
  enter_path("lexgen", Vectors::Avx512);
  enter_path("lexgen-avx2", Vectors::Avx2);
  return enter_front_end({BENCH_LANGUAGE, "lexgen-two-threads", Role::Challenger,
                          on_two_threads(take_values), on_two_threads(take_places)});
}

[[maybe_unused]] const bool kEntered = enter_lexgen();

}  // namespace
}  // namespace bench
