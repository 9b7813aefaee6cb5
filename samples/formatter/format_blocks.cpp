// Prints a file of blocks.l with one statement on each line. deliver() lets it keep the comments.
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>

#include "blocks.hpp"

int main(int argc, char** argv) {
  using blocks::Lexer;
  using Kind = Lexer::Kind;
  Lexer lexer = argc > 1 ? Lexer(Lexer::File{argv[1]}) : Lexer(std::cin);
  lexer.deliver(Lexer::Channel::comments);

  std::string out;
  std::size_t depth = 0;
  std::uint64_t last_line = 0;
  bool wants_new_line = false;
  for (const Lexer::Token& token : lexer) {
    const auto [line, column] = lexer.location(token);
    if (token.kind == Kind::Error) {
      std::cerr << line << ':' << column << ": " << token.message() << '\n';
      return 1;
    }
    // A comment stays at the end of its line, or on a line of its own.
    if (token.kind == Kind::Comment) wants_new_line = line != last_line;
    if (token.kind == Kind::Close && depth > 0) --depth;
    if (!out.empty() && (wants_new_line || token.kind == Kind::Close)) {
      out += '\n' + std::string(2 * depth, ' ');
    } else if (!out.empty() && token.kind != Kind::Semicolon) {
      out += ' ';
    }
    out += token.text;
    if (token.kind == Kind::Open) ++depth;
    wants_new_line = token.kind != Kind::Word;
    last_line = line;
  }
  if (!out.empty()) std::cout << out << '\n';
}
