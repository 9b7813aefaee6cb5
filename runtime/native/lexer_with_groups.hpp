// What the interface has besides if the spec has a group. Members hide the user's names in actions,
// so other lexers do without.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "runtime/native/optional_members.hpp"
#include "runtime/native/values/group_marks.hpp"
#include "runtime/native/values/numbers.hpp"
#include "runtime/native/values/reals.hpp"

namespace lexgen::runtime {

/// All groups of a token. They live as long as its text.
template <class Vocabulary>
class BasicGroups {
 public:
  using Kind = typename Vocabulary::Kind;

  [[gnu::always_inline]] explicit BasicGroups(const BasicToken<Kind>& token)
      : text_(token.own_text()) {
    for (std::size_t& mark : marks_) mark = kNoMark;
    if (token.kind != Kind::Error) Vocabulary::find_groups(token.own.tag, text_, marks_);
  }

  /// Empty if the group took no part.
  [[gnu::always_inline]] std::optional<std::string_view> operator[](
      typename Vocabulary::Group which) const {
    return between_marks(text_, marks_ + 2 * static_cast<std::size_t>(which));
  }

  static constexpr std::size_t size() { return Vocabulary::group_count(); }

 private:
  std::string_view text_;
  std::size_t marks_[2 * Vocabulary::group_count()];
};

template <class Self, class Vocabulary>
class LexerWithGroups : public BasicLexer<Self, Vocabulary> {
  using yy_Token = BasicToken<typename Vocabulary::Kind>;

 public:
  using BasicLexer<Self, Vocabulary>::BasicLexer;
  using Group = typename Vocabulary::Group;

  /// Finds all in one pass. The result is indexed by Group.
  [[gnu::always_inline]] static BasicGroups<Vocabulary> groups(const yy_Token& of) {
    return BasicGroups<Vocabulary>(of);
  }
  static std::optional<std::string_view> group(const yy_Token& of, Group which) {
    return groups(of)[which];
  }

  // These convert as `int`, `uint` and `float` do. Base 0 is that of `int(auto)`.

  [[gnu::always_inline]] static std::optional<std::int64_t> to_integer(std::string_view digits,
                                                                       int base = 10) {
    if (!yy_is_base(base)) return std::nullopt;
    const Value value = convert_integer(digits, static_cast<unsigned>(base));
    if (value.type() == Value::Type::Message) return std::nullopt;
    return value.integer(Value::Type::Integer);
  }

  [[gnu::always_inline]] static std::optional<std::uint64_t> to_unsigned(std::string_view digits,
                                                                         int base = 10) {
    if (!yy_is_base(base)) return std::nullopt;
    const Value value = convert_unsigned(digits, static_cast<unsigned>(base));
    if (value.type() == Value::Type::Message) return std::nullopt;
    return static_cast<std::uint64_t>(value.integer(Value::Type::Unsigned));
  }

  static std::optional<double> to_real(std::string_view digits) {
    const Value value = convert_real(digits);
    if (value.type() == Value::Type::Message) return std::nullopt;
    return value.real();
  }

 protected:
  // For actions

  BasicGroups<Vocabulary> groups() const { return groups(this->token()); }
  std::optional<std::string_view> group(Group which) const { return groups()[which]; }

 private:
  static constexpr bool yy_is_base(int base) { return base == 0 || (base >= 2 && base <= 36); }
};

}  // namespace lexgen::runtime
