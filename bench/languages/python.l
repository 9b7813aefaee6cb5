/* Python's tokens, without indentation, which every generator would leave to hand-written code. */
%lexer python::Lexer

digits    [0-9]("_"?[0-9])*
exponent  [eE][+-]?{digits}
real      ({digits}"."{digits}?|"."{digits}){exponent}?|{digits}{exponent}
prefix    [rRuUbBfF]|[rR][bBfF]|[bBfF][rR]
escape    \\(.|\r?\n)
single    [^'\\]|{escape}
double    [^"\\]|{escape}

%%

([ \t\f]|\\\r?\n)+  -> skip
"#"[^\r\n]*         -> skip
\r?\n               -> Newline

"False"     -> False
"None"      -> None
"True"      -> True
"and"       -> And
"as"        -> As
"assert"    -> Assert
"async"     -> Async
"await"     -> Await
"break"     -> Break
"class"     -> Class
"continue"  -> Continue
"def"       -> Def
"del"       -> Del
"elif"      -> Elif
"else"      -> Else
"except"    -> Except
"finally"   -> Finally
"for"       -> For
"from"      -> From
"global"    -> Global
"if"        -> If
"import"    -> Import
"in"        -> In
"is"        -> Is
"lambda"    -> Lambda
"nonlocal"  -> Nonlocal
"not"       -> Not
"or"        -> Or
"pass"      -> Pass
"raise"     -> Raise
"return"    -> Return
"try"       -> Try
"while"     -> While
"with"      -> With
"yield"     -> Yield

[A-Za-z_\x80-\xff][A-Za-z0-9_\x80-\xff]*                    -> Name
[1-9]("_"?[0-9])*|0("_"?0)*                                 -> Number
0[xX]("_"?[0-9a-fA-F])+|0[oO]("_"?[0-7])+|0[bB]("_"?[01])+  -> Number
{real}[jJ]?|{digits}[jJ]                                    -> Number
{prefix}?'([^'\\\n]|{escape})*'                             -> String
{prefix}?\"([^"\\\n]|{escape})*\"                           -> String
{prefix}?'{3}('{0,2}{single})*'{3}                          -> String
{prefix}?\"{3}(\"{0,2}{double})*\"{3}                       -> String

"("    -> LeftParen
")"    -> RightParen
"["    -> LeftBracket
"]"    -> RightBracket
"{"    -> LeftBrace
"}"    -> RightBrace
","    -> Comma
":"    -> Colon
";"    -> Semicolon
"."    -> Dot
"..."  -> Ellipsis
"->"   -> Arrow
":="   -> Walrus
"="    -> Assign
"+"    -> Plus
"-"    -> Minus
"*"    -> Star
"**"   -> Power
"/"    -> Slash
"//"   -> FloorDivide
"%"    -> Percent
"@"    -> At
"&"    -> Amp
"|"    -> Bar
"^"    -> Caret
"~"    -> Tilde
"<<"   -> ShiftLeft
">>"   -> ShiftRight
"<"    -> Less
"<="   -> LessEqual
">"    -> Greater
">="   -> GreaterEqual
"=="   -> Equal
"!="   -> NotEqual

([-+*/%@&|^]|"**"|"//"|"<<"|">>")"="  -> AugmentedAssign
