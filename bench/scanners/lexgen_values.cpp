// The frame for lexgen with values and places, compiled once for each language and engine.
#include <bit>
#include <optional>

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

void take_places(Lexer& lexer, const Lexer::Batch& batch, ValueConsumer& consumer) {
  const auto places = lexer.locations_of(batch);
  consumer.take(batch.size, [&](std::size_t i) {
    return screened(lexer.token(batch, i), consumer, places[i]);
  });
}

using Take = void (*)(Lexer&, const Lexer::Batch&, ValueConsumer&);

/// Without a limit, the lexer is made as a user makes it.
using Limit = std::optional<Vectors>;

template <class Scan>
void with_lexers(const Texts& texts, Limit most, Scan scan) {
  const auto open = [most](std::optional<Lexer>& lexer, std::string_view text) {
    lexer.emplace(text);
    if (most) lexer->limit_vectors(*most);
  };
  scan_each<Lexer>(texts, open, scan);
}

template <Take kTake>
ScreenInBulk in_bulk(Limit most) {
  return [most](const Texts& texts, ValueConsumer& consumer) {
    with_lexers(texts, most, [&](Lexer& lexer) {
      for (auto batch = lexer.next_batch(); batch.size != 0; batch = lexer.next_batch()) {
        kTake(lexer, batch, consumer);
      }
    });
  };
}

[[maybe_unused]] ScreenInBulk on_two_threads(Take take) {
  return [take](const Texts& texts, ValueConsumer& consumer) {
    with_lexers(texts, {}, [&](Lexer& lexer) {
      lexer.for_each_batch(2, [&](const Lexer::Batch& batch) { take(lexer, batch, consumer); });
    });
  };
}

ScreenByToken into_parser(Limit most) {
  return [most](const Texts& texts) {
    const ValueConsumer strings(false);
    ParserConsumer consumer;
    with_lexers(texts, most, [&](Lexer& lexer) {
      for (const Lexer::Token& token : lexer) {
        consumer.take(screened(token, strings, lexer.location(token)));
      }
    });
    return consumer.digest();
  };
}

bool enter_lexgen() noexcept {
  const auto enter_path = [](const std::string& name, Limit most) {
    enter_front_end({BENCH_LANGUAGE, name, Role::Challenger, in_bulk<take_values>(most),
                     in_bulk<take_places>(most), into_parser(most)});
  };
  constexpr std::string_view kName = BENCH_NAME;
  enter_path(BENCH_NAME, {});
  // Only the lanes choose among vectors.
  if constexpr (kName == "lexgen" || kName == "lexgen-lanes") {
    enter_path(BENCH_NAME "-avx2", Vectors::Avx2);
  }
  if constexpr (kName == "lexgen") {
    enter_front_end({.language = BENCH_LANGUAGE,
                     .name = "lexgen-two-threads",
                     .values = on_two_threads(take_values),
                     .places = on_two_threads(take_places),
                     .has_threads = true});
  }
  return true;
}

[[maybe_unused]] const bool kEntered = enter_lexgen();

}  // namespace
}  // namespace bench
