// Which engines a scanner is given, from what the spec and its automaton tell.
#pragma once

#include <string>

#include "lexgen/spec/spec.hpp"

namespace lexgen {

/// The table engine is always there, and the others speed it up. Lanes come with direct code.
struct EngineChoice {
  Engine engine = Engine::Table;  ///< The fastest of them; never Auto.
  std::string reason;
};

/// Whether it is worth making a lane table. Throws SpecError if a classic spec asks for one.
bool wants_lanes(const Spec& spec);

/// Throws SpecError if the spec asks for lanes and there is no table for them.
EngineChoice choose_engine(const Spec& spec, bool has_lanes);

}  // namespace lexgen
