// Scans a text that is long enough for the lanes, in every way, and prints the same everywhere.
#ifdef _WIN32
#include <windows.h>
#endif

#include <cstdio>
#include <string>

#include "everywhere.hpp"

namespace {

struct Sums {
  unsigned long tokens = 0;
  double values = 0;
  unsigned long lines = 0;

  void add(const Everywhere::Token& token, Everywhere::Location place) {
    ++tokens;
    values += static_cast<double>(token.integer() + token.symbol()) + token.real() +
              static_cast<double>(token.string().size());
    lines = static_cast<unsigned long>(place.line);
  }
  void print() const { std::printf("%lu %.1f %lu;", tokens, values, lines); }
};

Sums singly(Everywhere& lexer) {
  Sums sums;
  for (const Everywhere::Token& token : lexer) sums.add(token, lexer.location(token));
  return sums;
}

}  // namespace

int main() {
  std::string text;
  for (int i = 0; i < 8000; ++i) text += "delete name in 12 0.5 \"a\\n\"\r\n";
  text += "/* /* */ */ ## # ## !";
  Everywhere lexer{text};
  singly(lexer).print();

  Sums threaded;
  lexer.reset(text);
  lexer.for_each_batch(2, [&](const Everywhere::Batch& batch) {
    const auto places = lexer.locations_of(batch);
    for (std::size_t i = 0; i < batch.size; ++i) threaded.add(lexer.token(batch, i), places[i]);
  });
  threaded.print();

  std::string wide = "\xFF\xFE";
  for (const char c : text) wide += {c, '\0'};
  lexer.reset();
  lexer.feed(wide);
  lexer.finish();
  singly(lexer).print();
}
