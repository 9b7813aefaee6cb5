#include "lexgen/emit/code_writer.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "lexgen/support/escape.hpp"
#include "lexgen/support/paths.hpp"

namespace lexgen {
namespace {

constexpr std::size_t kLineWidth = 100;
constexpr std::size_t kIndentWidth = 2;

}  // namespace

CodeWriter::CodeWriter(const Spec& spec, std::string_view file_name)
    : spec_(spec), quoted_file_name_(c_string_literal(file_name)) {}

void CodeWriter::plain_line(std::string_view text) {
  if (!text.empty() && text.front() != '#') text_.append(depth_ * kIndentWidth, ' ');
  text_ += text;
  text_ += '\n';
}

void CodeWriter::blank_line() {
  if (!text_.empty() && !text_.ends_with("\n\n")) text_ += '\n';
}

void CodeWriter::close(std::string_view text) {
  --depth_;
  plain_line(text);
}

void CodeWriter::outdented_line(std::string_view text) {
  close(text);
  ++depth_;
}

void CodeWriter::verbatim(std::string_view text) {
  text_ += text;
  if (!text.empty() && text.back() != '\n') text_ += '\n';
}

void CodeWriter::add_word(std::string& pending, std::string_view word, std::string_view gap) {
  if (!pending.empty() && depth_ * kIndentWidth + pending.size() + word.size() >= kLineWidth) {
    plain_line(pending);
    pending.clear();
  }
  if (!pending.empty()) pending += gap;
  pending += word;
}

void CodeWriter::words(std::span<const std::string> list) {
  std::string pending;
  for (const std::string& word : list) add_word(pending, word, " ");
  if (!pending.empty()) plain_line(pending);
}

void CodeWriter::array(std::string_view declaration, std::span<const std::uint32_t> values) {
  open("{}[{}] = {{", declaration, values.size());
  // Nobody reads a long table, and blanks would be a quarter of it.
  const bool is_long = values.size() > 1024;
  const auto depth = is_long ? std::exchange(depth_, 0) : depth_;
  std::string pending;
  std::array<char, 16> word = {};
  for (const std::uint32_t value : values) {
    char* end = std::to_chars(word.data(), &word.back(), value).ptr;
    *end++ = ',';
    add_word(pending, {word.data(), end}, is_long ? "" : " ");
  }
  plain_line(pending);
  depth_ = depth;
  close("};");
}

std::size_t CodeWriter::next_line_number() {
  const std::string_view uncounted = std::string_view(text_).substr(counted_bytes_);
  counted_lines_ += static_cast<std::size_t>(std::count(uncounted.begin(), uncounted.end(), '\n'));
  counted_bytes_ = text_.size();
  return counted_lines_ + 1;
}

void CodeWriter::user_code(Span span) {
  const std::string_view code = spec_.source.text(span);
  if (code.empty()) return;
  const Origin origin = spec_.source.origin(span.begin);
  if (spec_.options.line_directives)
    line("#line {} {}", origin.line, c_string_literal(origin.file));
  if (code.front() != '\n') text_.append(spec_.source.position(span.begin).column - 1, ' ');
  verbatim(code);
  // A last backslash would splice the next line into the user's.
  if (text_.ends_with("\\\n")) text_ += '\n';
  if (spec_.options.line_directives) line("#line {} {}", next_line_number() + 1, quoted_file_name_);
}

std::string spec_name_comment(const Spec& spec) {
  const std::string& name = spec.source.name();
  return comment_text(spec.options.line_directives ? name : path_named(name).filename().string());
}

std::string pattern_comment(const Spec& spec, Span pattern) {
  constexpr std::size_t kLongest = 64;
  const std::string_view text = spec.source.text(pattern);
  if (text.size() <= kLongest) return comment_text(text);
  return comment_text(text.substr(0, kLongest)) + "...";
}

}  // namespace lexgen
