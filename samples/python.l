/* The tokens of Python 3.12, as its tokenize module gives them. But Indent is empty, like Dedent,
   and a last line of only blanks gives no Nl. The text of an f-string is never empty, and keeps
   both of its doubled braces and the line ends of a format. A `coding` comment is not heeded.

   Start conditions tell the start of a logical line (INITIAL) from its rest (LINE), and from the
   inside of brackets, where a line break ends no statement. */
%lexer python::Lexer
%option unicode encoding=auto newline=any ill-formed=replace
%token Indent Dedent
%x LINE BRACKETS COMMENT_LINE

/* In an f-string, between 'S' or "D", which may be triple or raw. A FIELD may end in a FORMAT. */
%x S D S3 D3 RAW_S RAW_D RAW_S3 RAW_D3 FIELD FORMAT

blank     [ \t\f]
newline   \r\n?|\n
comment   #[^\r\n]*

digits    \d(_?\d)*
integer   0(_?0)*|[1-9](_?\d)*|(?i:0x(_?[0-9a-f])+|0o(_?[0-7])+|0b(_?[01])+)
exponent  [eE][+-]?{digits}
float     ({digits}\.{digits}?|\.{digits}){exponent}?|{digits}{exponent}

prefix    (?i:[rub]|br|rb)?
escape    \\(.|{newline})

raw_f     (?i:fr|rf)
f_escape  \\([^{}]|\r\n)
in_s      [^{}\\'\r\n]|{f_escape}
in_d      [^{}\\"\r\n]|{f_escape}
in_s3     '{,2}([^{}\\']|{f_escape})
in_d3     \"{,2}([^{}\\"]|{f_escape})
  /* How a piece of an f-string's text may end. */
braces    \\?("{{"|"}}")|\\
named     \\N\{[^{}'"\r\n]*\}

%%

{blank}+                     -> skip
{newline}                    -> Nl
{comment}                    -> Comment begin(COMMENT_LINE)
  /* A trailing context of one byte is the fastest, so ASCII has a rule of its own. */
{blank}*/[\0-\x7f]{-}[ \t\f\r\n#]  |
{blank}*/[^\0-\x7f]          -> skip begin(LINE) indent(Indent, Dedent)
<INITIAL><<EOF>>             -> skip indent(Indent, Dedent)

<COMMENT_LINE>{newline}      -> Nl begin(INITIAL)
<COMMENT_LINE><<EOF>>        -> Nl indent(Indent, Dedent)
<LINE>{newline}              -> Newline begin(INITIAL)
<LINE><<EOF>>                -> Newline indent(Indent, Dedent)
<LINE>[)\]}]                 -> error("no bracket is open")
<BRACKETS,FIELD>{newline}    -> Nl
<BRACKETS>[)\]}]             -> Operator pop
<BRACKETS><<EOF>>            -> error("bracket is not closed") indent(Indent, Dedent)

  /* A backslash starts no statement. The next line may be blank, or have the first indentation. */
\\{newline}                  |
{blank}+(\\{newline}{blank}*)+/[\r\n#]  -> skip

<FIELD>":"                   |
<FIELD>":"/"="               -> Operator begin(FORMAT)
<FIELD>"!"                   -> Operator
<FIELD,FORMAT>"}"            -> Operator pop
<FORMAT>[^{}]+|[^{}]*{named} -> FstringMiddle

<LINE,BRACKETS,FIELD>{
  {blank}+|\\{newline}       -> skip
  {comment}                  -> Comment
  [(\[{]                     -> Operator push(BRACKETS)
  ([-+*/%&|^@<>=:]|"**"|"//"|"<<"|">>")=?  |
  [~,;.]|"!="|"->"|"..."     -> Operator

  (?x: False | None | True | and | as | assert | async | await | break | class | continue | def
     | del | elif | else | except | finally | for | from | global | if | import | in | is | lambda
     | nonlocal | not | or | pass | raise | return | try | while | with | yield )  -> Keyword
  [_\p{XID_Start}]\p{XID_Continue}*                   -> Name
  {integer}|{float}|({digits}|{float})[jJ]            -> Number

  {prefix}'([^'\\\r\n]|{escape})*'                    |
  {prefix}\"([^"\\\r\n]|{escape})*\"                  |
  {prefix}'''('{,2}([^'\\]|{escape}))*'''             |
  {prefix}\"{3}(\"{,2}([^"\\]|{escape}))*\"{3}        -> String
  {prefix}('''|\"{3})                                 -> error("string is not closed")

  [fF]'                      -> FstringStart push(S)
  [fF]\"                     -> FstringStart push(D)
  [fF]'''                    -> FstringStart push(S3)
  [fF]\"{3}                  -> FstringStart push(D3)
  {raw_f}'                   -> FstringStart push(RAW_S)
  {raw_f}\"                  -> FstringStart push(RAW_D)
  {raw_f}'''                 -> FstringStart push(RAW_S3)
  {raw_f}\"{3}               -> FstringStart push(RAW_D3)
}

<S,RAW_S>'                                                |
<D,RAW_D>\"                                               |
<S3,RAW_S3>'''                                            |
<D3,RAW_D3>\"{3}                                          -> FstringEnd pop
<S,D,S3,D3,RAW_S,RAW_D,RAW_S3,RAW_D3,FORMAT>"{"           -> Operator push(FIELD)
<S,RAW_S>{in_s}+|{in_s}*{braces}                          |
<D,RAW_D>{in_d}+|{in_d}*{braces}                          |
<S3,RAW_S3>{in_s3}+|{in_s3}*'{,2}{braces}                 |
<D3,RAW_D3>{in_d3}+|{in_d3}*\"{,2}{braces}                |
<S3,RAW_S3>{in_s3}*'{1,2}/"{"                             |
<D3,RAW_D3>{in_d3}*\"{1,2}/"{"                            |
<S>{in_s}*{named}                                         |
<D>{in_d}*{named}                                         |
<S3>{in_s3}*'{,2}{named}                                  |
<D3>{in_d3}*\"{,2}{named}                                 -> FstringMiddle
<S,D,RAW_S,RAW_D>""/[\r\n]                                -> error("string is not closed") pop
<<EOF>>                            -> error("string is not closed") indent(Indent, Dedent)
