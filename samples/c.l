/* The preprocessing tokens of C and C++, as a preprocessor reads them.

   What depends on the dialect or on a directive is left to the caller: C++'s keywords in C, the
   name after #include, and the suffix of a user-defined string. A backslash may continue a line
   between tokens and inside a comment or literal, but not inside a name, number or operator. */
%lexer c::Lexer
%option encoding=auto newline=any

identifier  ([A-Za-z_$\x80-\xff]|\\[uU])([A-Za-z0-9_$\x80-\xff]|\\[uU])*
encoding    "u8"|[uUL]
splice      \\(\r\n?|\n)
escape      \\[^\r\n]|{splice}
delimiter   [^ ()\\\t\r\n\f\v"]+

%%

([ \t\r\n\f\v]|{splice})+  -> skip
"//"([^\r\n]|{splice})*    -> skip
"/*"{until}("*"{splice}*"/")  -> skip
"/*"                       -> error("comment is not closed")

"auto"      -> Auto
"break"     -> Break
"case"      -> Case
"char"      -> Char
"const"     -> Const
"continue"  -> Continue
"default"   -> Default
"do"        -> Do
"double"    -> Double
"else"      -> Else
"enum"      -> Enum
"extern"    -> Extern
"float"     -> Float
"for"       -> For
"goto"      -> Goto
"if"        -> If
"inline"    -> Inline
"int"       -> Int
"long"      -> Long
"register"  -> Register
"restrict"  -> Restrict
"return"    -> Return
"short"     -> Short
"signed"    -> Signed
"sizeof"    -> Sizeof
"static"    -> Static
"struct"    -> Struct
"switch"    -> Switch
"typedef"   -> Typedef
"union"     -> Union
"unsigned"  -> Unsigned
"void"      -> Void
"volatile"  -> Volatile
"while"     -> While

"alignas"|"_Alignas"              -> Alignas
"alignof"|"_Alignof"              -> Alignof
"bool"|"_Bool"                    -> Bool
"static_assert"|"_Static_assert"  -> StaticAssert
"thread_local"|"_Thread_local"    -> ThreadLocal
"_Atomic"                         -> Atomic
"_Complex"                        -> Complex
"_Generic"                        -> Generic
"_Imaginary"                      -> Imaginary
"_Noreturn"                       -> Noreturn

"asm"               -> Asm
"catch"             -> Catch
"char8_t"           -> Char8T
"char16_t"          -> Char16T
"char32_t"          -> Char32T
"class"             -> Class
"co_await"          -> CoAwait
"co_return"         -> CoReturn
"co_yield"          -> CoYield
"concept"           -> Concept
"const_cast"        -> ConstCast
"consteval"         -> Consteval
"constexpr"         -> Constexpr
"constinit"         -> Constinit
"decltype"          -> Decltype
"delete"            -> Delete
"dynamic_cast"      -> DynamicCast
"explicit"          -> Explicit
"export"            -> Export
"false"             -> False
"friend"            -> Friend
"mutable"           -> Mutable
"namespace"         -> Namespace
"new"               -> New
"noexcept"          -> Noexcept
"nullptr"           -> Nullptr
"operator"          -> Operator
"private"           -> Private
"protected"         -> Protected
"public"            -> Public
"reinterpret_cast"  -> ReinterpretCast
"requires"          -> Requires
"static_cast"       -> StaticCast
"template"          -> Template
"this"              -> This
"throw"             -> Throw
"true"              -> True
"try"               -> Try
"typeid"            -> Typeid
"typename"          -> Typename
"using"             -> Using
"virtual"           -> Virtual
"wchar_t"           -> WcharT

{identifier}                                          -> Identifier
"."?[0-9]([0-9A-Za-z_.]|[eEpP][+-]|"'"[0-9A-Za-z_])*  -> Number
{encoding}?"'"([^'\\\r\n]|{escape})+"'"               -> Character
{encoding}?\"([^"\\\r\n]|{escape})*\"                 -> String
{encoding}?"R\"("{until}")\""                         -> String

"("          -> LeftParen
")"          -> RightParen
"["|"<:"     -> LeftBracket
"]"|":>"     -> RightBracket
"{"|"<%"     -> LeftBrace
"}"|"%>"     -> RightBrace
"#"|"%:"     -> Hash
"##"|"%:%:"  -> HashHash
";"          -> Semicolon
","          -> Comma
":"          -> Colon
"::"         -> ColonColon
"?"          -> Question
"."          -> Dot
".*"         -> DotStar
"..."        -> Ellipsis
"->"         -> Arrow
"->*"        -> ArrowStar
"+"          -> Plus
"++"         -> PlusPlus
"+="         -> PlusAssign
"-"          -> Minus
"--"         -> MinusMinus
"-="         -> MinusAssign
"*"          -> Star
"*="         -> StarAssign
"/"          -> Slash
"/="         -> SlashAssign
"%"          -> Percent
"%="         -> PercentAssign
"&"          -> Amp
"&&"         -> AmpAmp
"&="         -> AmpAssign
"|"          -> Bar
"||"         -> BarBar
"|="         -> BarAssign
"^"          -> Caret
"^="         -> CaretAssign
"~"          -> Tilde
"!"          -> Bang
"!="         -> NotEqual
"="          -> Assign
"=="         -> Equal
"<"          -> Less
"<="         -> LessEqual
"<=>"        -> Spaceship
"<<"         -> ShiftLeft
"<<="        -> ShiftLeftAssign
">"          -> Greater
">="         -> GreaterEqual
">>"         -> ShiftRight
">>="        -> ShiftRightAssign

  /* In vector<::name>, "<:" is no bracket. */
"<"/"::"[^:>]  -> Less

{encoding}?"R\""(?<delimiter>{delimiter})"("  -> String until(")" delimiter "\"")
