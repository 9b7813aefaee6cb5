// A parsed spec. User code is held as spans of the source, so that it is copied byte for byte.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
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

/// How a `string` word reads its text: `string`, `string(raw)`, `string(doubled)`, `string(NAME)`.
enum class Decoding : std::uint8_t { None, C, Raw, Doubled, Escapes };

/// The base of `int(auto)` and `uint(auto)`.
inline constexpr std::uint32_t kBaseOfPrefix = 0;

/// A piece of `until(...)`.
struct DelimiterPiece {
  std::string text;  ///< The bytes, or the name of a group of the rule's pattern.
  bool is_group = false;
  Span span;
};

/// `nested("open", "close")`. Neither text is empty.
struct Nesting {
  std::string open;
  std::string close;
};

/// One `after(...)` or `not_after(...)`, as written.
struct KindList {
  std::vector<Span> names;
  bool negated = false;
};

/// All that a rule asks of the last token.
struct LastKindTest {
  std::vector<KindId> kinds;  ///< Ascending.
  bool negated = false;       ///< It passes if there is no last token, or its kind is not listed.
  std::vector<KindList> written;

  bool passes(std::optional<KindId> last) const {
    return (last && std::ranges::binary_search(kinds, *last)) != negated;
  }
};

struct ConditionChange {
  enum class Verb : std::uint8_t { Begin, Push, Pop };
  Verb verb = Verb::Begin;
  ConditionId target = ConditionId::Initial;  ///< Unused by Pop.
};

/// The name of a group of the rule's pattern, as a word's argument.
struct GroupName {
  std::string name;  ///< Empty if the word has none.
  Span span;
};

/// `defer(C)` or `defer(C, GROUP)`
struct DeferredPush {
  ConditionId target = ConditionId::Initial;
  GroupName kept;
};

/// `indent(Open, Close)`
struct BlockKinds {
  KindId open = KindId::End;
  KindId close = KindId::End;
};

/// The words after `->` or `else`. Without an arrow they are all unset, which means `skip`.
struct ScreenerWords {
  std::optional<KindId> kind;  ///< Unset for `skip`, `continue` and `rescan`.
  bool continues = false;      ///< `-> continue`
  bool rescans = false;
  std::string message;  ///< Of `error("...")`, with its escapes decoded.
  Conversion conversion = Conversion::None;
  std::uint32_t base = 10;             ///< From 2 to 36, or kBaseOfPrefix.
  bool is_unsigned = false;            ///< `uint`
  bool allows_infinity = false;        ///< `float(inf)`
  bool folds = false;                  ///< `intern(fold)`
  Decoding decoding = Decoding::None;  ///< Set for a String, and for any value made of one.
  std::uint32_t escapes = 0;           ///< For Decoding::Escapes: an index into Spec::escapes.
  std::vector<DelimiterPiece> until;   ///< Empty without that word.
  std::optional<Nesting> nested;
  std::optional<LastKindTest> after;
  std::optional<Span>
      each;  ///< The prefix. The parser has made a rule of each word, with its kind.
  std::optional<std::uint32_t> channel;  ///< An index into Spec::channels.
  std::vector<ConditionChange> changes;  ///< In the order written.
  std::vector<GroupName> kept;           ///< By change: the group of a `push`.
  std::optional<GroupName> same;
  std::optional<DeferredPush> defer;
  bool resumes = false;
  std::optional<BlockKinds> indent;

  bool has_delimiter() const { return !until.empty() || nested; }
  bool keeps_text() const {
    return defer || !std::ranges::all_of(kept, &std::string::empty, &GroupName::name);
  }
  /// Whether it reads or changes more of a scan's state than its conditions.
  bool uses_memory() const { return keeps_text() || same || resumes || indent; }

  /// How many conditions the stack must hold, or else a `pop` fails.
  std::uint32_t depth_needed() const {
    int depth = 0;
    int lowest = 0;
    for (const ConditionChange& change : changes) {
      if (change.verb == ConditionChange::Verb::Push) ++depth;
      if (change.verb == ConditionChange::Verb::Pop) lowest = std::min(lowest, --depth);
    }
    return static_cast<std::uint32_t>(-lowest);
  }
};

struct Action {
  Span span;            ///< All of it. Rules joined by `|` have equal actions, with the same span.
  ScreenerWords words;  ///< The first list. Its `after`, `until` and `nested` hold for all.
  std::optional<Span> code;                   ///< With its braces, if it has any.
  std::vector<ScreenerWords> otherwise = {};  ///< The list after each `else`.

  std::vector<std::reference_wrapper<const ScreenerWords>> lists() const {
    std::vector<std::reference_wrapper<const ScreenerWords>> all(1 + otherwise.size(), words);
    std::ranges::copy(otherwise, all.begin() + 1);
    return all;
  }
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
  /// A condition is in a later rule too only if this one has `after` or `not_after`.
  std::vector<ConditionId> conditions;
  Action action;
  bool names_conditions = false;  ///< By a prefix or a scope other than `<*>`.
};

/// A rule of `%escapes`.
struct EscapeRule {
  enum class Gives : std::uint8_t {
    Text,
    Value,
    Byte,
    Character,
    AnyCharacter,
    Error,
    StrictCharacter,
    UnjoinedCharacter
  };
  Span span;
  Pattern pattern;
  Gives gives = Gives::Text;
  std::string text = {};  ///< Of Text, or the message of Error.
  std::uint32_t base = 0;

  bool reads_value() const { return gives != Gives::Text && gives != Gives::Error; }
};

struct Escapes {
  std::string name;
  Span span;  ///< Of the name.
  std::vector<EscapeRule> rules = {};
};

struct Condition {
  std::string name;
  Span span;
  bool exclusive = false;
  bool is_external = false;  ///< `%external`: code outside the spec enters it.
};

struct Definition {
  std::string name;
  Span span;  ///< Of the name.
  Span body;
  bool used = false;
};

/// `%variable`
struct Variable {
  Span declaration;  ///< With its first value, if that is given.
  Span name;
  bool has_value = false;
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
  std::vector<std::string> kinds = {};      ///< End, Error, then the rest in order of appearance.
  std::vector<std::string> spellings = {};  ///< By kind: what to write after "expected".
  std::vector<std::string> channels = {};
  std::vector<std::string> groups = {};  ///< The names in `rules`, in order of appearance.
  std::vector<Escapes> escapes = {};
  std::vector<std::string> included =
      {};  ///< The path of each `%include`, whose lines are in `source`.
  UserCode code = {};
  std::vector<Variable> variables = {};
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
