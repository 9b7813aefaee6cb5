// Holds `float` to strtod() on hard and random numbers, and prints those on which they differ. It
// needs no library, so that any compiler can build it. An argument sets the number of rounds.
#include "runtime/native/values/reals.hpp"

#include <cinttypes>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <string>

namespace {

using lexgen::runtime::Value;

std::mt19937_64 random_bits(1);
long cases = 0;
long faults = 0;

int below(int limit) { return static_cast<int>(random_bits() % static_cast<unsigned>(limit)); }

// Doubles are compared by their bits, so that this also holds under -ffast-math.
constexpr std::uint64_t kInfinity = std::uint64_t{0x7FF} << 52;

std::uint64_t magnitude(std::uint64_t image) { return image << 1 >> 1; }

void check(const std::string& text) {
  std::string plain;
  for (const char c : text) {
    if (c != '_' && c != '\'') plain += c;
  }
  char* end = nullptr;
  const std::uint64_t expected = lexgen::runtime::image_of(std::strtod(plain.c_str(), &end));
  const bool is_number = !plain.empty() && *end == '\0';
  const bool is_too_large =
      magnitude(expected) == kInfinity && plain.find_first_of("iI") == std::string::npos;
  for (const bool may_be_infinite : {false, true}) {
    const Value value = lexgen::runtime::convert_real(text, may_be_infinite);
    const auto found = static_cast<std::uint64_t>(value.integer(Value::Type::Real));
    const bool has_value = is_number && (may_be_infinite || !is_too_large);
    const bool is_same =
        magnitude(expected) > kInfinity ? magnitude(found) > kInfinity : found == expected;
    ++cases;
    if (has_value == (value.type() == Value::Type::Real) && (is_same || !has_value)) continue;
    if (++faults > 10) continue;
    std::printf("%s gives %" PRIx64 ", not %" PRIx64 "\n", text.c_str(), found, expected);
  }
}

std::string random_text(int length, std::string_view alphabet) {
  std::string text;
  while (length-- > 0) text += alphabet[random_bits() % alphabet.size()];
  return text;
}

/// Every digit of `digits` times 2^exponent, which is found in decimal arithmetic.
std::string exact_digits(std::uint64_t number, int exponent) {
  std::string digits = std::to_string(number);
  for (int left = std::abs(exponent); left > 0; left -= 20) {
    std::uint64_t factor = 1;
    for (int i = 0; i < std::min(left, 20); ++i) factor *= exponent < 0 ? 5 : 2;
    std::uint64_t carry = 0;
    for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit, carry /= 10) {
      carry += static_cast<unsigned>(*digit - '0') * factor;
      *digit = static_cast<char>('0' + carry % 10);
    }
    if (carry != 0) digits.insert(0, std::to_string(carry));
  }
  return digits;
}

/// The number halfway between `fraction` times 2^exponent and the next double, and some beside it.
void check_tie(std::uint64_t fraction, int exponent) {
  const std::string digits = exact_digits(2 * fraction + 1, exponent - 1);
  const int power = std::min(exponent - 1, 0);
  const std::string suffix = 'e' + std::to_string(power);
  check(digits + suffix);
  check(digits + '.' + std::string(static_cast<std::size_t>(below(900)), '0') + '1' + suffix);
  for (const int kept : {17, 18, 19, 20, 1 + below(780)}) {
    const int dropped = static_cast<int>(digits.size()) - kept;
    if (dropped < 0) continue;
    std::string start = digits.substr(0, static_cast<std::size_t>(kept));
    check(start + 'e' + std::to_string(power + dropped));
    if (start.back()++ != '9') check(start + 'e' + std::to_string(power + dropped));
  }
}

void check_known_cases() {
  constexpr std::uint64_t kOne = std::uint64_t{1} << 52;
  for (const char* text : {"",
                           "0",
                           "-0.0",
                           "0e999999999999999999999",
                           "1e-999999999999999999999",
                           "1e23",
                           "8.41e21",
                           "1e999999999999999999999",
                           "2.2250738585072011e-308",
                           "4.9e-324",
                           "2.4703282292062327e-324",
                           "1.7976931348623158e308",
                           "1.7976931348623159e308",
                           "18446744073709551616",
                           "0xinf",
                           "0xnan",
                           "0x1p+-1",
                           "0x1p-1075",
                           "0x1.000000000000001p-1075",
                           "0x1.fffffffffffff8p1023",
                           "-Infinity",
                           "INF",
                           "infinit",
                           "nan",
                           "NaN(1a)",
                           "nan(",
                           "nan(-)",
                           "+-1",
                           "1_000.0'5e1_0"}) {
    check(text);
  }
  check("0." + std::string(5000, '0') + "1e5001");
  check(std::string(5000, '9') + "e-5323");
  for (const std::uint64_t fraction : {kOne - 1, kOne, kOne + 1, 2 * kOne - 1}) {
    check_tie(fraction, -1074);
    check_tie(fraction, 971);
  }
  for (std::uint64_t fraction = 0; fraction < 4; ++fraction) check_tie(fraction, -1074);
}

void check_random_cases() {
  constexpr std::string_view kDigits = "0123456789";
  const std::uint64_t fraction = random_bits() >> 12;
  check_tie(fraction | std::uint64_t{1} << 52, below(2046) - 1074);
  check_tie(fraction | std::uint64_t{1} << 52, below(120) - 90);
  check_tie(fraction >> below(52), -1074);
  for (int i = 0; i < 10; ++i) {
    const std::string digits =
        random_text(below(12), kDigits) + '.' + random_text(below(14), kDigits);
    check(digits);
    check('-' + digits + 'E' + std::to_string(below(80) - 40));
    check(digits + 'e' + std::to_string(below(700) - 350));
    check("0.000" + random_text(below(22), kDigits));
    check("0x" + random_text(below(18), "0008fF17") + '.' + random_text(below(18), "00008f") + 'p' +
          std::to_string(below(2100) - 1020));
    check(random_text(below(7), "0019.eEpx+-_f"));
  }
}

}  // namespace

int main(int argc, char** argv) {
  check_known_cases();
  for (int rounds = argc > 1 ? std::atoi(argv[1]) : 2000; rounds > 0; --rounds)
    check_random_cases();
  std::printf("%ld cases, %ld faults\n", cases, faults);
  return faults == 0 ? 0 : 1;
}
