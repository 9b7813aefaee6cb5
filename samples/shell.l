/* The tokens of the POSIX shell. A word comes in its parts, which follow each other without a gap:
   text, quotes and expansions. The lines of a here-document come after the Newline of its command.

   A command in backquotes is one token, to be scanned again once its backslashes are gone. Aliases
   are left to the caller. A here-document's tag must be quoted as a whole or not at all, and its
   lines begin at the next Newline, even if that lies in a "$( )" after the opener. */
%lexer shell::Lexer

%kinds Part Text SingleQuoted CloseQuote Parameter Backquoted CloseExpansion
%kinds Argument Part Redirect HereOpener

/* Commands stand in these too. */
%s SUBSHELL SUBSTITUTION CASE

/* Words stand in these, and few of them are reserved: `case SUBJECT IN ITEM | PATTERN ) CASE ;;`
   and `for LOOP in WORDS ; do`. */
%s SUBJECT IN ITEM PATTERN LOOP WORDS
%x COMMENT QUOTES BRACES QUOTED_BRACES ARITHMETIC PARENTHESES

/* A line of a here-document begins in one of the first four. Unless it is the tag or LITERAL, it is
   read again as a BODY. */
%x HERE HERE_TABS LITERAL LITERAL_TABS BODY

splice     \\\n
blank      [ \t]|{splice}
gap        {blank}*[ \t]{splice}*
boundary   {splice}*([ \t\n|&;<>()]|{end})
name       [_A-Za-z]({splice}*\w)*
parameter  {name}|[-0-9@*#?$!]
plain      [^ \t\n|&;<>()$`\\"']
escape     \\(?s:.)

here       \d*"<<"{blank}*
here_tabs  \d*"<<-"{blank}*
bare_tag   ({plain}|\$)+
quoted_tag '(?<tag>[^'\n]*)'|\"(?<tag>([^"\\\n]|\\[^"\\$`\n])*)\"|\\(?<tag>{bare_tag})
mixed_tag  ({plain}|\$|\\.|'[^'\n]*'|\"([^"\\\n]|\\.)*\")+
line       (?<tag>.*)\n|(?<tag>.+)

%%

{blank}+                         -> skip
{gap}/#                          -> skip push(COMMENT)
<COMMENT>#.*                     -> Comment pop
#.*                              -> Comment not_after(Part)
\n                               -> Newline resume

<INITIAL,SUBSHELL,SUBSTITUTION,CASE>{
  (if|then|else|elif|fi|while|until|do|done|[!{}])/{boundary}  -> Reserved not_after(Argument)
  case/{boundary}                -> Reserved not_after(Argument) push(SUBJECT)
  for/{boundary}                 -> Reserved not_after(Argument) push(LOOP)
}
<SUBJECT>{gap}/in{boundary}      -> skip not_after(Reserved) begin(IN)
<SUBJECT>in/{boundary}           -> Reserved after(Newline) begin(ITEM)
<IN>in                           -> Reserved begin(ITEM)
<ITEM,PATTERN>[(|]               -> Operator begin(PATTERN)
<ITEM,PATTERN>")"                -> Operator begin(CASE)
<CASE>";;"                       -> Operator begin(ITEM)
<ITEM,CASE>esac/{boundary}       -> Reserved not_after(Argument) pop
<LOOP>in/{boundary}              -> Reserved not_after(Reserved) begin(WORDS)
<LOOP>do/{boundary}              -> Reserved not_after(Reserved) pop
<WORDS>do/{boundary}             -> Reserved after(Operator, Newline) pop

"("                              -> Operator push(SUBSHELL)
<SUBSHELL>")"                    -> Operator pop
<SUBSTITUTION>")"                -> CloseExpansion pop
[)|&;]|"&&"|"||"|";;"            -> Operator
\d*([<>]&?|">>"|"<>"|">|")       -> Redirect

{here_tabs}(?<tag>{bare_tag})    -> HereOpener defer(HERE_TABS, tag)
{here_tabs}{quoted_tag}          -> HereOpener defer(LITERAL_TABS, tag)
{here}(?<tag>{bare_tag})         -> HereOpener defer(HERE, tag)
{here}{quoted_tag}               -> HereOpener defer(LITERAL, tag)
({here}|{here_tabs}){mixed_tag}  -> error("quote the tag as a whole, or not at all")
<HERE>{line}                     |
<HERE_TABS>\t*{line}             -> HereCloser same(tag) pop else rescan push(BODY)
<LITERAL>{line}                  |
<LITERAL_TABS>\t*{line}          -> HereCloser same(tag) pop else HereText
<BODY>([^$`\\\n]|{escape})+|[$\\]  -> HereText
<BODY>([^$`\\\n]|{escape})*\n    -> HereText pop

({plain}|\\.)+|[$\\]             -> Text
<QUOTES>([^$`\\"]|{escape})+|\$  |
<BRACES>([^$`\\"'}]|{escape})+|\$  |
<QUOTED_BRACES>([^$`\\"}]|{escape})+|\$  |
<ARITHMETIC,PARENTHESES>([^$`\\"()]|{escape})+|\$  -> Text

<QUOTES>\"                       -> CloseQuote pop
<BRACES,QUOTED_BRACES>"}"        -> CloseExpansion pop
<ARITHMETIC>"))"                 -> CloseExpansion pop
<ARITHMETIC,PARENTHESES>"("      -> Text push(PARENTHESES)
<PARENTHESES>")"                 -> Text pop

  /* Inside double quotes, a single quote is plain text unless it is part of a pattern. */
<QUOTES,QUOTED_BRACES,BODY>{
  "${"/({parameter}|\d+)[#%]     -> OpenParameter push(BRACES)
  "${"                           -> OpenParameter push(QUOTED_BRACES)
}

<INITIAL,SUBSHELL,SUBSTITUTION,CASE,SUBJECT,ITEM,PATTERN,LOOP,WORDS,BRACES>{
  '[^']*'                        -> SingleQuoted
  '[^']*                         -> error("quote is not closed")
}
<INITIAL,SUBSHELL,SUBSTITUTION,CASE,SUBJECT,ITEM,PATTERN,LOOP,WORDS,BRACES,ARITHMETIC,PARENTHESES>{
  "${"                           -> OpenParameter push(BRACES)
  <QUOTED_BRACES>{
    \"                           -> OpenQuote push(QUOTES)
    <QUOTES,BODY>{
      \${parameter}              -> Parameter
      "$("                       -> OpenCommand push(SUBSTITUTION)
      "$(("                      -> OpenArithmetic push(ARITHMETIC)
      `([^`\\]|{escape})*`       -> Backquoted
      `([^`\\]|{escape})*        -> error("backquote is not closed")
    }
  }
}

<INITIAL><<EOF>>                 -> skip
<HERE,HERE_TABS,LITERAL,LITERAL_TABS,BODY><<EOF>>  -> error("here-document is not closed")
<<EOF>>                          -> error("quote, expansion or command is not closed")
