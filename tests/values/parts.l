%lexer parts::Lexer
%option unicode
%x AFTER PIECES
%token Unit
%escapes simple {
  \\n                              -> "\n"
  \\0/[^0-9]                       -> "\0"
  \\x(?<value>[[:xdigit:]]{2})     -> byte(16)
  \\u"{"(?<value>[[:xdigit:]]+)"}" -> char(16)
  \\(?<value>["\\])                -> value
  \\.                              -> error("unknown escape")
}
%escapes two {
  [+-]  -> "sign"
}
%escapes three {
  [+*-]  -> "operator"
}
%%
\s+                                              -> skip
(?<year>\d{4})-(?<month>\d\d)(T(?<hour>\d+))?    -> Date
(?<month>\d\d)"/"(?<year>\d{4})                  -> Date
today                                            -> Date
@(?<hour>\d+)                                    -> Date begin(AFTER)
<AFTER>(?<year>@?\d+)                            -> Date begin(INITIAL)
<AFTER>(?s:.)                                    -> skip begin(INITIAL)
(?<value>-?(0[xb][0-9a-f]+|\d+))(?<suffix>u64)?  -> Unsigned uint(auto)
(?<value>-?0o[0-9]+|-?\d+)i                      -> Integer int(auto)
#(?<value>\w+)?;                                 -> Unsigned uint(36)
-?\d+e\d+                                        -> Real float(inf)
(?<value>\d+)(?<suffix>km)                       -> Integer int { less(group(Group::value)->size()); queue(Kind::Unit); }
\"([^"\\]|\\(?s:.))*\"                           -> String string(simple)
'([^']|'')*'                                     -> String string(doubled)
`[^`]*`                                          -> String string(raw)
c<(?<value>[^>]*)>                               -> String string
n\"([^"\\]|\\.)*\"                               -> String string
i(?<value>\"[^"]*\")                             -> String string(raw)
\[([^\]]|\]\])*\]                                -> Name string(doubled) intern
\{[^}]*\}                                        -> Name string(simple) intern(fold)
\$(?<value>\p{L}+)                               -> Name intern
r(?<hour>#*)\"                                   -> String until("\"" hour) string(raw)
"<<"(?<year>\w+)?"<"                             -> Name until(year ">") intern(fold)
"/*"                                             -> skip nested("/*", "*/")
\|[^|]*\|                                        -> String string(two)
![^!]*!                                          -> String string(three)
"%"                                              -> continue begin(PIECES)
<PIECES>\d                                       -> continue
<PIECES>(?<suffix>[a-z])                         -> String string(raw) begin(INITIAL)
~((?<year>a)|(?<month>aa)|b)*(?<hour>a{2}b?)c*   -> Ambiguous
\p{L}+                                           -> Name intern(fold)
