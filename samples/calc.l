/* A calculator's tokens: a small spec to learn from. The longest match wins, so "letter" is a
   Name; the earlier rule wins a tie, so "let" is not. */
%lexer calc::Lexer

digit     [0-9]
exponent  [eE][+-]?{digit}+

%%

[ \t\r\n]+                      -> skip
"#".*                           -> skip
"let"                           -> Let
[A-Za-z_][A-Za-z0-9_]*          -> Name intern
{digit}+                        -> Integer int
{digit}+"."{digit}+{exponent}?  |
{digit}+{exponent}              -> Real float

"+"  -> Plus
"-"  -> Minus
"*"  -> Times
"/"  -> Divide
"="  -> Assign
"("  -> Open
")"  -> Close
";"  -> Semicolon
