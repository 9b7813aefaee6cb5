/* The frame for a classic C scanner as most are written: it reads yyin and returns each token. */
%option 8bit noyywrap
%{
#define SKIP
#define TOKEN(kind) return kind
%}
@RULES@
