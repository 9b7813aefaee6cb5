/* The tokens of calculator.cpp. A kind with one literal is spelled as that in messages. */
%lexer calculator::Lexer
%option unicode
%token Name "a name" Integer "an integer" Real "a number"

exponent  [eE][+-]?\d+

%%

\s+|"#".*                               -> skip
"let"                                   -> Let
[_\p{XID_Start}]\p{XID_Continue}*       -> Name intern
\d+                                     -> Integer int
\d+("."\d+{exponent}?|{exponent})       -> Real float

"+"  -> Plus
"-"  -> Minus
"*"  -> Times
"/"  -> Divide
"="  -> Assign
"("  -> Open
")"  -> Close
";"  -> Semicolon
