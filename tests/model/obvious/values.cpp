#include "tests/model/obvious/values.hpp"

#include <charconv>
#include <cmath>
#include <cstdlib>

namespace lexgen::model {
namespace {

Value integer_of(std::string_view text, int base) {
  if (base == 16) text.remove_prefix(2);
  std::int64_t integer = 0;
  const std::errc error = std::from_chars(text.begin(), text.end(), integer, base).ec;
  return error == std::errc() ? Value{.integer = integer} : fault();
}

Value real_of(std::string_view text) {
  const double real = std::strtod(std::string(text).c_str(), nullptr);
  return std::isinf(real) ? fault() : Value{.real = real};
}

/// The specs' %escapes are those of C that their strings can have.
Value string_of(std::string_view text, Decoding decoding, bool is_inside) {
  const char quote = is_inside ? '\0' : text.back();
  if (!is_inside) text = text.substr(1, text.size() - 2);
  Value value;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool is_escape =
        text[i] == '\\' && (decoding == Decoding::C || decoding == Decoding::Escapes);
    if (is_escape && text[++i] == 'q') return fault();
    value.string += is_escape && text[i] == 'n' ? '\n' : text[i];
    if (decoding == Decoding::Doubled && text[i] == quote) ++i;
  }
  return value;
}

Value symbol_of(std::string_view text, const ScreenerWords& words, bool is_inside,
                Symbols& symbols) {
  Value name = {.string = std::string(text)};
  if (words.decoding != Decoding::None) name = string_of(text, words.decoding, is_inside);
  if (name == fault()) return name;
  for (char& byte : name.string) {
    if (words.folds && byte >= 'A' && byte <= 'Z') byte += 'a' - 'A';
  }
  return {.symbol = symbols.intern(name.string)};
}

}  // namespace

std::uint32_t Symbols::find(std::string_view name) const {
  const auto found = numbers_->find(name);
  return found == numbers_->end() ? 0 : found->second;
}

std::string_view Symbols::name(std::uint32_t symbol) const {
  for (const auto& [name, number] : *numbers_) {
    if (number == symbol) return name;
  }
  return {};
}

std::uint32_t Symbols::intern(std::string_view name) {
  if (const std::uint32_t known = find(name); known != 0) return known;
  if (numbers_.use_count() > 1) numbers_ = std::make_shared<Numbers>(*numbers_);
  return numbers_->emplace(name, static_cast<std::uint32_t>(size() + 1)).first->second;
}

Value value_of(std::string_view text, bool is_inside, const ScreenerWords& words,
               Symbols& symbols) {
  if (words.kind == KindId::Error) return {.message = words.message};
  switch (words.conversion) {
    case Conversion::Integer:
      return integer_of(text, static_cast<int>(words.base));
    case Conversion::Real:
      return real_of(text);
    case Conversion::String:
      return string_of(text, words.decoding, is_inside);
    case Conversion::Symbol:
      return symbol_of(text, words, is_inside, symbols);
    default:
      return {};
  }
}

}  // namespace lexgen::model
