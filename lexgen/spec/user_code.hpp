// Just enough of C and C++ to tell code from comments and literals.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "lexgen/spec/spec.hpp"

namespace lexgen {

/// The length of the piece that starts `code`, which must not be empty: a comment, a string or
/// character literal, a number, an identifier, a run of spaces, or else one byte. A `//` comment
/// and a literal that is not closed end before the newline.
std::size_t code_piece_length(std::string_view code);

/// Whether `name` stands in `code` as an identifier, outside comments and literals.
bool uses_identifier(std::string_view code, std::string_view name);

/// Where `macro` stands in the first line such as `#define macro`, for the directive "define".
std::optional<std::size_t> find_directive(std::string_view code, std::string_view directive,
                                          std::string_view macro);

/// Whether `code` has `int NAME(` outside all braces and all `#if`.
bool declares_function(std::string_view code, std::string_view name);

/// Whether `code` ends inside a `/* */` comment.
bool ends_in_comment(std::string_view code);

/// Whether `code` holds only comments, white space, braces and semicolons.
bool does_nothing(std::string_view code);

/// All code that runs inside the scanning function. An action that rules share is listed once.
std::vector<Span> code_of_rules(const Spec& spec);

/// A bare name in the code of a native spec's class, which may mean something outside the class.
struct OuterUse {
  Span span;
  bool is_sure;  ///< The spec has that name above the class. Else a header of the user's may.
};

/// The first such use of `name`. A member of that name would hide what it means.
std::optional<OuterUse> find_outer_use(const Spec& spec, std::string_view name);

}  // namespace lexgen
