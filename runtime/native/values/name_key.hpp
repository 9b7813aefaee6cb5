// A name as 32 bytes, which are hashed and compared with no branch on its length.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "runtime/native/words.hpp"

namespace lexgen::runtime {

/// The bytes of a short name, then zeros, and its length in the last byte. Names that are too long
/// for that are not told apart by their keys.
class alignas(32) NameKey {
 public:
  static constexpr std::size_t kSize = 32;

  static constexpr std::array<std::uint64_t, 4> kSeeds = {0x9E3779B97F4A7C15U, 0xD6E8FEB86659FD93U,
                                                          0xC2B2AE3D27D4EB4FU, 0x965667B19E3779F9U};
  static constexpr std::uint32_t kScatter = 0x85EBCA6B;

  /// By length: the bytes that a key keeps of its text, and then those that it adds.
  alignas(64) static constexpr auto kMasks = [] {
    std::array<std::array<unsigned char, 2 * kSize>, kSize + 1> all = {};
    for (std::size_t size = 0; size <= kSize; ++size) {
      for (std::size_t i = 0; i < size && i + 1 < kSize; ++i) all[size][i] = 0xFF;
      all[size][2 * kSize - 1] = static_cast<unsigned char>(size);
    }
    return all;
  }();

  NameKey() = default;

  /// Equal to the key of no name.
  static NameKey none() { return {WordPair{0, 0}, WordPair{0, ~std::uint64_t{0}}}; }

  /// kSize bytes can be read at `text`.
  [[gnu::always_inline]] static NameKey of_padded(const char* text, std::size_t size) {
    const auto& masks = kMasks[size < kSize ? size : kSize];
    return {load_pair(text) & load_pair(masks.data()),
            (load_pair(text + 16) & load_pair(&masks[16])) | load_pair(&masks[48])};
  }

  static NameKey of(std::string_view name) {
    if (name.size() >= kSize) return of_padded(name.data(), name.size());
    const auto word = [&](std::size_t from) -> std::uint64_t {
      if (name.size() <= from) return 0;
      if (name.size() >= from + 8) return load_little_endian<std::uint64_t>(name.data() + from);
      return last_bytes(name.data() + from, name.size() - from);
    };
    return {WordPair{word(0), word(8)},
            WordPair{word(16), word(24) | std::uint64_t{name.size()} << 56}};
  }

  /// What copy_to() has written.
  [[gnu::always_inline]] static NameKey stored_at(const char* bytes) {
    return {load_pair(bytes), load_pair(bytes + 16)};
  }

  /// Writes all kSize bytes, which start with a short name.
  void copy_to(char* out) const {
    store_pair(out, front_);
    store_pair(out + 16, back_);
  }

  /// With A to Z in lower case. One past ASCII becomes equal to no name's, and not to none().
  [[gnu::always_inline]] NameKey folded() const {
    const bool is_ascii = is_zero((front_ | back_) & all_bytes<WordPair>(0x80));
    return {
        front_ | bytes_between(front_, 'A', 'Z') >> 2,
        back_ | bytes_between(back_, 'A', 'Z') >> 2 | WordPair{0, std::uint64_t{!is_ascii} << 62}};
  }

  /// Of a key that folded() gave: whether its name is short and ASCII.
  bool has_whole_name() const { return back_[1] >> 56 < kSize; }

  /// A sum of products of pairs (the hash NH, of Black and others), which suits vectors too.
  [[gnu::always_inline]] std::uint32_t hash() const {
    const WordPair sums = multiply_halves(front_ ^ load_pair(kSeeds.data())) +
                          multiply_halves(back_ ^ load_pair(&kSeeds[2]));
    return scatter(sums[0] + sums[1]);
  }

  static std::uint32_t scatter(std::uint64_t sum) {
    const std::uint64_t product =
        std::uint64_t{static_cast<std::uint32_t>(sum ^ sum >> 32)} * kScatter;
    return static_cast<std::uint32_t>(product ^ product >> 32);
  }

  [[gnu::always_inline]] friend bool operator==(const NameKey& a, const NameKey& b) {
    return is_zero((a.front_ ^ b.front_) | (a.back_ ^ b.back_));
  }

 private:
  NameKey(WordPair front, WordPair back) : front_(front), back_(back) {}

  /// From one to seven bytes, in loads that overlap.
  static std::uint64_t last_bytes(const char* text, std::size_t size) {
    const auto at = [text](auto word, std::size_t i) {
      return std::uint64_t{load_little_endian<decltype(word)>(text + i)} << 8 * i;
    };
    if (size >= 4) return at(std::uint32_t{}, 0) | at(std::uint32_t{}, size - 4);
    return at(std::uint8_t{}, 0) | at(std::uint8_t{}, size / 2) | at(std::uint8_t{}, size - 1);
  }

  WordPair front_;
  WordPair back_;
};

/// A symbol table as the lanes read it, until it next changes. A name that is short enough for its
/// key is in one of the kLongestProbe slots from its hash on, before any free one, or in none.
struct NameIndex {
  static constexpr std::size_t kLongestProbe = 16;

  const std::uint32_t* slots = nullptr;  ///< Symbols; 0 in a free one.
  std::size_t last_slot = 0;
  const void* keys = nullptr;  ///< By symbol, from 0, as NameKey::copy_to() writes them.
};

}  // namespace lexgen::runtime
