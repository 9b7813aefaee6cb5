// The right-hand side of a lexer rule.
#pragma once

#include "lexgen/antlr/grammar.hpp"
#include "lexgen/antlr/grammar_cursor.hpp"

namespace lexgen::antlr {

/// Reads from after the `:` to before the `;`. Throws SpecError.
void read_rule_body(Context& context, GrammarCursor& words, bool ignores_case, LexerRule& rule);

/// Passes over an element's `<name=value>`, which means nothing to a lexer.
bool skip_element_options(GrammarCursor& words);

}  // namespace lexgen::antlr
