// Applies an action's value word to a text. Whoever converts, in order or ahead, comes here.
#pragma once

#include <string_view>

#include "runtime/native/grammar.hpp"
#include "runtime/native/token.hpp"
#include "runtime/native/values/numbers.hpp"
#include "runtime/native/values/reals.hpp"
#include "runtime/native/values/strings.hpp"

namespace lexgen::runtime {

/// Whether the value depends on the text alone, so that it can be made ahead and on any thread.
constexpr bool is_pure(const Action& action) { return action.convert != Convert::Symbol; }

/// For a pure word. It gives a message if the text has no such value. `strings()` gives the pool,
/// which may cost an allocation.
template <class Grammar, class GetPool>
Value convert([[maybe_unused]] const Grammar& grammar, const Action& action,
              [[maybe_unused]] std::string_view text, [[maybe_unused]] GetPool strings) {
  if constexpr (Grammar::features.has_integers) {
    if (action.convert == Convert::Integer) return convert_integer(text, action.base);
  }
  if constexpr (Grammar::features.has_reals) {
    if (action.convert == Convert::Real) return convert_real<double>(text);
  }
  if constexpr (Grammar::features.has_strings) {
    if (action.convert == Convert::String) return convert_string(text, strings());
  }
  return {};
}

}  // namespace lexgen::runtime
