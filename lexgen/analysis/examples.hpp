// Shortest inputs, which turn a fact about an automaton into something that a user can try.
//
// Every search here is breadth-first, and tries letters before digits, punctuation and control
// characters. So an example is as short as can be, and of the shortest it is the easiest to read.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/modes.hpp"
#include "lexgen/spec/spec.hpp"

namespace lexgen {

/// The situation in which a token begins. An input begins at the start of a line.
struct Entry {
  ConditionId condition = ConditionId::Initial;
  bool line_start = true;
  std::uint32_t context = 0;
  std::optional<KindId> last_kind = {};  ///< For messages: a kind that leads to the context.
  bool input_start = false;              ///< The `{start}` rules apply too.

  std::uint32_t mode() const { return number(condition) + context; }
};

Entry entry_of(const Modes& modes, std::uint32_t mode, bool line_start);
Entry input_entry_of(const Modes& modes, std::uint32_t mode);

/// Both entries of each of the `chosen` modes, or of each mode that some conditions have. A mode
/// with a `{start}` rule has a third.
std::vector<Entry> entries_of(const Modes& modes, std::span<const std::uint32_t> chosen);
std::vector<Entry> entries_of(const Spec& spec, std::span<const ConditionId> conditions);

/// In an Nfa, a Dfa or PackedTables.
template <class Automaton>
auto start_state(const Automaton& automaton, Entry entry) {
  if (entry.input_start && !automaton.input_starts.empty())
    return automaton.input_starts[entry.mode()];
  const auto& starts = automaton.starts[entry.mode()];
  return entry.line_start ? starts.line_start : starts.elsewhere;
}

/// " after KIND", with one kind that leads to the context. Empty for context 0.
std::string context_phrase(const Spec& spec, Entry entry);

/// Words to follow an example, such as " in STRING". Empty for the entry of a new scanner.
std::string entry_phrase(const Spec& spec, Entry entry);

struct Example {
  Entry entry;
  std::string text;
};

/// The fewest classes that tell apart all bytes that either argument does.
ByteClasses joint_classes(const ByteClasses& first, const ByteClasses& second);

/// One byte of each class, the most readable first.
std::vector<unsigned char> readable_bytes(const ByteClasses& classes);

/// The inputs that a search has tried, each stored as one byte after an earlier input.
class InputTree {
 public:
  /// Inputs are numbered from 0 as they are added.
  std::uint32_t add_empty(Entry entry);
  std::uint32_t add(std::uint32_t before, unsigned char byte);

  /// Adds an input once more, for the end after it.
  void add_again(std::uint32_t input) { inputs_.push_back(inputs_[input]); }

  std::size_t length(std::uint32_t input) const { return inputs_[input].length; }

  /// An input, or its last `longest` bytes.
  Example example(std::uint32_t input,
                  std::size_t longest = std::numeric_limits<std::size_t>::max()) const;

 private:
  struct Input {
    Entry entry;
    std::uint32_t before = 0;
    std::uint32_t length = 0;
    unsigned char last = 0;
  };
  std::vector<Input> inputs_;
};

struct ShortestInputs {
  InputTree tree;
  std::vector<std::optional<std::uint32_t>> by_state;  ///< Unset if no input reaches the state.
};

ShortestInputs shortest_inputs(const Dfa& dfa, std::span<const Entry> entries);

}  // namespace lexgen
