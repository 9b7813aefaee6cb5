// flex's command line, as data. Nearly every flag is another spelling of a `%option`.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "lexgen/spec/options.hpp"

namespace lexgen {

/// An Optional value counts only if it is glued to its flag.
enum class FlagValue : std::uint8_t { None, Required, Optional };

struct FlexFlag {
  char letter = 0;             ///< 0 if there is no short form.
  std::string name;            ///< Without the dashes; empty if there is no long form.
  std::string option;          ///< The `%option` that it means; empty if it is none.
  std::string_view help = {};  ///< Empty for the flags that `--help` leaves to the manual.
  FlagValue value = FlagValue::None;
  std::string_view value_name = {};  ///< Such as "FILE".
};

/// All of flex's flags but `--help`, `--version` and `--trace`, which is `-T` only.
std::span<const FlexFlag> flex_flags();

/// Returns what is wrong with the flag or its value.
std::optional<std::string> apply_flex_flag(Options& options, const FlexFlag& flag,
                                           std::optional<std::string_view> value);

}  // namespace lexgen
