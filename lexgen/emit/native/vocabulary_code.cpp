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

}  // namespace

void write_vocabulary(CodeWriter& out, const Spec& spec, const Scanner& scanner, bool is_whole) {
  const runtime::Features features = spec_features(spec, scanner, scanner.actions);
  if (is_whole) out.line("struct Grammar;\n");
  out.open("struct Vocabulary {{");
  write_enums(out, spec, scanner.actions);
  out.line("static constexpr uint32_t kind_count = {};", spec.kinds.size());
  write_texts(out, "kind_names", spec.kinds);
  write_texts(out, "kind_spellings", spec.spellings);
  out.blank_line();
  out.line("static constexpr bool has_values = {};", (features & runtime::kConverts) != 0);
  out.line("static constexpr bool has_groups = {};", (features & runtime::kGroups) != 0);
  out.line("static constexpr bool has_code = {};", (features & runtime::kRunsCode) != 0);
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
