// Widths count characters, not bytes.
#include "lexgen/inspect/layout.hpp"

#include <algorithm>
#include <array>
#include <ostream>

#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen {
namespace {

/// The bytes of the first `width` characters.
std::size_t bytes_within(std::string_view text, std::size_t width) {
  std::size_t bytes = 0;
  for (; width > 0 && bytes < text.size(); --width) {
    bytes += first_character(text.substr(bytes)).length;
  }
  return bytes;
}

}  // namespace

std::string shortened(std::string_view text, std::size_t width) {
  constexpr std::string_view kMore = "...";
  if (bytes_within(text, width) == text.size()) return std::string(text);
  return std::string(text.substr(0, bytes_within(text, width - kMore.size()))).append(kMore);
}

std::string padded(std::string_view text, std::size_t width) {
  return std::string(text).append(width - std::min(width, count_characters(text)), ' ');
}

void write_wrapped(std::ostream& out, std::string_view lead, std::string_view text) {
  constexpr std::size_t kLeastRoom = 20;
  const std::size_t indent = std::min(count_characters(lead), kPageWidth - kLeastRoom);
  std::string line(lead);
  for (;; line.assign(indent, ' ')) {
    std::size_t taken = bytes_within(text, kPageWidth - indent);
    const std::size_t blank = taken == text.size() ? 0 : text.rfind(' ', taken);
    const bool breaks_at_blank = blank != std::string_view::npos && blank > taken / 2;
    if (breaks_at_blank) taken = blank;
    line += text.substr(0, taken);
    line.erase(line.find_last_not_of(' ') + 1);
    out << line << '\n';
    text.remove_prefix(breaks_at_blank ? taken + 1 : taken);
    if (text.empty()) return;
  }
}

void write_table(std::ostream& out, std::string_view alignment,
                 std::span<const std::vector<std::string>> rows) {
  std::vector<std::size_t> widths(alignment.size());
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t column = 0; column < widths.size(); ++column) {
      widths[column] = std::max(widths[column], count_characters(row[column]));
    }
  }
  for (const std::vector<std::string>& row : rows) {
    std::string lead = "  ";
    for (std::size_t column = 0; column < widths.size(); ++column) {
      const std::size_t blanks = widths[column] - count_characters(row[column]);
      if (alignment[column] == '>') lead.append(blanks, ' ');
      if (column + 1 == widths.size()) break;
      lead.append(row[column]).append(alignment[column] == '>' ? 2 : blanks + 2, ' ');
    }
    write_wrapped(out, lead, row.back());
  }
}

std::string counted(std::size_t count, std::string_view noun) {
  const std::string_view plural = noun.ends_with('s') ? "es" : "s";
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : plural);
}

std::string number_list(std::span<const std::uint32_t> numbers) {
  std::string text;
  for (std::size_t first = 0; first < numbers.size();) {
    std::size_t last = first;
    while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1) ++last;
    if (last == first + 1) last = first;
    text.append(first == 0 ? "" : " ").append(std::to_string(numbers[first]));
    if (last != first) text.append("-").append(std::to_string(numbers[last]));
    first = last + 1;
  }
  return text;
}

std::string_view engine_name(Engine engine) {
  constexpr std::array<std::string_view, 4> kNames = {"auto", "table", "direct", "lanes"};
  return kNames[number(engine)];
}

std::string rule_pattern(const Spec& spec, RuleId rule) {
  return printable_text(spec.source.text(spec.rule(rule).span));
}

std::string rule_label(const Spec& spec, RuleId rule) {
  constexpr std::size_t kLongest = 30;
  const std::optional<KindId>& kind = spec.rule(rule).action.words.kind;
  return shortened(kind ? spec.kinds[number(*kind)] : rule_pattern(spec, rule), kLongest);
}

std::string rule_name(const Spec& spec, RuleId rule) {
  return fmt::format("rule {} ({})", number(rule), rule_label(spec, rule));
}

}  // namespace lexgen
