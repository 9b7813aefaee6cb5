#include "lexgen/cli/help.hpp"

#include <algorithm>

#include "lexgen/cli/flags.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen::cli {
namespace {

constexpr std::string_view kIntroduction = R"(Usage: lexgen [OPTION...] SPEC

Makes a scanner from a lex spec. With a %lexer line, words.l becomes a C++ class in words.hpp.
Without one it becomes yylex() in lex.yy.c, as with flex, whose other flags work too.
)";

constexpr std::string_view kExample = R"(
Example:
  $ cat words.l
  %lexer Words
  %%
  [a-z]+    -> Word
  [0-9]+    -> Number int
  [ \t\n]+  -> skip
  $ echo 'route 66' | lexgen --scan - words.l    # try it, with no compiler
  $ lexgen words.l                               # write words.hpp

Status: 0 if done, 1 for a fault in the spec, the input or a file, 2 for wrong usage.
)";

std::string synopsis(const Flag& flag) {
  std::string text = flag.letter != 0 ? fmt::format("-{}", flag.letter) : "  ";
  if (!flag.name.empty()) text += (flag.letter != 0 ? ", --" : "  --") + flag.name;
  const std::string value = fmt::format("{}{}", flag.name.empty() ? "" : "=", flag.value_name);
  if (flag.value == FlagValue::Required) text += value;
  if (flag.value == FlagValue::Optional) text += "[" + value + "]";
  return text;
}

std::string help_row(std::string_view term, std::string_view meaning) {
  return fmt::format("  {:<36}  {}\n", term, meaning);
}

}  // namespace

std::string help_text() {
  std::string text(kIntroduction);
  std::string_view section;
  for (const Flag& flag : all_flags()) {
    if (flag.help.empty()) continue;
    if (flag.section != section) text += fmt::format("\n{}:\n", flag.section);
    section = flag.section;
    text += help_row(synopsis(flag), flag.help);
    if (flag.letter != 'W') continue;
    for (const WarningKind& kind : warning_kinds()) {
      text += help_row(fmt::format("-W{}", kind.name), kind.description);
    }
  }
  return text.append(kExample);
}

std::string version_text(std::string_view program) {
  if (program == "flex" || program == "lex" || program == "flex++") {
    // Some builds take every dotted number on the line for flex's version, so ours has no dots.
    std::string version = LEXGEN_VERSION;
    std::replace(version.begin(), version.end(), '.', '-');
    return fmt::format("{} 2.6.4 (lexgen {})\n", program, version);
  }
  return fmt::format("lexgen {}\n", LEXGEN_VERSION);
}

}  // namespace lexgen::cli
