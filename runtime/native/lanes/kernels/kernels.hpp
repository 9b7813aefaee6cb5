// The passes around the lanes' walk, in plain C++. Each vector version does the same.
//
// None has a branch that depends on the input. They work in whole groups, so they read and write
// up to kKernelSlack elements past the end of the lanes' own arrays; never past the input.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "runtime/native/settings.hpp"
#include "runtime/native/window.hpp"
#include "runtime/native/words.hpp"

namespace lexgen::runtime {

inline constexpr std::size_t kKernelSlack = 64;
/// Places in a block have 16 bits. Cut in 64, it gives lanes that fall into different cache sets.
inline constexpr std::size_t kBlockSize = 64 * 960;

constexpr std::size_t in_whole_groups(std::size_t count) {
  return (count + kKernelSlack - 1) / kKernelSlack * kKernelSlack;
}

/// The text to walk, and that to bring into the cache meanwhile.
struct Passage {
  const Byte* bytes;
  const Byte* ahead;
};

/// Where the first lane starts, and all others.
struct LaneStarts {
  std::uint32_t first;
  std::uint32_t guessed;
};

/// The places in a block at which there is an event, and those events.
struct Boundaries {
  std::uint16_t* places;
  Byte* events;
};

/// Bytes in groups of kKernelSlack, with `stride` from the start of one to that of the next.
struct Groups {
  Byte* first;
  std::size_t count;
  std::size_t stride = kKernelSlack;

  Byte* operator[](std::size_t group) const { return first + group * stride; }
};

constexpr std::size_t groups_for(std::size_t count) {
  return in_whole_groups(count) / kKernelSlack;
}

struct TokenArrays {
  Byte* events;
  std::uint32_t* begins;
  std::uint32_t* ends;
};

struct Kernels {
  Vectors vectors;
  /// Copies bytes through a table, such as that of their classes. Null if a plain loop is as fast.
  void (*classify)(const Byte* text, const Byte* classes, Groups out);
  /// Lists the events of a lane that lies at `place`, and returns their number.
  std::size_t (*list)(Groups lane, std::size_t place, Boundaries out);
  /// Makes a token of the text between boundaries i and i + 1, for each i below `count` whose
  /// second event is below `first_skip`. Returns their number.
  std::size_t (*keep)(Boundaries in, std::size_t count, Byte first_skip, TokenArrays out);
  /// Lists the indices of the bytes whose bits of `mask` are `wanted`, and returns their number.
  /// The size is a multiple of 64.
  std::size_t (*pick)(const Byte* bytes, std::size_t size, Byte mask, Byte wanted,
                      std::uint16_t* out);
};

/// For each set of eight bits: the indices of those that are set, and how many there are.
template <class Index>
struct BitIndices {
  alignas(16) std::array<std::array<Index, 8>, 256> indices = {};
  std::array<Byte, 256> counts = {};

  /// An index is multiplied by `scale`, and `offset` is added to it.
  constexpr BitIndices(unsigned scale, unsigned offset) {
    for (unsigned bits = 0; bits < 256; ++bits) {
      for (unsigned bit = 0; bit < 8; ++bit) {
        if ((bits >> bit & 1) == 0) continue;
        indices[bits][counts[bits]++] = static_cast<Index>(bit * scale + offset);
      }
    }
  }
};

inline constexpr BitIndices<std::uint16_t> kWordIndices(1, 0);
inline constexpr BitIndices<Byte> kByteIndices(1, 0);
inline constexpr BitIndices<std::uint16_t> kWordShuffles(0x0202, 0x0100);

/// Lists a lane's events, given a function with a bit for each of 16 bytes that has one.
template <class EventMask>
std::size_t list_by_masks(Groups lane, std::size_t place, Boundaries out, EventMask event_mask) {
  std::size_t count = 0;
  std::array<std::uint16_t, 8> group_place = {};
  group_place.fill(static_cast<std::uint16_t>(place));
  const auto list_group = [&](unsigned bits) {
    std::array<std::uint16_t, 8> places = kWordIndices.indices[bits];
    for (std::size_t i = 0; i < 8; ++i) {
      places[i] = static_cast<std::uint16_t>(places[i] + group_place[i]);
      group_place[i] = static_cast<std::uint16_t>(group_place[i] + 8);
    }
    std::memcpy(out.places + count, places.data(), sizeof places);
    count += kWordIndices.counts[bits];
  };
  for (std::size_t i = 0; i < lane.count * kKernelSlack; i += 16) {
    const unsigned bits = event_mask(lane[i / kKernelSlack] + i % kKernelSlack);
    list_group(bits & 0xFF);
    list_group(bits >> 8);
  }
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t at = out.places[i] - place;
    out.events[i] = lane[at / kKernelSlack][at % kKernelSlack];
  }
  return count;
}

inline std::size_t list_portably(Groups lane, std::size_t place, Boundaries out) {
  const auto eight_bits = [](const Byte* bytes) {
    constexpr std::uint64_t kLow = 0x7F7F7F7F7F7F7F7FU;
    const std::uint64_t word = load_little_endian<std::uint64_t>(bytes);
    const std::uint64_t high_bits = (((word & kLow) + kLow) | word) & ~kLow;
    return static_cast<unsigned>(high_bits * 0x0002040810204081U >> 56);
  };
  return list_by_masks(lane, place, out, [&](const Byte* bytes) {
    return eight_bits(bytes) | eight_bits(bytes + 8) << 8;
  });
}

inline std::size_t keep_portably(Boundaries in, std::size_t count, Byte first_skip,
                                 TokenArrays out) {
  std::size_t kept = 0;
  std::uint32_t begin = in.places[0];
  for (std::size_t i = 1; i <= count; ++i) {
    const Byte event = in.events[i];
    const std::uint32_t end = in.places[i];
    out.events[kept] = event;
    out.begins[kept] = begin;
    out.ends[kept] = end;
    kept += event < first_skip ? 1 : 0;
    begin = end;
  }
  return kept;
}

inline std::size_t pick_portably(const Byte* bytes, std::size_t size, Byte mask, Byte wanted,
                                 std::uint16_t* out) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < size; ++i) {
    out[count] = static_cast<std::uint16_t>(i);
    count += (bytes[i] & mask) == wanted ? 1 : 0;
  }
  return count;
}

inline constexpr Kernels kPortableKernels = {Vectors::Portable, nullptr, list_portably,
                                             keep_portably, pick_portably};

}  // namespace lexgen::runtime
