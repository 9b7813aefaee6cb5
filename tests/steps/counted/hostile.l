/* After a wrong guess of the condition, "//" starts a comment that takes the rest of the input. */
%lexer Hostile
%option unicode
%s OTHER
%x TEXT LIST HEAD BODY
%%
[ \n]+             -> skip
"//".*             -> skip
"/*"{until}"*/"    -> skip
[a-zé]+            -> Name intern
[/*:;]             -> Sign
\"                 { begin(Condition::TEXT); }
"("                -> skip push(OTHER)
"@"                { push_input("x"); }
"%"                { push_input(std::string("x\ny")); }
"<<"               -> Sign { less(1); }
"<"                -> Sign
"+"                { for (int i = 0; i < 3; ++i) queue(Kind::Sign); }
"!"                { throw 1; }
"?"                -> Sign { restore(save()); }
<TEXT>{
  [^"{]+           -> Text
  \"               { begin(Condition::INITIAL); }
  "{"              -> Sign push(INITIAL)
}
")"|"}"            -> Sign pop
"{-"               -> Text nested("{-", "-}")
"#"(?<tag>[A-Z]+)  -> Text until(tag)
"["                -> continue push(LIST)
<LIST>[^\],]+|,    -> continue
<LIST>"]"          -> Text pop
"="(?<tag>[A-Z]+)  -> Sign defer(HEAD, tag)
"|"                -> Sign resume
<HEAD>(?<tag>.*)\n -> Text same(tag) pop else rescan push(BODY)
<BODY>.+           -> Text
<BODY>\n           -> Text pop
"&"(?<tag>[A-Z]+)  -> Sign push(INITIAL, tag)
"~"(?<tag>[A-Z]+)  -> Sign same(tag) else Text
"^"                -> Sign indent(Indent, Dedent)
