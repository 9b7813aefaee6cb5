/* With the flags in lint.py, this brings all of runtime/classic into scanners that can be linted. */
%option stack yylineno yymore
%%
"while"           return 1;
[a-z]+            return 2;
^[0-9]+/[0-9]*;   return 3;
