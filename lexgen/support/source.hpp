// The text of a spec, and places in it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace lexgen {

/// The bytes [begin, end) of a Source.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

/// Both count from 1. A column counts characters: a UTF-8 sequence, a tab or any other byte.
struct Position {
  std::uint32_t line = 1;
  std::uint32_t column = 1;
};

/// The file and line that messages and `#line` directives give for a place.
struct Origin {
  std::string_view file;
  std::uint32_t line = 1;
};

class Source {
 public:
  Source(std::string name, std::string text);

  const std::string& name() const { return name_; }
  std::string_view text() const { return text_; }
  std::string_view text(Span span) const {
    return text().substr(span.begin, span.end - span.begin);
  }
  Position position(std::uint32_t offset) const;
  std::uint32_t line_number(std::uint32_t offset) const;

  /// A line without its line break.
  std::string_view line(std::uint32_t number) const;

  /// Records a `#line` directive of the spec itself, or the start of a further file.
  void set_origin(std::uint32_t line_start, Origin origin);
  Origin origin(std::uint32_t offset) const;

 private:
  struct LineMark {
    std::uint32_t from_line;
    std::string file;
    std::uint32_t line;
  };

  std::string name_;
  std::string text_;
  std::vector<std::uint32_t> line_starts_;
  std::vector<LineMark> marks_;
};

}  // namespace lexgen
