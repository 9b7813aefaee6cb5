/** %% */ grammar G;
options { caseInsensitive = true; }
@lexer::members { int n; /* } */ }
r[int x] : 'if' (A | ~'é')* <a=b> # L ; catch[E e] { }
NULL : 'null' ; // */
A options { caseInsensitive = false; } : [a-z\]\p{Lu}]+ {n > 0}? | 'a' A? ;
