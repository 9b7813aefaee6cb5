// What all patterns of one spec share.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "lexgen/regex/char_set.hpp"
#include "lexgen/support/limits.hpp"
#include "lexgen/support/reporter.hpp"
#include "lexgen/support/source.hpp"

namespace lexgen {

/// The settings that change what a pattern means.
struct Dialect {
  Encoding encoding = Encoding::Bytes;
  bool native = false;
  bool caseless = false;
  bool posix = false;  ///< A count repeats all that precedes it, and `(?` is nothing special.
  bool bare_definitions = false;  ///< Definitions are pasted without parentheses.
  bool any_newline = false;       ///< A CR ends a line too.
  bool folds_only_ascii = false;  ///< Ignoring case leaves all other letters as they are.
  bool replaces_ill_formed = false;

  CharSet line_ends() const { return any_newline ? CharSet('\n') | CharSet('\r') : CharSet('\n'); }
  bool is_unicode() const { return encoding == Encoding::Utf8; }
  bool has_class_escapes() const { return native || is_unicode(); }
};

/// A definition, and what pasting it has shown.
struct NamedPattern {
  Span body;
  bool used = false;
  bool being_pasted = false;
  bool faulty = false;  ///< Its errors are reported; it is not read again.
  /// `^`, `{start}` or nothing: its own, or that of the definition that it starts with.
  std::optional<std::string_view> anchor = {};
};

struct PatternContext {
  const Source& source;
  const Limits& limits;
  Reporter& reporter;
  Dialect dialect = {};
  std::map<std::string, NamedPattern, std::less<>> definitions = {};
  std::map<std::string, CharSet, std::less<>> properties = {};  ///< Those looked up so far.
  Span rule = {};  ///< The start of the rule being read, which takes the blame for a limit.
  std::size_t expansion = 0;

  /// Counts syntax nodes, or work and memory worth as much, against Limits::max_expansion.
  void spend(std::size_t nodes) {
    expansion += nodes;
    if (expansion <= limits.max_expansion) return;
    throw SpecError(rule, over_limit("with this rule, the size of the expanded patterns is",
                                     limits.max_expansion, "--max-expansion"));
  }

  void check_nesting(std::size_t depth, Span place) const {
    if (depth <= limits.max_nesting) return;
    throw SpecError(place,
                    over_limit("the depth of nesting is", limits.max_nesting, "--max-nesting"));
  }
};

}  // namespace lexgen
