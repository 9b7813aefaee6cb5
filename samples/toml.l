/* The tokens of TOML 1.0. A Key and a String have their text as a string, and an Integer and a Float
   their values. Line ends inside a string become LF. The ranges of a date's fields, and the order of
   the tokens, are left to a parser.

   A key is expected in INITIAL and in an inline TABLE, and a value in the other conditions. */
%lexer toml::Lexer
%option unicode
%x VALUE ARRAY TABLE TABLE_VALUE

newline   \r?\n
plain     [^\0-\x08\x0a-\x1f\x7f]
basic     {plain}{-}["\\]|\\{plain}
literal   {plain}{-}'
line_end  \\[ \t]*{newline}

hex       [[:xdigit:]]
digits    \d(_?\d)*
decimal   [-+]?(0|[1-9](_?\d)*)
based     0x{hex}(_?{hex})*|0o[0-7](_?[0-7])*|0b[01](_?[01])*
exponent  [eE][-+]?{digits}

date      \d{4}-\d\d-\d\d
time      \d\d:\d\d:\d\d(\.\d+)?

%escapes basic {
  \\b                         -> "\b"
  \\t                         -> "\t"
  \\n|\r\n                    -> "\n"
  \\f                         -> "\f"
  \\r                         -> "\r"
  \\(?<value>["\\])           -> value
  \\u(?<value>{hex}{4})       |
  \\U(?<value>{hex}{8})       -> char(16, strict)
  {line_end}[ \t\r\n]*        -> ""
  \\                          -> error("unknown escape")
}

%escapes lines {
  \r\n  -> "\n"
}

%%

<*>[ \t]+|#{plain}*         -> skip
<INITIAL,VALUE>{newline}    -> Newline begin(INITIAL)
<ARRAY>{newline}            -> skip

<INITIAL,TABLE>{
  (?<value>[-_0-9A-Za-z]+)  -> Key string(raw)
  \"{basic}*\"              -> Key string(basic)
  '{literal}*'              -> Key string(raw)
  "."                       -> Dot
}
"["                         -> LeftBracket
"]"                         -> RightBracket
"[["                        -> DoubleLeftBracket
"]]"                        -> DoubleRightBracket
"="                         -> Equals begin(VALUE)

<TABLE>"="                  -> Equals begin(TABLE_VALUE)
<TABLE_VALUE>","            -> Comma begin(TABLE)
<TABLE,TABLE_VALUE>"}"      -> RightBrace pop
<TABLE,TABLE_VALUE>""/{newline}  -> error("inline table is not closed") pop
<ARRAY>","                  -> Comma
<ARRAY>"]"                  -> RightBracket pop
<ARRAY,TABLE,TABLE_VALUE><<EOF>>  -> error("array or inline table is not closed")

<VALUE,ARRAY,TABLE_VALUE>{
  "["                                        -> LeftBracket push(ARRAY)
  "{"                                        -> LeftBrace push(TABLE)
  true                                       -> True
  false                                      -> False
  {decimal}|{based}                          -> Integer int(auto)
  {decimal}(\.{digits}{exponent}?|{exponent})  |
  [-+]?(inf|nan)                             -> Float float(inf)
  {date}[Tt ]{time}([Zz]|[-+]\d\d:\d\d)      -> OffsetDateTime
  {date}[Tt ]{time}                          -> LocalDateTime
  {date}                                     -> LocalDate
  {time}                                     -> LocalTime
  [-+.:_0-9A-Za-z]+                          -> error("malformed value")

  \"{basic}*\"                               |
  \"{3}{newline}?(?<value>(\"{,2}({basic}|{newline}|{line_end}))*\"{,2})\"{3}  -> String string(basic)
  '{literal}*'                               |
  '''{newline}?(?<value>('{,2}({literal}|{newline}))*'{,2})'''  -> String string(lines)
  ["']|\"{3}|'''                             -> error("string is not closed")
}
