// Which names of a native spec can become names in the generated C++.
#pragma once

#include <optional>
#include <string_view>

namespace lexgen {

/// What `name` is instead, such as "a C++ keyword".
std::optional<std::string_view> why_not_a_cpp_name(std::string_view name);

/// Whether the generated class has a member type of this name, which its own name would hide.
bool is_lexer_member_type(std::string_view name);

}  // namespace lexgen
