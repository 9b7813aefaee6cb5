// Applies an action's value word to a text. Whoever converts, in order or ahead, comes here.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "runtime/native/grammar.hpp"
#include "runtime/native/token.hpp"
#include "runtime/native/values/group_marks.hpp"
#include "runtime/native/values/numbers.hpp"
#include "runtime/native/values/reals.hpp"
#include "runtime/native/values/strings.hpp"
#include "runtime/native/values/value_store.hpp"

namespace lexgen::runtime {

// In reals.hpp and strings.hpp, which a lexer carries only if it needs them.
Value convert_real(std::string_view written, bool may_be_infinite);
std::string_view between_quotes(std::string_view text);
Value decode_c_escapes(std::string_view body, StringPool& pool);
Value decode_doubled(std::string_view body, char quote, StringPool& pool);

/// After `until` and `nested`: the text between the delimiters.
using Between = std::optional<std::string_view>;

/// The part of a token that its value word reads.
template <class Grammar>
[[gnu::always_inline]] inline std::string_view value_text([[maybe_unused]] const Grammar& grammar,
                                                          const ValueForm& form,
                                                          std::string_view token, Between between) {
  constexpr Features kFeatures = Grammar::features;
  if (between) return *between;
  if constexpr (kFeatures.has_value_groups) {
    if (form.value_plan != 0) return find_value_text(grammar, form.value_plan, token);
  }
  if (!(kFeatures.has_strings || kFeatures.has_decoded_symbols) || form.decode == Decode::Nothing) {
    return token;
  }
  if constexpr (kFeatures.has_c_strings) {
    if (form.decode == Decode::C) return between_quotes(token);
  }
  return token.size() < 2 ? token.substr(0, 0) : token.substr(1, token.size() - 2);
}

template <class Grammar>
Value decode_string([[maybe_unused]] const Grammar& grammar, const ValueForm& form,
                    [[maybe_unused]] std::string_view token, std::string_view text,
                    StringPool& pool) {
  constexpr Features kFeatures = Grammar::features;
  if constexpr (kFeatures.has_escapes) {
    if (form.decode == Decode::Escapes) return grammar.decode(form.escapes, text, pool);
  }
  if constexpr (kFeatures.has_c_strings) {
    if (form.decode == Decode::C) return decode_c_escapes(text, pool);
  }
  if constexpr (kFeatures.has_doubled_quotes) {
    if (form.decode == Decode::Doubled && !token.empty())
      return decode_doubled(text, token.back(), pool);
  }
  return Value::of_string(pool.keep(text));
}

/// For a pure word. It gives a message if the text has no such value. `strings()` gives the pool,
/// which may cost an allocation.
template <class Grammar, class GetPool>
Value convert(const Grammar& grammar, const Action& action, std::string_view token,
              [[maybe_unused]] GetPool strings, Between between = std::nullopt) {
  constexpr Features kFeatures = Grammar::features;
  const ValueForm& form = action.form;
  [[maybe_unused]] const std::string_view text = value_text(grammar, form, token, between);
  if constexpr (kFeatures.has_integers) {
    if (kFeatures.has_unsigned && form.is_unsigned) return convert_unsigned(text, action.base);
    if (action.convert == Convert::Integer) return convert_integer(text, action.base);
  }
  if constexpr (kFeatures.has_reals) {
    if (action.convert == Convert::Real) return convert_real(text, form.allows_infinity);
  }
  if constexpr (kFeatures.has_strings) {
    if (action.convert == Convert::String) {
      return decode_string(grammar, form, token, text, strings());
    }
  }
  return {};
}

/// For `intern`. The token can be read up to `limit`.
template <class Grammar>
[[gnu::always_inline]] inline Value intern(const Grammar& grammar, const Action& action,
                                           std::string_view token, ValueStore& values,
                                           const Byte* limit, Between between) {
  constexpr Features kFeatures = Grammar::features;
  const ValueForm& form = action.form;
  std::string_view name = value_text(grammar, form, token, between);
  const bool decodes = kFeatures.has_decoded_symbols && form.decode != Decode::Nothing;
  const bool folds = kFeatures.has_folding && form.folds;
  if (!decodes && !folds) return Value::of_symbol(values.intern(name, limit));
  if (const std::uint32_t symbol = decodes ? 0 : values.try_intern_folded(name, limit)) {
    return Value::of_symbol(symbol);
  }

  [[maybe_unused]] ValueStore::Scratch& scratch = values.scratch();
  if constexpr (kFeatures.has_decoded_symbols) {
    if (decodes) {
      const Value decoded = decode_string(grammar, form, token, name, scratch.decoded);
      if (decoded.type() == Value::Type::Message) return decoded;
      name = decoded.text(Value::Type::String);
    }
  }
  if constexpr (kFeatures.has_folding) {
    if (folds) name = grammar.fold(name, scratch.folded);
  }
  return Value::of_symbol(values.symbols().intern(name));
}

/// For any value word, in the token's turn.
template <class Grammar>
Value value_of(const Grammar& grammar, const Action& action, std::string_view token,
               ValueStore& values, [[maybe_unused]] const Byte* limit,
               Between between = std::nullopt) {
  if constexpr (Grammar::features.has_symbols) {
    if (action.convert == Convert::Symbol)
      return intern(grammar, action, token, values, limit, between);
  }
  return convert(
      grammar, action, token, [&]() -> StringPool& { return values.strings(); }, between);
}

}  // namespace lexgen::runtime
