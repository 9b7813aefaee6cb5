/* A lexer over UTF-8, in the global namespace. */
%lexer Letters
%option unicode
%%
\s+                               -> skip
^"#"                              -> Hash
(?i:straße|σας)                   -> Keyword
\p{XID_Start}\p{XID_Continue}*    -> Name intern
'.'                               -> Character string
[\x{1F600}-\x{1F64F}]{2}          -> Faces
