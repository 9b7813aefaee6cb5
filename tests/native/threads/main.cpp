// Scans one input on four threads and on one, and prints whether the tokens were the same, and
// where a consumer that throws was stopped.
#include <cstdio>
#include <stdexcept>
#include <string>
#include <vector>

#include "values.hpp"

namespace {

std::vector<std::uint64_t> scan(std::string_view text, unsigned threads) {
  std::vector<std::uint64_t> seen;
  values::Lexer lexer{text};
  lexer.for_each_batch(threads, [&](const values::Lexer::Batch& batch) {
    for (std::size_t i = 0; i < batch.size; ++i) {
      const values::Lexer::Token token = lexer.token(batch, i);
      seen.insert(seen.end(),
                  {static_cast<std::uint64_t>(token.kind), token.offset, token.symbol()});
    }
  });
  return seen;
}

/// Returns how many batches a consumer got that throws at the fifth.
int batches_until_thrown(std::string_view text) {
  int batches = 0;
  try {
    values::Lexer{text}.for_each_batch(4, [&](const values::Lexer::Batch& /*batch*/) {
      if (++batches == 5) throw std::runtime_error("enough");
    });
  } catch (const std::runtime_error&) {
    return batches;
  }
  return 0;
}

}  // namespace

int main() {
  std::string text;
  for (std::size_t i = 0; i < 20'000; ++i) {
    text += "n" + std::to_string(i % 700) + " = 0x10 /*" + std::string(i % 50, '"') + "*/\n";
  }
  const std::vector<std::uint64_t> wanted = scan(text, 1);
  std::printf("%zu %s %d\n", wanted.size() / 3, scan(text, 4) == wanted ? "same" : "other",
              batches_until_thrown(text));
}
