/* Each test says what the action of "!" does. */
%lexer Hooks
%s UPPER
%variable int depth = 1
%variable std::vector<std::string> open
%members{
  std::function<void(Hooks&)> on_bang;

  std::string about_match() const {
    return std::string(text()) + '@' + std::to_string(location().line) + ':' +
           std::to_string(location().column) + (at_line_start() ? "^" : "");
  }
  void keep(std::size_t length) { less(length); }
  void add_word() { queue(Kind::Word, 1); }
}
%%
[ \n]+           -> skip
"#"[a-z]*        -> Note channel(notes)
<UPPER>[a-z]+    -> Upper
[a-z]+           -> Word
"$"[a-z]+        -> Name intern
\"[^"]*\"        -> String string
"("[a-z]*        -> Bang { set_integer(++depth), open.emplace_back(text()); }
"!"[a-z]*        -> Bang { if (on_bang) on_bang(*this); }
