/* Rules whose long candidates can fail again and again. */
%lexer worst_case::Lexer

%%

"a"              -> Short
"a"+"b"          -> Long
"/*"{until}"*/"  -> skip
[/* ]            -> Operator
"x"+             -> Run
