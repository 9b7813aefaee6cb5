// Group plans as C++.
#pragma once

#include <string_view>

#include "lexgen/emit/code_writer.hpp"
#include "lexgen/tables/groups/group_plans.hpp"

namespace lexgen {

/// Writes `static void NAME(plan, text, marks)`, which does what GroupPlans::find() does.
void write_group_finder(CodeWriter& out, std::string_view name, const GroupPlans& plans);

/// Whether that function needs runtime/native/values/group_search.hpp.
bool needs_group_search(const GroupPlans& plans);

}  // namespace lexgen
