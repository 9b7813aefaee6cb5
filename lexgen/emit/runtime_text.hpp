// Copies the runtime's source files into a scanner, which must stand alone.
#pragma once

#include <functional>
#include <set>
#include <string>
#include <string_view>

namespace lexgen {

/// Does for one generated file what the preprocessor would do for the runtime's own includes.
class RuntimeText {
 public:
  /// The text of a file such as "runtime/core/step.h", with each `#include "runtime/..."` replaced
  /// by that file, and without `#pragma once` and remarks to the linter. Every file is given only
  /// once, and is empty from then on.
  std::string take(std::string_view path);

  /// Leaves a file out of all that is taken later.
  void omit(std::string_view path) { taken_.emplace(path); }

 private:
  std::set<std::string, std::less<>> taken_;
};

}  // namespace lexgen
