// Looks up a column of names in a symbol table, without changing that.
//
// Each step is a short loop of its own with no branch, so that the loads of many names overlap.
// Nearly all are in the first slot that they try. The rest go on together, a slot per round.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "runtime/native/lanes/kernels/x86.hpp"
#include "runtime/native/token.hpp"
#include "runtime/native/values/name_key.hpp"

namespace lexgen::runtime {

class NameFinder {
 public:
  static constexpr std::size_t kMostAtOnce = 256;

  /// NameKey::kSize bytes can be read where each row begins.
  struct Names {
    const char* text;
    const std::uint32_t* begins;
    const std::uint32_t* ends;
    Value* values;
    const std::uint16_t* rows;
    std::size_t count;
    bool folds;
  };

  /// Gives each row its symbol, and returns how many it has missed: those that are new, long or
  /// crowded, or that fold and are not ASCII. They get a NewName, and go to `missed`.
  std::size_t find(const Names& names, NameIndex index, [[maybe_unused]] Vectors vectors,
                   std::uint16_t* missed) {
    // Vectors hash four at a time.
    std::fill_n(&keys_[names.count], 3, NameKey::none());
    std::size_t left = 0;
#if defined(__GNUC__) && defined(__x86_64__)
    left = vectors >= Vectors::Avx2 ? try_first_slots_avx2(names, index)
                                    : try_first_slots(names, index);
#else
    left = try_first_slots(names, index);
#endif
    if (index.slots == nullptr) {
      for (std::size_t i = 0; i < names.count; ++i) {
        names.values[missed[i] = names.rows[i]] =
            Value::of_name(0, static_cast<std::uint32_t>(hashes_[i]));
      }
      return names.count;
    }
    try_later_slots(index, left);
    std::size_t misses = 0;
    for (std::size_t at = 0; at < left; ++at) {
      const std::size_t i = left_[at];
      names.values[missed[misses] = names.rows[i]] =
          Value::of_name(symbols_[i], static_cast<std::uint32_t>(hashes_[i]));
      misses += symbols_[i] == 0 ? 1U : 0U;
    }
    return misses;
  }

 private:
  static NameKey key_of(const NameIndex& index, std::uint32_t symbol) {
    return NameKey::stored_at(static_cast<const char*>(index.keys) + NameKey::kSize * symbol);
  }

  [[gnu::always_inline]] void fold_keys(std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) keys_[i] = keys_[i].folded();
  }

  /// Lists the names that are not there in `left_`, and returns how many. An empty table gets
  /// only the hashes.
  [[gnu::noinline]] std::size_t try_first_slots(const Names names, const NameIndex index) {
    for (std::size_t i = 0; i < names.count; ++i) {
      const std::uint32_t begin = names.begins[names.rows[i]];
      keys_[i] = NameKey::of_padded(names.text + begin, names.ends[names.rows[i]] - begin);
    }
    if (names.folds) fold_keys(names.count);
    for (std::size_t i = 0; i < names.count; ++i) hashes_[i] = keys_[i].hash();
    if (index.slots == nullptr) return 0;
    std::size_t left = 0;
    for (std::size_t i = 0; i < names.count; ++i) {
      const std::uint32_t symbol = index.slots[hashes_[i] & index.last_slot];
      names.values[names.rows[i]] = Value::of_symbol(symbol);
      left_[left] = static_cast<std::uint16_t>(i);
      left += keys_[i] == key_of(index, symbol) ? 0U : 1U;
    }
    return left;
  }

#if defined(__GNUC__) && defined(__x86_64__)
  [[gnu::target("avx2"), gnu::always_inline]] __m256i products_of(std::size_t key) const {
    const __m256i seeded = load_32(&keys_[key]) ^ load_32(NameKey::kSeeds.data());
    return _mm256_mul_epu32(seeded, _mm256_srli_epi64(seeded, 32));
  }

  /// Of two keys, in turns: the sums of their first two products, and then of their last two.
  [[gnu::target("avx2"), gnu::always_inline]] __m256i half_sums_of(std::size_t first) const {
    const __m256i one = products_of(first);
    const __m256i other = products_of(first + 1);
    return _mm256_add_epi64(_mm256_unpacklo_epi64(one, other), _mm256_unpackhi_epi64(one, other));
  }

  [[gnu::target("avx2"), gnu::noinline]] std::size_t try_first_slots_avx2(const Names names,
                                                                          const NameIndex index) {
    const auto* all_masks = NameKey::kMasks.data();
    for (std::size_t i = 0; i < names.count; ++i) {
      const std::uint32_t begin = names.begins[names.rows[i]];
      const auto& masks =
          all_masks[std::min<std::uint32_t>(names.ends[names.rows[i]] - begin, NameKey::kSize)];
      store_32(&keys_[i], (load_32(names.text + begin) & load_32(masks.data())) |
                              load_32(&masks[NameKey::kSize]));
    }
    if (names.folds) fold_keys(names.count);
    for (std::size_t i = 0; i < names.count; i += 4) {
      const __m256i low = half_sums_of(i);
      const __m256i high = half_sums_of(i + 2);
      const __m256i sums = _mm256_add_epi64(_mm256_blend_epi32(low, high, 0xF0),
                                            _mm256_permute2x128_si256(low, high, 0x21));
      const __m256i products = _mm256_mul_epu32(sums ^ _mm256_srli_epi64(sums, 32),
                                                _mm256_set1_epi64x(NameKey::kScatter));
      store_32(&hashes_[i], products ^ _mm256_srli_epi64(products, 32));
    }
    if (index.slots == nullptr) return 0;
    for (std::size_t i = 0; i < names.count; ++i)
      symbols_[i] = index.slots[static_cast<std::uint32_t>(hashes_[i] & index.last_slot)];
    std::size_t left = 0;
    for (std::size_t i = 0; i < names.count; ++i) {
      const std::uint32_t symbol = symbols_[i];
      const __m256i known =
          load_32(static_cast<const char*>(index.keys) + sizeof(NameKey) * symbol);
      const auto same = static_cast<std::uint32_t>(
          _mm256_movemask_epi8(_mm256_cmpeq_epi8(load_32(&keys_[i]), known)));
      names.values[names.rows[i]] = Value::of_symbol(symbol);
      left_[left] = static_cast<std::uint16_t>(i);
      left += same < ~std::uint32_t{0} ? 1U : 0U;
    }
    return left;
  }
#endif

  /// Sets `symbols_` for the names that are left.
  void try_later_slots(const NameIndex& index, std::size_t count) {
    std::array<std::uint16_t, kMostAtOnce> open;
    std::copy_n(left_.begin(), count, open.begin());
    for (std::size_t probe = 1; probe < NameIndex::kLongestProbe && count != 0; ++probe) {
      for (std::size_t at = 0, size = std::exchange(count, 0); at < size; ++at) {
        const std::size_t i = open[count] = open[at];
        symbols_[i] =
            index.slots[(static_cast<std::uint32_t>(hashes_[i]) + probe) & index.last_slot];
        count += std::min(symbols_[i], keys_[i] == key_of(index, symbols_[i]) ? 0U : 1U);
      }
    }
    for (std::size_t at = 0; at < count; ++at) symbols_[open[at]] = 0;
  }

  std::array<NameKey, kMostAtOnce + 3> keys_;
  alignas(32) std::array<std::uint64_t, kMostAtOnce> hashes_;  ///< In their low halves.
  std::array<std::uint32_t, kMostAtOnce> symbols_;
  std::array<std::uint16_t, kMostAtOnce> left_;
};

}  // namespace lexgen::runtime
