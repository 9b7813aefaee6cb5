%lexer a::L
%option unicode
%token Extra
%x B
%members{ int depth = 0; }
d [0-9]
%%
"/*"{until}"*/" -> skip
<B>{
  "*)" -> skip pop
  <<EOF>> -> error("open\n")
}
^"#".* -> P channel(c) push(B)
\p{Lu}(\w*){-}(x) -> N intern
0x{d}+ -> I int(16) { ++depth; /* } */ }
