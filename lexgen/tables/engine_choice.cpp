#include "lexgen/tables/engine_choice.hpp"

#include "lexgen/support/diagnostic.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/tables/direct/direct_plan.hpp"

namespace lexgen {
namespace {

/// A compiler's time on the direct engine grows faster than its states: these take a few seconds.
constexpr std::size_t kMostDirectStates = 1250;

}  // namespace

bool wants_lanes(const Spec& spec) {
  const Engine engine = spec.options.engine;
  if (engine == Engine::Lanes && !spec.is_native()) {
    throw SpecError({},
                    "the lanes engine needs a native spec; add a %lexer line, or choose 'direct'");
  }
  return engine == Engine::Lanes || (engine == Engine::Auto && spec.is_native() &&
                                     spec.options.engine_hint != EngineHint::Small);
}

EngineChoice choose_engine(const Spec& spec, const Dfa& dfa, bool has_lanes) {
  const Engine asked = spec.options.engine;
  if (asked == Engine::Lanes && !has_lanes) {
    throw SpecError({},
                    "the automaton is too large for the lanes engine; choose 'auto' or 'table'");
  }
  if (asked == Engine::Table || asked == Engine::Direct) {
    return {asked, asked == Engine::Direct, "it was asked for"};
  }
  if (asked == Engine::Auto && spec.options.engine_hint == EngineHint::Small) {
    return {Engine::Table, false, "small tables were asked for"};
  }
  const bool has_direct = plan_direct(dfa, kMostDirectStates).has_value();
  if (asked == Engine::Lanes) return {Engine::Lanes, has_direct, "it was asked for"};
  if (has_lanes) {
    return {Engine::Lanes, has_direct,
            has_direct
                ? "the fastest on long inputs; direct code takes short inputs and long tokens"
                : "the fastest on long inputs; direct code would compile too slowly"};
  }
  if (!has_direct) {
    return {
        Engine::Table, false,
        fmt::format("direct code for over {} states would compile too slowly", kMostDirectStates)};
  }
  return {
      Engine::Direct, true,
      spec.is_native() ? "the lanes' table would be too large" : "the fastest for a classic spec"};
}

}  // namespace lexgen
