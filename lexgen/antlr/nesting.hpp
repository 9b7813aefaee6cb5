// The rules that the word `nested` can stand for, at any depth.
#pragma once

#include <optional>
#include <span>

#include "lexgen/antlr/resolve.hpp"

namespace lexgen::antlr {

struct Delimiters {
  TermId open = TermId::Nothing;  ///< Both are literals.
  TermId close = TermId::Nothing;
};

/// Those of a rule that holds any text, and itself, between two literals. `mode` has the rules with
/// which it competes, and the rule itself.
std::optional<Delimiters> nesting_of(std::size_t rule, std::span<const std::size_t> mode,
                                     const Resolution& resolution, Terms& terms);

}  // namespace lexgen::antlr
