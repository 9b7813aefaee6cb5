/* The frame for flex. It scans the input in place, which is flex's fastest way. */
%option 8bit batch never-interactive noyywrap nounput noinput nodefault
%{
#include "bench/scanners/peer.hpp"

static const char* base;

#define YY_DECL template <bool kInBulk> \
  static bench::PeerToken flex_scan(bench::PeerBatch* batch, std::size_t size)
#define yyterminate() {                      \
  if constexpr (kInBulk) batch->flush(size); \
  return {};                                 \
}
#define SKIP
#define TOKEN(kind) {                                                                \
  const auto token = bench::peer_token(kind, yytext - base, yytext - base + yyleng); \
  if constexpr (kInBulk) batch->put(size, token); else return token;                 \
}
%}
@RULES@
%%
namespace bench::BENCH_ID {

class Scanner {
 public:
  // flex writes a NUL after each token, and puts the byte back before the next.
  explicit Scanner(std::string_view text) {
    base = text.data();
    yy_scan_buffer(const_cast<char*>(base), text.size() + 2);
  }
  ~Scanner() { yylex_destroy(); }

  template <bool kInBulk>
  PeerToken scan(PeerBatch* batch) {
    return flex_scan<kInBulk>(batch, 0);
  }
};

const bool kEntered = enter(
    {BENCH_LANGUAGE, BENCH_NAME, Role::Baseline, peer_in_bulk<Scanner>, peer_by_token<Scanner>});

}  // namespace bench::BENCH_ID
