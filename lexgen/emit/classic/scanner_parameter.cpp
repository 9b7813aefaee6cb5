// Each piece of the code goes onto a stack, whose top is rewritten when it ends one of the phrases.
#include "lexgen/emit/classic/scanner_parameter.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <vector>

#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/ascii.hpp"

namespace lexgen {
namespace {

using Pieces = std::vector<std::string_view>;

struct Rewrite {
  Pieces phrase;
  Pieces replacement;
  bool takes_space_before = false;
};

bool names_scanner(std::string_view piece) {
  return piece == "yyg" || piece == "yyscanner" || piece == "YY_GUTS";
}

Pieces tokens_of(std::string_view code) {
  Pieces tokens;
  for (; !code.empty(); code.remove_prefix(code_piece_length(code))) {
    if (!is_space(code[0])) tokens.push_back(code.substr(0, code_piece_length(code)));
  }
  return tokens;
}

/// `$` is any name of the scanner.
const std::vector<Rewrite>& rewrites() {
  static const std::vector<Rewrite> all = {
      {tokens_of("struct yyguts_t* $ = (struct yyguts_t*)$;"), {}, true},
      {tokens_of("(void)$;"), {}, true},
      {tokens_of("(void*)$"), {"NULL"}},
      {tokens_of("$->"), {}},
      {tokens_of(", struct yyguts_t* $)"), {")"}},
      {tokens_of(", yyscan_t $)"), {")"}},
      {tokens_of(", $)"), {")"}},
      {tokens_of("(struct yyguts_t* $)"), {"(", "void", ")"}},
      {tokens_of("(yyscan_t $)"), {"(", "void", ")"}},
      {tokens_of("($)"), {"(", ")"}},
  };
  return all;
}

std::size_t before_space(const Pieces& pieces, std::size_t end) {
  while (end > 0 && is_space(pieces[end - 1][0])) --end;
  return end;
}

/// Where a phrase begins, if `pieces` end with it.
std::optional<std::size_t> begin_of(const Pieces& phrase, const Pieces& pieces) {
  std::size_t at = pieces.size();
  for (auto token = phrase.rbegin(); token != phrase.rend(); ++token) {
    at = before_space(pieces, at);
    if (at-- == 0) return std::nullopt;
    if (*token == "$" ? !names_scanner(pieces[at]) : pieces[at] != *token) return std::nullopt;
  }
  return at;
}

void rewrite_end(Pieces& pieces) {
  for (const Rewrite& rewrite : rewrites()) {
    const std::optional<std::size_t> begin = begin_of(rewrite.phrase, pieces);
    if (!begin) continue;
    pieces.resize(rewrite.takes_space_before ? before_space(pieces, *begin) : *begin);
    pieces.insert(pieces.end(), rewrite.replacement.begin(), rewrite.replacement.end());
    return;
  }
}

}  // namespace

std::string without_scanner_parameter(std::string_view code) {
  constexpr int kMostTokensAfterName = 2;
  Pieces pieces;
  for (int since_name = kMostTokensAfterName + 1; !code.empty();) {
    const std::string_view piece = code.substr(0, code_piece_length(code));
    code.remove_prefix(piece.size());
    pieces.push_back(piece);
    if (is_space(piece[0])) continue;
    since_name = names_scanner(piece) ? 0 : since_name + 1;
    if (since_name <= kMostTokensAfterName) rewrite_end(pieces);
  }
  std::string result;
  for (const std::string_view piece : pieces) {
    if (names_scanner(piece)) {
      throw std::logic_error("a plain scanner cannot do without the scanner after: " +
                             result.substr(result.rfind('\n') + 1));
    }
    result += piece;
  }
  return result;
}

}  // namespace lexgen
