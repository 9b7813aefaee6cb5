// Text as machine words: eight bytes in one, or sixteen in a pair that is a vector where it can be.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace lexgen::runtime {

/// A one in each byte.
inline constexpr std::uint64_t kOnes = 0x0101010101010101U;

template <class Word>
Word load_little_endian(const void* from) {
  Word word = 0;
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
  for (std::size_t i = sizeof word; i-- > 0;) {
    word = static_cast<Word>(word << 8 | static_cast<const unsigned char*>(from)[i]);
  }
#else
  std::memcpy(&word, from, sizeof word);
#endif
  return word;
}

#if defined(__GNUC__) && (defined(__SSE2__) || defined(__aarch64__))

using WordPair = std::uint64_t __attribute__((vector_size(16)));

#else

struct WordPair {
  std::uint64_t low;
  std::uint64_t high;

  constexpr std::uint64_t operator[](int i) const { return i == 0 ? low : high; }
  friend WordPair operator&(WordPair a, WordPair b) { return {a[0] & b[0], a[1] & b[1]}; }
  friend WordPair operator|(WordPair a, WordPair b) { return {a[0] | b[0], a[1] | b[1]}; }
  friend WordPair operator^(WordPair a, WordPair b) { return {a[0] ^ b[0], a[1] ^ b[1]}; }
  friend WordPair operator+(WordPair a, WordPair b) { return {a[0] + b[0], a[1] + b[1]}; }
  friend WordPair operator<<(WordPair a, int bits) { return {a[0] << bits, a[1] << bits}; }
  friend WordPair operator>>(WordPair a, int bits) { return {a[0] >> bits, a[1] >> bits}; }
  friend WordPair operator~(WordPair a) { return {~a[0], ~a[1]}; }
};

#endif

[[gnu::always_inline]] inline WordPair load_pair(const void* from) {
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
  return WordPair{load_little_endian<std::uint64_t>(from),
                  load_little_endian<std::uint64_t>(static_cast<const char*>(from) + 8)};
#else
  WordPair pair;
  std::memcpy(&pair, from, sizeof pair);
  return pair;
#endif
}

[[gnu::always_inline]] inline void store_pair(char* to, WordPair pair) {
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
  for (int i = 0; i < 16; ++i) to[i] = static_cast<char>(pair[i / 8] >> i % 8 * 8);
#else
  std::memcpy(to, &pair, sizeof pair);
#endif
}

/// `byte` in each byte of a word or a pair.
template <class Words>
[[gnu::always_inline]] inline Words all_bytes(unsigned byte) {
  if constexpr (sizeof(Words) == sizeof(std::uint64_t)) {
    return byte * kOnes;
  } else {
    return Words{byte * kOnes, byte * kOnes};
  }
}

/// The top bit of each byte of a pair that is `byte`, and no bit of any other.
[[gnu::always_inline]] inline WordPair find_byte(WordPair pair, unsigned char byte) {
#if defined(__GNUC__) && (defined(__SSE2__) || defined(__aarch64__))
  using Bytes = unsigned char __attribute__((vector_size(16)));
  return reinterpret_cast<WordPair>(reinterpret_cast<Bytes>(pair) == byte);
#else
  const WordPair differences = pair ^ all_bytes<WordPair>(byte);
  const WordPair low = all_bytes<WordPair>(0x7F);
  return ~(((differences & low) + low) | differences | low);
#endif
}

/// Two bytes to look for, which may be the same.
struct BytePair {
  char first;
  char second;

  /// Not 0 if either is in a pair of words.
  [[gnu::always_inline]] WordPair find_in(WordPair pair) const {
    return find_byte(pair, static_cast<unsigned char>(first)) |
           find_byte(pair, static_cast<unsigned char>(second));
  }
};

// Emscripten defines __SSE2__ too, and lacks its builtins.

/// For each word, the product of its two halves.
[[gnu::always_inline]] inline WordPair multiply_halves(WordPair pair) {
#if defined(__GNUC__) && defined(__SSE2__) && !defined(__wasm__)
  using Halves = int __attribute__((vector_size(16)));
  return reinterpret_cast<WordPair>(__builtin_ia32_pmuludq128(
      reinterpret_cast<Halves>(pair), reinterpret_cast<Halves>(pair >> 32)));
#else
  return WordPair{(pair[0] & 0xFFFFFFFFU) * (pair[0] >> 32),
                  (pair[1] & 0xFFFFFFFFU) * (pair[1] >> 32)};
#endif
}

[[gnu::always_inline]] inline bool is_zero(WordPair pair) {
#if defined(__GNUC__) && defined(__SSE2__) && !defined(__wasm__)
  using Chars = char __attribute__((vector_size(16)));
  return __builtin_ia32_pmovmskb128(reinterpret_cast<Chars>(find_byte(pair, 0))) == 0xFFFF;
#else
  return (pair[0] | pair[1]) == 0;
#endif
}

/// The top bits of the sixteen bytes.
[[gnu::always_inline]] inline std::uint64_t top_bits(WordPair pair) {
#if defined(__GNUC__) && defined(__SSE2__) && !defined(__wasm__)
  using Chars = char __attribute__((vector_size(16)));
  return static_cast<std::uint32_t>(__builtin_ia32_pmovmskb128(reinterpret_cast<Chars>(pair)));
#else
  const auto of = [](std::uint64_t word) {
    return (word & 0x80 * kOnes) * 0x0002040810204081U >> 56;
  };
  return of(pair[0]) | of(pair[1]) << 8;
#endif
}

/// As std::string_view::find_first_of(), but sixteen bytes at a time.
inline std::size_t find_either(std::string_view text, BytePair bytes, std::size_t from) {
  while (from + 16 <= text.size() && is_zero(bytes.find_in(load_pair(&text[from])))) from += 16;
  for (; from < text.size(); ++from) {
    if (text[from] == bytes.first || text[from] == bytes.second) return from;
  }
  return std::string_view::npos;
}

/// The top bit of each byte that lies from `first` to `last`, which are ASCII.
template <class Words>
[[gnu::always_inline]] inline Words bytes_between(Words words, unsigned first, unsigned last) {
  const Words ascii = words & all_bytes<Words>(0x7F);
  return (ascii + all_bytes<Words>(0x80 - first)) & ~(ascii + all_bytes<Words>(0x7F - last)) &
         ~words & all_bytes<Words>(0x80);
}

}  // namespace lexgen::runtime
