/* Start conditions, the end of the input, empty matches and included inputs. */
%lexer two::words::Modes
%s TYPES
%x NESTED QUOTED EMPTY
%{
#include <map>
#include <sstream>
#include <string>
%}
%members{
  std::map<std::string, std::string> files;
  int ends = 0;
  static int answer();
}
%%
<TYPES>">"              -> CloseType
<*>"\n"                 -> skip
" "+                    -> skip
"(*"                    -> skip push(NESTED)
<NESTED>{
  "(*"                  -> skip push(NESTED)
  "*)"                  -> skip pop
  .                     -> skip
  <<EOF>>               -> error("comment is not closed")
}
"*)"                    -> Stray pop
\"                      -> Quote begin(QUOTED)
<QUOTED>{
  [^"$\n]+              -> Text
  "${"                  -> OpenCode { push(Condition::INITIAL); }
  \"                    -> Quote begin(INITIAL)
  <<EOF>>               -> Quote begin(INITIAL)
}
"}"                     -> CloseCode { pop(); }
">>"|">"                -> Shift
^"."[a-z]+              -> Label
\d+/".."                -> Bound
\d+("."\d*)?            -> Number
".."                    -> Range
[a-z]+$                 -> Last
[a-z]+                  -> Word
"!"                     -> skip begin(EMPTY)
<EMPTY>{
  x*                    -> Xs
  ""/y                  -> Before begin(INITIAL)
  ""/z                  -> Stuck
  w                     -> Stuck { less(0); }
}
"<"[a-z]+               { push_input(std::string_view(files.at(std::string(text().substr(1))))); }
"@"[a-z]+               { push_input(std::istringstream(files.at(std::string(text().substr(1))))); }
"+"[a-z]+               -> Word { push_input(std::string("new")); less(1); }
"-"                     { pop_input(); }
<INITIAL><<EOF>>        { ++ends; }
%%
int two::words::Modes::answer() { return 42; }
