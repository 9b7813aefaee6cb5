// The frame for Ragel, whose scanners always check their bounds.
#include "bench/scanners/peer.hpp"

#define SKIP
#define TOKEN(kind)                               \
  token = peer_token(kind, ts - base, te - base); \
  if constexpr (kInBulk) batch->put(size, token)

namespace bench::BENCH_ID {

%%{
machine scanner;
alphtype unsigned char;
@RULES@
}%%

%% write data;

class Scanner {
 public:
  explicit Scanner(std::string_view text)
      : base_(reinterpret_cast<const unsigned char*>(text.data())),
        cursor_(base_),
        limit_(base_ + text.size()) {}

  template <bool kInBulk>
  PeerToken scan(PeerBatch* batch) {
    const unsigned char* const base = base_;
    const unsigned char* const pe = limit_;
    const unsigned char* const eof = limit_;
    const unsigned char* p = cursor_;
    const unsigned char* ts = nullptr;
    const unsigned char* te = nullptr;
    int cs = state_;
    int act = 0;
    std::size_t size = 0;
    PeerToken token;
    %% write exec;
    if constexpr (kInBulk) batch->flush(size);
    cursor_ = p;
    state_ = cs;
    return token;
  }

 private:
  const unsigned char* base_;
  const unsigned char* cursor_;
  const unsigned char* limit_;
  int state_ = scanner_en_condition0;
};

const bool kEntered = enter({BENCH_LANGUAGE, BENCH_NAME, Role::Baseline, peer_in_bulk<Scanner>,
                             peer_by_token<Scanner>, peer_by_token<Scanner>});

}  // namespace bench::BENCH_ID
