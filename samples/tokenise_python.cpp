// Prints the place, the kind and the length in bytes of each token of some Python files.
#include <fstream>
#include <iostream>

#include "python.hpp"

int main(int argc, char** argv) {
  using python::Lexer;
  int status = 0;
  for (int i = 1; i < argc; ++i) {
    std::cout << "# " << argv[i] << '\n';
    Lexer lexer{std::ifstream(argv[i], std::ios::binary)};
    for (const Lexer::Token& token : lexer) {
      const auto [line, column] = lexer.location(token);
      std::cout << line << ':' << column << ' ' << Lexer::name(token.kind) << ' '
                << token.text.size() << '\n';
      if (token.kind != Lexer::Kind::Error) continue;
      std::cerr << argv[i] << ':' << line << ':' << column << ": " << token.message() << '\n';
      status = 1;
    }
  }
  return status;
}
