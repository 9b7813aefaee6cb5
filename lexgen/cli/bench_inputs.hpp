// Which files --bench scans.
#pragma once

#include <span>
#include <string>
#include <vector>

namespace lexgen::cli {

/// A shell turns `--bench *.c spec.l` into one input and many operands. So this moves to `inputs`
/// those `specs` that have the suffix of an input, as long as some other spec stays.
void take_inputs_from_specs(std::vector<std::string>& inputs, std::vector<std::string>& specs);

/// A folder stands for all regular files below it, in sorted order, except for those that a name
/// with a leading dot hides. Throws std::runtime_error if a folder cannot be read.
std::vector<std::string> files_among(std::span<const std::string> inputs);

}  // namespace lexgen::cli
