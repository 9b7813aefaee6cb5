/* Comma-separated values, as RFC 4180 has them, but with any line ends.

   A record is Field (Comma Field)*, and then RecordEnd unless the input ends there. A Field has
   its string, and may be empty. An empty line is no record. */
%lexer csv::Lexer
%option encoding=auto newline=any

%kinds Filled Field Error

plain   [^",\r\n]+
quoted  \"([^"]|\"\")*\"

%%

(?<value>{plain})    -> Field string(raw)
{quoted}             -> Field string(doubled)
(?<value>"")/,       -> Field string(raw) not_after(Filled)
(?<value>"")/[\r\n]  -> Field string(raw) after(Comma)
<<EOF>>              -> Field after(Comma)
,                    -> Comma after(Filled)

\r\n?|\n  -> RecordEnd after(Filled)
\r\n?|\n  -> skip not_after(Filled, Comma)

({plain}\"|{quoted}{plain})[^,\r\n]*  -> error("a field with a quote must be in quotes")
\"([^"]|\"\")*                        -> error("quote is not closed")
