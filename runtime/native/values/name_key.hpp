// A name as 32 bytes, which are hashed and compared with no branch on its length.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "runtime/native/values/words.hpp"

namespace lexgen::runtime {

/// The bytes of a short name, then zeros, and its length in the last byte. Names that are too long
/// for that are not told apart by their keys.
class alignas(32) NameKey {
 public:
  static constexpr std::size_t kSize = 32;

  NameKey() = default;

  /// Equal to the key of no name.
  static NameKey none() { return {WordPair{0, 0}, WordPair{0, ~std::uint64_t{0}}}; }

  /// kSize bytes can be read at `text`.
  [[gnu::always_inline]] static NameKey of_padded(const char* text, std::size_t size) {
    const Masks& masks = kMasks[size < kSize ? size : kSize];
    return {load_pair(text) & load_pair(masks.data()),
            (load_pair(text + 16) & load_pair(&masks[16])) | load_pair(&masks[32])};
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

  /// Writes all kSize bytes, which start with a short name.
  void copy_to(char* out) const {
    store_pair(out, front_);
    store_pair(out + 16, back_);
  }

  /// With A to Z in lower case.
  [[gnu::always_inline]] NameKey folded() const {
    return {front_ | bytes_between(front_, 'A', 'Z') >> 2,
            back_ | bytes_between(back_, 'A', 'Z') >> 2};
  }
  bool is_ascii() const { return any_of((front_ | back_) & all_bytes<WordPair>(0x80)) == 0; }

  [[gnu::always_inline]] std::uint32_t hash() const {
    const WordPair joined =
        (front_ ^ WordPair{0x9E3779B97F4A7C15U, 0xD6E8FEB86659FD93U}) + (back_ << 29 | back_ >> 35);
    // The middle of a product depends on the most bits.
    return static_cast<std::uint32_t>(mix(joined[0], joined[1]) >> 16);
  }

  /// 0 if the keys are equal.
  [[gnu::always_inline]] std::uint64_t difference(const NameKey& other) const {
    return any_of((front_ ^ other.front_) | (back_ ^ other.back_));
  }

  /// Both halves of a product, folded together.
  [[gnu::always_inline]] static std::uint64_t mix(std::uint64_t a, std::uint64_t b) {
#ifdef __SIZEOF_INT128__
    __extension__ const auto product = static_cast<unsigned __int128>(a) * b;
    return static_cast<std::uint64_t>(product) ^ static_cast<std::uint64_t>(product >> 64);
#else
    return (a ^ a >> 32) * (b ^ b >> 29);
#endif
  }

 private:
  /// What is kept of 32 bytes, and what is added to the last 16.
  using Masks = std::array<unsigned char, 48>;

  /// By length.
  alignas(16) static constexpr std::array<Masks, kSize + 1> kMasks = [] {
    std::array<Masks, kSize + 1> all = {};
    for (std::size_t size = 0; size <= kSize; ++size) {
      for (std::size_t i = 0; i < size && i + 1 < kSize; ++i) all[size][i] = 0xFF;
      all[size][47] = static_cast<unsigned char>(size);
    }
    return all;
  }();

  NameKey(WordPair front, WordPair back) : front_(front), back_(back) {}

  [[gnu::always_inline]] static std::uint64_t any_of(WordPair pair) { return pair[0] | pair[1]; }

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

}  // namespace lexgen::runtime
