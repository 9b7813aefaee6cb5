// A deterministic automaton as the dumps see it: filtered, with edges grouped by their target.
#pragma once

#include <functional>
#include <iosfwd>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "lexgen/analysis/examples.hpp"
#include "lexgen/inspect/dump/stages.hpp"

namespace lexgen {

class DfaView {
 public:
  struct Edge {
    StateId target = StateId::Dead;
    ByteSet bytes;  ///< None for the end of the input.
  };

  /// The view refers to `dfa`.
  DfaView(const Subject& subject, const Dfa& dfa);

  const Dfa& dfa() const { return dfa_; }
  const ShortestInputs& inputs() const { return inputs_; }

  /// The states that the filter's condition reaches and that lead to its rule, ascending.
  const std::vector<StateId>& states() const { return states_; }
  bool is_shown(StateId state) const { return is_shown_[number(state)]; }

  /// The edges to states that are shown, by their smallest byte.
  std::vector<Edge> edges(StateId state) const;

  /// The pattern for a set of bytes. Few sets recur many times, so they are kept.
  const std::string& label(const ByteSet& bytes) const;

  /// The names of the conditions that start in a state; empty for most.
  const std::string& start_names(StateId state) const { return start_names_[number(state)]; }

 private:
  const Dfa& dfa_;
  std::vector<ByteSet> members_;
  ShortestInputs inputs_;
  std::vector<bool> is_shown_;
  std::vector<StateId> states_;
  std::vector<std::string> start_names_;
  mutable std::unordered_map<ByteSet, std::string> labels_;
};

/// The pattern for the bytes of some classes. Only that of the end of the input has none.
std::string class_pattern(const ByteSet& bytes);

/// A condition's name, with any `^` or `{start}` after it, and then its context.
std::string start_name(const Spec& spec, Entry entry);

/// The keys `name`, `state` and `line_start` for each mode that is shown, `input_start` if it has a
/// `{start}` rule, and `after` for the kinds of a context other than 0.
Json starts_json(const Subject& subject, const std::function<Json(Entry)>& state_of);
Json starts_json(const Subject& subject, const Dfa& dfa);

/// The reserved words that are shown, which the automaton lacks. Writes nothing if there are none.
void write_lifted_keywords(std::ostream& out, const Subject& subject);
Json keywords_json(const Subject& subject);

}  // namespace lexgen
