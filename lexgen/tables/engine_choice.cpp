#include "lexgen/tables/engine_choice.hpp"

#include "lexgen/support/diagnostic.hpp"

namespace lexgen {

bool wants_lanes(const Spec& spec) {
  const Engine engine = spec.options.engine;
  if (engine == Engine::Lanes && !spec.is_native()) {
    throw SpecError({},
                    "the lanes engine needs a native spec; add a %lexer line, or choose 'direct'");
  }
  return engine == Engine::Lanes || (engine == Engine::Auto && spec.is_native() &&
                                     spec.options.engine_hint != EngineHint::Small);
}

EngineChoice choose_engine(const Spec& spec, bool has_lanes) {
  const Engine asked = spec.options.engine;
  if (asked == Engine::Lanes && !has_lanes) {
    throw SpecError({},
                    "the automaton is too large for the lanes engine; choose 'auto' or 'table'");
  }
  if (asked != Engine::Auto) return {asked, "it was asked for"};
  if (spec.options.engine_hint == EngineHint::Small) {
    return {Engine::Table, "small tables were asked for"};
  }
  if (has_lanes) {
    return {Engine::Lanes,
            "the fastest on long inputs; direct code takes short inputs and long tokens"};
  }
  return {Engine::Direct, spec.is_native() ? "the lanes' table would be too large"
                                           : "the fastest for a classic spec"};
}

}  // namespace lexgen
