/* As much of the runtime as one spec can use, with kinds whose names <windows.h> defines. */
%lexer Everywhere
%option encoding=auto engine=lanes
%%
[ \r\n]+          -> skip
"in"              -> IN
"delete"          -> DELETE
[a-z]+            -> Name intern
[0-9]+            -> Integer int
[0-9]+"."[0-9]+   -> Real float
\"[^"]*\"         -> String string
"!"               { queue(Kind::Name); }
