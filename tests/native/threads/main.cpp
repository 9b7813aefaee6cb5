// Scans one input on four threads and on one, and prints whether the tokens were the same.
#include <cstdio>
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

}  // namespace

int main() {
  std::string text;
  for (std::size_t i = 0; i < 20'000; ++i) {
    text += "n" + std::to_string(i % 700) + " = 0x10 /*" + std::string(i % 50, '"') + "*/\n";
  }
  const std::vector<std::uint64_t> wanted = scan(text, 1);
  std::printf("%zu %s\n", wanted.size() / 3, scan(text, 4) == wanted ? "same" : "other");
}
