// What a spec uses. The code for all the rest is never compiled.
#pragma once

namespace lexgen::runtime {

struct Features {
  bool has_all = false;  ///< The default of those below: tables in memory may be of any spec.

  // Patterns
  bool has_line_starts = has_all;
  bool has_any_newline = has_all;
  bool has_trailing_context = has_all;
  bool has_keywords = has_all;    ///< Some were lifted out of the automaton.
  bool has_conditions = has_all;  ///< More than one mode, so also with `after`.
  bool has_contexts = has_all;    ///< `after` or `not_after`
  bool has_begins = has_all;      ///< The engines carry some out by themselves.
  bool has_end_rules = has_all;
  bool has_groups = has_all;

  // Input
  bool has_decoder = has_all;

  // Actions
  bool has_actions = has_all;
  bool has_changes = has_all;
  bool has_delimiters = has_all;  ///< `until` or `nested`
  bool has_pieces = has_all;      ///< `continue`
  bool has_channels = has_all;
  bool has_integers = has_all;
  bool has_reals = has_all;
  bool has_strings = has_all;
  bool has_symbols = has_all;
  bool has_unsigned = has_all;
  bool has_value_groups = has_all;
  bool has_c_strings = has_all;
  bool has_doubled_quotes = has_all;
  bool has_escapes = has_all;
  bool has_decoded_symbols = has_all;
  bool has_folding = has_all;
  bool has_code = false;
  bool is_observed = false;  ///< The class has yy_before_action() and yy_after_action().

  // Engines
  bool has_direct = false;
  bool has_lanes = false;
  bool has_registers = has_all;
  bool has_register_keywords = has_all;
  bool has_mode_pass = has_all;
  bool chooses_engine = false;  ///< The lanes pause where the direct engine is faster.

  constexpr bool has_values() const {
    return has_integers || has_reals || has_strings || has_symbols;
  }
  /// Whether a match can leave the place as it was.
  constexpr bool may_stall() const { return has_trailing_context || has_code; }
};

}  // namespace lexgen::runtime
