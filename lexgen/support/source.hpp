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

  /// Puts the lines of a file, each of which has its line break, before a line or at the end.
  void insert_file(std::uint32_t line_start, const Source& file);

  /// Records a `#line` directive of the spec itself.
  void set_origin(std::uint32_t line_start, Origin origin);
  Origin origin(std::uint32_t offset) const;

  /// The file that a place was read from, whatever `#line` says.
  const std::string& path(std::uint32_t offset) const;

 private:
  struct LineMark {
    std::uint32_t from_line;
    std::string file;
    std::uint32_t line;
    std::string path;
  };

  /// The first mark that lies after a line. There is always one before it.
  std::vector<LineMark>::const_iterator mark_after(std::uint32_t line) const;

  std::string name_;
  std::string text_;
  std::vector<std::uint32_t> line_starts_;
  std::vector<LineMark> marks_;
};

}  // namespace lexgen
