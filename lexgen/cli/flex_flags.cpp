#include "lexgen/cli/flex_flags.hpp"

#include <algorithm>
#include <vector>

#include "lexgen/support/ascii.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

constexpr std::string_view kM4Flag = "unsafe-no-m4-sect3-escape";

std::vector<FlexFlag> listed_flex_flags() {
  using enum FlagValue;
  return {
      {'o', "outfile", "outfile", "write the scanner to FILE", Required, "FILE"},
      {'t', "stdout", "stdout", "write the scanner to standard output"},
      {0, "header-file", "header-file", "write its declarations to FILE", Required, "FILE"},
      {'L', "noline", "noline", "write no #line directives"},
      {'i', "case-insensitive", "caseless", "ignore case in patterns"},
      {0, "unicode", "unicode", "take the input as UTF-8"},
      {'w', "nowarn", "nowarn", "give no warnings"},
      {'v', "verbose", "verbose", "print statistics to standard error"},
      {'b', "backup", "backup", "list the states that back up in lex.backup"},
      {0, "backup-file", "backup-file", "list them in FILE instead", Required, "FILE"},
      {'P', "prefix", "prefix", "begin public names with PREFIX, not yy", Required, "PREFIX"},
      {'R', "reentrant", "reentrant", "make a reentrant C scanner"},
      {'+', "c++", "c++", "make a yyFlexLexer class"},
      {0, "yyclass", "yyclass", "put yylex() into its subclass NAME", Required, "NAME"},
      {0, "bison-bridge", "bison-bridge", "pass yylval to yylex()"},
      {0, "bison-locations", "bison-locations", "pass yylval and yylloc to yylex()"},
      {0, "yylineno", "yylineno", "count lines in yylineno"},
      {'s', "nodefault", "nodefault", "make unmatched input fatal instead of echoing it"},
      {'d', "debug", "debug", "trace each match on standard error"},
      {'I', "interactive", "interactive", "never read further than a match needs"},
      {'B', "batch", "batch", "let a yyFlexLexer read in blocks"},
      {'l', "lex-compat", "lex-compat", "behave as AT&T lex does"},
      {'X', "posix-compat", "posix-compat", "give r{n} the precedence that POSIX gives it"},
      {'D', "", "", "define a macro in the scanner", Required, "NAME[=VALUE]"},
      {'C', "", "", "hint: f or F for speed, e or m for size; r uses read()", Optional, "LETTERS"},
      {'f', "full", "full", "the same as -Cfr"},
      {'F', "fast", "fast", "the same as -CFr"},
      {'7', "7bit", "7bit"},
      {'8', "8bit", "8bit"},
      {'p', "perf-report", "perf-report"},
      {'T', "", "trace"},
      {0, "preproc", "", {}, Required, "NUMBER"},
      {'c', "", ""},
      {'n', "", ""},
      {'S', "skel", "", {}, Required, "FILE"},
      {0, std::string(kM4Flag), ""},
      {0, "tables-file", "tables-file", {}, Optional, "FILE"},
  };
}

/// flex has long flags for its other options too. Leaving out those that it lacks keeps the
/// abbreviations that it accepts unambiguous.
bool is_long_flag_too(std::string_view option) {
  static constexpr std::string_view kNoFlag[] = {"caseless", "caseful",    "case-sensitive",
                                                 "engine",   "extra-type", "header",
                                                 "keywords", "posix",      "trace"};
  return std::ranges::count(kNoFlag, option) == 0;
}

std::optional<std::string> apply_table_letters(Options& options, std::string_view letters) {
  for (const char letter : letters) {
    if (letter == 'f' || letter == 'F') {
      options.engine_hint = EngineHint::Fast;
    } else if (letter == 'e' || letter == 'm') {
      apply_option(options, "ecs", {});
    } else if (letter == 'r') {
      options.classic.use_read = true;
    } else if (letter != 'a') {
      return fmt::format("-C takes the letters a, e, f, F, m and r, not '{}'", letter);
    }
  }
  return {};
}

std::optional<std::string> add_macro(Options& options, std::string_view definition) {
  if (definition.empty() || !is_identifier_start(definition[0]) ||
      definition.find('\n') != std::string_view::npos) {
    return fmt::format("-D takes NAME or NAME=VALUE on one line, not '{}'", definition);
  }
  options.classic.macros.emplace_back(definition);
  return {};
}

}  // namespace

std::span<const FlexFlag> flex_flags() {
  static const std::vector<FlexFlag> flags = [] {
    std::vector<FlexFlag> all = listed_flex_flags();
    for (const std::string& option : option_names()) {
      if (is_long_flag_too(option) && std::ranges::count(all, option, &FlexFlag::name) == 0) {
        all.push_back({0, option, option});
      }
    }
    return all;
  }();
  return flags;
}

std::optional<std::string> apply_flex_flag(Options& options, const FlexFlag& flag,
                                           std::optional<std::string_view> value) {
  if (flag.letter == 'C') return apply_table_letters(options, value.value_or(""));
  if (flag.letter == 'D') return add_macro(options, value.value_or(""));
  if (flag.letter == 'S') return "custom skeletons are out of lexgen's scope";
  if (flag.name == kM4Flag) return "m4 in user code is out of lexgen's scope";
  if (flag.option.empty()) return {};
  return apply_option(options, flag.option, value);
}

}  // namespace lexgen
