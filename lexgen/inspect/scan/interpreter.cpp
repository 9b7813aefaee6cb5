#include "lexgen/inspect/scan/interpreter.hpp"

#include <utility>

#include "lexgen/inspect/scan/grammar_in_memory.hpp"
#include "runtime/native/lexer_calls.hpp"

namespace lexgen {
namespace {

using ObservedGrammar = GrammarInMemory<KindId, true, false>;

class Interpreter : public runtime::BasicLexer<Interpreter, ObservedGrammar> {
 public:
  Interpreter(const Spec& spec, const ObservedGrammar& grammar,
              const std::function<void(const ScannedMatch&)>& on_match)
      : BasicLexer(grammar, {}), spec_(spec), grammar_(grammar), on_match_(on_match) {}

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

  void yy_before_action(std::uint32_t index) {
    const bool is_rule = index < spec_.rules.size();
    match_.rule = is_rule ? make_id<RuleId>(index + 1) : RuleId::None;
    match_.action =
        is_rule ? &spec_.rules[index].action : &spec_.end_rules[index - spec_.rules.size()].action;
    match_.condition = condition();
    match_.at_line_start = at_line_start();
  }

  void yy_after_action(bool is_token) {
    match_.token = token();
    match_.location = location();
    find_groups();
    match_.is_skipped = !is_token && (spec_.is_native() || match_.rule == RuleId::None);
    is_reported_ = is_token && (!match_.action->words.channel || token().kind == KindId::Error);
    on_match_(match_);
  }

 private:
  void find_groups() {
    match_.groups.clear();
    if (match_.rule == RuleId::None || token().kind == KindId::Error) return;
    if (spec_.rule(match_.rule).pattern.head.groups.empty()) return;
    std::vector<std::size_t> marks(2 * spec_.groups.size(), runtime::kNoMark);
    grammar_.find_groups(token().own.tag, token().own_text(), marks.data());
    for (std::size_t i = 0; i < marks.size(); i += 2) {
      match_.groups.push_back(runtime::between_marks(token().own_text(), &marks[i]));
    }
  }

  const Spec& spec_;
  ObservedGrammar grammar_;
  const std::function<void(const ScannedMatch&)>& on_match_;
  ScannedMatch match_;
  bool is_reported_ = false;  ///< The token that next() is about to give came from an action.
};

}  // namespace

void interpret(const Spec& spec, const Scanner& scanner, ConditionId start,
               const std::function<std::size_t(char* buffer, std::size_t size)>& read,
               const std::function<void(const ScannedMatch&)>& on_match) {
  const ActionTable actions = tabulate_actions(spec, scanner.keywords, ActionsFor::EveryRule);
  const ScannerInMemory in_memory(spec, scanner, actions);
  Interpreter interpreter(spec, {&in_memory}, on_match);
  interpreter.reset(read);
  interpreter.run(start);
}

}  // namespace lexgen
