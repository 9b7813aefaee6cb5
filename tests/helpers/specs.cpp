#include "tests/helpers/specs.hpp"

#include <string>
#include <utility>

#include "lexgen/automata/thompson.hpp"
#include "lexgen/compile.hpp"
#include "lexgen/spec/parser.hpp"

namespace lexgen::testing {

Spec spec_from(std::string_view text, Options options, const Limits& limits) {
  Diagnostics diagnostics;
  Spec spec =
      parse_spec(Source("test.l", std::string(text)), std::move(options), limits, diagnostics);
  for (const Diagnostic& diagnostic : diagnostics) {
    if (diagnostic.severity == Severity::Error) throw SpecError(diagnostic);
  }
  return spec;
}

Dfa plain_automaton(const Spec& spec, const Limits& limits) {
  return determinize(thompson(spec, all_rules(spec), limits), accepts_of(spec), limits);
}

}  // namespace lexgen::testing
