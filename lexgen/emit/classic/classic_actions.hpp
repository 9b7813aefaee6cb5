// The cases of the switch in yylex(): one for each action of the spec.
#pragma once

#include "lexgen/emit/code_writer.hpp"
#include "lexgen/spec/spec.hpp"

namespace lexgen {

void write_classic_actions(CodeWriter& out, const Spec& spec);

}  // namespace lexgen
