#include "tests/model/obvious/library.hpp"

#include <algorithm>
#include <array>

#include "lexgen/support/utf8.hpp"

namespace lexgen::model {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kMark = "\xEF\xBB\xBF";
/// A mark is one unit of its encoding.
constexpr std::array kWideMarks = {"\xFF\xFE\0\0"sv, "\0\0\xFE\xFF"sv, "\xFF\xFE"sv, "\xFE\xFF"sv};

Reading converted(std::string_view bytes, std::string_view mark) {
  Reading reading = {"", kMark.size(), {0}};
  char32_t unit = 0;
  char32_t high = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const std::size_t part = i % mark.size();
    const std::size_t shift = 8 * (mark[0] == '\xFF' ? part : mark.size() - 1 - part);
    unit |= char32_t{static_cast<unsigned char>(bytes[i])} << shift;
    if (part + 1 == mark.size()) {
      const bool is_high = unit >> 10 == 0xD800 >> 10;
      const bool is_low = unit >> 10 == 0xDC00 >> 10;
      if (is_low != (high != 0) || unit > 0x10FFFF || (is_high && mark.size() == 4)) break;
      if (!is_high)
        append_utf8(reading.text,
                    is_low ? 0x10000 + (high << 10 & 0xFFC00) + (unit & 0x3FF) : unit);
      high = is_high ? unit : 0;
      unit = 0;
    }
    reading.lengths.push_back(reading.text.size());
  }
  return reading;
}

Reading read(std::string_view bytes, const Options& options) {
  const bool detects = options.native.detects_encoding;
  for (const std::string_view mark : kWideMarks) {
    if (detects && bytes.starts_with(mark)) return converted(bytes, mark);
  }
  const bool has_mark = (detects || options.unicode) && bytes.starts_with(kMark);
  return {std::string(bytes), has_mark ? kMark.size() : 0};
}

}  // namespace

bool Library::may_become_a_mark(std::string_view bytes) const {
  const auto is_start_of = [&](std::string_view mark) {
    return bytes.size() < mark.size() && mark.starts_with(bytes);
  };
  const bool detects = options_.native.detects_encoding;
  return ((detects || options_.unicode) && is_start_of(kMark)) ||
         (detects && std::ranges::any_of(kWideMarks, is_start_of));
}

Reading& Library::reading(const std::string& bytes, std::size_t count, bool may_have_mark) {
  // A text that is cut inside its mark is another text.
  const std::size_t size = count < kWideMarks[0].size() ? count : bytes.size();
  const auto [entry, is_new] = readings_.try_emplace({&bytes, size, may_have_mark});
  if (is_new) {
    entry->second =
        may_have_mark ? read(bytes.substr(0, size), options_) : Reading{bytes.substr(0, size)};
  }
  return entry->second;
}

bool Library::ends_line(std::string_view text, std::size_t offset) const {
  return text[offset - 1] == '\n' || (options_.native.any_newline && text[offset - 1] == '\r' &&
                                      !text.substr(offset).starts_with('\n'));
}

/// Each byte of half a character takes a column.
Place Library::place(Reading& reading, std::size_t offset) const {
  const NativeOptions& native = options_.native;
  const bool counts_bytes = native.columns == ColumnUnit::Bytes ||
                            (native.columns == ColumnUnit::Auto && !options_.unicode);
  std::vector<Place>& places = reading.places;
  if (places.empty()) places.assign(reading.mark_length + 1, {1, 1});
  while (places.size() <= offset) {
    const std::string_view rest = std::string_view(reading.text).substr(places.size() - 1);
    const auto [line, column] = places.back();
    const std::size_t length = counts_bytes ? 1 : first_character(rest).length;
    for (std::size_t part = 1; part < length; ++part) places.push_back({line, column + part});
    std::uint64_t next = column + (length == 4 && native.columns == ColumnUnit::Utf16 ? 2 : 1);
    while (rest[0] == '\t' && (next - 1) % native.tab != 0) ++next;
    places.push_back(ends_line(reading.text, places.size()) ? Place{line + 1, 1}
                                                            : Place{line, next});
  }
  return places[offset];
}

}  // namespace lexgen::model
