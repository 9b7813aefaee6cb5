/* The tokens of Python 3.11, as its tokenize module gives them. Start conditions tell the start of
   a logical line (INITIAL) from its rest (LINE), and from the inside of brackets, where a line
   break ends no statement. Only indentation needs C++. */
%lexer python::Lexer
%option unicode encoding=auto newline=any
%token Indent Dedent
%x LINE BRACKETS COMMENT_LINE

%top{
#include <vector>
}

%members{
 private:
  /// The widths of the open blocks, from the outermost to the innermost.
  std::vector<std::size_t> blocks_;

  static std::size_t width_of(std::string_view blanks) {
    std::size_t width = 0;
    for (const char blank : blanks) {
      if (blank == ' ') ++width;
      if (blank == '\t') width += 8 - width % 8;
      if (blank == '\f') width = 0;
    }
    return width;
  }

  std::size_t block_width() const { return blocks_.empty() ? 0 : blocks_.back(); }

  void close_blocks(std::size_t width) {
    for (; block_width() > width; blocks_.pop_back()) queue(Kind::Dedent);
  }

  std::optional<Kind> indent() {
    const std::size_t width = width_of(text());
    if (width > block_width()) {
      blocks_.push_back(width);
      return Kind::Indent;
    }
    close_blocks(width);
    if (width != block_width()) return error("no outer block has this indentation");
    return skip;
  }
}

blank     [ \t\f]
newline   \r\n?|\n
comment   #[^\r\n]*

digits    \d(_?\d)*
integer   0(_?0)*|[1-9](_?\d)*|(?i:0x(_?[0-9a-f])+|0o(_?[0-7])+|0b(_?[01])+)
exponent  [eE][+-]?{digits}
float     ({digits}\.{digits}?|\.{digits}){exponent}?|{digits}{exponent}

prefix    (?i:[rubf]|[bf]r|r[bf])?
escape    \\(.|{newline})

%%

{blank}+                     -> skip
{newline}                    -> Nl
{comment}                    -> Comment begin(COMMENT_LINE)
{blank}*/[^ \t\f\r\n#]       -> skip begin(LINE) { return indent(); }
<INITIAL><<EOF>>             -> skip { close_blocks(0); }

<COMMENT_LINE>{newline}      -> Nl begin(INITIAL)
<COMMENT_LINE><<EOF>>        -> Nl { close_blocks(0); }
<LINE>{newline}              -> Newline begin(INITIAL)
<LINE><<EOF>>                -> Newline { close_blocks(0); }
<LINE>[)\]}]                 -> error("no bracket is open")
<BRACKETS>{newline}          -> Nl
<BRACKETS>[)\]}]             -> Operator pop
<BRACKETS><<EOF>>            -> error("bracket is not closed") { close_blocks(0); }

<LINE,BRACKETS>{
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
}
