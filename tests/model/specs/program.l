%lexer built::Lexer
%top{
#include "tests/model/lexer.hpp"
}
%members{
  lexgen::model::Program* program = nullptr;
}
%{
// Code that either returns, or lets the screener words stand.
#define ACT(is_piece) \
  if (const auto [returns, kind] = program->act(is_piece); returns) \
    return kind ? std::optional(static_cast<Kind>(*kind)) : std::nullopt
%}
