// Editors differ in encoding, line breaks and invisible blanks. All of that ends here, and lines
// and columns stay as the editor shows them.
#include "lexgen/support/decode.hpp"

#include <algorithm>
#include <utility>

#include "runtime/native/input/wide_text.hpp"

namespace lexgen {
namespace {

using runtime::WideEncoding;

constexpr std::size_t kNowhere = std::string_view::npos;

/// Whether a good part of the code units are ASCII text, and next to none is a control character.
bool looks_like(const WideEncoding& encoding, std::string_view bytes) {
  const std::size_t width = encoding.unit();
  const std::size_t units = std::min<std::size_t>(bytes.size() / width, 1 << 16);
  std::size_t text = 0;
  std::size_t controls = 0;
  for (std::size_t i = 0; i < units; ++i) {
    const std::string_view unit = bytes.substr(i * width, width);
    const auto low = static_cast<unsigned char>(encoding.is_big_endian ? unit.back() : unit[0]);
    const auto zeros = static_cast<std::size_t>(std::count(unit.begin(), unit.end(), '\0'));
    if (zeros < (low == 0 ? width : width - 1)) continue;
    const bool is_text = low >= ' ' || (low >= '\t' && low <= '\r');
    ++(is_text ? text : controls);
  }
  return text >= 2 && text * 3 > units && controls * 50 <= text;
}

const WideEncoding* find_encoding(std::string_view bytes) {
  if (const WideEncoding* marked = runtime::marked_encoding(bytes)) return marked;
  for (const WideEncoding& encoding : runtime::kWideEncodings) {
    if (looks_like(encoding, bytes)) return &encoding;
  }
  return nullptr;
}

/// A code unit that is part of no character becomes U+FFFD.
std::string wide_to_utf8(const WideEncoding& encoding, std::string_view bytes) {
  constexpr std::size_t kPiece = 256;  // Keeps the time linear if there are many such units.
  std::string text;
  while (!bytes.empty()) {
    std::string_view piece = bytes.substr(0, kPiece);
    const std::size_t size = piece.size();
    runtime::convert_wide(encoding, piece, text);
    if (piece.size() == size) text += "\xEF\xBF\xBD";
    bytes.remove_prefix(piece.size() == size ? std::min(encoding.unit(), size)
                                             : size - piece.size());
  }
  return text;
}

/// Follows C++ raw string literals from line to line. Taking something else for one does no harm:
/// blanks are then kept that could have gone.
class RawStringTracker {
 public:
  bool is_open_after(std::string_view line) {
    while (true) {
      if (!closer_.empty()) {
        const std::size_t end = line.find(closer_);
        if (end == kNowhere) return true;
        line.remove_prefix(end + closer_.size());
        closer_.clear();
      }
      const std::size_t quote = line.find("R\"");
      if (quote == kNowhere) return false;
      line.remove_prefix(quote + 2);
      const std::size_t end = line.substr(0, kLongestDelimiter + 1).find_first_of("() \t\\\"");
      if (end != kNowhere && line[end] == '(') {
        closer_ = ')' + std::string(line.substr(0, end)) + '"';
      }
    }
  }

 private:
  static constexpr std::size_t kLongestDelimiter = 16;
  std::string closer_;
};

/// A pattern may end in an escaped blank, as in `a\ `. The ` \` of a continued macro cannot be one.
std::string_view without_trailing_blanks(std::string_view line) {
  const std::string_view kept = line.substr(0, line.find_last_not_of(" \t") + 1);
  if (!kept.ends_with('\\')) return kept;
  const std::string_view before = kept.substr(0, kept.find_last_not_of('\\') + 1);
  const bool escapes_blank = (kept.size() - before.size()) % 2 == 1;
  const bool continues_macro = (before.ends_with(' ') || before.ends_with('\t')) &&
                               !before.ends_with("\\ ") &&
                               before.find_first_not_of(" \t") != kNowhere;
  return escapes_blank && !continues_macro ? line.substr(0, kept.size() + 1) : kept;
}

std::string clean_lines(std::string_view text) {
  const char line_break = text.find('\n') == kNowhere ? '\r' : '\n';
  std::string result;
  result.reserve(text.size() + 1);
  RawStringTracker raw_strings;
  while (!text.empty()) {
    std::string_view line = text.substr(0, text.find(line_break));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (raw_strings.is_open_after(line)) {
      if (line.ends_with('\r')) line.remove_suffix(1);
    } else {
      const std::size_t carriage_return = line.find('\r', line.find_last_not_of(" \t\r") + 1);
      line = without_trailing_blanks(line.substr(0, carriage_return));
    }
    result += line;
    result += '\n';
  }
  return result;
}

}  // namespace

std::optional<std::string_view> wide_encoding(std::string_view bytes) {
  const WideEncoding* encoding = find_encoding(bytes);
  return encoding == nullptr ? std::nullopt : std::optional(encoding->name);
}

Source decode_source(std::string name, std::string_view bytes) {
  std::string converted;
  if (const WideEncoding* encoding = find_encoding(bytes)) {
    converted = wide_to_utf8(*encoding, bytes);
    bytes = converted;
  }
  constexpr std::string_view kUtf8Mark = "\xef\xbb\xbf";
  if (bytes.starts_with(kUtf8Mark)) bytes.remove_prefix(kUtf8Mark.size());
  return {std::move(name), clean_lines(bytes)};
}

}  // namespace lexgen
