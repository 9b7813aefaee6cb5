// Runs a compiled scanner on a text in a random way, in step with a model of it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "tests/helpers/oracle.hpp"
#include "tests/helpers/random_spec.hpp"

namespace lexgen::testing {

void drive_a_classic_scanner(std::string_view text, Random& random);

/// The oracle for the spec from which a variant was generated.
struct VariantOracle {
  explicit VariantOracle(const std::string& variant);
  VariantOracle(const VariantOracle&) = delete;
  VariantOracle& operator=(const VariantOracle&) = delete;

  /// The bytes at the start of `text` that a scanner passes over.
  std::size_t byte_order_mark(std::string_view text) const {
    return spec.options.unicode && text.starts_with("\xEF\xBB\xBF") ? 3 : 0;
  }

  Spec spec;
  Matcher match;
};

/// Hands a text out in pieces of random sizes.
class Chunks {
 public:
  Chunks(std::string_view text, Random& random)
      : unread_(text), random_(random), largest_(std::size_t{1} << random.below(17)) {}

  /// Empty only at the end.
  std::string_view take(std::size_t most) {
    const std::string_view chunk = unread_.substr(0, std::min(most, 1 + random_.below(largest_)));
    unread_.remove_prefix(chunk.size());
    return chunk;
  }

  std::size_t read(char* buffer, std::size_t size) { return take(size).copy(buffer, size); }

 private:
  std::string_view unread_;
  Random& random_;
  std::size_t largest_;
};

}  // namespace lexgen::testing
