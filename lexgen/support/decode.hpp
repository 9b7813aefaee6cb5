// A spec as an editor saved it -> the one form that the parser reads.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "lexgen/support/source.hpp"

namespace lexgen {

/// "UTF-16LE", "UTF-16BE", "UTF-32LE" or "UTF-32BE" if `bytes` start with that encoding's
/// byte-order mark, or have zero bytes where text in it has them.
std::optional<std::string_view> wide_encoding(std::string_view bytes);

/// Wide text becomes UTF-8, and all other bytes stay. The result has no byte-order mark, ends each
/// line with one LF, and has blanks at the end of a line only where they mean something.
Source decode_source(std::string name, std::string_view bytes);

}  // namespace lexgen
