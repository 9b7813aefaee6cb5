// Uses most of a generated class, on an input long enough for every engine. On any platform it
// prints the same.
#include <cstdio>
#include <string>

#include "values.hpp"

int main() {
  using values::Lexer;
  std::string text;
  for (int i = 0; i < 3000; ++i)
    text += "n" + std::to_string(i % 7) + " = (0x10 * 2.5) \"s\"; /* c */\n";

  Lexer lexer{text};
  const Lexer::Checkpoint start = lexer.save();
  double sum = 0;
  for (const Lexer::Token& token : lexer)
    sum += static_cast<double>(token.integer()) + token.real();
  lexer.restore(start);
  unsigned count = 0;
  for (auto batch = lexer.next_batch(); batch.size != 0; batch = lexer.next_batch()) {
    count += static_cast<unsigned>(batch.size);
  }
  lexer.reset();
  lexer.feed(text);
  lexer.finish();
  while (lexer.next().kind != Lexer::Kind::End) ++count;
  const auto line = static_cast<unsigned>(lexer.location(lexer.peek()).line);
  lexer.reset(stdin);
  std::printf("%.0f %u %u %u\n", sum, count, line, static_cast<unsigned>(lexer.next().symbol()));
}
