// The frame for a spec as it stands, with its code and values, compiled once for each engine.
#include BENCH_HEADER
#include "bench/tasks.hpp"

namespace bench {
namespace {

using Lexer = BENCH_ID::Lexer;

bool enter_engine() noexcept {
  const std::string engine = BENCH_NAME;
  const Role role = engine == "direct" ? Role::Baseline : Role::Challenger;
  add_case(bulk_case("whole-bulk", BENCH_LANGUAGE, engine, role, lexer_in_bulk<Lexer>));
  add_case(digest_case("whole-tokens", BENCH_LANGUAGE, engine, role,
                       by_token_digest(lexer_by_token<Lexer>)));
  return true;
}

[[maybe_unused]] const bool kEntered = enter_engine();

}  // namespace
}  // namespace bench
