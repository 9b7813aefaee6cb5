// Where a lane goes on after trouble. Any state would be correct, and a good one saves repairs.
#pragma once

#include "lexgen/tables/lanes/endings.hpp"
#include "lexgen/tables/lanes/lane_machine.hpp"
#include "lexgen/tables/lanes/state_facts.hpp"

namespace lexgen {

/// Gives a target to each move that has none. It may turn moves into trouble, and adds no state.
LaneMachine add_guesses(LaneMachine machine, const StateFacts& facts, const Endings& endings);

}  // namespace lexgen
