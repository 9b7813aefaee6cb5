%top{
#include <stdio.h>
}
%{
int n;
%}
%option noyywrap prefix="p"
%s A
e [[:alpha:]_]{-}[q]
%%
  int local;
<A,INITIAL>{e}{1,3}/\x41$ |
(?ix: a b (?#c)) { REJECT; puts(R"x(})x"); }
<*>[]\0-\177] %{ n = 1'0; %}
<<EOF>> return 0;
%%
int main() {}
