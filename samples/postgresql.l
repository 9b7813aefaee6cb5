/* The tokens of PostgreSQL 15, with standard_conforming_strings on, as it is by default.

   A Name has the symbol of its lower case, or of its text if it is quoted. An Integer has its value
   if it fits in 32 bits, and is otherwise Numeric, whose exact value is its text. The escapes of
   U&"..." and U&'...' are left in, since a later UESCAPE may say what they are. */
%lexer postgresql::Lexer
%option caseless encoding=auto newline=any

letter    [a-z_\x80-\xff]
hex       [[:xdigit:]]
int32     0*(\d{1,9}|1\d{9}|2(0\d{8}|1([0-3]\d{7}|4([0-6]\d{6}|7{to483647}))))
to483647  [0-3]\d{5}|4([0-7]\d{4}|8([0-2]\d{3}|3([0-5]\d\d|6([0-3]\d|4[0-7]))))
numeric   (\d+\.?\d*|\.\d+)(e[-+]?\d+)?

/* Two strings are one if there is a line end between them. */
joint     '[ \t\f]*("--".*)?[\r\n]([ \t\f\r\n]|"--".*[\r\n])*'
inside    ([^']|''|{joint})*

/* An operator holds no comment, and ends in + or - only if it has a character that SQL's lack. */
operator  ([-+*/<>=~!@#%^&|`?]+){-}(.*("--"|"/*").*){-}([-+*/<>=]*[-+]){-}"/"

%escapes standard {
  ''       -> "'"
  {joint}  -> ""
}

%escapes extended {
  ''                                           -> "'"
  {joint}                                      -> ""
  \\b                                          -> "\b"
  \\f                                          -> "\f"
  \\n                                          -> "\n"
  \\r                                          -> "\r"
  \\t                                          -> "\t"
  \\(?<value>[0-7]{1,3})                       -> byte(8)
  \\x(?<value>{hex}{1,2})                      -> byte(16)
  \\u(?<value>{hex}{4})|\\U(?<value>{hex}{8})  -> char(16)
  \\[uU]                                       -> error("Unicode escape has too few digits")
  \\(?<value>(?s:.))                           -> value
}

%%

[ \t\f\r\n]+|"--".*  -> skip
"/*"                 -> skip nested("/*", "*/")

(?x: abort | absolute | access | action | add | admin | after | aggregate | all | also | alter
   | always | analyse | analyze | and | any | array | as | asc | asensitive | assertion | assignment
   | asymmetric | atomic | at | attach | attribute | authorization | backward | before | begin
   | between | bigint | binary | bit | boolean | both | breadth | by | cache | call | called
   | cascade | cascaded | case | cast | catalog | chain | char | character | characteristics | check
   | checkpoint | class | close | cluster | coalesce | collate | collation | column | columns
   | comment | comments | commit | committed | compression | concurrently | configuration | conflict
   | connection | constraint | constraints | content | continue | conversion | copy | cost | create
   | cross | csv | cube | current | current_catalog | current_date | current_role | current_schema
   | current_time | current_timestamp | current_user | cursor | cycle | data | database | day
   | deallocate | dec | decimal | declare | default | defaults | deferrable | deferred | definer
   | delete | delimiter | delimiters | depends | depth | desc | detach | dictionary | disable
   | discard | distinct | do | document | domain | double | drop | each | else | enable | encoding
   | encrypted | end | enum | escape | event | except | exclude | excluding | exclusive | execute
   | exists | explain | expression | extension | external | extract | false | family | fetch
   | filter | finalize | first | float | following | for | force | foreign | forward | freeze | from
   | full | function | functions | generated | global | grant | granted | greatest | group
   | grouping | groups | handler | having | header | hold | hour | identity | if | ilike | immediate
   | immutable | implicit | import | in | include | including | increment | index | indexes
   | inherit | inherits | initially | inline | inner | inout | input | insensitive | insert
   | instead | int | integer | intersect | interval | into | invoker | is | isnull | isolation
   | join | key | label | language | large | last | lateral | leading | leakproof | least | left
   | level | like | limit | listen | load | local | localtime | localtimestamp | location | lock
   | locked | logged | mapping | match | matched | materialized | maxvalue | merge | method | minute
   | minvalue | mode | month | move | name | names | national | natural | nchar | new | next | nfc
   | nfd | nfkc | nfkd | no | none | normalize | normalized | not | nothing | notify | notnull
   | nowait | null | nullif | nulls | numeric | object | of | off | offset | oids | old | on | only
   | operator | option | options | or | order | ordinality | others | out | outer | over | overlaps
   | overlay | overriding | owned | owner | parallel | parameter | parser | partial | partition
   | passing | password | placing | plans | policy | position | preceding | precision | preserve
   | prepare | prepared | primary | prior | privileges | procedural | procedure | procedures
   | program | publication | quote | range | read | real | reassign | recheck | recursive | ref
   | references | referencing | refresh | reindex | relative | release | rename | repeatable
   | replace | replica | reset | restart | restrict | return | returning | returns | revoke | right
   | role | rollback | rollup | routine | routines | row | rows | rule | savepoint | schema
   | schemas | scroll | search | second | security | select | sequence | sequences | serializable
   | server | session | session_user | set | sets | setof | share | show | similar | simple | skip
   | smallint | snapshot | some | sql | stable | standalone | start | statement | statistics | stdin
   | stdout | storage | stored | strict | strip | subscription | substring | support | symmetric
   | sysid | system | table | tables | tablesample | tablespace | temp | template | temporary | text
   | then | ties | time | timestamp | to | trailing | transaction | transform | treat | trigger
   | trim | true | truncate | trusted | type | types | uescape | unbounded | uncommitted
   | unencrypted | union | unique | unknown | unlisten | unlogged | until | update | user | using
   | vacuum | valid | validate | validator | value | values | varchar | variadic | varying | verbose
   | version | view | views | volatile | when | where | whitespace | window | with | within
   | without | work | wrapper | write | xml | xmlattributes | xmlconcat | xmlelement | xmlexists
   | xmlforest | xmlnamespaces | xmlparse | xmlpi | xmlroot | xmlserialize | xmltable | year | yes
   | zone )                   -> each(Kw)
n/'                           -> KwNchar
{letter}({letter}|[\d$])*     -> Name intern(fold)
\"([^"]|\"\")+\"              -> Name string(doubled) intern
u&\"(?<value>([^"]|\"\")+)\"  -> UnicodeName string(doubled)
(u&)?\"\"                     -> error("name is empty")
(u&)?\"([^"]|\"\")*           -> error("name is not closed")

'{inside}'                                  -> String string(standard)
e'(?<value>([^'\\]|\\(?s:.)|''|{joint})*)'  -> String string(extended)
(?<tag>\$({letter}({letter}|\d)*)?\$)       -> String until(tag) string(raw)
u&'(?<value>{inside})'                      -> UnicodeString string(standard)
b'(?<value>([^']|{joint})*)'                -> BitString string(standard)
x'(?<value>([^']|{joint})*)'                -> HexString string(standard)
'([^']|'')*|e'([^'\\]|\\(?s:.)|'')*|([bx]|u&)'[^']*  -> error("string is not closed")

{int32}                    -> Integer int
{numeric}                  -> Numeric
{int32}/".."               -> Integer int
\d+/".."                   -> Numeric
\$(?<value>\d+)            -> Parameter int
({numeric}|\$\d+){letter}  -> error("a letter follows a number")

"("        -> LeftParen
")"        -> RightParen
"["        -> LeftBracket
"]"        -> RightBracket
","        -> Comma
";"        -> Semicolon
":"        -> Colon
"::"       -> ColonColon
":="       -> Assign
"."        -> Dot
".."       -> DotDot
"=>"       -> Arrow
"="        -> Equal
"<>"|"!="  -> NotEqual
"<"        -> Less
"<="       -> LessEqual
">"        -> Greater
">="       -> GreaterEqual
"+"        -> Plus
"-"        -> Minus
"*"        -> Star
"/"        -> Slash
"%"        -> Percent
"^"        -> Caret

  /* Nor does an operator take the first half of what opens a comment. */
{operator}{-}(.*[-/])             -> Operator intern
{operator}{&}(.*-)/([^-]|{end})   |
{operator}{&}(.*\/)/([^*]|{end})  -> Operator intern
