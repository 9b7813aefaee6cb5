/* The tokens of Rust 2021.

   A Name or a Lifetime has a symbol, an Integer an unsigned value, and a Float a real one. The type
   after a number is its group `suffix`. Strings and characters have their bytes. As in rustc, the
   parser takes ">>" apart in a type, and the Float "0.1" in "pair.0.1". */
%lexer rust::Lexer
%option unicode encoding=auto newline=any

name      [_\p{XID_Start}]\p{XID_Continue}*
newline   \r\n?|\n
gap       \p{Pattern_White_Space}|"//".*[\r\n]|"/*"{until}"*/"

hex       [[:xdigit:]]
decimal   \d[\d_]*
based     0x_*{hex}({hex}|_)*|0o_*[0-7][0-7_]*|0b_*[01][01_]*
malformed 0x_*|0[bo][\d_]*
exponent  [eE][-+]?_*{decimal}
float     {decimal}(\.{decimal}{exponent}?|{exponent})
suffix    (?<suffix>[a-zA-Z]{-}[eE]\w*)

character  [^'\\\t\r\n]|\\([^ux\r\n]|x{hex}{2}|u\{[[:xdigit:]_]*\})
inside     ([^"\\]|\\(?s:.))*

%escapes text {
  \\n                                             -> "\n"
  \\r                                             -> "\r"
  \\t                                             -> "\t"
  \\0                                             -> "\0"
  \\(?<value>[\\'"])                              -> value
  \\x(?<value>[0-7]{hex})                         -> byte(16)
  \\u\{(0_*){,2}[dD]_*[89a-fA-F](_*{hex}){2}_*\}  -> error("a surrogate is no character")
  \\u\{(?<value>({hex}_*){1,6})\}                 -> char(16)
  \\{newline}[ \t\r\n]*                           -> ""
  \r\n?                                           -> "\n"
  \\.                                             -> error("unknown escape")
}

%escapes bytes {
  \\n                              -> "\n"
  \\r                              -> "\r"
  \\t                              -> "\t"
  \\0                              -> "\0"
  \\(?<value>[\\'"])               -> value
  \\x(?<value>{hex}{2})            -> byte(16)
  \\u\{(?<value>({hex}_*){1,6})\}  -> char(16)
  \\{newline}[ \t\r\n]*            -> ""
  \r\n?                            -> "\n"
  \\.                              -> error("unknown escape")
}

%escapes raw_lines {
  \r\n?  -> "\n"
}

%escapes raw_lifetime {
  "r#"  -> ""
}

%%

\p{Pattern_White_Space}+    -> skip
"//!".*|"///"([^/\r\n].*)?  -> DocComment
"//".*                      -> skip
  /* A first line that starts with "#!" is a comment, unless it opens an attribute. */
{start}"#"/"!"{gap}*"[".*   -> Hash
{start}"#!".*               -> skip
"/*!"|"/**"[^*/]            -> DocComment nested("/*", "*/")
"/*"                        -> skip nested("/*", "*/")

(?x: as | async | await | break | const | continue | crate | dyn | else | enum | extern | false
   | fn | for | if | impl | in | let | loop | match | mod | move | mut | pub | ref | return | self
   | static | struct | super | trait | true | type | unsafe | use | where | while )  -> each(Kw)
Self                -> KwSelfType
(?x: abstract | become | box | do | final | macro | override | priv | try | typeof | unsized
   | virtual | yield )  -> Reserved intern
_                   -> Underscore
{name}              -> Name intern
r#(?<value>{name})  -> Name intern
'{name}             -> Lifetime intern
(?<value>'r#{name})  -> Lifetime string(raw_lifetime) intern

{float}                                         -> Float float(inf)
(?<value>{float}){suffix}                       |
(?<value>{decimal})(?<suffix>f16|f32|f64|f128)  -> Float float(inf)
{based}                                         -> Integer uint(auto) else WideInteger
(?<value>{based}){suffix}                       -> Integer uint(auto) else WideInteger
  /* The value word says what is wrong with these. */
(?<value>{malformed}){suffix}?                  -> Integer uint(auto)
{decimal}                                       -> Integer uint(auto) else WideInteger
(?<value>{decimal}){suffix}                     -> Integer uint(auto) else WideInteger
{decimal}[eE][-+]?\w*                           -> error("exponent has no digits")
  /* "1..2" is a range, and "1.max(2)" a call. */
{decimal}\./([^._a-zA-Z\x80-\x{10ffff}]|{end})  -> Float float(inf)

'{character}'             -> Character string(text)
b'(?<value>{character})'  -> Byte string(bytes)
\"{inside}\"              -> String string(text)
b\"(?<value>{inside})\"   -> ByteString string(bytes)
c\"(?<value>{inside})\"   -> CString string(bytes)
r(?<hashes>#*)\"          -> String until("\"" hashes) string(raw_lines)
br(?<hashes>#*)\"         -> ByteString until("\"" hashes) string(raw_lines)
cr(?<hashes>#*)\"         -> CString until("\"" hashes) string(raw_lines)
[bc]?\"{inside}           -> error("string is not closed")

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
"..="  -> DotDotEqual
"->"   -> Arrow
"=>"   -> FatArrow
"@"    -> At
"#"    -> Hash
"$"    -> Dollar
"?"    -> Question
"~"    -> Tilde
"!"    -> Bang
"&&"   -> AmpAmp
"||"   -> BarBar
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
"<<"   -> ShiftLeft
">>"   -> ShiftRight
"="    -> Assign
"+="   -> PlusAssign
"-="   -> MinusAssign
"*="   -> StarAssign
"/="   -> SlashAssign
"%="   -> PercentAssign
"&="   -> AmpAssign
"|="   -> BarAssign
"^="   -> CaretAssign
"<<="  -> ShiftLeftAssign
">>="  -> ShiftRightAssign
