// The runtime as text: a copy for one spec, or the two files that many specs share.
#pragma once

#include <string>
#include <string_view>

#include "lexgen/compile.hpp"
#include "lexgen/emit/native/macro_shield.hpp"
#include "lexgen/emit/output.hpp"

namespace lexgen {

struct RuntimePart {
  std::string includes;  ///< The lines for its standard headers.
  std::string code;
};

struct NativeRuntime {
  std::string scope;    ///< Its namespace.
  RuntimePart front;    ///< What a file that uses the lexer has to see.
  RuntimePart machine;  ///< The rest.
};

/// In a namespace of its own, and without what the spec does not use. If it `is_whole`, both parts
/// go into one header.
NativeRuntime own_runtime(const Spec& spec, const Scanner& scanner, bool is_whole);

/// The one for all specs. Its namespace is named after its text, so two releases never meet.
const NativeRuntime& shared_runtime();

/// What the functions of a C header call, in this namespace.
RuntimePart c_runtime(const std::string& scope);

inline constexpr std::string_view kRuntimeHeader = "lexgen_runtime.hpp";
inline constexpr std::string_view kRuntimeSource = "lexgen_runtime.cpp";

/// The texts of those two files.
Output emit_shared_runtime();

/// Lines that include the shared header by this path, and refuse that of another release.
std::string include_shared_runtime(std::string_view path);

/// The lines before and after code of the runtime.
std::string before_runtime(const MacroShield& shield);
std::string after_runtime(const MacroShield& shield);

}  // namespace lexgen
