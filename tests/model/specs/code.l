/* A rule of each sort that the runtime treats in a way of its own. All code is the program's. */
%include "program.l"
%s TAG
%x NESTED TEXT
%%
[ \t\r\n]+                      -> skip
"//".*                          -> Note channel(notes)
"#!"[a-z]*                      -> Note channel(notes) { ACT(false); }
"/*"{until}"*/"                 -> skip
"/*"                            -> error("own: comment is not closed")
"(*"                            -> skip push(NESTED)
<NESTED>{
  "(*"                          -> skip push(NESTED)
  "*)"                          -> skip pop
  ";"                           -> Mark begin(INITIAL)
  [^(*;]+|.                     -> skip
  <<EOF>>                       -> error("own: comment is not closed")
}
<TAG>">"                        -> Close begin(INITIAL)
<TAG>"class"                    -> Class
"<"                             -> Open begin(TAG)
"`"                             -> Quote push(TEXT)
<TEXT>{
  [^`$\n]+                      -> Text
  "$"                           -> Act { ACT(false); }
  "`"                           -> Quote pop
  \n                            -> Quote begin(INITIAL)
  <<EOF>>                       -> Quote begin(INITIAL) { ACT(false); }
}
")"                             -> Right pop
^"#"[a-z]+                      -> Directive
"if"                            -> If
"else"                          -> Else
"noise"                         -> skip
[0-9]+/".."                     -> Bound int
"!"$                            -> Bang
[_a-z][_a-z0-9]*                -> Name intern
[0-9]+                          -> Integer int
0x[0-9a-f]+                     -> Integer int(16)
[0-9]+"."[0-9]+(e[0-9]+)?       -> Real float
\"([^"\\\n]|\\[nq"\\])*\"       -> String string
"..."|[.=;\0]                   -> Mark
"$"[a-z]*                       -> Act { ACT(false); }
"%"[a-z]*                       { ACT(false); }
"&"[a-z]+                       -> Name intern { ACT(false); }
"+"[0-9]+                       -> Integer { ACT(false); }
'[a-z]*'                        -> String string { ACT(false); }
<INITIAL><<EOF>>                { ACT(false); }
