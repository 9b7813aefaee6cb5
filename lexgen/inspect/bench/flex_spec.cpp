#include "lexgen/inspect/bench/flex_spec.hpp"

#include <span>

#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

std::string flex_options(const Options& options) {
  const ClassicOptions& classic = options.classic;
  std::string words = fmt::format("8bit prefix=\"{}\"", classic.prefix);
  if (options.caseless) words += " caseless";
  if (options.lex_compat) words += " lex-compat";
  if (options.posix_compat) words += " posix-compat";
  if (!options.default_rule) words += " nodefault";
  if (classic.text_array) words += " array";
  if (classic.count_lines) words += " yylineno";
  if (classic.condition_stack) words += " stack";
  if (classic.reject.value_or(false)) words += " reject";
  if (classic.yymore.value_or(false)) words += " yymore";
  for (const std::string& name : classic.omitted) words += " no" + name;
  return "%option " + words + '\n';
}

std::string code_blocks(const Spec& spec, std::span<const Span> pieces) {
  std::string text;
  for (const Span piece : pieces) text += fmt::format("%{{\n{}\n%}}\n", spec.source.text(piece));
  return text;
}

std::string flex_rule(const Spec& spec, std::span<const ConditionId> conditions,
                      std::string_view pattern, const Action& action) {
  std::string names;
  for (const ConditionId condition : conditions) {
    names += (names.empty() ? "" : ",") + spec.conditions[number(condition)].name;
  }
  if (names.empty()) return "";
  return fmt::format("<{}>{} {{\n{}\n}}\n", names, pattern,
                     action.code ? spec.source.text(*action.code) : "");
}

}  // namespace

std::string spec_for_flex(const Spec& spec) {
  std::string text = flex_options(spec.options);
  for (const std::string& macro : spec.options.classic.macros) {
    const std::size_t equals = macro.find('=');
    text += fmt::format("%top{{\n#define {} {}\n}}\n", macro.substr(0, equals),
                        equals == std::string::npos ? "1" : macro.substr(equals + 1));
  }
  for (const Span code : spec.code.top) {
    text += fmt::format("%top{{\n{}\n}}\n", spec.source.text(code));
  }
  text += code_blocks(spec, spec.code.prologue);
  for (const Condition& condition : std::span(spec.conditions).subspan(1)) {
    text += "%x " + condition.name + '\n';
  }
  for (const Definition& definition : spec.definitions) {
    text += fmt::format("{} {}\n", definition.name, spec.source.text(definition.body));
  }
  text += "%%\n" + code_blocks(spec, spec.code.locals);
  for (const Rule& rule : spec.rules) {
    text += flex_rule(spec, rule.conditions, spec.source.text(rule.span), rule.action);
  }
  for (const EndRule& rule : spec.end_rules) {
    text += flex_rule(spec, rule.conditions, "<<EOF>>", rule.action);
  }
  text += code_blocks(spec, spec.code.between_rules) + "%%\n";
  if (spec.code.epilogue) text += spec.source.text(*spec.code.epilogue);
  return text;
}

}  // namespace lexgen
