// Users' text stays text: how any bytes are written into generated code and into messages.
#pragma once

#include <string>
#include <string_view>

namespace lexgen {

/// A C and C++ string literal, quotes included, in ASCII, that holds exactly `bytes`. No trigraph
/// can form in it, and no escape can swallow the character after it.
std::string c_string_literal(std::string_view bytes);

/// `text` on one line that is safe inside `/* */` and after `//`: it opens or closes no comment,
/// holds no trigraph and does not end in a backslash.
std::string comment_text(std::string_view text);

/// `text` as it is, but with C escapes for control characters, invisible ones and ill-formed UTF-8.
std::string printable_text(std::string_view text);

/// `text` for a message: printable, in double quotes, with `"` and `\` escaped.
std::string quoted_text(std::string_view text);

/// A piece of a spec for a message: printable, in single quotes, and shortened if it is long.
std::string quoted_name(std::string_view text);

}  // namespace lexgen
