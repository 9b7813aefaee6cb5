// The leaves of a grammar's rules: literals and sets, with ANTLR's escapes and its idea of case.
#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

#include "lexgen/regex/char_set.hpp"
#include "lexgen/support/cursor.hpp"
#include "lexgen/support/reporter.hpp"

namespace lexgen::antlr {

struct Property {
  std::string pattern;  ///< Such as `\p{Lu}`.
  CharSet members;
};

/// A literal if it has a text, and else one character of a set.
struct Atom {
  std::u32string text = {};
  std::vector<CharRange> ranges = {};  ///< In the order written.
  std::vector<Property> properties = {};
  bool is_negated = false;
  bool ignores_case = false;

  /// Whether it can stand under `~`, or be joined with other sets.
  bool is_plain_set() const { return text.size() <= 1 && !is_negated; }

  /// Both must be plain sets.
  void add(const Atom& other);

  /// The ranges that one of its ranges matches.
  std::vector<CharRange> cases_of(CharRange range) const;

  /// What it matches at one of its places.
  CharSet members(std::size_t place = 0) const;
  std::size_t length() const { return std::max<std::size_t>(text.size(), 1); }
  std::string utf8_text() const;
};

/// The cursor is at the `'`. Throws SpecError.
Atom read_literal(Cursor& cursor);

/// The cursor is at the `[`. `spend` hears what each property costs, in nodes. Throws SpecError.
Atom read_set(Cursor& cursor, Reporter& reporter, const std::function<void(std::size_t)>& spend);

}  // namespace lexgen::antlr
