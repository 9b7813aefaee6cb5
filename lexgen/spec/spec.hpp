// A parsed spec. User code is held as spans of the source, so that it is copied byte for byte.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lexgen/regex/ast.hpp"
#include "lexgen/spec/options.hpp"
#include "lexgen/support/ids.hpp"
#include "lexgen/support/source.hpp"

namespace lexgen {

/// A token kind of a native spec: an index into Spec::kinds.
enum class KindId : std::uint32_t { End, Error };

enum class Conversion : std::uint8_t { None, Integer, Real, String, Symbol };

struct ConditionChange {
  enum class Verb : std::uint8_t { Begin, Push, Pop };
  Verb verb = Verb::Begin;
  ConditionId target = ConditionId::Initial;  ///< Unused by Pop.
};

/// The words after `->`. Without an arrow they are all unset, which means `skip`.
struct ScreenerWords {
  std::optional<KindId> kind;  ///< Unset for `skip`.
  std::string message;         ///< Of `error("...")`, with its escapes decoded.
  Conversion conversion = Conversion::None;
  std::uint32_t base = 10;
  std::optional<std::uint32_t> channel;  ///< An index into Spec::channels.
  std::vector<ConditionChange> changes;  ///< In the order written.
};

struct Action {
  Span span;  ///< All of it. Rules joined by `|` have equal actions, with the same span.
  ScreenerWords words;
  std::optional<Span> code;  ///< With its braces, if it has any.
};

struct Rule {
  Span span;  ///< The pattern as written, without its `<...>` prefix.
  Pattern pattern;
  std::vector<ConditionId> conditions;  ///< All in which it is active, ascending.
  Action action;
};

/// An `<<EOF>>` rule.
struct EndRule {
  Span span;
  std::vector<ConditionId> conditions;  ///< No condition is in two of these rules.
  Action action;
};

struct Condition {
  std::string name;
  Span span;
  bool exclusive = false;
};

struct Definition {
  std::string name;
  Span span;  ///< Of the name.
  Span body;
  bool used = false;
};

/// The pieces of user code outside the actions, each list in the order written.
struct UserCode {
  std::vector<Span> top;            ///< `%top{ }`, without the braces.
  std::vector<Span> prologue;       ///< `%{ %}`, indented lines and comments of section 1.
  std::vector<Span> members;        ///< `%members{ }`, without the braces.
  std::vector<Span> locals;         ///< Code before the first rule.
  std::vector<Span> between_rules;  ///< `%{ %}` after the first rule.
  std::optional<Span> epilogue;     ///< Section 3.
};

struct Spec {
  Source source;
  Options options = {};
  std::string lexer_name = {};             ///< Of `%lexer`, with namespaces; empty if classic.
  std::vector<Condition> conditions = {};  ///< INITIAL first.
  std::vector<Definition> definitions = {};
  std::vector<Rule> rules = {};
  std::vector<EndRule> end_rules = {};
  std::vector<std::string> kinds = {};  ///< End, Error, then the rest in order of appearance.
  std::vector<std::string> channels = {};
  UserCode code = {};
  bool uses_reject = false;  ///< States then keep every rule that they accept.

  bool is_native() const { return !lexer_name.empty(); }
  const Rule& rule(RuleId id) const { return rules[number(id) - 1]; }
};

inline std::vector<RuleId> all_rules(const Spec& spec) {
  std::vector<RuleId> rules(spec.rules.size());
  for (std::size_t i = 0; i < rules.size(); ++i) rules[i] = make_id<RuleId>(i + 1);
  return rules;
}

inline std::vector<ConditionId> all_conditions(const Spec& spec) {
  std::vector<ConditionId> conditions(spec.conditions.size());
  for (std::size_t i = 0; i < conditions.size(); ++i) conditions[i] = make_id<ConditionId>(i);
  return conditions;
}

}  // namespace lexgen
