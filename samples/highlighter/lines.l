/* Enough of JavaScript to colour it. No token passes the end of its line, so a comment or a template
   of several lines is a start condition, which a ScanState carries to the next. */
%lexer highlighter::Lexer
%s BRACES
%x COMMENT TEMPLATE
%kinds Operand Name Number String Regex Close

%%

\s+                          -> skip
"//".*                       -> Comment channel(comments)
"/*"                         -> Comment channel(comments) push(COMMENT)
<COMMENT>[^*]+|"*"           -> Comment channel(comments)
<COMMENT>"*/"                -> Comment channel(comments) pop

`                            -> String push(TEMPLATE)
<TEMPLATE>[^`$\\]+|\\.?|"$"  -> String
<TEMPLATE>"${"               -> Sign push(BRACES)
<TEMPLATE>`                  -> String pop
<BRACES>"{"                  -> Sign push(BRACES)
<BRACES>"}"                  -> Sign pop

(?x: break | case | class | const | else | export | for | function | if | import | let | new
   | return | switch | throw | typeof | var | while )  -> Keyword
[A-Za-z_$\x80-\xff][\w$\x80-\xff]*                     -> Name
\d[\w.]*                                               -> Number
\"([^"\\]|\\.)*\"?|'([^'\\]|\\.)*'?                    -> String
\/([^*/\\]|\\.)([^/\\]|\\.)*\/[a-z]*                   -> Regex not_after(Operand)
[)\]]                                                  -> Close
.                                                      -> Sign
