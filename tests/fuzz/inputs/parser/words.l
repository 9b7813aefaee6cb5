%lexer L
%escapes e {
  \\(?<value>[0-9]+)/(;|{end}) -> char(10, any)
  \\.                          -> "t"
}
%kinds Set A B
%%
"("(?<x>.) -> A until(")" x) after(Set)
if|(?i:else)                   -> each(K)
(?<x>a|ab)*(?<value>[0-9b]+)?! -> A uint(auto)
\"[^"]*\"                      -> B string(e) intern(fold)
c+/c?{end}                     -> C
%%
"\65" abab1! if cc
