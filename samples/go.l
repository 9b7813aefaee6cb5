/* The tokens of Go, with the semicolons that its line ends stand for.

   A Name has a symbol, an Integer an unsigned value, and a Float or an Imaginary a real one. A
   String has its bytes, and a Rune its character in UTF-8. */
%lexer go::Lexer
%option unicode encoding=auto newline=any

%kinds Operand Name Integer WideInteger Float Imaginary Rune String
%kinds Jump KwBreak KwContinue KwFallthrough KwReturn
%kinds StatementEnd Operand Jump PlusPlus MinusMinus RightParen RightBracket RightBrace

newline   \r\n?|\n
comment   "/*"{until}"*/"

hex       [[:xdigit:]]
decimals  \d(_?\d)*
hexes     {hex}(_?{hex})*
integer   0|[1-9](_?\d)*|0[xX]_?{hexes}
prefixed  0[bB](_?[01])+|0[oO](_?[0-7])+
octal     0(_?[0-7])+
exponent  [eE][-+]?{decimals}
fraction  ({decimals}\.{decimals}?|\.{decimals}){exponent}?|{decimals}{exponent}
float     {fraction}|0[xX](_?{hexes}(\.{hexes}?)?|\.{hexes})[pP][-+]?{decimals}

%escapes interpreted {
  \\a                                          -> "\a"
  \\b                                          -> "\b"
  \\f                                          -> "\f"
  \\n                                          -> "\n"
  \\r                                          -> "\r"
  \\t                                          -> "\t"
  \\v                                          -> "\v"
  \\(?<value>[\\"])                            -> value
  \\(?<value>[0-7]{3})                         -> byte(8)
  \\x(?<value>{hex}{2})                        -> byte(16)
  \\(u|U0000)[dD][89a-fA-F]{hex}{2}            -> error("a surrogate is no character")
  \\u(?<value>{hex}{4})|\\U(?<value>{hex}{8})  -> char(16)
  \\.                                          -> error("unknown escape")
}

%escapes code_point {
  \\(?<value>[0-3][0-7]{2})                    -> char(8)
  \\x(?<value>{hex}{2})                        |
  \\u(?<value>{hex}{4})|\\U(?<value>{hex}{8})  -> char(16)
  \\.+                                         -> error("malformed escape")
}

%escapes raw_lines {
  \r\n?  -> "\n"
}

%%

{newline}                          -> Semicolon after(StatementEnd)
({comment}){&}(.*[\r\n](?s:.*))    -> Semicolon after(StatementEnd)
<<EOF>>                            -> Semicolon after(StatementEnd)
[ \t]+|{newline}|"//".*|{comment}  -> skip
"/*"                               -> error("comment is not closed")

(?x: break | case | chan | const | continue | default | defer | else | fallthrough | for | func
   | go | goto | if | import | interface | map | package | range | return | select | struct
   | switch | type | var )  -> each(Kw)
[_\pL][_\pL\p{Nd}]*  -> Name intern

{integer}|{prefixed}                     -> Integer uint(auto) else WideInteger
{octal}                                  -> Integer uint(8) else WideInteger
{float}                                  -> Float float(inf)
(?<value>{float}|{decimals}|{integer})i  -> Imaginary float(inf)
  /* `float` reads neither base, so these two have an unsigned value. */
(?<value>{prefixed})i                    -> Imaginary uint(auto)
{decimals}_?|0[bBoO][\d_]*|0[xX]_?       -> error("malformed number")

'([^'\\\r\n]|\\[abfnrtv\\'])'  -> Rune string
'\\[0-7xuU]{hex}+'             -> Rune string(code_point)
'                              -> error("malformed rune")
\"([^"\\\r\n]|\\.)*\"          -> String string(interpreted)
`[^`]*`                        -> String string(raw_lines)
\"([^"\\\r\n]|\\.)*|`[^`]*     -> error("string is not closed")

"("    -> LeftParen
")"    -> RightParen
"["    -> LeftBracket
"]"    -> RightBracket
"{"    -> LeftBrace
"}"    -> RightBrace
","    -> Comma
";"    -> Semicolon
":"    -> Colon
"."    -> Dot
"..."  -> Ellipsis
"<-"   -> Arrow
"~"    -> Tilde
"!"    -> Bang
"&&"   -> AmpAmp
"||"   -> BarBar
"++"   -> PlusPlus
"--"   -> MinusMinus
"=="   -> Equal
"!="   -> NotEqual
"<"    -> Less
"<="   -> LessEqual
">"    -> Greater
">="   -> GreaterEqual
"+"    -> Plus
"-"    -> Minus
"*"    -> Star
"/"    -> Slash
"%"    -> Percent
"&"    -> Amp
"|"    -> Bar
"^"    -> Caret
"&^"   -> AmpCaret
"<<"   -> ShiftLeft
">>"   -> ShiftRight
"="    -> Assign
":="   -> Define
"+="   -> PlusAssign
"-="   -> MinusAssign
"*="   -> StarAssign
"/="   -> SlashAssign
"%="   -> PercentAssign
"&="   -> AmpAssign
"|="   -> BarAssign
"^="   -> CaretAssign
"&^="  -> AmpCaretAssign
"<<="  -> ShiftLeftAssign
">>="  -> ShiftRightAssign
