#include "lexgen/emit/classic/classic_runtime.hpp"

#include <algorithm>

#include "lexgen/emit/classic/feature_conditions.hpp"
#include "lexgen/emit/classic/scanner_parameter.hpp"
#include "lexgen/spec/user_code.hpp"

namespace lexgen {
namespace {

bool lacks_an_end_rule(const Spec& spec) {
  std::size_t covered = 0;
  for (const EndRule& rule : spec.end_rules) covered += rule.conditions.size();
  return covered < spec.conditions.size();
}

std::map<std::string_view, bool> features_of(const Spec& spec, const Scanner& scanner) {
  const ClassicOptions& options = spec.options.classic;
  const bool is_class = options.cplusplus;
  const auto is_anchored = [](const Rule& rule) { return rule.pattern.line_start; };
  const auto defines = [&](std::string_view name) {
    const auto is_flag = [&](const std::string& flag) {
      return flag.substr(0, flag.find('=')) == name;
    };
    return find_directive(spec.source.text(), "define", name) ||
           std::ranges::any_of(options.macros, is_flag);
  };
  const bool echo_is_condition = std::ranges::count(spec.conditions, "ECHO", &Condition::name) != 0;
  return {
      {"PLAIN", !is_class && !options.reentrant},
      {"REENTRANT", options.reentrant},
      {"CLASS", is_class},
      {"SUBCLASS", !options.yyclass.empty()},
      {"BISON_BRIDGE", options.bison_bridge},
      {"BISON_LOCATIONS", options.bison_locations},
      {"ARRAY", options.text_array && !is_class},
      {"LINES", options.count_lines},
      {"STACK", options.condition_stack || is_class},
      {"DEBUG", options.debug},
      {"YYWRAP", options.yywrap},
      {"STDINIT", options.stdinit},
      {"UNISTD", options.unistd},
      {"READ", options.use_read},
      {"ASKS_TERMINAL", options.line_input == LineInput::Terminals && !is_class},
      {"ALWAYS_INTERACTIVE", options.line_input == LineInput::Always},
      {"DEFAULT_RULE", spec.options.default_rule},
      {"DEFAULT_END", lacks_an_end_rule(spec)},
      {"UNICODE", spec.options.unicode},
      {"REJECT", spec.uses_reject},
      // A mention that is no call costs a little speed, while a missed call would not compile.
      {"YYMORE", options.yymore.value_or(spec.source.text().find("yymore") != std::string::npos)},
      {"LINE_START", std::ranges::any_of(spec.rules, is_anchored)},
      {"TRAILING_CONTEXT", !scanner.tables.trailing.empty()},
      {"KEYWORDS", !scanner.keywords.slots.empty()},
      {"DEFINES_LESS_LINENO", defines("YY_LESS_LINENO")},
      {"DEFINES_EXIT_FAILURE", defines("YY_EXIT_FAILURE")},
      {"DEFINES_ECHO", defines("ECHO") || echo_is_condition},
      {"ECHO_IS_CONDITION", echo_is_condition},
      {"SKIPS", scanner.direct.skips()},
      {"CODED_RULES", !scanner.direct.states.empty()},
  };
}

std::string yylex_parameters(const ClassicOptions& options) {
  std::string list;
  if (options.bison_bridge) list += "YYSTYPE* yylval_param, ";
  if (options.bison_locations) list += "YYLTYPE* yylloc_param, ";
  return list + "yyscan_t yyscanner";
}

WordMap words_of(const ClassicOptions& options) {
  WordMap words = {
      {"inline", "YY_INLINE"},
      {"LEXGEN_PARAMETERS", yylex_parameters(options)},
      {"LEXGEN_WRAP", options.reentrant ? "yywrap(yyscanner)" : "yywrap()"},
      {"LEXGEN_EXTRA_TYPE", options.extra_type.empty() ? "YY_EXTRA_TYPE" : options.extra_type}};
  if (options.cplusplus) {
    words.insert({{"FILE", "std::streambuf"},
                  {"yyguts_t", "yy_lexer_guts"},
                  {"yyscan_t", "yy_lexer_guts*"}});
  } else if (!options.reentrant) {
    for (const std::string name :
         {"yytext", "yyleng", "yyin", "yyout", "yylineno", "yy_flex_debug"}) {
      words[name + "_r"] = name;
    }
  }
  return words;
}

}  // namespace

std::string replace_words(std::string_view code, const WordMap& replacements) {
  std::string result;
  while (!code.empty()) {
    const std::string_view piece = code.substr(0, code_piece_length(code));
    const auto found = replacements.find(piece);
    result += found == replacements.end() ? piece : found->second;
    code.remove_prefix(piece.size());
  }
  return result;
}

ClassicRuntime::ClassicRuntime(const Spec& spec, const Scanner& scanner)
    : features_(features_of(spec, scanner)),
      omitted_(spec.options.classic.omitted),
      words_(words_of(spec.options.classic)) {}

bool ClassicRuntime::has(std::string_view feature) const {
  constexpr std::string_view kKeeps = "KEEPS_";
  if (!feature.starts_with(kKeeps)) return features_.at(feature);
  return std::ranges::count(omitted_, feature.substr(kKeeps.size())) == 0;
}

std::string ClassicRuntime::text(std::string_view file) {
  const std::string code =
      decide_conditions(files_.take("runtime/classic/" + std::string(file)),
                        [&](std::string_view feature) { return has(feature); });
  // A yyFlexLexer does not pass itself to its allocators.
  if (has("CLASS") && file == "interface/allocators.h") return without_scanner_parameter(code);
  const std::string renamed = replace_words(code, words_);
  return has("PLAIN") ? without_scanner_parameter(renamed) : renamed;
}

}  // namespace lexgen
