%lexer L
%option newline=any tab=4
%x S
%kinds K A B
%%
r(?<x>#*)'     -> A until("'" x) string(raw)
"("            -> skip nested("(", ")")
"<"            -> continue push(S)
<S>">"         -> B pop string(doubled)
<S><<EOF>>     -> B
^a             -> C not_after(K)
%%
r#'a'#(())<>a<
