// The frame for a sample language with all its values, compiled once for each engine.
#include <bit>

#include BENCH_HEADER
#include "bench/front_end.hpp"

namespace bench {
namespace {

using Lexer = BENCH_ID::Lexer;

std::uint64_t digest_in_bulk(std::string_view text, bool checks) {
  ValueConsumer consumer(checks);
  Lexer lexer{text};
  for (auto batch = lexer.next_batch(); batch.size != 0; batch = lexer.next_batch()) {
    consumer.take(batch.size, [&](std::size_t i) -> ScreenedToken {
      // A token has at most one value, and gives 0 for the others.
      const Lexer::Token token = lexer.token(batch, i);
      const std::uint64_t value = static_cast<std::uint64_t>(token.integer()) +
                                  token.unsigned_integer() +
                                  std::bit_cast<std::uint64_t>(token.real()) + token.symbol() +
                                  consumer.value_of(token.string());
      return {static_cast<unsigned>(token.kind), token.offset, token.text.size(), value};
    });
  }
  return consumer.digest();
}

bool enter_engine() noexcept {
  const std::string engine = BENCH_NAME;
  const Role role = engine == "direct" ? Role::Baseline : Role::Challenger;
  add_case(digest_case("samples", BENCH_LANGUAGE, engine, role, digest_in_bulk));
  return true;
}

[[maybe_unused]] const bool kEntered = enter_engine();

}  // namespace
}  // namespace bench
