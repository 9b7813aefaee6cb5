// Every flag of the command line in one table, which both the parser and --help read.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "lexgen/cli/flex_flags.hpp"
#include "lexgen/cli/invocation.hpp"

namespace lexgen::cli {

using FlagArgument = std::optional<std::string_view>;

struct Flag {
  std::string_view section;  ///< Its heading in --help.
  char letter = 0;           ///< 0 if there is no short form.
  std::string name;          ///< Without the dashes; empty if there is no long form.
  FlagValue value = FlagValue::None;
  std::string_view value_name;
  std::string help;                                      ///< Empty if --help leaves it out.
  std::function<void(Invocation&, FlagArgument)> apply;  ///< Throws RequestError.
};

std::span<const Flag> all_flags();

}  // namespace lexgen::cli
