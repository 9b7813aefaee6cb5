// What a caller can set on a lexer.
#pragma once

#include <cstdint>
#include <limits>

namespace lexgen::runtime {

/// The processor's instructions that the lanes may use. NEON counts as Sse2.
enum class Vectors : std::uint8_t { Portable, Sse2, Avx2, Avx512 };

struct MatcherSettings {
  std::uint64_t max_token_length = std::numeric_limits<std::uint64_t>::max() - 1;
  Vectors vectors = Vectors::Avx512;
  bool is_interactive = false;
};

}  // namespace lexgen::runtime
