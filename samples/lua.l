/* The tokens of Lua 5.4. A Name has a symbol, and an Integer, a Float and a String their values. */
%lexer lua::Lexer
%option encoding=auto newline=any

newline  \r\n?|\n\r?
opener   "["(?<level>=*)"["
hex      [[:xdigit:]]
decimal  (\d+\.?\d*|\.\d+)([eE][-+]?\d+)?
numeral  {decimal}|0[xX]({hex}+\.?{hex}*|\.{hex}+)([pP][-+]?\d+)?
escape   \\([^\r\n]|{newline}|z\s*)

%escapes short_string {
  \\a                      -> "\a"
  \\b                      -> "\b"
  \\f                      -> "\f"
  \\n|\\{newline}          -> "\n"
  \\r                      -> "\r"
  \\t                      -> "\t"
  \\v                      -> "\v"
  \\z\s*                   -> ""
  \\(?<value>[\\"'])       -> value
  \\(?<value>\d{1,3})      -> byte(10)
  \\x(?<value>{hex}{2})    -> byte(16)
  \\u\{(?<value>{hex}+)\}  -> char(16, unjoined)
  \\.                      -> error("unknown escape")
}

%escapes long_string {
  \r\n?|\n\r  -> "\n"
}

%%

\s+                      -> skip
{start}"#".*             -> skip
"--"{opener}             -> skip until("]" level "]")
"--"(.*){-}("["=*"[".*)  -> skip

(?x: and | break | do | else | elseif | end | false | for | function | goto | if | in | local
   | nil | not | or | repeat | return | then | true | until | while )  -> each(Kw)
[A-Za-z_]\w*  -> Name intern

  /* Past 63 bits, a decimal integer is a float, and a hexadecimal one wraps around. */
\d+                             -> Integer int else Float float(inf)
0[xX]{hex}{1,15}                -> Integer int(16)
0[xX]{hex}*(?<value>{hex}{16})  -> Integer uint(16) {
  set_integer(static_cast<std::int64_t>(token().unsigned_integer())); }
{numeral}                       -> Float float(inf)
{numeral}[\w.]+                 -> error("malformed number")

\"([^"\\\r\n]|{escape})*\"  |
'([^'\\\r\n]|{escape})*'    -> String string(short_string)
\"([^"\\\r\n]|{escape})*    |
'([^'\\\r\n]|{escape})*     -> error("string is not closed")
{opener}{newline}?          -> String until("]" level "]") string(long_string)
"["=+                       -> error("a long string needs a second [")

"("    -> LeftParen
")"    -> RightParen
"["    -> LeftBracket
"]"    -> RightBracket
"{"    -> LeftBrace
"}"    -> RightBrace
","    -> Comma
";"    -> Semicolon
":"    -> Colon
"::"   -> ColonColon
"."    -> Dot
".."   -> DotDot
"..."  -> Ellipsis
"="    -> Assign
"=="   -> Equal
"~="   -> NotEqual
"<"    -> Less
"<="   -> LessEqual
">"    -> Greater
">="   -> GreaterEqual
"+"    -> Plus
"-"    -> Minus
"*"    -> Star
"/"    -> Slash
"//"   -> SlashSlash
"%"    -> Percent
"^"    -> Caret
"#"    -> Hash
"&"    -> Amp
"|"    -> Bar
"~"    -> Tilde
"<<"   -> ShiftLeft
">>"   -> ShiftRight
