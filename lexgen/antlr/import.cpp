// What a level of recursion costs cannot be read off the grammar. For brackets it is a few states.
// Where a lazy repeat may or may not take an opener for text, the states multiply with each level.
// So the rules that are written out are put to the test, and get the greatest depth that is cheap.
#include "lexgen/antlr/import.hpp"

#include <array>

#include "lexgen/antlr/draft.hpp"
#include "lexgen/antlr/grammar.hpp"
#include "lexgen/compile.hpp"

namespace lexgen::antlr {
namespace {

/// Throws SpecError if the rules that are written out take more than a small part of the limits.
void try_written_out_rules(Draft draft, Limits limits) {
  constexpr std::size_t kShare = 16;
  bool has_any = false;
  for (Scope& scope : draft.scopes) {
    std::erase_if(scope.rules, [](const Line& rule) { return !rule.is_written_out; });
    has_any = has_any || !scope.rules.empty();
  }
  if (!has_any) return;
  for (std::size_t* limit : {&limits.max_expansion, &limits.max_nfa_states, &limits.max_states,
                             &limits.max_memory, &limits.max_steps}) {
    *limit /= kShare;
  }
  Diagnostics diagnostics;
  const Spec spec = parse_spec({"", lay_out(draft)}, {}, limits, diagnostics);
  if (has_errors(diagnostics)) throw SpecError(diagnostics.back());
  minimal_automaton(spec, all_rules(spec), limits);
}

std::size_t affordable_depth(const Grammar& grammar, const Context& context) {
  for (const std::size_t depth : std::to_array<std::size_t>({8, 6, 4, 3, 2})) {
    Diagnostics unseen;
    Reporter reporter(unseen);
    Context trial = {context.source, context.limits, reporter, context.terms};
    try {
      try_written_out_rules(translate(grammar, depth, trial), context.limits);
      return depth;
    } catch (const SpecError&) {
      continue;
    }
  }
  return 1;
}

}  // namespace

std::optional<std::string> import_grammar(Source& source, const Limits& limits,
                                          Diagnostics& diagnostics, const SpecFiles* files) {
  Reporter reporter(diagnostics);
  Context context = {source, limits, reporter};
  try {
    const Grammar grammar = read_with_imports(context, files);
    const Draft draft = translate(grammar, affordable_depth(grammar, context), context);
    if (reporter.error_count() == 0) return lay_out(draft);
  } catch (const SpecError& error) {
    diagnostics.push_back(error.diagnostic());
  }
  return std::nullopt;
}

}  // namespace lexgen::antlr
