// Columns are aligned within each paragraph, and comments cannot end early.

#include <algorithm>
#include <span>

#include "lexgen/antlr/draft.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen::antlr {
namespace {

constexpr std::size_t kLineWidth = 100;

/// A longer pattern does not push the actions of the others to the right.
constexpr std::size_t kWidestColumn = 48;

class SpecWriter {
 public:
  std::string write(const Draft& draft) && {
    for (const std::string& comment : draft.opening_comments) write_comment(comment, "");
    text_ += fmt::format("%lexer {}\n%option {}\n", draft.lexer_name, draft.options);
    write_list("%token", draft.kinds);
    write_list("%x", draft.conditions);
    write_lines(draft.definitions, "", false);
    start_paragraph();
    text_ += "%%\n";
    for (const Scope& scope : draft.scopes) write_scope(scope);
    if (!draft.closing_comments.empty()) start_paragraph();
    for (const std::string& comment : draft.closing_comments) write_comment(comment, "");
    return std::move(text_);
  }

 private:
  void start_paragraph() {
    if (!text_.ends_with("\n\n") && !text_.ends_with(">{\n")) text_ += '\n';
  }

  void write_comment(std::string_view comment, std::string_view indent) {
    for (std::string_view margin = "/* "; !comment.empty(); margin = "   ") {
      const std::string_view line = comment.substr(0, comment.find('\n'));
      comment.remove_prefix(std::min(line.size() + 1, comment.size()));
      if (!line.empty()) text_.append(indent).append(margin).append(comment_text(line));
      text_ += comment.empty() ? " */\n" : "\n";
    }
  }

  void write_list(std::string_view directive, std::span<const std::string> items) {
    for (auto next = items.begin(); next != items.end();) {
      std::string line(directive);
      do line += ' ' + *next++;
      while (next != items.end() && line.size() + next->size() < kLineWidth);
      text_ += line + '\n';
    }
  }

  void write_scope(const Scope& scope) {
    start_paragraph();
    for (const std::string& comment : scope.remarks.above) write_comment(comment, "");
    write_comment(scope.remarks.beside, "");
    if (scope.condition.empty()) return write_lines(scope.rules, "", true);
    text_ += fmt::format("<{}>{{\n", scope.condition);
    write_lines(scope.rules, "  ", true);
    text_ += "}\n";
  }

  void write_lines(std::span<const Line> lines, std::string_view indent, bool are_rules) {
    while (!lines.empty()) {
      const auto end = std::find_if(lines.begin() + 1, lines.end(),
                                    [](const Line& line) { return line.remarks.starts_paragraph; });
      const std::span paragraph(lines.begin(), end);
      lines = lines.subspan(paragraph.size());
      std::size_t width = 0;
      for (const Line& line : paragraph) {
        const std::size_t own = count_characters(line.left);
        if (own <= kWidestColumn) width = std::max(width, own);
      }
      start_paragraph();
      for (const Line& line : paragraph) write_line(line, indent, width, are_rules);
    }
  }

  /// No comment can follow a definition.
  void write_line(const Line& line, std::string_view indent, std::size_t width, bool is_rule) {
    const std::string& beside = line.remarks.beside;
    const bool fits_beside = is_rule && !line.left.empty() && !beside.empty();
    for (const std::string& comment : line.remarks.above) write_comment(comment, indent);
    if (!fits_beside) write_comment(beside, indent);
    if (line.left.empty()) return;
    const std::size_t gap = 2 + width - std::min(width, count_characters(line.left));
    text_.append(indent).append(line.left).append(gap, ' ').append(line.right);
    if (fits_beside) {
      write_comment(beside, "  ");
    } else {
      text_ += '\n';
    }
  }

  std::string text_;
};

}  // namespace

std::string lay_out(const Draft& draft) { return SpecWriter().write(draft); }

}  // namespace lexgen::antlr
