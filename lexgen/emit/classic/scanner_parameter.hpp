// Turns the code of a reentrant scanner into that of a plain one, whose variables are globals.
#pragma once

#include <string>
#include <string_view>

namespace lexgen {

/// Removes `yyg`, `yyscanner` and `YY_GUTS` as the last parameter or argument, before `->`, and in
/// the statements that declare them or mark them as used. `(void*)yyg` becomes NULL. It goes by
/// tokens, whatever their layout, and throws std::logic_error if any other use is left.
std::string without_scanner_parameter(std::string_view code);

}  // namespace lexgen
