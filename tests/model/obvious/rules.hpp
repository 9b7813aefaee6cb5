// Which rule matches at a place and how far, by a plain walk of the unminimised automaton of the
// rules that apply there.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"
#include "tests/model/lexer.hpp"

namespace lexgen::model {

struct Question {
  std::string_view text;  ///< From the place to the last byte that has come.
  std::size_t offset = 0;
  bool is_last = false;  ///< No more will come.
  bool at_line_start = false;
  std::uint32_t condition = 0;
  std::optional<KindId> last;
  std::uint64_t limit = 0;
  bool at_input_start = false;
};

struct Answer {
  enum class Outcome : std::uint8_t { Match, Fault, Undecided, TooLong };
  Outcome outcome = Outcome::Fault;
  std::size_t length = 0;
  const Action* action = nullptr;
  Groups groups = {};
  std::optional<std::string_view> inside = {};  ///< The text between the delimiters.
};

class Rules {
 public:
  explicit Rules(Spec spec) : spec_(std::move(spec)) {}

  const Spec& spec() const { return spec_; }
  Answer match(const Question& question) const;
  const EndRule* end_rule(std::uint32_t condition, std::optional<KindId> last) const;
  std::size_t character_length(std::string_view text) const;
  /// It is the same object for kinds after which the same rules apply.
  const Dfa& automaton(std::optional<KindId> last) const;

 private:
  Answer longest_match(const Question& question) const;

  Spec spec_;
  mutable std::map<std::vector<bool>, Dfa> by_rules_that_apply_;
  mutable std::map<std::optional<KindId>, const Dfa*> by_last_kind_;
};

}  // namespace lexgen::model
