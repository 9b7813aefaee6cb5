// What the callers of classic scanners share. Each scanner has BENCH_ID as its prefix.
#pragma once

#include <cstdint>
#include <string_view>

#include "bench/harness.hpp"

#define BENCH_JOINED(prefix, stem) prefix##stem
#define BENCH_PREFIXED(prefix, stem) BENCH_JOINED(prefix, stem)
#define BENCH_YY(stem) BENCH_PREFIXED(BENCH_ID, stem)

namespace bench {

inline Role classic_role(std::string_view name) {
  return name.starts_with("flex") ? Role::Baseline : Role::Challenger;
}

inline std::uint64_t with_token(std::uint64_t digest, int kind, int length) {
  return digest * 33 + static_cast<unsigned>(kind << 16 | length);
}

}  // namespace bench
