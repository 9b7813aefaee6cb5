/* The tokens of JavaScript, as ECMAScript 2023 has them.

   A Name or a PrivateName has a symbol, and a Number a real value. A String and each part of a
   template have theirs in UTF-8. A BigInt has none, and a Regex has the group `flags`. Words such
   as `let`, `async` and `of` are names, and so is every word after a dot.

   The token before tells a division from a regex. A slash after "}" opens a regex, and one after
   "++", `of` or the head of `for await` divides, which is wrong only in contrived code. */
%lexer javascript::Lexer
%option unicode encoding=auto newline=any ill-formed=replace

%kinds Literal Number BigInt String Template TemplateTail Regex KwNull KwTrue KwFalse
%kinds Operand Literal Name PrivateName KwThis KwSuper RightParen RightBracket PlusPlus MinusMinus
%kinds Member Dot QuestionDot
%kinds Control KwIf KwFor KwWhile KwWith

/* Brackets are counted only in the HEAD of `if` or a loop, and in a template's SUBSTITUTION.
   A statement follows a head: the two BODY conditions say that the last ")" has closed one. */
%s HEAD SUBSTITUTION BRACES BODY BRACES_BODY

space      [\t\v\f\r\n\p{Zs}\x{2028}\x{2029}\x{feff}]
in_line    [^\r\n\x{2028}\x{2029}]

hex        [[:xdigit:]]
code_point 0*(10|{hex})?{hex}{1,4}
first      [$_\p{ID_Start}]
later      [$\p{ID_Continue}\x{200c}\x{200d}]
unicode    \\u({hex}{4}|\{{code_point}\})

digits     \d(_?\d)*
whole      0|[1-9](_?\d)*
decimal    (({whole}|0\d*[89]\d*)(\.{digits}?)?|\.{digits})([eE][-+]?{digits})?
hexes      0[xX]{hex}(_?{hex})*
based      0[oO][0-7](_?[0-7])*|0[bB][01](_?[01])*

escape     \\([^xu]|\r\n|x{hex}{2})|{unicode}
template   (?<value>(\$*\\(?s:.)|\$*[^`\\${]|\{)*\$*)
in_regex   {in_line}{-}[\\/\[]|\\{in_line}|\[({in_line}{-}[\\\]]|\\{in_line})*\]
regex      \/({in_regex}){-}\*{in_regex}*\/(?<flags>[a-z]*)

/* A tagged template may have a bad \x or \u, which stays as it is. */
%escapes cooked {
  \\b                                          -> "\b"
  \\f                                          -> "\f"
  \\n|\r\n?                                    -> "\n"
  \\r                                          -> "\r"
  \\t                                          -> "\t"
  \\v                                          -> "\v"
  \\(\r\n|[\r\n\x{2028}\x{2029}])              -> ""
  \\(?<value>[0-3][0-7]{,2}|[4-7][0-7]?)       -> char(8)
  \\x(?<value>{hex}{2})|\\u(?<value>{hex}{4})  |
  \\u\{(?<value>{code_point})\}                -> char(16, any)
  \\(?<value>[^xu])                            -> value
}

%%

{space}+               -> skip
"//"{in_line}*         -> skip
{start}"#!"{in_line}*  -> skip
  /* A script, unlike a module, has the comments of HTML. */
"<!--"{in_line}*       |
({space}*[\r\n]{space}*)"-->"{in_line}*  -> skip
"/*"{until}"*/"        -> skip
"/*"                   -> error("comment is not closed")

(?x: await | break | case | catch | class | const | continue | debugger | default | delete | do
   | else | enum | export | extends | false | finally | for | function | if | import | in
   | instanceof | new | null | return | super | switch | this | throw | true | try | typeof | var
   | void | while | with | yield )                  -> each(Kw) not_after(Member)
{first}{later}*                                     -> Name intern
(?<value>({first}|{unicode})({later}|{unicode})*)   -> Name string(cooked) intern
#(?<value>({first}|{unicode})({later}|{unicode})*)  -> PrivateName string(cooked) intern

{decimal}|{hexes}           -> Number float(inf)
({whole}|{hexes}|{based})n  -> BigInt
{based}|0[0-7]+             -> Number {
  const int base = text()[1] == 'b' || text()[1] == 'B' ? 2 : 8;
  long double sum = 0;
  for (const char c : text()) sum = c >= '0' && c <= '7' ? sum * base + (c - '0') : sum;
  set_real(static_cast<double>(sum));
}

\"([^"\\\r\n]|{escape})*\"  |
'([^'\\\r\n]|{escape})*'    -> String string(cooked)
["']                        -> error("string is not closed, or has a bad escape")

`{template}`                    -> Template string(cooked)
`{template}\$\{                 -> TemplateHead string(cooked) push(SUBSTITUTION)
<SUBSTITUTION>\}{template}\$\{  -> TemplateMiddle string(cooked)
<SUBSTITUTION>\}{template}`     -> TemplateTail string(cooked) pop
<SUBSTITUTION>"}"               -> error("template is not closed") pop
`                               -> error("template is not closed")

{regex}                                    -> Regex not_after(Operand)
<BODY,BRACES_BODY>{regex}                  -> Regex after(RightParen)
<INITIAL,BODY>"("                          -> LeftParen after(Control) begin(BODY) push(HEAD)
<BRACES,BRACES_BODY>"("                    -> LeftParen after(Control) begin(BRACES_BODY) push(HEAD)
<HEAD>"("                                  -> LeftParen push(HEAD)
<HEAD>")"                                  -> RightParen pop
<BODY>")"                                  -> RightParen begin(INITIAL)
<BRACES_BODY>")"                           -> RightParen begin(BRACES)
<HEAD,SUBSTITUTION,BRACES,BRACES_BODY>"{"  -> LeftBrace push(BRACES)
<BRACES,BRACES_BODY>"}"                    -> RightBrace pop

"("     -> LeftParen
")"     -> RightParen
"["     -> LeftBracket
"]"     -> RightBracket
"{"     -> LeftBrace
"}"     -> RightBrace
","     -> Comma
";"     -> Semicolon
":"     -> Colon
"."     -> Dot
"..."   -> Ellipsis
"=>"    -> Arrow
"?"     -> Question
"?."    -> QuestionDot
"??"    -> QuestionQuestion
"~"     -> Tilde
"!"     -> Bang
"&&"    -> AmpAmp
"||"    -> BarBar
"++"    -> PlusPlus
"--"    -> MinusMinus
"=="    -> Equal
"!="    -> NotEqual
"==="   -> StrictEqual
"!=="   -> StrictNotEqual
"<"     -> Less
"<="    -> LessEqual
">"     -> Greater
">="    -> GreaterEqual
"+"     -> Plus
"-"     -> Minus
"*"     -> Star
"**"    -> StarStar
"/"     -> Slash
"%"     -> Percent
"&"     -> Amp
"|"     -> Bar
"^"     -> Caret
"<<"    -> ShiftLeft
">>"    -> ShiftRight
">>>"   -> UnsignedShiftRight
"="     -> Assign
"+="    -> PlusAssign
"-="    -> MinusAssign
"*="    -> StarAssign
"**="   -> StarStarAssign
"/="    -> SlashAssign
"%="    -> PercentAssign
"&="    -> AmpAssign
"|="    -> BarAssign
"^="    -> CaretAssign
"&&="   -> AmpAmpAssign
"||="   -> BarBarAssign
"??="   -> QuestionQuestionAssign
"<<="   -> ShiftLeftAssign
">>="   -> ShiftRightAssign
">>>="  -> UnsignedShiftRightAssign

  /* In "a?.5:b" the dot belongs to the number. */
"?"/\.\d  -> Question
