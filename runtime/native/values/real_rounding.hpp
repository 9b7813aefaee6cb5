// The double nearest to a number, with ties to even.
//
// Rounding needs only the leading bits of a number, and whether any bit after them is set. Both are
// found exactly, in integers: digits * 10^n is digits * 5^n * 2^n, and dividing by a large power of
// five in small steps gives the same quotient as at once, and a remainder if any step has one.
#pragma once

#include <algorithm>
#include <array>
#include <cfloat>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>

#include "runtime/native/bits.hpp"

namespace lexgen::runtime {

/// `bits` times 2^exponent, and if `is_inexact` a little more, but less than one of `bits`.
struct BinaryReal {
  std::uint64_t bits = 0;
  std::int64_t exponent = 0;
  bool is_inexact = false;
};

/// Stands for a magnitude beyond all doubles. Under -ffast-math a compiler may take an infinity for
/// a fault, and drop the tests for one.
inline constexpr double kTooLarge = -1;

inline constexpr std::uint64_t kImageOfInfinity = std::uint64_t{0x7FF} << 52;

inline std::uint64_t image_of(double real) {
  std::uint64_t image = 0;
  std::memcpy(&image, &real, sizeof image);
  return image;
}

inline double double_of(std::uint64_t image) {
  double real = 0;
  std::memcpy(&real, &image, sizeof real);
  return real;
}

/// `bits` is not 0.
inline int count_leading_zeros(std::uint64_t bits) {
  return 63 - static_cast<int>(highest_one(bits));
}

/// An inexact number must have more bits than a double.
inline double nearest_double(BinaryReal real) {
  static_assert(std::numeric_limits<double>::is_iec559);
  constexpr int kFractionBits = 52;
  constexpr std::int64_t kLowest = -1022;
  if (real.bits == 0) return 0;
  const int zeros = count_leading_zeros(real.bits);
  const std::uint64_t bits = real.bits << zeros;
  const std::int64_t first_bit = real.exponent + 63 - zeros;
  if (first_bit > 1023) return kTooLarge;
  const std::int64_t exponent = std::max<std::int64_t>(first_bit, kLowest);
  const std::int64_t dropped = 63 - kFractionBits + (exponent - first_bit);
  if (dropped > 64) return 0;
  const std::uint64_t halves = bits >> (dropped - 1);
  const bool has_more = real.is_inexact || halves << (dropped - 1) != bits;
  const std::uint64_t kept = (halves >> 1) + (halves & (has_more ? 1 : halves >> 1) & 1);
  // The leading bit, and any carry from rounding, are added into the exponent.
  const std::uint64_t image =
      (static_cast<std::uint64_t>(exponent - kLowest) << kFractionBits) + kept;
  return image == kImageOfInfinity ? kTooLarge : double_of(image);
}

template <class Number, std::size_t kCount>
constexpr std::array<Number, kCount> powers_of(Number base) {
  std::array<Number, kCount> powers = {1};
  for (std::size_t i = 1; i < kCount; ++i) powers[i] = powers[i - 1] * base;
  return powers;
}

/// All that fit in 64 bits, and all that a double holds exactly.
inline constexpr auto kPowersOfFive = powers_of<std::uint64_t, 28>(5);
inline constexpr auto kPowersOfTen = powers_of<double, 23>(10);

/// A natural number of any size that a double's value can depend on.
class LongNumber {
 public:
  /// No number halfway between two doubles has so many decimal digits, so of any further digits it
  /// matters only whether all are 0.
  static constexpr std::size_t kMostDigits = 780;

  void multiply_and_add(std::uint32_t factor, std::uint32_t addend) {
    std::uint64_t carry = addend;
    for (std::size_t i = 0; i < size_; ++i, carry >>= 32) {
      carry += std::uint64_t{limbs_[i]} * factor;
      limbs_[i] = static_cast<std::uint32_t>(carry);
    }
    if (carry != 0) limbs_[size_++] = static_cast<std::uint32_t>(carry);
  }

  /// This number times 10^exponent, which must lie between 10^-330 and 10^330. It is used up.
  BinaryReal times_power_of_ten(int exponent) {
    constexpr int kStep = 13;
    constexpr auto kFactor = static_cast<std::uint32_t>(kPowersOfFive[kStep]);
    // Whole steps leave one divisor, a constant, by which compilers divide with a product.
    int fives = exponent;
    const int spare = (fives % kStep + kStep) % kStep;
    multiply_and_add(static_cast<std::uint32_t>(kPowersOfFive[static_cast<unsigned>(spare)]), 0);
    for (fives -= spare; fives > 0; fives -= kStep) multiply_and_add(kFactor, 0);

    // Each step takes less than a limb, and three must remain.
    const std::size_t added = widen(static_cast<std::size_t>(-fives / kStep) + 3);
    bool is_inexact = false;
    for (; fives < 0; fives += kStep) is_inexact = divide<kFactor>() || is_inexact;

    const std::size_t below = size_ - 3;
    const std::uint64_t top = std::uint64_t{limbs_[below + 2]} << 32 | limbs_[below + 1];
    const int zeros = count_leading_zeros(top);
    const std::uint64_t next = std::uint64_t{limbs_[below]} << zeros;
    is_inexact = is_inexact || static_cast<std::uint32_t>(next) != 0;
    for (std::size_t i = 0; i < below; ++i) is_inexact = is_inexact || limbs_[i] != 0;
    const int limbs_dropped = static_cast<int>(below + 1) - static_cast<int>(added);
    return {top << zeros | next >> 32, exponent + 32 * limbs_dropped - zeros, is_inexact};
  }

 private:
  /// Adds zero limbs at the low end until there are `size`. Returns how many.
  std::size_t widen(std::size_t size) {
    const std::size_t added = size > size_ ? size - size_ : 0;
    std::memmove(limbs_.data() + added, limbs_.data(), size_ * sizeof limbs_[0]);
    std::memset(limbs_.data(), 0, added * sizeof limbs_[0]);
    size_ += added;
    return added;
  }

  /// Returns whether there is a remainder.
  template <std::uint32_t kDivisor>
  bool divide() {
    std::uint64_t rest = 0;
    for (std::size_t i = size_; i-- > 0; rest %= kDivisor) {
      rest = rest << 32 | limbs_[i];
      limbs_[i] = static_cast<std::uint32_t>(rest / kDivisor);
    }
    if (limbs_[size_ - 1] == 0) --size_;
    return rest != 0;
  }

  /// The lowest first, and the last is not 0. Dividing by 5^(kMostDigits + 330) takes the most.
  std::array<std::uint32_t, 92> limbs_;
  std::size_t size_ = 0;
};

/// digits * 10^exponent, if that needs no LongNumber. Returns whether it stored `result`.
inline bool scale_short_number([[maybe_unused]] std::uint64_t digits, std::int64_t exponent,
                               [[maybe_unused]] double& result) {
  [[maybe_unused]] const auto power =
      static_cast<std::uint64_t>(exponent < 0 ? -exponent : exponent);
#if defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD == 0 && !defined(__FAST_MATH__) && \
    !defined(__RECIPROCAL_MATH__) && !defined(_M_FP_FAST)
  // Clinger's case: both operands are exact, so the processor rounds only once, unless the compiler
  // may turn the division into a product.
  if (digits >> 53 == 0 && power < kPowersOfTen.size()) {
    const auto number = static_cast<double>(static_cast<std::int64_t>(digits));
    const double factor = kPowersOfTen[static_cast<std::size_t>(power)];
    result = exponent < 0 ? number / factor : number * factor;
    return true;
  }
#endif
#ifdef __SIZEOF_INT128__
  if (digits != 0 && power < kPowersOfFive.size()) {
    const std::uint64_t power_of_five = kPowersOfFive[static_cast<std::size_t>(power)];
    const int zeros = count_leading_zeros(digits);
    const int factor_zeros = count_leading_zeros(power_of_five);
    const __uint128_t number = digits << zeros;
    const std::uint64_t factor = power_of_five << factor_zeros;
    if (exponent < 0) {
      const auto bits = static_cast<std::uint64_t>((number << 63) / factor);
      result = nearest_double(
          {bits, exponent - zeros - 63 + factor_zeros, __uint128_t{bits} * factor != number << 63});
    } else {
      const __uint128_t product = number * factor;
      result = nearest_double({static_cast<std::uint64_t>(product >> 64),
                               exponent - zeros + 64 - factor_zeros,
                               static_cast<std::uint64_t>(product) != 0});
    }
    return true;
  }
#endif
  return false;
}

}  // namespace lexgen::runtime
