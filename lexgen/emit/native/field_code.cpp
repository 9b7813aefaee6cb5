#include "lexgen/emit/native/field_code.hpp"

#include <span>

#include "lexgen/support/escape.hpp"
#include "lexgen/support/ids.hpp"

namespace lexgen {
namespace {

std::string in_braces(const std::vector<std::string>& members) {
  std::string text;
  for (const std::string& member : members) text += (text.empty() ? "" : ", ") + member;
  return '{' + text + '}';
}

constexpr auto kAggregate = [](const auto&... members) {
  return in_braces({initialiser(members)...});
};

/// One member of an aggregate, without the zeros at its end.
void write_bytes(CodeWriter& out, std::string_view name, std::span<const std::uint8_t> bytes) {
  std::vector<std::string> words = {fmt::format("/* {} */ {{", name)};
  for (const std::uint8_t byte : bytes) words.push_back(std::to_string(byte) + ',');
  while (words.back() == "0,") words.pop_back();
  words.emplace_back("},");
  out.words(words);
}

}  // namespace

std::string initialiser(std::string_view text) {
  return text.empty() ? "{}" : fmt::format("{{{}, {}}}", c_string_literal(text), text.size());
}

std::string initialiser(runtime::Decode decode) {
  return fmt::format("Decode{{{}}}", number(decode));
}

std::string initialiser(const runtime::TextRules& rules) {
  const auto& [is_unicode, skips_mark, columns, tab, is_cr_a_line_end, detects_encoding,
               replaces_ill_formed] = rules;
  return fmt::format("{{{}, {}, TextRules::Columns{{{}}}, {}, {}, {}, {}}}", is_unicode, skips_mark,
                     number(columns), tab, is_cr_a_line_end, detects_encoding, replaces_ill_formed);
}

std::string initialiser(const runtime::Action& action) { return action.use_fields(kAggregate); }

std::string initialiser(const runtime::Delimiter& delimiter) {
  return kAggregate(delimiter.open, delimiter.first_piece, delimiter.end_piece);
}

std::string initialiser(const runtime::CloserPiece& piece) {
  return kAggregate(piece.text, piece.group);
}

std::string initialiser(const runtime::FoldRange& range) {
  return kAggregate(range.first, range.last, range.stride, range.folded_first);
}

std::string initialiser(const runtime::ModeStep& step) {
  if (step.trust == runtime::ModeStep::kUnknown) return "{}";
  return kAggregate(step.trust, step.next_mode, step.mode, step.restart, step.tag);
}

std::string initialiser(const runtime::EscapeBlock& block) {
  std::vector<std::string> bits;
  for (const std::uint32_t word : block.first_bytes) bits.push_back(fmt::format("{:#x}", word));
  const std::string starts = block.starts
                                 ? fmt::format(R"(BytePair{{'\x{:02x}', '\x{:02x}'}})",
                                               static_cast<unsigned char>(block.starts->first),
                                               static_cast<unsigned char>(block.starts->second))
                                 : "std::nullopt";
  return in_braces({in_braces(bits), starts, initialiser(block.line_ends),
                    block.replaces_ill_formed ? "true" : "false"});
}

std::string initialiser(const runtime::Replacement& replacement) {
  const auto& [gives, base, plan, text] = replacement;
  return in_braces({fmt::format("Replacement::Gives{{{}}}", number(gives)), initialiser(base),
                    initialiser(plan), initialiser(text)});
}

std::string StructWriter::write(std::string_view field, const NarrowVector& numbers) const {
  const runtime::NumberTable table = numbers.view();
  std::vector<std::string> words;
  words.reserve(numbers.size());
  for (std::size_t i = 0; i < numbers.size(); ++i) words.push_back(std::to_string(table[i]) + ',');
  while (!words.empty() && words.back() == "0,") words.pop_back();
  out_.open("inline constexpr {} {}[{}] = {{", unsigned_type(table.width()), constant(field),
            numbers.size());
  out_.words(words);
  out_.close("};");
  return in_braces({constant(field), initialiser(table.width())});
}

void StructWriter::write_members(const runtime::RegisterTable& table) const {
  write_bytes(out_, "classes", table.classes);
  write_bytes(out_, "class_sets", table.class_sets);
  write_bytes(out_, "checks", std::span(table.checks).first(table.size));
  write_bytes(out_, "targets", table.targets);
  write_bytes(out_, "listed_events", table.listed_events);
  write_bytes(out_, "state_sets", table.state_sets);
  write_bytes(out_, "defaults", table.defaults);
  write_bytes(out_, "events", table.events);
  write_bytes(out_, "restart_offsets", table.restart_offsets);
  write_bytes(out_, "restarts", table.restarts);
  write_bytes(out_, "starts", table.starts);
  out_.line("/* size */ {}, /* has_listed_events */ {}, /* is_ascii_only */ {},", table.size,
            table.has_listed_events, table.is_ascii_only);
}

void StructWriter::write_members(const runtime::KeywordColumns& table) const {
  write_bytes(out_, "plain_events", table.plain_events);
  write_bytes(out_, "codes", table.codes);
  write_bytes(out_, "displacements", table.displacements);
  write_bytes(out_, "host_events", table.host_events);
  write_bytes(out_, "events", table.events);
  out_.open("{{{{");
  for (std::size_t i = 0; i < table.width; ++i) {
    write_bytes(out_, fmt::format("column {}", i), table.columns[i]);
  }
  out_.close("}},");
  out_.line("/* width */ {},", table.width);
}

}  // namespace lexgen
