// Prints the tokens of a C or C++ file, each with its place and kind.
#include <fstream>
#include <iostream>

#include "c.hpp"

int main(int argc, char** argv) {
  std::ifstream file(argc == 2 ? argv[1] : "", std::ios::binary);
  if (!file) {
    std::cerr << "usage: tokenise_c READABLE_FILE\n";
    return 2;
  }
  c::Lexer lexer{file};
  int status = 0;
  for (const c::Lexer::Token& token : lexer) {
    const auto [line, column] = lexer.location(token);
    std::cout << line << ':' << column << '\t' << c::Lexer::name(token.kind) << '\t' << token.text;
    if (token.kind == c::Lexer::Kind::Error) {
      std::cout << '\t' << token.message();
      status = 1;
    }
    std::cout << '\n';
  }
  return status;
}
