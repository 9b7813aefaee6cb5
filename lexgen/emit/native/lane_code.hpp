// The lanes' tables, as members of a Grammar.
#pragma once

#include "lexgen/emit/code_writer.hpp"
#include "lexgen/tables/lanes/lane_plan.hpp"

namespace lexgen {

void write_lanes(CodeWriter& out, const LanePlan& lanes);

}  // namespace lexgen
