// Any bytes as the input of compiled classic scanners. They also seed the choice of
// scanner, of chunks and of what the caller does.
#include <functional>

#include "tests/fuzz/scanners/drivers.hpp"
#include "tests/fuzz/target.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

/// Pieces of `data` in a row, for the engines that only take long inputs.
std::string lengthened(std::string_view data, std::size_t size, Random& random) {
  // The oracle's time is quadratic in the longest candidate, so each is closed now and then.
  constexpr std::size_t kLongestCandidate = 1500;
  std::string text;
  for (std::size_t closed = 0; text.size() < size;) {
    text += data.substr(random.below(data.size()));
    if (text.size() - closed < kLongestCandidate) continue;
    text += "*/\n";
    closed = text.size();
  }
  return text;
}

}  // namespace

VariantOracle::VariantOracle(const std::string& variant)
    : spec(spec_from(read_file(binary_dir() / "tests/fuzz" / (variant + ".l")))),
      match(plain_matcher(spec)) {}

void fuzz(std::string_view data) {
  Random random(std::hash<std::string_view>()(data));
  std::string text(data);
  if (!data.empty() && random.one_in(8)) {
    text = lengthened(data, random.below(random.one_in(32) ? 200'000 : 7000), random);
  }

  drive_a_classic_scanner(text, random);
}

}  // namespace lexgen::testing
