// An interpreter for Tiny: a Bison LR parser, fed by the lexer of tiny.l. All the glue is yylex().
%require "3.6"
%language "c++"
%define api.namespace {tiny}
%define api.parser.class {Parser}
%define api.value.type {Value}
%define api.location.file none
%define parse.error detailed
%locations
%param {Lexer& lexer}
%parse-param {Variables& variables}

%code requires {
#include <cstdint>
#include <map>

#include "tiny.hpp"

/// Values by the symbol number of their name.
using Variables = std::map<std::uint32_t, std::int64_t>;

struct Value {
  tiny::Lexer::Token token;
  std::uint32_t symbol;
  std::int64_t number;
};
}

%code {
#include <iostream>

namespace tiny {

static int yylex(Value* value, location* where, Lexer& lexer) {
  const Lexer::Token& token = value->token = lexer.next();
  const auto [line, column] = lexer.location(token);
  *where = location(nullptr, static_cast<int>(line), static_cast<int>(column));
  where->columns(static_cast<int>(token.text.size()));
  if (token.kind == Lexer::Kind::Error) {
    throw Parser::syntax_error(*where, std::string(token.message()));
  }
  return Lexer::as<Parser::token>(token.kind);
}

static void require(bool holds, const location& where, const std::string& message) {
  if (!holds) throw Parser::syntax_error(where, message);
}

}  // namespace tiny
}

// Each kind of tiny.l has a token of its name here. If one is missing, yylex() does not compile.
%token End 0 "end of file" Error
%token Int "int" Print "print"
%token <token> Name "name" Number "number" String "string"
%token Plus "+" Minus "-" Times "*" Divide "/" Assign "=" Open "(" Close ")" Comma "," Semicolon ";"
%nterm <symbol> variable
%nterm <number> value

%left "+" "-"
%left "*" "/"
%precedence NEGATION

%%

program: %empty | program statement ";";

statement:
  "int" declarations
| variable "=" value  { variables[$1] = $3; }
| "print" items       { std::cout << '\n'; }
;

declarations: declaration | declarations "," declaration;
declaration: Name     { require(variables.emplace($1.symbol(), 0).second, @1, "declared twice"); };

items: item | items "," item;
item:
  String              { std::cout << $1.string(); }
| value               { std::cout << $1; }
;

variable: Name {
  $$ = $1.symbol();
  require(variables.count($$) != 0, @1, std::string(lexer.symbols().name($$)) + " is not declared");
};

value:
  Number                    { $$ = $1.integer(); }
| variable                  { $$ = variables[$1]; }
| "(" value ")"             { $$ = $2; }
| "-" value %prec NEGATION  { require(!__builtin_sub_overflow(0, $2, &$$), @$, "overflow"); }
| value "+" value           { require(!__builtin_add_overflow($1, $3, &$$), @$, "overflow"); }
| value "-" value           { require(!__builtin_sub_overflow($1, $3, &$$), @$, "overflow"); }
| value "*" value           { require(!__builtin_mul_overflow($1, $3, &$$), @$, "overflow"); }
| value "/" value {
    require($3 != 0, @3, "division by zero");
    require($1 != INT64_MIN || $3 != -1, @$, "overflow");
    $$ = $1 / $3;
  }
;

%%

void tiny::Parser::error(const location& where, const std::string& message) {
  std::cerr << where << ": " << message << '\n';
}

int main() {
  tiny::Lexer lexer{std::cin};
  Variables variables;
  return tiny::Parser(lexer, variables).parse();
}
