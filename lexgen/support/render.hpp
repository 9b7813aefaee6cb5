// Diagnostics as text for people, and as JSON for editors.
#pragma once

#include <string>

#include "lexgen/support/diagnostic.hpp"
#include "lexgen/support/source.hpp"

namespace lexgen {

enum class Colour : bool { Off, On };

/// `FILE:LINE:COLUMN: error: message`, the line with a caret under the place, then the notes.
std::string render_text(const Diagnostic& diagnostic, const Source& source,
                        Colour colour = Colour::Off);

/// One object on one line, with the keys `file`, `line`, `column`, `end_line`, `end_column`,
/// `severity`, `message`, `notes` and, for a named warning, `name`.
std::string render_json(const Diagnostic& diagnostic, const Source& source);

}  // namespace lexgen
