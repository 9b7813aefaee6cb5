// Terms -> patterns.
#pragma once

#include <string>

#include "lexgen/antlr/terms.hpp"

namespace lexgen::antlr {

/// For a spec with `unicode`, and if it `is_caseless`, with `caseless case-folding=ascii`.
/// A definition stands there by its name.
std::string pattern_of(const Terms& terms, TermId root, bool is_caseless);

/// Whether a literal's pattern is one quoted text, from which a spec can tell its spelling.
bool is_written_whole(const Atom& literal);

/// `text` in double quotes, as both patterns and screener words read it.
std::string quoted_literal(std::u32string_view text);

}  // namespace lexgen::antlr
