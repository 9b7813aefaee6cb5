/* Settings in blocks, as in `server { port 80; }`. A parser never sees the comments. */
%lexer blocks::Lexer
%%
\s+                                -> skip
"#"[^\r\n]*                        -> Comment channel(comments)
[^\s{};#"]+|\"([^"\\\n]|\\.)*\"    -> Word
"{"                                -> Open
"}"                                -> Close
";"                                -> Semicolon
