/* The fields of UnicodeData.txt: a token for every two bytes, and most of them short. */
%lexer table::Lexer

%%

" "+                    -> skip
";"                     -> Semicolon
\n                      -> Newline
[0-9A-F]{4,6}           -> Code
[0-9]+                  -> Integer
[A-Za-z][A-Za-z0-9]*    -> Name
[-<>,/()]               -> Mark
