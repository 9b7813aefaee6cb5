// The texts of one case: an input, cut in one of the ways in which programs meet their text.
//
// bench/tools/inputs.py does the cutting. A cut's name begins the names of its cases:
//
//   files    each file of up to 32 KB
//   lines    those files, twenty lines at a time
//   reset    the same pieces, with one lexer and one symbol table for all
//   joined   all files as one text
//   size-N   pieces of about N bytes
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace bench {

struct Texts {
  std::vector<std::string_view> all;  ///< Two NULs follow each, and 32 bytes can be read there.
  std::size_t bytes = 0;
  bool share_lexer = false;
};

/// The file that has an input as one text.
std::string input_path(const std::string& input);

/// The names of all cuts that an input has.
std::vector<std::string> cuts_of(const std::string& input);

/// Reads them on the first call.
const Texts& texts_of(const std::string& cut, const std::string& input);

inline std::string_view input_text(const std::string& input) {
  return texts_of("joined", input).all.front();
}

/// Calls `scan(lexer)` for each text. `open(lexer, text)` makes a new lexer in a std::optional.
template <class Lexer, class Open, class Scan>
void scan_each(const Texts& texts, Open open, Scan scan) {
  std::optional<Lexer> lexer;
  for (const std::string_view text : texts.all) {
    if (texts.share_lexer && lexer) {
      lexer->reset(text);
    } else {
      open(lexer, text);
    }
    scan(*lexer);
  }
}

}  // namespace bench
