// The frame for re2c. It is built with a NUL as the sentinel and no bounds check for long inputs,
// and with the bounds check for short ones.
#include "bench/scanners/peer.hpp"

#define SKIP continue
#define TOKEN(kind)                                                 \
  if constexpr (kInBulk) {                                          \
    batch->put(size, peer_token(kind, token - base, cursor - base)); \
    continue;                                                       \
  } else {                                                          \
    cursor_ = cursor;                                               \
    return peer_token(kind, token - base, cursor - base);           \
  }

namespace bench::BENCH_ID {

class Scanner {
 public:
  explicit Scanner(std::string_view text)
      : base_(reinterpret_cast<const unsigned char*>(text.data())),
        cursor_(base_),
        limit_(base_ + text.size()) {}

  template <bool kInBulk>
  PeerToken scan(PeerBatch* batch) {
    const unsigned char* const base = base_;
    const unsigned char* const limit = limit_;
    const unsigned char* cursor = cursor_;
    const unsigned char* marker = nullptr;
    int condition = condition_;
    std::size_t size = 0;
    for (;;) {
      const unsigned char* const token = cursor;
      /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:define:YYCURSOR = cursor;
        re2c:define:YYMARKER = marker;
        re2c:define:YYLIMIT = limit;
        re2c:yyfill:enable = 0;
      */
@RULES@
    }
    if constexpr (kInBulk) batch->flush(size);
    return {};
  }

 private:
  const unsigned char* base_;
  const unsigned char* cursor_;
  const unsigned char* limit_;
  int condition_ = 0;
};

#ifdef BENCH_CHECKS_BOUNDS
const bool kEntered =
    enter({BENCH_LANGUAGE, BENCH_NAME, Role::Baseline, {}, {}, peer_by_token<Scanner>});
#else
const bool kEntered = enter(
    {BENCH_LANGUAGE, BENCH_NAME, Role::Baseline, peer_in_bulk<Scanner>, peer_by_token<Scanner>});
#endif

}  // namespace bench::BENCH_ID
