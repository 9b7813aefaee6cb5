/* The words for tokens that no pattern can end and for the token before, and the options for places. */
%include "program.l"
%option unicode columns=utf16 tab=4 newline=any encoding=auto ill-formed=replace
%kinds Operand Name Integer String Raw Act
%x LIST BARE HEAD BODY
%escapes simple {
  \\n                                  -> "\n"
  \\(?<value>["\\])                    -> value
  \\q                                  -> error("unknown escape")
}
%%
{start}"#!".*                          -> Shebang
{start}"if"                            -> skip
{start}""/"="                          -> Mark begin(BODY)
{start}[b-z]+" "                       -> Act { ACT(false); }
^" "+                                  -> skip indent(Indent, Dedent)
[ \t]+                                 -> skip
^\n                                    -> Blank
\n                                     -> Semicolon after(Operand)
\r                                     -> Return not_after(Operand, Error)
[\r\n]                                 -> skip
"//".*                                 -> Note channel(notes)
"/*"                                   -> skip until("*/")
"{-"                                   -> Note nested("{-", "-}") channel(notes)
"(*"                                   -> Raw nested("(*", "*)") string(raw)
r(?<hashes>#+)?\"                      -> Raw until("\"" hashes) string(raw)
"<<"(?<tag>[A-Z]+)" "?                 -> Raw until(tag) { ACT(false); }
"~"                                    -> Raw until("\r")
"["                                    -> continue push(LIST)
"`"                                    -> continue begin(BARE)
<LIST>{
  [^\]\\$@?;#,|]+|\\(?s:.)             -> continue
  "$"                                  -> continue { ACT(true); }
  "]"                                  -> String string(raw) pop
  "@"(?<tag>[A-Z]+)"]"                 -> Tagged pop
  "#"                                  -> Act pop { ACT(false); }
  ";"                                  -> skip pop
  ","                                  -> rescan begin(BARE) indent(Indent, Dedent)
  "|"(?<tag>[A-Z]+)                    -> Closer same(tag) pop else continue
  <<EOF>>                              -> String pop
}
<BARE>{
  [^`\n]                               -> continue
  "`"                                  -> Name intern begin(INITIAL)
  \n                                   -> error("own: line ends") begin(INITIAL)
}
"<<-"(?<tag>[A-Z]+)                    -> Opener defer(HEAD, tag)
"<<+"                                  -> Opener defer(BODY)
"|"                                    -> Mark resume
"+"(?<tag>[A-Z]+)                      -> Opener push(INITIAL, tag) { ACT(false); }
"-"(?<tag>[A-Z]+)                      -> Closer same(tag) pop
")"                                    -> Name intern pop else Note channel(notes)
">"                                    -> rescan push(BODY) { ACT(false); }
<HEAD>(?<tag>[A-Z]+)\n?|(?s:.)         -> Closer same(tag) pop else rescan push(BODY)
<BODY>{
  [^\n;]+                              -> Text
  \n                                   -> Text pop
  ";"                                  -> Text pop pop else skip begin(INITIAL)
}
":"[ \t\f]*                            -> skip indent(Indent, Dedent)
"!"                                    -> Mark indent(Indent, Dedent) { ACT(false); }
"/"[a-z]+"/"                           -> Regex not_after(Operand)
"if"                                   -> If
"else"                                 -> Else after(Mark, Error)
"a"/(";"|" "?{end})                    -> Last
"?"\x{FFFD}+/.?"="                     -> Odd
"noise"                                -> skip
[_a-zA-Zλé][_a-zA-Z0-9λé]* -> Name intern(fold)
[0-9]+                                 -> Integer int else Real float
[0-9]+"."[0-9]+(e[0-9]+)?              -> Real float
\"([^"\\\n]|\\[nq"\\])*\"              -> String string(simple)
'([a-z]|'')*'                          -> Name string(doubled) intern
"..."|[./=;\0\x{1F642}]                -> Mark
"$"[a-z]*                              -> Act { ACT(false); }
"%"[a-z]*                              { ACT(false); }
<INITIAL><<EOF>>                       -> Semicolon after(Operand) indent(Indent, Dedent)
<<EOF>>                                { ACT(false); }
