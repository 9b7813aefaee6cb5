#include "lexgen/inspect/interpreter.hpp"

#include <algorithm>
#include <span>

#include "lexgen/tables/action_table.hpp"
#include "lexgen/tables/tables_in_memory.hpp"
#include "runtime/native/lexer.hpp"

namespace lexgen {
namespace {

/// What emit/native_grammar.cpp writes as constants, here as views of a scanner in memory.
struct GrammarInMemory {
  using Kind = KindId;
  using Condition = ConditionId;
  using Channel = std::uint32_t;
  using Tables = TablesInMemory;

  static constexpr bool is_observed = true;
  static constexpr bool has_line_starts = true;
  static constexpr bool has_trailing_context = true;
  static constexpr bool has_keywords = true;
  static constexpr bool has_actions = true;
  static constexpr bool has_reals = true;
  static constexpr bool has_code = false;
  static constexpr bool may_stall = true;
  static constexpr bool has_direct = false;
  static constexpr bool has_lanes = false;
  static constexpr bool chooses_engine = false;

  const Tables* automaton;
  bool is_unicode;
  std::uint32_t kind_count;
  std::span<const RuleId> hosts;
  std::span<const std::uint32_t> tags, end_tags, changes, after_pop;
  std::span<const runtime::Action> actions;

  const Tables& tables() const { return *automaton; }
  bool hosts_keywords(std::uint32_t rule) const {
    return std::ranges::binary_search(hosts, make_id<RuleId>(rule));
  }
};

class Interpreter : public runtime::BasicLexer<Interpreter, GrammarInMemory> {
 public:
  Interpreter(const Spec& spec, const GrammarInMemory& grammar, runtime::Reader reader,
              const std::function<void(const ScannedMatch&)>& on_match)
      : BasicLexer(grammar, std::move(reader)), spec_(spec), on_match_(on_match) {}

  void run(ConditionId start) {
    set_interactive();
    begin(start);
    for (Token taken = next(); taken.kind != KindId::End; taken = next()) {
      if (std::exchange(is_reported_, false)) continue;
      match_ = {taken, location(taken)};
      match_.condition = condition();
      match_.at_line_start = match_.location.column == 1;
      on_match_(match_);
    }
  }

  void before_action(std::uint32_t index) {
    const bool is_rule = index < spec_.rules.size();
    match_.rule = is_rule ? make_id<RuleId>(index + 1) : RuleId::None;
    match_.action =
        is_rule ? &spec_.rules[index].action : &spec_.end_rules[index - spec_.rules.size()].action;
    match_.condition = condition();
    match_.at_line_start = at_line_start();
  }

  void after_action(bool is_token) {
    match_.token = token();
    match_.location = location();
    match_.is_skipped = !is_token && (spec_.is_native() || match_.rule == RuleId::None);
    is_reported_ = is_token && (!match_.action->words.channel || token().kind == KindId::Error);
    on_match_(match_);
  }

 private:
  const Spec& spec_;
  const std::function<void(const ScannedMatch&)>& on_match_;
  ScannedMatch match_;
  bool is_reported_ = false;  ///< The token that next() is about to give came from an action.
};

}  // namespace

void interpret(const Spec& spec, const Scanner& scanner, ConditionId start,
               const std::function<std::size_t(char* buffer, std::size_t size)>& read,
               const std::function<void(const ScannedMatch&)>& on_match) {
  const TablesInMemory tables(scanner.tables, scanner.keywords, spec.rules.size());
  const ActionTable actions = tabulate_actions(spec, scanner.keywords, ActionsFor::EveryRule);
  const GrammarInMemory grammar = {
      &tables,        spec.options.unicode, actions.kind_count, scanner.keywords.hosts,
      actions.tags,   actions.end_tags,     actions.changes,    actions.after_pop,
      actions.actions};
  Interpreter(spec, grammar, runtime::make_reader(read), on_match).run(start);
}

}  // namespace lexgen
