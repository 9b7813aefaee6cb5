// Which names of a native spec can become names in the generated C++.
#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace lexgen {

/// The members that a generated class does without, if they would hide a name that its code uses.
/// runtime/native/optional_members.hpp has a base for each.
inline constexpr std::array kOptionalMembers = {
    "File", "as", "deliver", "line_text", "seek", "set_input_name", "spelling"};

/// What `name` is instead, such as "a C++ keyword".
std::optional<std::string_view> why_not_a_cpp_name(std::string_view name);

/// Where a name stands in `%lexer a::b::Name`.
struct LexerNamePart {
  bool is_global;
  bool is_class;
};

/// As why_not_a_cpp_name(), with the further names that the generated header needs itself.
std::optional<std::string_view> why_not_in_a_lexer_name(std::string_view name, LexerNamePart part);

/// As why_not_a_cpp_name(), with the members that the generated class cannot do without.
std::optional<std::string_view> why_not_a_member_name(std::string_view name);

/// Whether a class or variable of this name compiles, but hides a member that only some programs
/// use.
bool hides_a_lexer_member(std::string_view name);

}  // namespace lexgen
