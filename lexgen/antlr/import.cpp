// What a level of recursion costs cannot be read off the grammar. For brackets it is a few states.
// Where a lazy repeat may or may not take an opener for text, the states multiply with each level.
// So the rules that are written out are put to the test, and get the greatest depth that is cheap.
#include "lexgen/antlr/import.hpp"

#include <array>
#include <utility>

#include "lexgen/antlr/draft.hpp"
#include "lexgen/antlr/grammar.hpp"
#include "lexgen/compile.hpp"

namespace lexgen::antlr {
namespace {

struct Attempt {
  Diagnostics diagnostics;
  std::optional<Draft> draft;  ///< Unset after an error.
};

Attempt attempt(const Grammar& grammar, std::size_t depth, const Context& read) {
  Attempt result;
  Reporter reporter(result.diagnostics);
  Context context = {read.source, read.limits, reporter, read.terms};
  try {
    Draft draft = translate(grammar, depth, context);
    if (reporter.error_count() == 0) result.draft = std::move(draft);
  } catch (const SpecError& error) {
    result.diagnostics.push_back(error.diagnostic());
  }
  return result;
}

/// Whether the rules that are written out take no more than the limits divided by `divisor`.
bool fits(Draft draft, Limits limits, std::size_t divisor) {
  for (Scope& scope : draft.scopes) {
    std::erase_if(scope.rules, [](const Line& rule) { return !rule.is_written_out; });
  }
  for (std::size_t* limit : {&limits.max_expansion, &limits.max_nfa_states, &limits.max_states,
                             &limits.max_memory, &limits.max_steps}) {
    *limit /= divisor;
  }
  try {
    Diagnostics diagnostics;
    const Spec spec = parse_spec({"", lay_out(draft)}, {}, limits, diagnostics);
    if (has_errors(diagnostics)) return false;
    minimal_automaton(spec, all_rules(spec), limits);
    return true;
  } catch (const SpecError&) {
    return false;
  }
}

Attempt deepest_attempt(const Grammar& grammar, const Context& read) {
  constexpr std::size_t kCheap = 16;
  Attempt shallow = attempt(grammar, 1, read);
  if (!shallow.draft || !shallow.draft->depends_on_depth) return shallow;
  for (const std::size_t depth : std::to_array<std::size_t>({8, 6, 4, 3, 2})) {
    Attempt deep = attempt(grammar, depth, read);
    if (deep.draft && fits(*deep.draft, read.limits, kCheap)) return deep;
  }
  // One level may take all of the limits. A spec that would pass them is of no use.
  return fits(*shallow.draft, read.limits, 1) ? shallow : attempt(grammar, 0, read);
}

}  // namespace

std::optional<std::string> import_grammar(Source& source, const Limits& limits,
                                          Diagnostics& diagnostics, const SpecFiles* files) {
  Reporter reporter(diagnostics);
  Context context = {source, limits, reporter};
  try {
    const Attempt best = deepest_attempt(read_with_imports(context, files), context);
    diagnostics.insert(diagnostics.end(), best.diagnostics.begin(), best.diagnostics.end());
    if (best.draft && reporter.error_count() == 0) return lay_out(*best.draft);
  } catch (const SpecError& error) {
    diagnostics.push_back(error.diagnostic());
  }
  return std::nullopt;
}

}  // namespace lexgen::antlr
