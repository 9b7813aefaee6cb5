// An interpreter for Tiny: a Bison LR parser, fed by the lexer of tiny.l. All the glue is yylex().
%require "3.6"
%language "c++"
%define api.namespace {tiny}
%define api.parser.class {Parser}
%define api.value.type variant
%define api.token.constructor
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
}

%code {
#include <iostream>

namespace tiny {

static Parser::symbol_type yylex(Lexer& lexer) {
  const Lexer::Token token = lexer.next();
  const auto [line, column] = lexer.location(token);
  location where(nullptr, static_cast<int>(line), static_cast<int>(column));
  where.columns(static_cast<int>(token.text.size()));
  switch (token.kind) {
    case Lexer::Kind::End:    return Parser::make_YYEOF(where);
    case Lexer::Kind::Error:  throw Parser::syntax_error(where, std::string(token.message()));
    case Lexer::Kind::Int:    return Parser::make_INT(where);
    case Lexer::Kind::Print:  return Parser::make_PRINT(where);
    case Lexer::Kind::Name:   return Parser::make_NAME(token.symbol(), where);
    case Lexer::Kind::Number: return Parser::make_NUMBER(token.integer(), where);
    case Lexer::Kind::String: return Parser::make_STRING(token.string(), where);
    default:                  return {token.text[0], where};
  }
}

static void require(bool holds, const location& where, const std::string& message) {
  if (!holds) throw Parser::syntax_error(where, message);
}

}  // namespace tiny
}

%token INT "int" PRINT "print"
%token <std::uint32_t> NAME "name"
%token <std::int64_t> NUMBER "number"
%token <std::string_view> STRING "string"
%nterm <std::uint32_t> variable
%nterm <std::int64_t> value

%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%

program: %empty | program statement ';';

statement:
  "int" declarations
| variable '=' value  { variables[$1] = $3; }
| "print" items       { std::cout << '\n'; }
;

declarations: declaration | declarations ',' declaration;
declaration: NAME     { require(variables.emplace($1, 0).second, @1, "declared twice"); };

items: item | items ',' item;
item:
  STRING              { std::cout << $1; }
| value               { std::cout << $1; }
;

variable: NAME {
  require(variables.count($1) != 0, @1, std::string(lexer.symbols().name($1)) + " is not declared");
  $$ = $1;
};

value:
  NUMBER                    { $$ = $1; }
| variable                  { $$ = variables[$1]; }
| '(' value ')'             { $$ = $2; }
| '-' value %prec NEGATION  { require(!__builtin_sub_overflow(0, $2, &$$), @$, "overflow"); }
| value '+' value           { require(!__builtin_add_overflow($1, $3, &$$), @$, "overflow"); }
| value '-' value           { require(!__builtin_sub_overflow($1, $3, &$$), @$, "overflow"); }
| value '*' value           { require(!__builtin_mul_overflow($1, $3, &$$), @$, "overflow"); }
| value '/' value {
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
