// What the readers of a spec's sections share, and the readers themselves.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/regex/context.hpp"
#include "lexgen/spec/parser.hpp"
#include "lexgen/support/cursor.hpp"
#include "lexgen/support/reporter.hpp"

namespace lexgen {

struct ParseState {
  template <class Id>
  using Index = std::map<std::string, Id, std::less<>>;

  /// Gives the spec the condition and the kinds that every spec has.
  ParseState(Spec& empty_spec, const Limits& limits, Reporter& faults);

  Spec& spec;
  Cursor cursor;
  Reporter& reporter;
  PatternContext patterns;
  Index<ConditionId> conditions;
  Index<Span> glued_conditions;  ///< The QUOTE of `%xQUOTE`, which is lost, and that directive.
  Index<KindId> kinds;
  Span ill_formed_option = {};     ///< The one that has asked to replace.
  std::size_t declared_kinds = 0;  ///< So many of them come from section 1.
  Index<std::uint32_t> channels;
  Index<std::uint32_t> escapes;
  Index<Span> variables;
  std::vector<Span> escape_bodies;           ///< By Spec::escapes. They wait for the last option.
  std::vector<std::vector<Span>> kind_sets;  ///< The names on each `%kinds` line.
  std::map<KindId, std::string> spellings;   ///< Those that `%token` gives.

  /// A file that waits for the end of one that it includes.
  struct Includer {
    std::string identity;
    std::size_t bytes_after = 0;  ///< From there to the end of the text, which no include changes.
  };
  const SpecFiles* files = nullptr;
  std::vector<Includer> includers;

  /// For one more rule that gets a copy of an action's words, by `|` or by `each`.
  void spend_on_copy(const Action& action);

  /// Throws SpecError if the spec would be too large with so many more bytes.
  void check_size(std::size_t more, Span place) const;

  /// Reports a name that is not declared.
  std::optional<ConditionId> find_condition(Span name);

  /// These add the name if it is new, and report it if C++ cannot use it.
  KindId declare_kind(std::string_view name, Span place);
  std::uint32_t declare_channel(Span name);
  void check_cpp_name(std::string_view name, Span place, std::string_view role);
  void check_cpp_name(Span name, std::string_view role) {
    check_cpp_name(spec.source.text(name), name, role);
  }
  void refuse_name(std::string_view name, Span place, std::string_view role,
                   std::string_view reason);

  /// Skips blanks and comments, of which a `/* */` may cross lines.
  void skip_comments();

  /// Goes to the next line, and reports anything but comments on the way.
  void finish_line(std::string_view after);
};

/// What to say of `%xQUOTE`.
std::string glued_condition_advice(std::string_view directive);

/// Reads section 1 and its `%%` line. Returns whether there is one.
bool read_declarations(ParseState& state);

/// Reads section 2 and, if there is one, the `%%` line after it, which it returns.
bool read_rules(ParseState& state);

/// Reads the action that starts at the cursor, up to the end of its last line.
Action read_action(ParseState& state);

/// The cursor is behind the pattern of a native rule. Warns if what follows is more likely the rest
/// of the pattern than an action, or if the whole line is more likely a comment.
void warn_of_misread_rule(ParseState& state, Span pattern);

/// Reads code up to the first newline outside braces and comments.
Span read_code_line(ParseState& state);

/// Where the next line that begins with `%}` is, unless one with `%{` or `%%` comes first.
std::optional<std::uint32_t> find_block_closer(Cursor cursor);

/// For a `%}` in a comment, when the one that was meant follows.
void report_early_closer(Reporter& reporter, Span closer);

enum class BlockPlace : bool { BeforeRules, AmongRules };

/// Reads `%{ ... %}` in section 2 and the rest of its last line. Gives what is inside.
Span read_percent_block(ParseState& state, BlockPlace place);

/// Reads `{ ... }`, and gives it with the braces.
std::optional<Span> read_braced_code(ParseState& state);

/// Reads the lists of words after `->`, up to a `{` or the end of the line.
void read_screener_words(ParseState& state, Action& action);

/// Reads what follows `%variable`.
void declare_variable(ParseState& state, Span directive);

/// Passes over `%include "FILE"` if that is all of the line. Gives the place of FILE.
std::optional<Span> take_include(Cursor& cursor);

/// If the line is an include, puts the file's lines after it, and goes to the first of them.
bool read_include(ParseState& state);

/// Reads what follows `%escapes`, but only sets the block's rules aside.
void declare_escapes(ParseState& state);

/// Reads the rules that were set aside.
void read_escape_rules(ParseState& state);

/// A rule for each word of a rule with `each(prefix)`, or none after a fault.
std::vector<Rule> rules_of_words(ParseState& state, const Rule& rule, Span prefix);

/// Reads the quoted text after a name of `%token`.
void read_spelling(ParseState& state, KindId kind);

/// Once all rules are known: fills in Spec::spellings.
void settle_spellings(ParseState& state);

/// Once all kinds are known: fills in each LastKindTest.
void resolve_kind_lists(ParseState& state);

/// Once all rules are known: lists the groups, and reports words that do not suit their patterns.
void check_rules(ParseState& state);

}  // namespace lexgen
