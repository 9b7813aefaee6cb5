/* Values but no code and no conditions, so that nothing keeps the lanes and the threads in step. */
%include "program.l"
%%
[ \t\r\n]+                      -> skip
"//".*                          -> Note channel(notes)
"/*"{until}"*/"                 -> skip
"if"                            -> If
"else"                          -> Else
"noise"                         -> skip
[_a-z][_a-z0-9]*                -> Name intern
[0-9]+                          -> Integer int
0x[0-9a-f]+                     -> Integer int(16)
[0-9]+"."[0-9]+(e[0-9]+)?       -> Real float
\"([^"\\\n]|\\[nq"\\])*\"       -> String string
"..."|[-.=;$%&+'<>()*`#!]       -> Mark
