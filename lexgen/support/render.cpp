// A line is shown as a row of cells, each of known width, so that the caret stands under the right
// character after tabs, wide characters and bytes that a terminal must not receive.
#include "lexgen/support/render.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/glyphs.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen {
namespace {

constexpr std::string_view kBold = "1";
constexpr std::string_view kRed = "1;31";
constexpr std::string_view kGreen = "1;32";
constexpr std::string_view kMagenta = "1;35";
constexpr std::string_view kCyan = "1;36";

std::string paint(std::string_view text, std::string_view style, Colour colour) {
  return colour == Colour::On ? fmt::format("\x1b[{}m{}\x1b[0m", style, text) : std::string(text);
}

std::string_view severity_name(Severity severity) {
  return severity == Severity::Error ? "error" : "warning";
}

struct Cell {
  std::string text;
  std::size_t width = 1;
};

Cell cell_for(std::string_view character, std::size_t column) {
  constexpr std::size_t kTabStop = 8;
  if (character == "\t") {
    const std::size_t width = kTabStop - column % kTabStop;
    return {std::string(width, ' '), width};
  }
  const std::string text = printable_text(character);
  if (text != character) return {text, text.size()};
  return {text, glyph_width(first_character(character).value)};
}

/// The line of `span` and the marks under it. Of a long line, a window around the caret.
std::string excerpt(Span span, const Source& source, Colour colour) {
  constexpr std::size_t kWindow = 100;
  constexpr std::size_t kLeadIn = 40;
  const std::string_view line = source.line(source.line_number(span.begin));
  const auto line_begin = static_cast<std::size_t>(line.data() - source.text().data());
  const std::size_t begin = span.begin - line_begin;
  const std::size_t end = std::max(span.end, span.begin) - line_begin;

  std::size_t at = 0;
  if (line.size() > kWindow && begin + kLeadIn / 2 > kWindow) {
    while (at + kLeadIn < begin && at < line.size()) at += first_character(line.substr(at)).length;
  }
  std::string shown = at == 0 ? "" : "...";
  std::size_t indent = shown.size();
  std::size_t marked = 0;
  std::size_t column = shown.size();
  while (at < line.size() && (column < kWindow || at <= begin)) {
    const std::size_t length = first_character(line.substr(at)).length;
    const Cell cell = cell_for(line.substr(at, length), column);
    shown += cell.text;
    column += cell.width;
    if (at + length <= begin) {
      indent += cell.width;
    } else if (at < end) {
      marked += cell.width;
    }
    at += length;
  }
  if (at < line.size()) shown += "...";

  const std::string gutter = fmt::format("{:5}", source.origin(span.begin).line);
  const std::string marks = '^' + std::string(std::max<std::size_t>(marked, 1) - 1, '~');
  return fmt::format("{} | {}\n{} | {}{}\n", gutter, shown, std::string(gutter.size(), ' '),
                     std::string(indent, ' '), paint(marks, kGreen, colour));
}

std::string place(Span span, const Source& source, Colour colour) {
  const auto [file, line] = source.origin(span.begin);
  const std::uint32_t column = source.position(span.begin).column;
  return paint(fmt::format("{}:{}:{}:", printable_text(file), line, column), kBold, colour);
}

nlohmann::ordered_json place_as_json(Span span, const Source& source) {
  const std::uint32_t end = std::max(span.begin, span.end);
  return {{"file", source.origin(span.begin).file},
          {"line", source.origin(span.begin).line},
          {"column", source.position(span.begin).column},
          {"end_line", source.origin(end).line},
          {"end_column", source.position(end).column}};
}

}  // namespace

std::string render_text(const Diagnostic& diagnostic, const Source& source, Colour colour) {
  const std::string label = paint(fmt::format("{}:", severity_name(diagnostic.severity)),
                                  diagnostic.severity == Severity::Error ? kRed : kMagenta, colour);
  std::string text = fmt::format("{} {} {}", place(diagnostic.span, source, colour), label,
                                 paint(diagnostic.message, kBold, colour));
  if (!diagnostic.warning_name.empty()) text += fmt::format(" [-W{}]", diagnostic.warning_name);
  text += '\n' + excerpt(diagnostic.span, source, colour);
  for (const Note& note : diagnostic.notes) {
    text += note.span ? place(*note.span, source, colour) : "      =";
    text += fmt::format(" {} {}\n", paint("note:", kCyan, colour), note.message);
    if (note.span) text += excerpt(*note.span, source, colour);
  }
  return text;
}

std::string render_json(const Diagnostic& diagnostic, const Source& source) {
  using Json = nlohmann::ordered_json;
  Json object = place_as_json(diagnostic.span, source);
  object["severity"] = severity_name(diagnostic.severity);
  if (!diagnostic.warning_name.empty()) object["name"] = diagnostic.warning_name;
  object["message"] = diagnostic.message;
  object["notes"] = Json::array();
  for (const Note& note : diagnostic.notes) {
    Json entry = note.span ? place_as_json(*note.span, source) : Json::object();
    entry["message"] = note.message;
    object["notes"].push_back(std::move(entry));
  }
  return object.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace lexgen
