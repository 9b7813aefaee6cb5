/* The tokens of the POSIX shell. A word comes in its parts, which follow each other without a gap:
   text, quotes and expansions. The lines of a here-document come after the Newline of its command.

   A command in backquotes is one token, to be scanned again once its backslashes are gone. Aliases
   are left to the caller, and a here-document's tag is quoted as a whole or not at all. */
%lexer shell::Lexer

%kinds Part Text SingleQuoted CloseQuote Parameter Backquoted CloseExpansion
%kinds Argument Part Redirect HereOpener

/* Commands stand in these too. Between `case` and `esac`, a ")" closes nothing. */
%s SUBSHELL SUBSTITUTION SUBJECT CASE
%x COMMENT QUOTES BRACES QUOTED_BRACES ARITHMETIC PARENTHESES

/* A line of a here-document begins in one of the first four. Unless it is the tag or LITERAL, it is
   read again as a BODY. */
%x HERE HERE_TABS LITERAL LITERAL_TABS BODY

blank      [ \t]|\\\n
name       [_A-Za-z][_0-9A-Za-z]*
parameter  {name}|[-0-9@*#?$!]
plain      [^ \t\n|&;<>()$`\\"']
escape     \\(?s:.)
quoted_tag '(?<tag>[^'\n]*)'|\"(?<tag>[^"\n]*)\"|\\(?<tag>{plain}+)
line       (?<tag>.*)\n|(?<tag>.+)

%%

{blank}+                         -> skip
{blank}*[ \t](\\\n)*/#           -> skip push(COMMENT)
<COMMENT>#.*                     -> Comment pop
#.*                              -> Comment not_after(Part)
\n                               -> Newline resume

case/[ \t]                       -> Reserved not_after(Argument) push(SUBJECT)
<SUBJECT>in/([ \t\n]|{end})      -> Reserved not_after(Reserved) begin(CASE)
<CASE>esac/([ \t\n|&;<>()]|{end})  -> Reserved not_after(Argument) pop
<INITIAL,SUBSHELL,SUBSTITUTION,CASE>(if|then|else|elif|fi|for|while|until|do|done|[!{}])/([ \t\n|&;<>()]|{end})  -> Reserved not_after(Argument)

"("                              -> Operator push(SUBSHELL)
<SUBSHELL>")"                    -> Operator pop
<SUBSTITUTION>")"                -> CloseExpansion pop
[)|&;]|"&&"|"||"|";;"            -> Operator
\d*([<>]&?|">>"|"<>"|">|")       -> Redirect

\d*"<<"[ \t]*(?<tag>({plain}{-}-){plain}*)  -> HereOpener defer(HERE, tag)
\d*"<<-"[ \t]*(?<tag>{plain}+)   -> HereOpener defer(HERE_TABS, tag)
\d*"<<"[ \t]*{quoted_tag}        -> HereOpener defer(LITERAL, tag)
\d*"<<-"[ \t]*{quoted_tag}       -> HereOpener defer(LITERAL_TABS, tag)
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
  "${"/{parameter}[#%]           -> OpenParameter push(BRACES)
  "${"                           -> OpenParameter push(QUOTED_BRACES)
}

<INITIAL,SUBSHELL,SUBSTITUTION,SUBJECT,CASE,BRACES>{
  '[^']*'                        -> SingleQuoted
  '[^']*                         -> error("quote is not closed")
}
<INITIAL,SUBSHELL,SUBSTITUTION,SUBJECT,CASE,BRACES,ARITHMETIC,PARENTHESES>{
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
