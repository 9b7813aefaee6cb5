#include "lexgen/emit/classic/classic_runtime.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/ascii.hpp"

namespace lexgen {
namespace {

constexpr std::string_view kFeaturePrefix = "LEXGEN_";

std::map<std::string_view, bool> features_of(const Spec& spec, const Scanner& scanner) {
  const ClassicOptions& options = spec.options.classic;
  const bool is_class = options.cplusplus;
  const auto is_anchored = [](const Rule& rule) { return rule.pattern.line_start; };
  const auto skips = [](const auto& state) { return state.second.skip.has_value(); };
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
      {"UNICODE", spec.options.unicode},
      {"REJECT", spec.uses_reject},
      // A mention that is no call costs a little speed, while a missed call would not compile.
      {"YYMORE", options.yymore.value_or(spec.source.text().find("yymore") != std::string::npos)},
      {"LINE_START", std::ranges::any_of(spec.rules, is_anchored)},
      {"TRAILING_CONTEXT", !scanner.tables.trailing.empty()},
      {"KEYWORDS", !scanner.keywords.slots.empty()},
      {"SKIPS", std::ranges::any_of(scanner.direct.states, skips)},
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
      {"LEXGEN_PARAMETERS", yylex_parameters(options)},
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

/// `replace` is given the text so far, and adds what stands for the phrase.
template <class Replace>
void rewrite_phrase(std::string& code, std::string_view phrase, Replace replace) {
  std::string result;
  std::size_t done = 0;
  for (std::size_t at = 0; (at = code.find(phrase, done)) != std::string::npos;) {
    replace(result.append(code, done, at - done));
    done = at + phrase.size();
  }
  code = std::move(result.append(code, done));
}

/// Removes `item`, which ends a list with its `)`. A list of nothing else becomes `empty`.
void drop_last_item(std::string& code, std::string_view item, std::string_view empty) {
  rewrite_phrase(code, item, [&](std::string& before) {
    while (is_space(before.back())) before.pop_back();
    if (before.back() == ',') {
      before.back() = ')';
    } else {
      before.append(empty) += ')';
    }
  });
}

std::string without_scanner_parameter(std::string code) {
  for (const std::string_view phrase : {"  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;\n",
                                        "  (void)yyg;\n", "  (void)yyscanner;\n", "yyg->"}) {
    rewrite_phrase(code, phrase, [](std::string& /*before*/) {});
  }
  rewrite_phrase(code, "(void*)yyg", [](std::string& before) { before += "NULL"; });
  for (const std::string_view parameter : {"struct yyguts_t* yyg)", "yyscan_t yyscanner)"}) {
    drop_last_item(code, parameter, "void");
  }
  for (const std::string_view argument : {"yyg)", "yyscanner)", "YY_GUTS)"}) {
    drop_last_item(code, argument, "");
  }
  return code;
}

/// What follows `directive` on a line that is about features.
std::optional<std::string_view> feature_condition(std::string_view line,
                                                  std::string_view directive) {
  if (!line.starts_with(directive) || line.find(kFeaturePrefix) == std::string_view::npos)
    return {};
  return line.substr(directive.size(), line.size() - directive.size() - 1);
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

/// A condition is features, each perhaps after a `!`, joined by `||`.
bool ClassicRuntime::holds(std::string_view condition) const {
  for (std::size_t at = 0; (at = condition.find(kFeaturePrefix, at)) != std::string_view::npos;) {
    const bool is_negated = at > 0 && condition[at - 1] == '!';
    at += kFeaturePrefix.size();
    if (has(condition.substr(at, condition.find(' ', at) - at)) != is_negated) return true;
  }
  return false;
}

std::string ClassicRuntime::decide_conditions(std::string_view code) const {
  /// An open `#if`. Those that are not about features are left to the C compiler.
  enum class Section : std::uint8_t { Foreign, Taken, Untaken, Passed };
  std::vector<Section> open;
  std::string result;
  while (!code.empty()) {
    const std::string_view line = code.substr(0, code.find('\n') + 1);
    code.remove_prefix(line.size());
    const bool is_ours = !open.empty() && open.back() != Section::Foreign;
    if (const auto condition = feature_condition(line, "#if ")) {
      open.push_back(holds(*condition) ? Section::Taken : Section::Untaken);
    } else if (is_ours && (line == "#else\n" || line.starts_with("#elif "))) {
      if (open.back() != Section::Untaken) {
        open.back() = Section::Passed;
      } else if (line == "#else\n" || holds(feature_condition(line, "#elif ").value())) {
        open.back() = Section::Taken;
      }
    } else if (is_ours && line == "#endif\n") {
      open.pop_back();
    } else {
      if (line.starts_with("#if")) open.push_back(Section::Foreign);
      if (line == "#endif\n") open.pop_back();
      const bool is_kept = std::ranges::all_of(open, [](Section s) { return s <= Section::Taken; });
      if (is_kept && !(line == "\n" && result.ends_with("\n\n"))) result += line;
    }
  }
  return result;
}

std::string ClassicRuntime::text(std::string_view file) {
  const std::string code = decide_conditions(files_.take("runtime/classic/" + std::string(file)));
  // A yyFlexLexer does not pass itself to its allocators.
  if (has("CLASS") && file == "interface/allocators.h") return without_scanner_parameter(code);
  const std::string renamed = replace_words(code, words_);
  return has("PLAIN") ? without_scanner_parameter(renamed) : renamed;
}

}  // namespace lexgen
