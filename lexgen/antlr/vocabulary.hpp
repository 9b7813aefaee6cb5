// A grammar's token types, channels and modes: their numbers in ANTLR, and their names in a spec.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "lexgen/antlr/grammar.hpp"

namespace lexgen::antlr {

/// Names that are numbered in the order in which they come.
class NameTable {
 public:
  void add(const std::string& name);
  std::optional<std::size_t> find(const std::string& name) const;
  const std::vector<std::string>& in_grammar() const { return in_grammar_; }
  const std::vector<std::string>& in_spec() const { return in_spec_; }

  /// Once all are added: gives each a name that C++ can take, and that is not `reserved`.
  void settle(const std::vector<std::string>& reserved = {});

 private:
  std::map<std::string, std::size_t> indices_;
  std::vector<std::string> in_grammar_;
  std::vector<std::string> in_spec_;
};

struct Vocabulary {
  NameTable types;     ///< The first is ANTLR's type 1.
  NameTable channels;  ///< The first two are the default one and HIDDEN.
  NameTable modes;     ///< The first is the default one.
};

Vocabulary collect_vocabulary(const Grammar& grammar);

/// `name`, with each character beyond ASCII written as `u` and its number.
std::string ascii_name(std::string_view name);

/// What a rule's commands come to.
struct Outcome {
  enum class Gives : std::uint8_t { Token, Nothing, Piece };
  Gives gives = Gives::Token;
  std::size_t type = 0;
  std::string channel = {};  ///< Its name in the spec; empty for the default one.
  std::vector<ConditionChange> changes = {};
};

/// Reports what is wrong with the commands.
Outcome outcome_of(const LexerRule& rule, const Vocabulary& vocabulary, Context& context);

/// The screener words, without the arrow. `delimiter` is a `nested(...)`, or empty.
std::string words_for(const Outcome& outcome, const Vocabulary& vocabulary,
                      std::string_view delimiter = {});

}  // namespace lexgen::antlr
