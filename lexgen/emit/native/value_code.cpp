#include "lexgen/emit/native/value_code.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "lexgen/emit/native/group_code.hpp"
#include "lexgen/emit/table_code.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/tables/packed/width.hpp"

namespace lexgen {
namespace {

using runtime::Decode;

constexpr std::string_view kGroupSearchFile = "runtime/native/values/group_search.hpp";

bool any_decodes(const ActionTable& table, Decode decode) {
  return std::ranges::any_of(table.actions, [&](auto& each) { return each.form.decode == decode; });
}

bool any_folds(const ActionTable& table) {
  return std::ranges::any_of(table.actions, [](auto& each) { return each.form.folds; });
}

/// Null if no rule uses them.
const EscapeTables* used_escapes(const Scanner& scanner) {
  return scanner.escapes && any_decodes(scanner.actions, Decode::Escapes) ? &*scanner.escapes
                                                                          : nullptr;
}

std::string pair_code(std::optional<runtime::BytePair> pair) {
  if (!pair) return "std::nullopt";
  return fmt::format(R"(BytePair{{'\x{:02x}', '\x{:02x}'}})",
                     static_cast<unsigned char>(pair->first),
                     static_cast<unsigned char>(pair->second));
}

void write_escape_rules(CodeWriter& out, const EscapeTables& escapes) {
  constexpr std::array kGives = {"kText",      "kValue",        "kByte",
                                 "kCharacter", "kAnyCharacter", "kError"};
  out.open("static constexpr EscapeBlock blocks[] = {{");
  for (const auto& [first_bytes, starts, line_ends] : escapes.blocks) {
    std::string bits;
    for (const std::uint32_t word : first_bytes) bits += fmt::format("{:#x}, ", word);
    out.line("{{{{{}}}, {}, {}}},", bits, pair_code(starts), view_literal(line_ends));
  }
  out.close("};");
  out.open("static constexpr Replacement replacements[] = {{");
  for (const auto& [gives, base, plan, text] : escapes.replacements) {
    out.line("{{Replacement::{}, {}, {}, {}}},", kGives[gives], base, plan, view_literal(text));
  }
  out.close("};");
}

void write_fold(CodeWriter& out, const std::vector<runtime::FoldRange>& ranges) {
  std::vector<std::string> words;
  words.reserve(ranges.size());
  for (const auto& [first, last, stride, folded] : ranges) {
    words.push_back(fmt::format("{{{:#x}, {:#x}, {}, {:#x}}},", first, last, stride, folded));
  }
  out.open("static std::string_view fold(std::string_view text, std::string& scratch) {{");
  if (!ranges.empty()) {
    out.open("static constexpr FoldRange ranges[] = {{");
    out.words(words);
    out.close("};");
  }
  out.line("return fold_case(text, {{{}}}, scratch);",
           ranges.empty() ? "" : fmt::format("ranges, ranges + {}", ranges.size()));
  out.close();
}

}  // namespace

std::string view_literal(std::string_view text) {
  return fmt::format("{{{}, {}}}", c_string_literal(text), text.size());
}

std::string value_form_code(const runtime::ValueForm& form) {
  constexpr std::array kDecodes = {"Nothing", "C", "Raw", "Doubled", "Escapes"};
  return fmt::format("{{Decode::{}, {}, {}, {}, {}, {}}}", kDecodes[number(form.decode)],
                     form.is_unsigned, form.allows_infinity, form.folds, form.escapes,
                     form.value_plan);
}

std::vector<std::string_view> value_features(const Spec& spec, const ActionTable& actions) {
  std::vector<std::string_view> features;
  const auto use = [&](std::string_view feature, bool is_used) {
    if (is_used) features.push_back(feature);
  };
  use("has_groups", !spec.groups.empty());
  use("has_value_groups", !actions.values.plans.empty());
  use("has_unsigned",
      std::ranges::any_of(actions.actions, [](auto& each) { return each.form.is_unsigned; }));
  use("has_c_strings", any_decodes(actions, Decode::C));
  use("has_doubled_quotes", any_decodes(actions, Decode::Doubled));
  use("has_escapes", any_decodes(actions, Decode::Escapes));
  use("has_decoded_symbols", std::ranges::any_of(actions.actions, [](auto& each) {
        return each.convert == runtime::Convert::Symbol && each.form.decode != Decode::Nothing;
      }));
  use("has_folding", any_folds(actions));
  return features;
}

std::vector<std::string_view> group_files(const Spec& spec, const ActionTable& actions) {
  std::vector<std::string_view> files;
  if (!spec.groups.empty()) files.emplace_back("runtime/native/lexer_with_groups.hpp");
  if (needs_group_search(actions.groups)) files.push_back(kGroupSearchFile);
  return files;
}

std::vector<std::string_view> value_files(const Scanner& scanner) {
  const EscapeTables* escapes = used_escapes(scanner);
  std::vector<std::string_view> files;
  if (needs_group_search(scanner.actions.values) ||
      (escapes != nullptr && needs_group_search(escapes->values))) {
    files.push_back(kGroupSearchFile);
  }
  if (escapes != nullptr) files.emplace_back("runtime/native/values/escapes.hpp");
  if (any_folds(scanner.actions)) files.emplace_back("runtime/native/values/case_folding.hpp");
  return files;
}

void write_group_members(CodeWriter& out, const Spec& spec, const ActionTable& actions) {
  const std::vector<std::uint32_t>& plans = actions.groups.chosen;
  out.line("static constexpr uint32_t group_count() {{ return {}; }}", spec.groups.size());
  out.array(fmt::format("static constexpr {} group_plans", unsigned_type(element_width(plans))),
            plans);
  write_group_finder(out, "run_group_plan", actions.groups);
  out.open("static void find_groups(uint32_t tag, std::string_view text, std::size_t* marks) {{");
  out.line("if (tag < {}) run_group_plan(group_plans[tag], text, marks);", plans.size());
  out.close();
}

void write_escapes(CodeWriter& out, const Scanner& scanner) {
  const EscapeTables* escapes = used_escapes(scanner);
  if (escapes == nullptr) return;
  Scanner automaton;
  automaton.tables = escapes->tables;
  out.line("namespace escapes {{\n");
  write_tables(out, automaton, "inline constexpr");
  out.open("struct Escapes {{");
  out.line("static constexpr bool has_cuts = {};", !escapes->tables.trailing.empty());
  write_escape_rules(out, *escapes);
  out.line("static const yy_tables& tables() {{ return yy_automaton; }}");
  out.line("static const EscapeBlock& block(uint32_t index) {{ return blocks[index]; }}");
  out.line("static const Replacement& replacement(uint32_t rule) {{ return replacements[rule]; }}");
  write_group_finder(out, "find_value", escapes->values);
  out.close("};");
  out.line("\n}}  // namespace escapes\n");
}

void write_value_members(CodeWriter& out, const Scanner& scanner) {
  const ActionTable& actions = scanner.actions;
  if (!actions.values.plans.empty()) write_group_finder(out, "find_value", actions.values);
  if (any_folds(actions)) write_fold(out, actions.foldings);
  if (used_escapes(scanner) == nullptr) return;
  out.open("static Value decode(uint32_t block, std::string_view text, StringPool& pool) {{");
  out.line("return decode_escapes(escapes::Escapes(), block, text, pool);");
  out.close();
  out.line(
      "static auto escape_starts(uint32_t block) {{ return escapes::Escapes::block(block).starts; "
      "}}");
}

}  // namespace lexgen
