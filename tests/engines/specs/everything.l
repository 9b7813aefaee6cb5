/* A rule of each sort that the engines treat in a way of its own. */
%lexer Lexer
%option unicode
%s TAG
%x NESTED TEXT
%%
[ \t\r\n]+                      -> skip
"//".*                          -> skip
"/*"{until}"*/"                 -> skip
"/*"                            -> error("comment is not closed")
"(*"                            -> skip push(NESTED)
<NESTED>{
  "(*"                          -> skip push(NESTED)
  "*)"                          -> skip pop
  [^(*]+|.                      -> skip
}
<TAG>">"                        -> Close begin(INITIAL)
<TAG>"class"                    -> Class
"<"                             -> Open begin(TAG)
<INITIAL,TAG>"`"                -> Quote push(TEXT)
<TEXT>[^`\n]+                   -> Text
<TEXT>[`\n]                     -> Quote pop
")"                             -> Right pop
^"#"[a-z]+                      -> Directive
"if"                            -> If
"else"                          -> Else
"noise"                         -> skip
"a_reserved_word_past_sixteen"  -> Long
[a-z]+"=="                      -> Key
[0-9]+/".."                     -> Bound int
"@"[ab]+/b+c                    -> Head
"!"$                            -> Bang
[_\p{Latin}\p{Greek}]+          -> Name intern
[0-9]+                          -> Integer int
[0-9]+"."[0-9]+(e[0-9]+)?       -> Real float
\"([^"\\\n]|\\.)*\"             -> String string
"..."|"."|"="|"("|\0            -> Mark { static_cast<void>(text()); }
