%lexer L
%x B
%%
if -> If
(?i:do) -> Do push(B)
[a-zA-Z]+ -> Name intern
<B>^a+/a*b+ -> A pop
<B>""/c -> C
[0-9]+ -> N int
%%
if Do
aab 12c