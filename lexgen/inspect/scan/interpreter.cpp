#include "lexgen/inspect/scan/interpreter.hpp"

#include <algorithm>
#include <utility>

#include "lexgen/inspect/scan/program_in_memory.hpp"
#include "runtime/native/lexer.hpp"

namespace lexgen {
namespace {

/// Of any spec.
struct AnyVocabulary {
  using Kind = KindId;
  using Condition = ConditionId;
  using Channel = std::uint32_t;
  using Inlined = void;
  static constexpr bool has_values = true;
  static constexpr bool has_groups = true;
  static constexpr bool has_code = false;
  static constexpr bool has_contexts = true;
};

class Interpreter : public runtime::BasicLexer<Interpreter, AnyVocabulary>, runtime::Observer {
 public:
  Interpreter(const Spec& spec, const runtime::Program& program,
              const std::function<void(const ScannedMatch&)>& on_match)
      : BasicLexer(program, {}), spec_(spec), program_(program), on_match_(on_match) {
    yy_observe(*this);
  }

  void run(ConditionId start) {
    set_interactive();
    begin(start);
    for (Token taken = next(); taken.kind != KindId::End; taken = next()) {
      if (std::exchange(is_reported_, false)) {
        last_kind_ = taken.kind;
        continue;
      }
      match_ = {taken, location(taken)};
      // Any other token without a rule has text, unless it is an error of the input's end.
      match_.is_of_indent = has_indented_ && taken.text.empty() && taken.offset == end_;
      match_.condition = condition();
      match_.at_line_start = match_.location.column == 1;
      report();
      last_kind_ = taken.kind;
    }
  }

  void before_action(std::uint32_t index, const runtime::Action& list) override {
    const bool is_rule = index < spec_.rules.size();
    match_.rule = is_rule ? make_id<RuleId>(index + 1) : RuleId::None;
    match_.action =
        is_rule ? &spec_.rules[index].action : &spec_.end_rules[index - spec_.rules.size()].action;
    match_.list = 0;
    for (const runtime::Action* tried = &program_.screening.actions[index]; tried != &list;
         tried = program_.screening.after_else(*tried)) {
      ++match_.list;
    }
    match_.is_of_indent = false;
    has_indented_ = match_.words().indent.has_value();
    match_.condition = condition();
    match_.at_line_start = at_line_start();
  }

  void after_action(bool is_token) override {
    match_.token = token();
    match_.location = location();
    find_groups();
    match_.is_skipped = !is_token && (spec_.is_native() || match_.rule == RuleId::None);
    is_reported_ = is_token && (!match_.words().channel || token().kind == KindId::Error);
    report();
  }

 private:
  void report() {
    const std::string_view bytes = match_.token.text;
    match_.last_kind = last_kind_;
    match_.earlier = static_cast<std::size_t>(end_ - std::min(end_, match_.token.offset));
    if (match_.earlier != 0) {
      const std::string_view around = bytes.substr(std::min(match_.earlier - 1, bytes.size()), 2);
      match_.at_line_start =
          around.starts_with('\n') ||
          (spec_.options.native.any_newline && around.starts_with('\r') && around != "\r\n");
    }
    if (!first_) first_ = match_.token.offset;
    match_.at_input_start = match_.token.offset + match_.earlier == first_;
    end_ = std::max(end_, match_.token.offset + bytes.size());
    on_match_(match_);
  }

  void find_groups() {
    match_.groups.clear();
    if (match_.rule == RuleId::None || token().kind == KindId::Error) return;
    if (spec_.rule(match_.rule).pattern.head.groups.empty()) return;
    std::vector<std::size_t> marks(2 * spec_.groups.size(), runtime::kNoMark);
    program_.routines.find_groups(program_, token().own.tag, token().own_text(), marks.data());
    for (std::size_t i = 0; i < marks.size(); i += 2) {
      match_.groups.push_back(runtime::between_marks(token().own_text(), &marks[i]));
    }
  }

  const Spec& spec_;
  const runtime::Program& program_;
  const std::function<void(const ScannedMatch&)>& on_match_;
  ScannedMatch match_;
  std::optional<KindId> last_kind_;
  std::optional<std::uint64_t> first_;  ///< The offset after any byte-order mark.
  std::uint64_t end_ = 0;               ///< Of the last match.
  bool has_indented_ = false;           ///< The last action had that word.
  bool is_reported_ = false;  ///< The token that next() is about to give came from an action.
};

}  // namespace

void interpret(const Spec& spec, const Scanner& scanner, ConditionId start,
               const std::function<std::size_t(char* buffer, std::size_t size)>& read,
               const std::function<void(const ScannedMatch&)>& on_match) {
  const ActionTable actions = tabulate_actions(spec, scanner.keywords, ActionsFor::EveryRule);
  const ProgramInMemory program(spec, scanner, actions);
  Interpreter interpreter(spec, program, on_match);
  interpreter.reset(read);
  interpreter.run(start);
}

}  // namespace lexgen
