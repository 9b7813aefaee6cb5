// What a caller can set on a lexer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

#include "runtime/native/action.hpp"

namespace lexgen::runtime {

/// The processor's instructions that the lanes may use. NEON counts as Sse2.
enum class Vectors : std::uint8_t { Portable, Sse2, Avx2, Avx512 };

/// All from the last on share a bit.
constexpr std::uint64_t channel_bit(std::size_t channel) {
  return std::uint64_t{1} << (channel < 63 ? channel : 63);
}

constexpr bool is_heard(const Action& action, std::uint64_t heard_channels) {
  return action.does(kIsOnChannel) && (heard_channels & channel_bit(action.channel)) != 0;
}

struct Settings {
  std::uint64_t max_token_length = std::numeric_limits<std::uint64_t>::max() - 1;
  std::uint64_t heard_channels = 0;  ///< The channel_bit() of each that has a listener.
  Vectors vectors = Vectors::Avx512;
  bool is_interactive = false;
};

}  // namespace lexgen::runtime
