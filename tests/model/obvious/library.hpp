// What the model knows of each text of a run: its UTF-8, and the place of every offset.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lexgen/spec/options.hpp"
#include "tests/model/lexer.hpp"

namespace lexgen::model {

/// A text as the rules see it.
struct Reading {
  std::string text;
  std::size_t mark_length = 0;  ///< Of a byte-order mark that is skipped.
  /// If it was converted: for each count of its bytes, how much of `text` they give. This ends
  /// early at the count that shows a fault.
  std::vector<std::size_t> lengths = {};
  std::vector<Place> places = {};  ///< Filled when they are first needed.
};

class Library {
 public:
  explicit Library(Options options) : options_(std::move(options)) {}

  /// Whether more bytes could still make these into a byte-order mark that matters.
  bool may_become_a_mark(std::string_view bytes) const;
  /// For an input of which `count` bytes have come.
  Reading& reading(const std::string& bytes, std::size_t count, bool may_have_mark);
  Place place(Reading& reading, std::size_t offset) const;
  /// Whether the byte before `offset` ends a line.
  bool ends_line(std::string_view text, std::size_t offset) const;

 private:
  Options options_;
  std::map<std::tuple<const std::string*, std::size_t, bool>, Reading> readings_;
};

}  // namespace lexgen::model
