// Parses standard input with ANTLR's parser and lexgen's lexer, and prints the tokens and the tree.
#include <iostream>
#include <iterator>
#include <string>

#include "Settings.hpp"
#include "SettingsParser.h"
#include "token_source.hpp"

int main() {
  const std::string text(std::istreambuf_iterator<char>(std::cin), {});
  LexgenTokenSource<SettingsLexer> source(text);
  source.forward(SettingsLexer::Channel::HIDDEN, antlr4::Token::HIDDEN_CHANNEL);

  antlr4::CommonTokenStream tokens(&source);
  SettingsParser parser(&tokens);
  antlr4::tree::ParseTree* tree = parser.file();

  for (const antlr4::Token* token : tokens.getTokens()) std::cout << token->toString() << '\n';
  std::cout << tree->toStringTree(&parser) << '\n';
  return parser.getNumberOfSyntaxErrors() == 0 ? 0 : 1;
}
