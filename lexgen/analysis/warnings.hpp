// The named warnings: which there are, which are on, and the search for them.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "lexgen/spec/spec.hpp"
#include "lexgen/support/diagnostic.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

struct Scanner;

struct WarningKind {
  std::string_view name;  ///< The NAME of -WNAME.
  std::string_view description;
  bool in_classic = false;  ///< Whether it is on by default.
  bool in_native = false;
};

std::span<const WarningKind> warning_kinds();

/// The -W flags of a run. A flag that names a warning outranks -Wall, wherever either stands.
struct WarningFlags {
  bool all = false;
  bool as_errors = false;
  std::map<std::string, bool, std::less<>> named;
};

/// Applies what follows a `-W`: `all`, `error`, `no-error`, `NAME` or `no-NAME`. Returns what is
/// wrong with it.
std::optional<std::string> apply_warning_flag(WarningFlags& flags, std::string_view word);

bool is_warning_on(std::string_view name, const Spec& spec, const WarningFlags& flags);

/// Adds the warnings that are on and that the parser cannot see. One that is off costs nothing.
void find_warnings(const Spec& spec, const Scanner& scanner, const Limits& limits,
                   const WarningFlags& flags, Diagnostics& diagnostics);

/// The last step before diagnostics are shown, also if the spec did not compile: drops the warnings
/// that are off, makes errors of the rest under -Werror, and sorts all by their place.
void filter_warnings(const Spec& spec, const WarningFlags& flags, Diagnostics& diagnostics);

/// What flex's `-b` writes: the `back-up` warnings, or the one line that builds test for.
std::string back_up_report(const Spec& spec, const Scanner& scanner, const Limits& limits);

}  // namespace lexgen
