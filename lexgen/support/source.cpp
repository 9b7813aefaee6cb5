// Offsets become lines by a binary search in the starts of all lines.
#include "lexgen/support/source.hpp"

#include <algorithm>
#include <utility>

#include "lexgen/support/utf8.hpp"

namespace lexgen {

Source::Source(std::string name, std::string text)
    : name_(std::move(name)),
      text_(std::move(text)),
      line_starts_{0},
      marks_{{1, name_, 1, name_}} {
  for (auto at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1)) {
    line_starts_.push_back(static_cast<std::uint32_t>(at + 1));
  }
}

std::uint32_t Source::line_number(std::uint32_t offset) const {
  const auto next = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
  return static_cast<std::uint32_t>(next - line_starts_.begin());
}

Position Source::position(std::uint32_t offset) const {
  const std::uint32_t number = line_number(offset);
  const std::size_t before = count_characters(text({line_starts_[number - 1], offset}));
  return {number, static_cast<std::uint32_t>(before + 1)};
}

std::string_view Source::line(std::uint32_t number) const {
  if (number == 0 || number > line_starts_.size()) return {};
  const std::string_view rest = text().substr(line_starts_[number - 1]);
  return rest.substr(0, rest.find('\n'));
}

std::vector<Source::LineMark>::const_iterator Source::mark_after(std::uint32_t line) const {
  return std::ranges::upper_bound(marks_, line, {}, &LineMark::from_line);
}

void Source::insert_file(std::uint32_t line_start, const Source& file) {
  const std::uint32_t first = line_number(line_start);
  const auto lines = static_cast<std::uint32_t>(file.line_starts_.size() - 1);
  const Origin rest = origin(line_start);
  const LineMark resumed = {first + lines, std::string(rest.file), rest.line, path(line_start)};
  auto mark = marks_.insert(mark_after(first), {first, file.name_, 1, file.name_});
  if (line_start < text_.size()) mark = marks_.insert(mark + 1, resumed);
  while (++mark != marks_.end()) mark->from_line += lines;

  text_.insert(line_start, file.text_);
  auto start = line_starts_.insert(line_starts_.begin() + first, file.line_starts_.begin() + 1,
                                   file.line_starts_.end());
  for (std::uint32_t i = 0; start != line_starts_.end(); ++i, ++start) {
    *start += i < lines ? line_start : file.line_starts_.back();
  }
}

void Source::set_origin(std::uint32_t line_start, Origin origin) {
  const std::uint32_t line = line_number(line_start);
  marks_.insert(mark_after(line), {line, std::string(origin.file), origin.line, path(line_start)});
}

Origin Source::origin(std::uint32_t offset) const {
  const std::uint32_t number = line_number(offset);
  const LineMark& mark = *(mark_after(number) - 1);
  return {mark.file, mark.line + (number - mark.from_line)};
}

const std::string& Source::path(std::uint32_t offset) const {
  return (mark_after(line_number(offset)) - 1)->path;
}

}  // namespace lexgen
