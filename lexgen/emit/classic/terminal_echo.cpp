#include "lexgen/emit/classic/terminal_echo.hpp"

#include <string_view>

#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/ascii.hpp"

namespace lexgen {
namespace {

bool computes_with_echo(std::string_view code) {
  if (code.find("ECHO") == std::string_view::npos) return false;
  const auto is_operator = [](std::string_view token) { return is_one_of(token[0], "~&|^="); };
  for (std::string_view last = ";"; !code.empty(); code.remove_prefix(code_piece_length(code))) {
    if (is_space(code[0])) continue;
    const std::string_view token = code.substr(0, code_piece_length(code));
    if ((token == "ECHO" && is_operator(last)) || (last == "ECHO" && is_operator(token)))
      return true;
    last = token;
  }
  return false;
}

}  // namespace

void borrow_echo(CodeWriter& out) {
  out.verbatim(
      "#ifdef YY_ECHO_IS_TAKEN\n#pragma push_macro(\"ECHO\")\n#undef ECHO\n"
      "#define ECHO YY_COPY_TEXT\n#endif");
}

void give_echo_back(CodeWriter& out) {
  out.verbatim("#ifdef YY_ECHO_IS_TAKEN\n#pragma pop_macro(\"ECHO\")\n#endif");
}

void write_code_in_yylex(CodeWriter& out, const Spec& spec, Span code) {
  const bool needs_flag = computes_with_echo(spec.source.text(code));
  if (needs_flag) give_echo_back(out);
  out.user_code(code);
  if (needs_flag) borrow_echo(out);
}

}  // namespace lexgen
