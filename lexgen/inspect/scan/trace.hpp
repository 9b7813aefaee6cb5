// --scan --trace: how one match came about.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/automata/nfa.hpp"
#include "lexgen/inspect/json.hpp"
#include "lexgen/inspect/scan/interpreter.hpp"
#include "lexgen/spec/modes.hpp"

namespace lexgen {

struct TraceStep {
  StateId state = StateId::Dead;       ///< Of the minimal automaton.
  std::vector<std::uint32_t> matches;  ///< The rules that match the text so far.
  std::vector<std::uint32_t> alive;    ///< The rules that could match a longer text.

  friend bool operator==(const TraceStep&, const TraceStep&) = default;
};

struct Trace {
  std::string_view condition;
  std::string context;           ///< " after KIND", if that decides which rules apply.
  std::string_view text;         ///< What was read, with the byte that had no move.
  std::vector<TraceStep> steps;  ///< The start, one for each byte, and maybe one for `{end}`.
  std::size_t last_accept = 0;   ///< In bytes; 0 if there was none.
  std::size_t back_up = 0;
  std::vector<std::string> reasons;
};

class Tracer {
 public:
  Tracer(const Spec& spec, const Scanner& scanner, const Limits& limits);

  /// `ahead` is the input from the start of the match, as far as the scanner has read.
  Trace trace(const ScannedMatch& match, std::string_view ahead);

 private:
  std::vector<std::uint32_t> closure(std::vector<std::uint32_t> states);
  /// The moves on a byte, or without one on the end of the input.
  std::vector<std::uint32_t> moved(const std::vector<std::uint32_t>& states,
                                   std::optional<unsigned char> byte) const;
  TraceStep step_of(StateId state, const std::vector<std::uint32_t>& nfa_states) const;
  std::vector<std::string> reasons(const ScannedMatch& match, const Trace& trace) const;

  const Spec& spec_;
  const Dfa& minimal_;
  Modes modes_;
  Nfa nfa_;
  std::vector<bool> is_in_closure_;
};

void write_trace(std::ostream& out, const Trace& trace);
Json trace_json(const Trace& trace);

}  // namespace lexgen
