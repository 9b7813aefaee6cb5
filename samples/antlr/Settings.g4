// Lines such as `size = [80, 24];`
grammar Settings;

file    : setting* EOF ;
setting : NAME '=' value ';' ;
value   : NUMBER | STRING | '[' value (',' value)* ']' ;

NAME    : [\p{Letter}_]+ ;
NUMBER  : [0-9]+ ;
STRING  : '"' ('\\"' | .)*? '"' ;
COMMENT : '/*' .*? '*/' -> channel(HIDDEN) ;
SPACE   : [ \t\r\n]+ -> skip ;
