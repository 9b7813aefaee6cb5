#include "lexgen/emit/native/vocabulary_code.hpp"

#include <string>
#include <vector>

#include "lexgen/emit/native/macro_shield.hpp"
#include "lexgen/emit/table_code.hpp"
#include "lexgen/program.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/tables/packed/width.hpp"

namespace lexgen {
namespace {

void write_enum(CodeWriter& out, std::string_view name, std::size_t width,
                std::vector<std::string> names) {
  const MacroShield shield = MacroShield::for_names(names);
  for (std::string& word : names) word += ',';
  out.verbatim(shield.raised());
  out.open("enum class {} : {} {{", name, unsigned_type(width));
  out.words(names);
  out.close("};");
  out.verbatim(shield.lowered());
}

void write_enums(CodeWriter& out, const Spec& spec, const ActionTable& actions) {
  std::vector<std::string> conditions;
  conditions.reserve(spec.conditions.size());
  for (const Condition& condition : spec.conditions) conditions.push_back(condition.name);
  // GCC takes a kind such as Byte for a shadow of the runtime's type, though its enum is scoped.
  out.verbatim(
      "#ifdef __GNUC__\n#pragma GCC diagnostic push\n"
      "#pragma GCC diagnostic ignored \"-Wshadow\"\n#endif\n");
  write_enum(out, "Kind", actions.kind_width(), spec.kinds);
  write_enum(out, "Condition", width_of(conditions.size()), conditions);
  write_enum(out, "Channel", width_of(spec.channels.size()), spec.channels);
  if (!spec.groups.empty()) write_enum(out, "Group", width_of(spec.groups.size()), spec.groups);
  out.verbatim("#ifdef __GNUC__\n#pragma GCC diagnostic pop\n#endif\n");
}

void write_texts(CodeWriter& out, std::string_view name, std::vector<std::string> texts) {
  for (std::string& text : texts) text = c_string_literal(text) + ',';
  out.open("static constexpr const char* {}[] = {{", name);
  out.words(texts);
  out.close("};");
}

/// The table of Lexer::as<T>().
void write_kinds_in(CodeWriter& out, const Spec& spec) {
  const std::vector<bool> is_optional = kinds_only_on_channels(spec);
  const MacroShield shield = MacroShield::for_names(spec.kinds);
  out.verbatim(shield.raised());
  std::vector<std::string> entries;
  for (std::size_t i = 0; i < spec.kinds.size(); ++i) {
    const std::string& kind = spec.kinds[i];
    entries.push_back(is_optional[i] ? "yy_" + kind + "_in<yy_T>(0)," : "yy_T::" + kind + ',');
    if (!is_optional[i]) continue;
    out.line("template <class yy_T, class = decltype(yy_T::{})>", kind);
    out.line("static constexpr auto yy_{0}_in(int) {{ return yy_T::{0}; }}", kind);
    out.line("template <class yy_T>");
    out.line("static constexpr auto yy_{}_in(long) {{ return yy_T::Error; }}", kind);
  }
  out.line("template <class yy_T>");
  out.open("struct KindsIn {{");
  out.open("static constexpr decltype(yy_T::End) all[{}] = {{", entries.size());
  out.words(entries);
  out.close("};");
  out.close("};");
  out.verbatim(shield.lowered());
}

}  // namespace

std::vector<bool> kinds_only_on_channels(const Spec& spec) {
  std::vector<bool> only(spec.kinds.size());
  for (const bool is_on_channel : {true, false}) {
    const auto note = [&](const ScreenerWords& words) {
      if (words.kind > KindId::Error && words.channel.has_value() == is_on_channel)
        only[number(*words.kind)] = is_on_channel;
    };
    for (const Rule& rule : spec.rules) note(rule.action.words);
    for (const EndRule& rule : spec.end_rules) note(rule.action.words);
  }
  return only;
}

void write_vocabulary(CodeWriter& out, const Spec& spec, const Scanner& scanner, bool is_whole) {
  const runtime::Features features = spec_features(spec, scanner, scanner.actions);
  if (is_whole) out.line("struct Grammar;\n");
  out.open("struct Vocabulary {{");
  write_enums(out, spec, scanner.actions);
  out.line("static constexpr uint32_t kind_count = {};", spec.kinds.size());
  write_texts(out, "kind_names", spec.kinds);
  write_texts(out, "kind_spellings", spec.spellings);
  write_kinds_in(out, spec);
  out.blank_line();
  out.line("static constexpr bool has_values = {};", (features & runtime::kConverts) != 0);
  out.line("static constexpr bool has_groups = {};", (features & runtime::kGroups) != 0);
  out.line("static constexpr bool has_code = {};", (features & runtime::kRunsCode) != 0);
  out.line("static constexpr bool has_contexts = {};", (features & runtime::kContexts) != 0);
  out.line("static const Program program;");
  out.line("using Inlined = {};", is_whole ? "Grammar" : "void");
  if (!spec.groups.empty()) {
    out.line("static constexpr uint32_t group_count() {{ return {}; }}", spec.groups.size());
    out.line("static {}void find_groups(uint32_t tag, std::string_view text, std::size_t* marks);",
             is_whole ? "inline " : "");
  }
  out.close("};");
}

}  // namespace lexgen
