// Sets macros aside for a stretch of generated code that spells their names, and puts them back.
#pragma once

#include <functional>
#include <set>
#include <span>
#include <string>
#include <string_view>

namespace lexgen {

class MacroShield {
 public:
  /// For enumerators. No list can hold every macro of every platform, so it takes all that look
  /// like one too.
  static MacroShield for_names(std::span<const std::string> names);

  /// For the runtime's code: against the macros of well-known headers, and those that the spec's
  /// own code defines before it.
  static MacroShield for_code(std::string_view code, std::string_view earlier_code);

  /// The lines before that code, and after it.
  std::string raised() const;
  std::string lowered() const;

 private:
  std::set<std::string, std::less<>> names_;
};

}  // namespace lexgen
