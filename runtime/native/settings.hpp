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

/// The channel_bit() of some channels.
struct ChannelUses {
  std::uint64_t wanted = 0;     ///< Their tokens cannot be dropped.
  std::uint64_t delivered = 0;  ///< Those of them whose tokens need only be handed out.

  /// What the engines do with a match whose job is kAside: kNoJob hands its token out.
  Job job_for(const Action& action) const {
    if (!action.does(kIsOnChannel) || (wanted & channel_bit(action.channel)) == 0) return kAside;
    const bool is_token = action.kind != kSkipTag && (delivered & channel_bit(action.channel)) != 0;
    return is_token ? kNoJob : kStop;
  }
};

struct Settings {
  static constexpr std::uint64_t kNoLimit = std::numeric_limits<std::uint64_t>::max() - 1;

  std::uint64_t max_token_length = kNoLimit;
  ChannelUses channels;
  Vectors vectors = Vectors::Avx512;
  bool is_interactive = false;

  bool has_limit() const { return max_token_length != kNoLimit; }
};

}  // namespace lexgen::runtime
