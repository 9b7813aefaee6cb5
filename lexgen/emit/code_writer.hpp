// Builds a generated source file: indented lines, arrays, and user code under `#line`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "lexgen/spec/spec.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {

class CodeWriter {
 public:
  /// `file_name` is what `#line` calls the generated file.
  CodeWriter(const Spec& spec, std::string_view file_name);

  /// Adds one line at the current depth.
  template <class... Args>
  void line(fmt::format_string<Args...> format, Args&&... args) {
    plain_line(fmt::format(format, std::forward<Args>(args)...));
  }
  void plain_line(std::string_view text);
  void blank_line();

  /// Adds a line and indents what follows, up to the matching close().
  template <class... Args>
  void open(fmt::format_string<Args...> format, Args&&... args) {
    line(format, std::forward<Args>(args)...);
    ++depth_;
  }
  void close(std::string_view text = "}");

  /// Adds a line one step to the left of the current depth, as for a label or `public:`.
  void outdented_line(std::string_view text);

  /// Adds whole lines as they are.
  void verbatim(std::string_view text);

  /// Adds words, separated by blanks, on as few lines as fit.
  void words(std::span<const std::string> list);

  /// Adds `DECLARATION[N] = {...};`. The values must not be empty.
  void array(std::string_view declaration, std::span<const std::uint32_t> values);

  /// Copies code from the spec, so that a compiler reports its line and column there.
  void user_code(Span span);

  std::string take() { return std::move(text_); }

 private:
  void add_word(std::string& pending, std::string_view word, std::string_view gap);
  std::size_t next_line_number();

  const Spec& spec_;
  std::string quoted_file_name_;
  std::string text_;
  std::size_t depth_ = 0;
  std::size_t counted_bytes_ = 0;
  std::size_t counted_lines_ = 0;
};

/// The spec's name for a comment. Under `noline` it has no folders, so that the output is the same
/// wherever it is built.
std::string spec_name_comment(const Spec& spec);

/// A rule's pattern on one short line that is safe inside a `/* */` or `//` comment.
std::string pattern_comment(const Spec& spec, Span pattern);

}  // namespace lexgen
