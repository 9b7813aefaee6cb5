// The frame for a sample language with all its values, compiled once for each engine.
#include <bit>
#include <optional>

#include BENCH_HEADER
#include "bench/front_end.hpp"

namespace bench {
namespace {

using Lexer = BENCH_ID::Lexer;

/// A token has at most one value, and gives 0 for the others.
[[gnu::always_inline]] inline ScreenedToken screened(const Lexer::Token& token,
                                                     const ValueConsumer& strings,
                                                     Lexer::Location place = {}) {
  const std::uint64_t value = static_cast<std::uint64_t>(token.integer()) +
                              token.unsigned_integer() +
                              std::bit_cast<std::uint64_t>(token.real()) + token.symbol() +
                              strings.value_of(token.string());
  return {static_cast<unsigned>(token.kind),
          token.offset,
          token.text.size(),
          value,
          place.line,
          place.column};
}

void open_lexer(std::optional<Lexer>& lexer, std::string_view text) { lexer.emplace(text); }

void in_bulk(const Texts& texts, ValueConsumer& consumer) {
  scan_each<Lexer>(texts, open_lexer, [&](Lexer& lexer) {
    for (auto batch = lexer.next_batch(); batch.size != 0; batch = lexer.next_batch()) {
      consumer.take(batch.size,
                    [&](std::size_t i) { return screened(lexer.token(batch, i), consumer); });
    }
  });
}

std::uint64_t into_parser(const Texts& texts) {
  const ValueConsumer strings(false);
  ParserConsumer consumer;
  scan_each<Lexer>(texts, open_lexer, [&](Lexer& lexer) {
    for (const Lexer::Token& token : lexer) {
      consumer.take(screened(token, strings, lexer.location(token)));
    }
  });
  return consumer.digest();
}

bool enter_engine() noexcept {
  const std::string engine = BENCH_NAME;
  return enter_front_end({.language = BENCH_LANGUAGE,
                          .name = engine,
                          .role = engine == "direct" ? Role::Baseline : Role::Challenger,
                          .values = in_bulk,
                          .parser = into_parser,
                          .task_prefix = "sample-"});
}

[[maybe_unused]] const bool kEntered = enter_engine();

}  // namespace
}  // namespace bench
