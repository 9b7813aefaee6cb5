// The frame for a spec as it stands, with its code and values, compiled once for each engine.
#include BENCH_HEADER
#include "bench/tasks.hpp"

namespace bench {
namespace {

using Lexer = BENCH_ID::Lexer;

bool enter_engine() noexcept {
  const std::string engine = BENCH_NAME;
  const Role role = engine == "direct" ? Role::Baseline : Role::Challenger;
  const auto add = [&](const char* task, const Digest& digest) {
    for (const char* cut : {"files", "joined"}) {
      add_case(digest_case(cut, task, BENCH_LANGUAGE, engine, role, digest));
    }
  };
  add("whole-bulk", bulk_digest(lexer_in_bulk<Lexer>));
  add("whole-tokens", by_token_digest(lexer_by_token<Lexer>));
  return true;
}

[[maybe_unused]] const bool kEntered = enter_engine();

}  // namespace
}  // namespace bench
