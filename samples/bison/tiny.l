/* The tokens of Tiny, a language of integer variables and print statements. */
%lexer tiny::Lexer
%%
[ \t\r\n]+               -> skip
"/*"{until}"*/"          -> skip
"/*"                     -> error("comment is not closed")
"int"                    -> Int
"print"                  -> Print
[A-Za-z_]\w*             -> Name intern
\d+                      -> Number int
0[xX][[:xdigit:]]+       -> Number int(16)
\"([^"\\\n]|\\.)*\"      -> String string
"+"                      -> Plus
"-"                      -> Minus
"*"                      -> Times
"/"                      -> Divide
"="                      -> Assign
"("                      -> Open
")"                      -> Close
","                      -> Comma
";"                      -> Semicolon
