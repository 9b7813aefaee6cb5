// The source files that the build embeds in the generator.
#pragma once

#include <string_view>

namespace lexgen {

/// The text of a file, by its path in the project, such as "runtime/core/step.h".
std::string_view embedded_file(std::string_view path);

}  // namespace lexgen
