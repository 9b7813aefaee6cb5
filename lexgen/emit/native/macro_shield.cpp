#include "lexgen/emit/native/macro_shield.hpp"

#include <algorithm>
#include <vector>

#include "lexgen/support/ascii.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

using Words = std::vector<std::string_view>;

/// Those with small letters, of Windows, Qt, Xlib, curses and POSIX headers.
constexpr std::string_view kKnownMacros =
    "min max near far small hyper interface pascal cdecl boolean byte GetMessage GetObject "
    "DrawText Rectangle Yield "
    "slots signals emit foreach forever "
    "None True False Bool Status Always Success Above Below Complex Convex Nonconvex Opposite "
    "TopIf BottomIf Unsorted Expose Button1 Button2 Button3 KeyPress KeyRelease FocusIn FocusOut "
    "CurrentTime GrayScale StaticGray StaticColor TrueColor DirectColor PseudoColor NoSymbol "
    "InputOnly InputOutput NotUseful WhenMapped IsViewable BadValue BadMatch BadName BadLength "
    "BadAccess BadAlloc BadRequest BadWindow BadAtom BadColor BadFont "
    "move erase clear refresh timeout scroll box border lines columns tab newline "
    "major minor makedev index howmany roundup setbit isset check verify require";

/// The identifiers of C++ code, but not of its `//` comments.
Words words_of(std::string_view code) {
  Words words;
  while (!code.empty()) {
    const auto is_part = [](char c) {
      return is_identifier(std::string_view(&c, 1)) || is_digit(c);
    };
    auto length = static_cast<std::size_t>(std::ranges::find_if_not(code, is_part) - code.begin());
    if (length != 0) words.push_back(code.substr(0, length));
    if (code.starts_with("//")) length = std::min(code.find('\n'), code.size());
    code.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return words;
}

std::set<std::string_view> known_macros() {
  const Words words = words_of(kKnownMacros);
  return {words.begin(), words.end()};
}

bool has_small_letter(std::string_view name) {
  return std::ranges::any_of(name, [](char c) { return c >= 'a' && c <= 'z'; });
}

}  // namespace

MacroShield MacroShield::for_names(std::span<const std::string> names) {
  const std::set<std::string_view> macros = known_macros();
  MacroShield shield;
  for (const std::string& name : names) {
    if (!has_small_letter(name) || macros.contains(name)) shield.names_.insert(name);
  }
  return shield;
}

MacroShield MacroShield::for_code(std::string_view code, std::string_view earlier_code) {
  std::set<std::string_view> macros = known_macros();
  const Words earlier = words_of(earlier_code);
  for (std::size_t i = 1; i < earlier.size(); ++i) {
    // One in capitals is meant for whatever spells it, as NDEBUG is.
    if (earlier[i - 1] == "define" && has_small_letter(earlier[i])) macros.insert(earlier[i]);
  }
  MacroShield shield;
  for (const std::string_view word : words_of(code)) {
    if (macros.contains(word)) shield.names_.emplace(word);
  }
  return shield;
}

std::string MacroShield::raised() const {
  std::string lines;
  for (const std::string& name : names_)
    lines += fmt::format("#pragma push_macro(\"{0}\")\n#undef {0}\n", name);
  return lines;
}

std::string MacroShield::lowered() const {
  std::string lines;
  for (const std::string& name : names_) lines += fmt::format("#pragma pop_macro(\"{}\")\n", name);
  return lines;
}

}  // namespace lexgen
