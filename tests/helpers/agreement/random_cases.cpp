#include "tests/helpers/agreement/random_cases.hpp"

#include <sstream>

namespace lexgen::testing {

std::string random_native_spec(std::uint64_t seed, const std::string& lexer_name) {
  Random random(seed);
  const SpecFeatures features = {.unicode = random.one_in(4),
                                 .set_operators = random.one_in(3),
                                 .trailing_context = random.one_in(2),
                                 .input_end = true,
                                 .line_start = random.one_in(2),
                                 .conditions = random.one_in(2),
                                 .keywords = random.one_in(3),
                                 .most_rules = 9,
                                 .lexer_name = lexer_name};
  std::istringstream lines(random_spec(random, features));
  std::string spec;
  for (std::string line; std::getline(lines, line);) {
    const std::size_t kind = line.find("-> R");
    if (kind != std::string::npos && random.one_in(4)) {
      line.replace(kind, line.find(' ', kind + 3) - kind, "-> skip");
    }
    const std::size_t change = line.find("begin(");
    if (change != std::string::npos && random.one_in(2)) {
      line.replace(change, std::string::npos, random.one_in(2) ? "pop" : "push(B)");
    }
    spec += line + '\n';
  }
  // Without a rule for most bytes, the lanes would see little but trouble.
  return random.one_in(4) ? spec : spec + "<*>[a-cAB] -> Letter\n<*>[ \\n\\0]+ -> skip\n";
}

std::string mixed_input(Random& random, const std::vector<std::string>& pieces, std::size_t size) {
  std::string text;
  while (text.size() < size) {
    std::string piece = random.pick(pieces);
    if (random.one_in(20)) piece.resize(random.below(piece.size() + 1));
    if (random.one_in(40)) piece += static_cast<char>(random.below(256));
    text += piece;
    if (piece.empty() || !random.one_in(100)) continue;
    const std::string repeated = piece.substr(random.below(piece.size()), 1 + random.below(2));
    for (std::size_t copies = random.below(150); copies != 0; --copies) text += repeated;
  }
  return text;
}

}  // namespace lexgen::testing
