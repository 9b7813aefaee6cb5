/* Every screener word that makes a value, and what C++ code can do with a match. */
%lexer values::Lexer
%token Half "a \"half\"" Rest
%members{
  int depth = 0;
}
%%
[ \t\r\n]+                        -> skip
"/*"{until}"*/"                   -> skip
"///".*                           -> Doc channel(docs)
^"#".*                            -> Pragma channel(pragmas)
"@"\d+                            -> Mark channel(docs) { set_integer(depth); }
"int"                             -> Int
[a-z]\w*                          -> Name intern
-?\d[\d_']*                       -> Integer int
0[xX][[:alnum:]]*                 -> Integer int(16)
0o\d+                             -> Integer int(8)
0b\d+                             -> Integer int(2)
Z[[:alnum:]]+                     -> Integer int(36)
-?\d+"."\d+([eE][-+]?\d+)?        |
0x[[:xdigit:].]+p-?\d+            -> Real float
u8?\"([^"\\\n]|\\(.|\n))*\"       |
\"([^"\\\n]|\\(.|\n))*\"          |
"'''"{until}"'''"                 -> String string
[-=*,;]                           -> Sign
"<"=?                             -> Less
"?"                               -> error("a \"question\"??/\0")
"("                               -> Open { ++depth; }
")"                               -> Close { if (depth-- == 0) return error("at " + std::to_string(location().column)); }
"%"\d+                            -> Integer { set_real(0.5); return Kind::Real; }
"~"[a-z]+                         -> Name { set_symbol(symbols().intern(text().substr(1))); }
"`"[^`]*"`"                       -> String { set_string(text().substr(1, 1)); }
"^"+                              -> Sign { if (text().size() > 1) return skip; }
">>"                              -> Half { less(1); }
">"                               { return Kind::Rest; }
"&"[a-z]+                         -> Sign { queue(Kind::Half, 1, 1); queue(Kind::Rest, 2); queue(Kind::Close); }
"|"                               { queue(Kind::Half); }
