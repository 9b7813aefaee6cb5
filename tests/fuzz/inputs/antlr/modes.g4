lexer grammar G;
tokens { T } channels { C }
N : '(' (N | ~[()])* ')' -> channel(C) ;
L : '#' .*? (F | EOF) -> skip ;
Q : '"' -> more, pushMode(M) ;
fragment F : '\n' | '[' F ']' ;
mode M;
E : EOF -> type(T) ;
Z : ~('a'..'c' | '\uD83D\uDE00') -> more ;
O : -> popMode ;
