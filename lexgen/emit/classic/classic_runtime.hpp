// Fits the files of runtime/classic to one spec.
//
// They are written once, as a reentrant C scanner with every feature. A `#if LEXGEN_NAME` in them
// is decided here, so that a scanner holds only what its spec uses. A plain scanner is the same
// text without the scanner parameter, and a yyFlexLexer the same text on stream buffers.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/compile.hpp"
#include "lexgen/emit/runtime_text.hpp"
#include "lexgen/spec/spec.hpp"

namespace lexgen {

using WordMap = std::map<std::string, std::string, std::less<>>;

/// Replaces whole identifiers, outside comments and literals.
std::string replace_words(std::string_view code, const WordMap& replacements);

class ClassicRuntime {
 public:
  ClassicRuntime(const Spec& spec, const Scanner& scanner);

  /// The text of a file of runtime/classic, such as "buffers/buffers.h".
  std::string text(std::string_view file);

  /// Whether `#if LEXGEN_feature` holds.
  bool has(std::string_view feature) const;

 private:
  std::map<std::string_view, bool> features_;
  std::vector<std::string> omitted_;
  WordMap words_;
  RuntimeText files_;
};

}  // namespace lexgen
