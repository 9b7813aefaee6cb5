// A name as four words, which are hashed and compared with no branch on its length.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace lexgen::runtime {

template <class Word>
Word load_little_endian(const void* from) {
  Word word = 0;
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
  for (std::size_t i = sizeof word; i-- > 0;) {
    word = word << 8 | static_cast<const unsigned char*>(from)[i];
  }
#else
  std::memcpy(&word, from, sizeof word);
#endif
  return word;
}

/// The bytes of a short name, then zeros, and its length in the last byte. Names that are too long
/// for that are not told apart by their keys.
class alignas(32) NameKey {
 public:
  static constexpr std::size_t kSize = 32;

  /// Equal to the key of no name.
  static NameKey none() { return NameKey({0, 0, 0, ~std::uint64_t{0}}); }

  /// kSize bytes can be read at `text`.
  [[gnu::always_inline]] static NameKey of_padded(const char* text, std::size_t size) {
    size = size < kSize ? size : kSize;
    const Words& mask = kMasks[size];
    const auto word = [&](std::size_t i) {
      return load_little_endian<std::uint64_t>(text + 8 * i) & mask[i];
    };
    return NameKey({word(0), word(1), word(2), word(3) | std::uint64_t{size} << 56});
  }

  static NameKey of(std::string_view name) {
    if (name.size() >= kSize) return of_padded(name.data(), name.size());
    const auto word = [&](std::size_t from) -> std::uint64_t {
      if (name.size() <= from) return 0;
      if (name.size() >= from + 8) return load_little_endian<std::uint64_t>(name.data() + from);
      return last_bytes(name.data() + from, name.size() - from);
    };
    return NameKey({word(0), word(8), word(16), word(24) | std::uint64_t{name.size()} << 56});
  }

  [[gnu::always_inline]] std::uint64_t hash() const {
    return mix(words_[0] ^ 0x9E3779B97F4A7C15U, words_[1] ^ 0xD6E8FEB86659FD93U) ^
           mix(words_[2] ^ 0xC2B2AE3D27D4EB4FU, words_[3] ^ 0x165667B19E3779F9U);
  }

  /// 0 if the keys are equal.
  [[gnu::always_inline]] std::uint64_t difference(const NameKey& other) const {
    return (words_[0] ^ other.words_[0]) | (words_[1] ^ other.words_[1]) |
           (words_[2] ^ other.words_[2]) | (words_[3] ^ other.words_[3]);
  }

  /// Both halves of a product, folded together.
  [[gnu::always_inline]] static std::uint64_t mix(std::uint64_t a, std::uint64_t b) {
#ifdef __SIZEOF_INT128__
    __extension__ const auto product = static_cast<unsigned __int128>(a) * b;
    return static_cast<std::uint64_t>(product) ^ static_cast<std::uint64_t>(product >> 64);
#else
    const std::uint64_t product = (a ^ a >> 32) * (b ^ b >> 29);
    return product ^ product >> 32;
#endif
  }

 private:
  using Words = std::array<std::uint64_t, 4>;

  /// By length. None takes the last byte.
  static constexpr std::array<Words, kSize + 1> kMasks = [] {
    std::array<Words, kSize + 1> masks = {};
    for (std::size_t size = 0; size <= kSize; ++size) {
      for (std::size_t i = 0; i < size && i + 1 < kSize; ++i) {
        masks[size][i / 8] |= std::uint64_t{0xFF} << i % 8 * 8;
      }
    }
    return masks;
  }();

  explicit NameKey(Words words) : words_(words) {}

  /// From one to seven bytes, in loads that overlap.
  static std::uint64_t last_bytes(const char* text, std::size_t size) {
    const auto at = [text](auto word, std::size_t i) {
      return std::uint64_t{load_little_endian<decltype(word)>(text + i)} << 8 * i;
    };
    if (size >= 4) return at(std::uint32_t{}, 0) | at(std::uint32_t{}, size - 4);
    return at(std::uint8_t{}, 0) | at(std::uint8_t{}, size / 2) | at(std::uint8_t{}, size - 1);
  }

  Words words_;
};

}  // namespace lexgen::runtime
