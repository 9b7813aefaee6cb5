/* The tokens of JSON, as RFC 8259 has them. Bytes past ASCII pass through strings unchecked;
   add `%option unicode` to refuse ill-formed UTF-8. */
%lexer json::Lexer
%option encoding=auto newline=any

integer  "-"?(0|[1-9][0-9]*)
escape   \\(["\\/bfnrt]|u[0-9a-fA-F]{4})

%%

[ \t\r\n]+                               -> skip
\"([^"\\\x00-\x1f]|{escape})*\"          -> String
{integer}("."[0-9]+)?([eE][+-]?[0-9]+)?  -> Number

"true"   -> True
"false"  -> False
"null"   -> Null
"{"      -> LeftBrace
"}"      -> RightBrace
"["      -> LeftBracket
"]"      -> RightBracket
":"      -> Colon
","      -> Comma
