/* As much of the runtime as one spec can use, with kinds whose names <windows.h> defines. */
%lexer Everywhere
%option encoding=auto engine=lanes
%escapes simple {
  \\n             -> "\n"
}
%%
"/*"              -> skip nested("/*", "*/")
(?<mark>#+)       -> skip until(mark)
[ \r\n]+          -> skip
"in"              -> IN
"delete"          -> DELETE
[a-z]+            -> Name intern(fold)
(?<value>[0-9]+)u? -> Integer int(auto)
[0-9]+"."[0-9]+   -> Real float
\"[^"]*\"         -> String string(simple)
"!"               { queue(Kind::Name); }
