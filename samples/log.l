/* A log whose entries start with an RFC 3339 stamp, such as

     2024-02-29T23:59:60.25+01:00 WARN disk is slow path="/var/a b" wait=1.5 tries=3

   A Stamp's fields are its groups: `Lexer::to_integer(*lexer.groups(token)[Group::year])`. A Key
   has its symbol, and the token after it its value. A line without a stamp is a Continuation. */
%lexer logs::Lexer
%option encoding=auto newline=any

minute  [0-5]\d
hour    [01]\d|2[0-3]
date    (?<year>\d{4})-(?<month>0[1-9]|1[0-2])-(?<day>0[1-9]|[12]\d|3[01])
time    (?<hour>{hour}):(?<minute>{minute}):(?<second>{minute}|60)(\.(?<fraction>\d+))?
zone    [Zz]|(?<zone_sign>[-+])(?<zone_hour>{hour}):(?<zone_minute>{minute})
stamp   {date}[Tt ]{time}{zone}
dated   \d{4}-\d\d-\d\d[Tt ]
word    [^ \t\r\n]+
key     [A-Za-z_][\w.-]*

%x ENTRY

%%

{stamp}             -> Stamp begin(ENTRY)
(.+){-}({dated}.*)  -> Continuation
{dated}             -> error("malformed stamp") begin(ENTRY)
\r\n?|\n            -> skip

<ENTRY>{
  [ \t]+                                  -> skip not_after(Key)
  \r\n?|\n                                -> LineEnd not_after(Key) begin(INITIAL)
  (?i:trace|debug|info|warn|error|fatal)  -> each(Level) after(Stamp)
  (?<value>{key})=                        -> Key intern not_after(Key)
  {word}{-}({key}=.*)                     -> Word not_after(Key)

  -?\d{1,18}              -> Integer int after(Key)
  -?\d+\.\d+              -> Real float(inf) after(Key)
  \"([^"\\\r\n]|\\.)*\"   -> String string after(Key)
  (?<value>{word})        -> String string(raw) after(Key)
  (?<value>"")/[ \t\r\n]  -> String string(raw) after(Key)
  <<EOF>>                 -> String after(Key)
}
