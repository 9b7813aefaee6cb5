/* Lines of a log, each of which begins with an RFC 3339 stamp. */
%lexer logs::Lexer
date    (?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)
time    (?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d)("."(?<fraction>\d{1,9}))?
zone    [Zz]|(?<sign>[-+])(?<zone_hour>\d\d):(?<zone_minute>\d\d)
%%
{date}[Tt]{time}{zone}   -> Stamp
[^ \n]+                  -> Word
" "+                     -> skip
\n                       -> Line
