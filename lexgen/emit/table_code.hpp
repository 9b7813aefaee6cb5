// The packed tables as source text, in the shape that runtime/core reads.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "lexgen/compile.hpp"
#include "lexgen/emit/code_writer.hpp"

namespace lexgen {

/// Writes the type `yy_tables`, with the fields of TablesInMemory, and its constant `yy_automaton`.
/// `storage` goes before each constant: "static const" in C, or "inline constexpr" in a C++ header.
void write_tables(CodeWriter& out, const Scanner& scanner, std::string_view storage);

/// The name, such as "uint16_t", of the unsigned type of a size.
std::string unsigned_type(std::size_t bytes);

}  // namespace lexgen
