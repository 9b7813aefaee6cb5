// What `intern(fold)` needs to know of Unicode.
#pragma once

#include <vector>

#include "lexgen/spec/spec.hpp"
#include "runtime/native/values/case_folding.hpp"

namespace lexgen {

/// None unless a Unicode spec has that word. Throws SpecError in a build without Unicode's data.
std::vector<runtime::FoldRange> fold_ranges(const Spec& spec);

}  // namespace lexgen
