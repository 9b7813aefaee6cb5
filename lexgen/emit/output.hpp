// What an emitter is asked for, and what it gives.
#pragma once

#include <string>

namespace lexgen {

/// The names under which the files will be compiled, for `#line` and `#include`.
struct OutputNames {
  std::string scanner;
  std::string header;         ///< Empty unless a separate header is wanted.
  std::string runtime = {};   ///< The shared runtime's header, if a native scanner is to use one.
  std::string c_header = {};  ///< Empty unless a native scanner is to have functions for C.
};

struct Output {
  std::string scanner;
  std::string header;
  std::string c_header = {};
};

}  // namespace lexgen
