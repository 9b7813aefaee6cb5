// Offsets become lines by a binary search in the starts of all lines.
#include "lexgen/support/source.hpp"

#include <algorithm>
#include <utility>

#include "lexgen/support/utf8.hpp"

namespace lexgen {

Source::Source(std::string name, std::string text)
    : name_(std::move(name)), text_(std::move(text)), line_starts_{0} {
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

void Source::set_origin(std::uint32_t line_start, Origin origin) {
  const std::uint32_t from_line = line_number(line_start);
  const auto next = std::partition_point(marks_.begin(), marks_.end(), [&](const LineMark& mark) {
    return mark.from_line <= from_line;
  });
  marks_.insert(next, {from_line, std::string(origin.file), origin.line});
}

Origin Source::origin(std::uint32_t offset) const {
  const std::uint32_t number = line_number(offset);
  const auto next = std::partition_point(
      marks_.begin(), marks_.end(), [&](const LineMark& mark) { return mark.from_line <= number; });
  if (next == marks_.begin()) return {name_, number};
  const LineMark& mark = *(next - 1);
  return {mark.file, mark.line + (number - mark.from_line)};
}

}  // namespace lexgen
