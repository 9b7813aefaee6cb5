// Applies an action's value word to a text. Whoever converts, in order or ahead, comes here.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "runtime/native/bits.hpp"
#include "runtime/native/program.hpp"
#include "runtime/native/token.hpp"
#include "runtime/native/values/case_folding.hpp"
#include "runtime/native/values/group_marks.hpp"
#include "runtime/native/values/numbers.hpp"
#include "runtime/native/values/reals.hpp"
#include "runtime/native/values/strings.hpp"
#include "runtime/native/values/value_store.hpp"

namespace lexgen::runtime {

// In files that a lexer carries only if it needs them.
std::string_view fold_case(std::string_view text, const Screening& screening, std::string& scratch);
Value convert_real(std::string_view written, bool may_be_infinite);
std::string_view between_quotes(std::string_view text);
Value decode_c_escapes(std::string_view body, StringPool& pool);
Value decode_doubled(std::string_view body, char quote, StringPool& pool);

/// After `until` and `nested`: the text between the delimiters.
using Between = std::optional<std::string_view>;

/// The part of a token that its value word reads.
[[gnu::always_inline]] inline std::string_view value_text(const Program& program,
                                                          const Action& action,
                                                          std::string_view token, Between between) {
  if (between) return *between;
  if (action.does(kFindsValue)) {
    return find_value_text(token, [&](std::size_t* marks) {
      program.routines.find_value(program, action.value_plan, token, marks);
    });
  }
  if (action.decode == Decode::Nothing) return token;
  if constexpr (may_have(kUnquotes)) {
    if (action.decode == Decode::C) return between_quotes(token);
  }
  return token.size() < 2 ? token.substr(0, 0) : token.substr(1, token.size() - 2);
}

inline Value decode_string(const Program& program, const Action& action,
                           [[maybe_unused]] std::string_view token, std::string_view text,
                           StringPool& pool) {
  if (action.does(kUsesEscapes))
    return program.routines.decode(program, action.escapes, text, pool);
  if constexpr (may_have(kUnquotes)) {
    if (action.decode == Decode::C) return decode_c_escapes(text, pool);
    if (action.decode == Decode::Doubled && !token.empty()) {
      return decode_doubled(text, token.back(), pool);
    }
  }
  return Value::of_string(pool.keep(text));
}

/// The value of a part of a token, with the place of any fault counted from the token's start.
[[gnu::always_inline]] inline Value within(std::string_view token, std::string_view part,
                                           Value value) {
  if (is_usually(value.type() != Value::Type::Message) || part.empty()) return value;
  return value.after(static_cast<std::size_t>(part.data() - token.data()));
}

inline Value read_number(const Action& action, std::string_view text) {
  if (action.does(kReadsInteger)) {
    return action.is_unsigned ? convert_unsigned(text, action.base)
                              : convert_integer(text, action.base);
  }
  if constexpr (may_have(kReadsReal)) {
    if (action.does(kReadsReal)) return convert_real(text, action.allows_infinity);
  }
  return {};
}

/// For any value word but `intern`. It gives a message if the text has no such value. Only a
/// `string` word needs the pool.
inline Value convert(const Program& program, const Action& action, std::string_view token,
                     StringPool* pool, Between between = std::nullopt) {
  const std::string_view text = value_text(program, action, token, between);
  if (!action.does(kReadsString | kDecodesNumber))
    return within(token, text, read_number(action, text));
  const Value decoded = within(token, text, decode_string(program, action, token, text, *pool));
  if (!action.does(kDecodesNumber) || decoded.type() == Value::Type::Message) return decoded;
  const std::string_view digits = decoded.text(Value::Type::String);
  const Value number = read_number(action, digits);
  if (number.type() != Value::Type::Message) return number;
  // A place in the decoded text is one in the token only if no escape comes before it.
  const bool is_as_written =
      digits.substr(0, number.place() + 1) == text.substr(0, number.place() + 1);
  return is_as_written ? within(token, text, number)
                       : Value::of_message(number.text(Value::Type::Message));
}

/// For `intern`. The token can be read up to `limit`.
inline Value intern(const Program& program, const Action& action, std::string_view token,
                    ValueStore& values, const Byte* limit, Between between) {
  std::string_view name = value_text(program, action, token, between);
  const bool decodes = action.decode != Decode::Nothing;
  if (!decodes && !action.does(kFolds)) return Value::of_symbol(values.intern(name, limit));
  if (may_have(kFolds) && !decodes) {
    if (const std::uint32_t symbol = values.try_intern_folded(name, limit)) {
      return Value::of_symbol(symbol);
    }
  }

  ValueStore::NameBuffers& buffers = values.name_buffers();
  if (decodes) {
    const Value decoded = decode_string(program, action, token, name, buffers.decoded);
    if (decoded.type() == Value::Type::Message) return within(token, name, decoded);
    name = decoded.text(Value::Type::String);
  }
  if constexpr (may_have(kFolds)) {
    if (action.does(kFolds)) name = fold_case(name, program.screening, buffers.folded);
  }
  return Value::of_symbol(values.intern(name));
}

/// For any value word, in the token's turn.
inline Value value_of(const Program& program, const Action& action, std::string_view token,
                      ValueStore& values, const Byte* limit, Between between = std::nullopt) {
  if (action.does(kInterns)) return intern(program, action, token, values, limit, between);
  StringPool* pool = action.does(kReadsString) ? &values.strings() : nullptr;
  if (action.does(kDecodesNumber)) pool = &values.name_buffers().decoded;
  return convert(program, action, token, pool, between);
}

/// Whether value_of() would give no message. It keeps nothing.
inline bool has_value(const Program& program, const Action& action, std::string_view token,
                      ValueStore& values, Between between) {
  const bool decodes = action.decode != Decode::Nothing;
  if (!decodes && !action.does(kReadsInteger | kReadsReal)) return true;
  StringPool* scratch = decodes ? &values.name_buffers().decoded : nullptr;
  const Value value = action.does(kInterns)
                          ? decode_string(program, action, token,
                                          value_text(program, action, token, between), *scratch)
                          : convert(program, action, token, scratch, between);
  return value.type() != Value::Type::Message;
}

}  // namespace lexgen::runtime
