// A calculator in C: a Bison parser that calls the lexer of ../calc.l through its C header.
%require "3.6"
%define api.pure full
%define api.token.prefix {TOKEN_}
%define parse.error detailed
%locations
%param {calc_lexer* lexer}

%code requires {
#include "calc.h"
}

%union {
  calc_lexer_token token;
  double* variable;
  double number;
}

%code {
#include <stdio.h>

enum { MOST_VARIABLES = 1000 };
/* By the symbol number of their name. Each starts as 0. */
static double variables[MOST_VARIABLES + 1];

static void yyerror(const YYLTYPE* where, calc_lexer* lexer, const char* message) {
  (void)lexer;
  fprintf(stderr, "%d:%d: %s\n", where->first_line, where->first_column, message);
}

/* Each kind of calc.l has a token of its name here. If one is missing, this does not compile. */
#define TOKEN_OF(name) [CALC_LEXER_##name] = TOKEN_##name,
static const yytoken_kind_t tokens[calc_lexer_kind_count] = {calc_lexer_for_each_kind(TOKEN_OF)};

static int yylex(YYSTYPE* value, YYLTYPE* where, calc_lexer* lexer) {
  calc_lexer_token* token = &value->token;
  const int kind = calc_lexer_next(lexer, token);
  const calc_lexer_place place = calc_lexer_location(lexer, token);
  where->first_line = where->last_line = (int)place.line;
  where->first_column = where->last_column = (int)place.column;
  if (kind != CALC_LEXER_Error) return tokens[kind];
  fprintf(stderr, "%d:%d: %.*s\n", where->first_line, where->first_column,
          (int)token->value.message.size, token->value.message.data);
  return TOKEN_YYerror;
}
}

%token End 0 "end of file" Error
%token <token> Name "name" Integer "integer" Real "number"
%token Let "let" Plus "+" Minus "-" Times "*" Divide "/" Assign "=" Open "(" Close ")" Semicolon ";"
%nterm <variable> variable
%nterm <number> value

%left "+" "-"
%left "*" "/"
%precedence NEGATION

%%

program: %empty | program statement ";";

statement:
  "let" variable "=" value  { *$2 = $4; }
| value                     { printf("%g\n", $1); }
;

variable: Name {
  if ($1.value.symbol > MOST_VARIABLES) {
    yyerror(&@1, lexer, "too many variables");
    YYABORT;
  }
  $$ = &variables[$1.value.symbol];
};

value:
  Integer                   { $$ = (double)$1.value.integer; }
| Real                      { $$ = $1.value.real; }
| variable                  { $$ = *$1; }
| "(" value ")"             { $$ = $2; }
| "-" value %prec NEGATION  { $$ = -$2; }
| value "+" value           { $$ = $1 + $3; }
| value "-" value           { $$ = $1 - $3; }
| value "*" value           { $$ = $1 * $3; }
| value "/" value           { $$ = $1 / $3; }
;

%%

int main(int argc, char** argv) {
  if (argc != 2) {
    fputs("usage: sums FILE\n", stderr);
    return 2;
  }
  calc_lexer* lexer = calc_lexer_open(argv[1]);
  if (lexer == NULL) {
    fputs("out of memory\n", stderr);
    return 2;
  }
  const int status = yyparse(lexer);
  calc_lexer_free(lexer);
  return status;
}
