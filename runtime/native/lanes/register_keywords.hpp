// Finds the reserved words among the names of a block, 64 names at a time (AVX-512 VBMI2).
//
// The names are transposed, so that one vector has the first letter of each, the next the second,
// and so on. Hashing and comparing are then the same few instructions for all 64.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "runtime/native/lanes/kernels/byte_vectors.hpp"
#include "runtime/native/lanes/lane_format.hpp"

#if defined(__GNUC__) && defined(__x86_64__)

namespace lexgen::runtime {

class RegisterKeywords {
 public:
  /// kTile bytes can be read from any place in `block`.
  RegisterKeywords(const KeywordColumns& table, const Byte* block) : table_(table), block_(block) {}

  /// Replaces each host's event by that of the token which ends there.
  [[gnu::target("avx512bw,avx512vbmi,avx512vbmi2,popcnt")]] void screen(Boundaries all,
                                                                        std::size_t count) {
    for (std::size_t first = 1; first < count; first += kStretch) {
      const std::size_t size = std::min(kStretch, count - first);
      const std::size_t names = list_names(all.places + first, all.events + first, size);
      for (std::size_t name = 0; name < names; name += 64) look_up(name);
      const Byte* found = events_.data();
      for (std::size_t i = 0; i < size; i += 64) {
        Byte* events = all.events + first + i;
        const std::uint64_t is_name = are_names_[i / 64];
        _mm512_storeu_si512(events, _mm512_mask_expand_epi8(_mm512_loadu_si512(events), is_name,
                                                            _mm512_loadu_si512(found)));
        found += count_ones(is_name);
      }
    }
  }

 private:
  static constexpr std::size_t kStretch = 2048;

  [[gnu::target("avx512bw,avx512vbmi,avx512vbmi2,popcnt")]] std::size_t list_names(
      const std::uint16_t* ends, const Byte* events, std::size_t size) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < size; i += 64) {
      const __m512i all = _mm512_loadu_si512(events + i);
      const std::uint64_t is_name = are_names_[i / 64] =
          first_bits(size - i) &
          _mm512_cmpneq_epi8_mask(all, look_up_64<256>(table_.plain_events.data(), all));
      store_chosen(&events_[count], is_name, all);
#pragma GCC unroll 2
      for (std::size_t half = 0; half < 64; half += 32) {
        const auto bits = static_cast<std::uint32_t>(is_name >> half);
        const __m512i begins = _mm512_loadu_si512(ends + i + half - 1);
        store_chosen(&begins_[count], bits, begins);
        store_chosen(&lengths_[count], bits,
                     _mm512_sub_epi16(_mm512_loadu_si512(ends + i + half), begins));
        count += count_ones(bits);
      }
    }
    std::fill_n(&begins_[count], 64, 0);
    return count;
  }

  [[gnu::target("avx512bw,avx512vbmi")]] void look_up(std::size_t first) {
    constexpr std::size_t kSlots = KeywordColumns::kSlots;
    __m512i columns[kTile];
    for (std::size_t i = 0; i < kTile; ++i) {
      const std::uint16_t* begin = &begins_[first + i];
      columns[i] = load_quarters(block_ + begin[0], block_ + begin[kTile],
                                 block_ + begin[2 * kTile], block_ + begin[3 * kTile]);
    }
    transpose(columns);

    alignas(64) std::array<Byte, 64> lengths;
    for (std::size_t half = 0; half < 64; half += 32) {
      store_32(&lengths[half],
               _mm512_maskz_cvtusepi16_epi8(~0U, _mm512_loadu_si512(&lengths_[first + half])));
    }
    const __m512i hosts = _mm512_loadu_si512(&events_[first]);
    __m512i left = _mm512_load_si512(lengths.data());
    __m512i sum = hosts;
    __m512i sum_of_sums = _mm512_setzero_si512();
    for (std::size_t i = 0; i < table_.width; ++i) {
      const __m512i ascii = _mm512_min_epu8(columns[i], _mm512_set1_epi8(0x7F));
      columns[i] = _mm512_maskz_mov_epi8(_mm512_test_epi8_mask(left, left),
                                         look_up_64<kSlots>(table_.codes.data(), ascii));
      left = _mm512_subs_epu8(left, _mm512_set1_epi8(1));
      sum = _mm512_add_epi8(sum, columns[i]);
      sum_of_sums = _mm512_add_epi8(sum_of_sums, sum);
    }
    const __m512i slots =
        _mm512_add_epi8(sum_of_sums, look_up_64<kSlots>(table_.displacements.data(), sum));
    __m512i differences = hosts ^ look_up_64<kSlots>(table_.host_events.data(), slots);
    for (std::size_t i = 0; i < table_.width; ++i) {
      differences |= columns[i] ^ look_up_64<kSlots>(table_.columns[i].data(), slots);
    }
    _mm512_storeu_si512(&events_[first],
                        _mm512_mask_blend_epi8(_mm512_test_epi8_mask(differences, differences),
                                               look_up_64<kSlots>(table_.events.data(), slots),
                                               look_up_64<256>(table_.plain_events.data(), hosts)));
  }

  const KeywordColumns& table_;
  const Byte* block_;
  std::array<std::uint64_t, kStretch / 64> are_names_;
  alignas(64) std::array<std::uint16_t, kStretch + kKernelSlack> begins_;
  std::array<std::uint16_t, kStretch + kKernelSlack> lengths_;
  std::array<Byte, kStretch + kKernelSlack> events_;
};

}  // namespace lexgen::runtime

#endif
