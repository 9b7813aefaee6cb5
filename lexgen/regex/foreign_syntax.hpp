// What other dialects of regular expressions have, and is something else here or nothing at all.
#pragma once

#include <cstdint>

#include "lexgen/regex/context.hpp"
#include "lexgen/support/cursor.hpp"

namespace lexgen {

enum class Enclosure : std::uint8_t { None, Quotes, Brackets };

/// `cursor` is at a backslash that starts one character.
void warn_of_foreign_escape(const Cursor& cursor, Enclosure enclosure, PatternContext& context);

/// `cursor` is at a character outside quotes and classes.
void warn_of_foreign_character(const Cursor& cursor, PatternContext& context);

/// `cursor` is at a member of a class.
void warn_of_class_operator(const Cursor& cursor, PatternContext& context);

/// `dollar` is a plain character of a trailing context.
void warn_of_dollar_in_tail(Span dollar, PatternContext& context);

/// If `cursor` is at a group that looks ahead or behind, reports it and returns true.
bool reject_look_around(const Cursor& cursor, PatternContext& context);

}  // namespace lexgen
