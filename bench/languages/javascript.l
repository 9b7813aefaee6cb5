/* JavaScript as one writes it with start conditions alone. Nearly every token sets the condition,
   and every bracket uses the stack, which the lanes can only guess at.

   INITIAL  an operand is due, so "/" opens a regex
   VALUE    an operand has just ended, so "/" divides
   MEMBER   a property's name is due, and no word is reserved
   CONTROL  the parenthesis of `if` or a loop is due, and a statement follows it */
%lexer javascript::Lexer
%s VALUE MEMBER CONTROL
%x TEMPLATE

name    [A-Za-z_$\x80-\xff][A-Za-z0-9_$\x80-\xff]*
digits  [0-9][0-9_]*
escape  \\(.|\r?\n)
class   "["([^\]\\\n]|\\.)*"]"

%%

\s+|"//".*|"/*"{until}"*/"  -> skip

<INITIAL,VALUE,CONTROL>{
  "if"          -> If begin(CONTROL)
  "for"         -> For begin(CONTROL)
  "while"       -> While begin(CONTROL)
  "false"       -> False begin(VALUE)
  "null"        -> Null begin(VALUE)
  "super"       -> Super begin(VALUE)
  "this"        -> This begin(VALUE)
  "true"        -> True begin(VALUE)
  "break"       -> Break begin(INITIAL)
  "case"        -> Case begin(INITIAL)
  "catch"       -> Catch begin(INITIAL)
  "class"       -> Class begin(INITIAL)
  "const"       -> Const begin(INITIAL)
  "continue"    -> Continue begin(INITIAL)
  "default"     -> Default begin(INITIAL)
  "delete"      -> Delete begin(INITIAL)
  "do"          -> Do begin(INITIAL)
  "else"        -> Else begin(INITIAL)
  "export"      -> Export begin(INITIAL)
  "extends"     -> Extends begin(INITIAL)
  "finally"     -> Finally begin(INITIAL)
  "function"    -> Function begin(INITIAL)
  "import"      -> Import begin(INITIAL)
  "in"          -> In begin(INITIAL)
  "instanceof"  -> Instanceof begin(INITIAL)
  "new"         -> New begin(INITIAL)
  "return"      -> Return begin(INITIAL)
  "switch"      -> Switch begin(INITIAL)
  "throw"       -> Throw begin(INITIAL)
  "try"         -> Try begin(INITIAL)
  "typeof"      -> Typeof begin(INITIAL)
  "var"         -> Var begin(INITIAL)
  "void"        -> Void begin(INITIAL)
}

"#"?{name}                                                  -> Name begin(VALUE)
({digits}("."{digits}?)?|"."{digits})([eE][-+]?{digits})?  -> Number begin(VALUE)
0[xXoObB][0-9a-fA-F_]+                                      -> Number begin(VALUE)
\"([^"\\\n]|{escape})*\"|'([^'\\\n]|{escape})*'             -> String begin(VALUE)

<INITIAL>"/"([^*/\\\[\n]|\\.|{class})([^/\\\[\n]|\\.|{class})*"/"[a-z]*  -> Regex begin(VALUE)
<VALUE>"/"=?  -> Operator begin(INITIAL)

<CONTROL>"("               -> LeftParen begin(INITIAL) push(INITIAL)
<INITIAL,VALUE,MEMBER>"("  -> LeftParen begin(VALUE) push(INITIAL)
")"                        -> RightParen pop
"{"                        -> LeftBrace begin(INITIAL) push(INITIAL)
"}"                        -> RightBrace pop
"["                        -> LeftBracket begin(INITIAL)
"]"                        -> RightBracket begin(VALUE)
"?"?"."                    -> Dot begin(MEMBER)
"?"/"."[0-9]               -> Question begin(INITIAL)
"?"                        -> Question begin(INITIAL)
","                        -> Comma begin(INITIAL)
";"                        -> Semicolon begin(INITIAL)
":"                        -> Colon begin(INITIAL)
"="                        -> Assign begin(INITIAL)
"++"|"--"                  -> Step
([-+*%&|^<>!]|"**"|"<<"|">>"|">>>"|"&&"|"||"|"??"|"=="|"!=")=?  |
"~"|"=>"|"..."             -> Operator begin(INITIAL)

"`"                              -> Backquote begin(TEMPLATE)
<TEMPLATE>([^`\\$]|{escape})+|"$"  -> Text
<TEMPLATE>"${"                   -> Substitution push(INITIAL)
<TEMPLATE>"`"                    -> Backquote begin(VALUE)
