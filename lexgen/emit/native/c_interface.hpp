// The functions through which C calls a native scanner. runtime/native/c_lexer.hpp does their work.
#pragma once

#include <string_view>

#include "lexgen/compile.hpp"
#include "lexgen/emit/code_writer.hpp"

namespace lexgen {

/// The C99 header.
void write_c_declarations(CodeWriter& out, const Spec& spec, const ActionTable& actions);

/// For the scanner's source, after the class, that header, and a CLexer in `scope`.
void write_c_definitions(CodeWriter& out, const Spec& spec, std::string_view scope);

}  // namespace lexgen
