#include "tests/model/obvious/values.hpp"

#include <charconv>
#include <cmath>
#include <cstdlib>
#include <map>

#include "lexgen/regex/unicode.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen::model {
namespace {

Value integer_of(std::string_view text, int base) {
  if (base == 16) text.remove_prefix(2);
  std::int64_t integer = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), integer, base);
  return error == std::errc() && end == text.end() ? Value{.integer = integer} : fault();
}

Value real_of(std::string_view text) {
  const std::string whole(text);
  char* end = nullptr;
  const double real = std::strtod(whole.c_str(), &end);
  return std::isinf(real) || end != whole.c_str() + whole.size() ? fault() : Value{.real = real};
}

/// The specs' %escapes are those of C that their strings can have.
Value string_of(std::string_view text, Decoding decoding, bool is_inside) {
  const char quote = is_inside ? '\0' : text.back();
  if (!is_inside) text = text.substr(1, text.size() - 2);
  Value value;
  for (std::size_t i = 0; i < text.size(); ++i) {
    // In a token of pieces, anything may follow a backslash or a quote.
    const std::string_view next = text.substr(i + 1, 1);
    const bool is_escape = text[i] == '\\' && next.find_first_of("nq\"\\") == 0 &&
                           (decoding == Decoding::C || decoding == Decoding::Escapes);
    if (is_escape && text[++i] == 'q') return fault();
    value.string += is_escape && text[i] == 'n' ? '\n' : text[i];
    if (decoding == Decoding::Doubled && text[i] == quote && next.starts_with(quote)) ++i;
  }
  return value;
}

/// The spec that folds is a Unicode one.
std::string folded(std::string_view text) {
  static const auto kPairs = simple_case_foldings();
  static const std::map<char32_t, char32_t> kFoldings(kPairs.begin(), kPairs.end());
  std::string result;
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    const auto found = character.well_formed ? kFoldings.find(character.value) : kFoldings.end();
    if (found == kFoldings.end()) result += text.substr(0, character.length);
    if (found != kFoldings.end()) append_utf8(result, found->second);
    text.remove_prefix(character.length);
  }
  return result;
}

Value symbol_of(std::string_view text, const ScreenerWords& words, bool is_inside,
                Symbols& symbols) {
  Value name = {.string = std::string(text)};
  if (words.decoding != Decoding::None) name = string_of(text, words.decoding, is_inside);
  if (name == fault()) return name;
  return {.symbol = symbols.intern(words.folds ? folded(name.string) : name.string)};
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
