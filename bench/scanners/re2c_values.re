// The frame for re2c with values. It is built from rules that count lines, if BENCH_HAS_PLACES is
// defined, and from rules that do not. NUL is the sentinel, and there is no bounds check.
#include "bench/scanners/peer_values.hpp"

#define SKIP continue
#define OPEN(kind)                                                                 \
  ScreenedToken found = {kind, std::uint64_t(token - base), std::uint64_t(cursor - token), 0, \
                         line.number, std::uint64_t(token - line.start) + 1}
#define CONVERT(conversion) values_.conversion(found, reinterpret_cast<const char*>(token))
#define TOKEN                   \
  if constexpr (kInBulk) {      \
    columns->put(size, found);  \
    continue;                   \
  } else {                      \
    cursor_ = cursor;           \
    return found;               \
  }

namespace bench::BENCH_ID {

#ifdef BENCH_HAS_PLACES
using Columns = PeerColumns<true>;
#else
using Columns = PeerColumns<false>;
#endif

class Scanner {
 public:
  Scanner(std::string_view text, const ValueConsumer& strings)
      : base_(reinterpret_cast<PeerCursor>(text.data())),
        cursor_(base_),
        line_{1, base_},
        values_(strings) {}

  /// Keeps the symbols and strings.
  void reset(std::string_view text) {
    cursor_ = base_ = reinterpret_cast<PeerCursor>(text.data());
    line_ = {1, base_};
    condition_ = 0;
  }

  template <bool kInBulk>
  ScreenedToken scan(Columns* columns) {
    const PeerCursor base = base_;
    PeerCursor cursor = cursor_;
    PeerCursor marker = nullptr;
    PeerLine line_in_registers = line_;
    PeerLine& line = kInBulk ? line_in_registers : line_;
    int condition = condition_;
    std::size_t size = 0;
    for (;;) {
      const PeerCursor token = cursor;
      /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:define:YYCURSOR = cursor;
        re2c:define:YYMARKER = marker;
        re2c:yyfill:enable = 0;
      */
@RULES@
    }
    if constexpr (kInBulk) columns->flush(size);
    return {};
  }

 private:
  PeerCursor base_;
  PeerCursor cursor_;
  PeerLine line_;
  int condition_ = 0;
  PeerValues values_;
};

template <class Scan>
void with_scanners(const Texts& texts, const ValueConsumer& strings, Scan scan) {
  const auto open = [&](std::optional<Scanner>& scanner, std::string_view text) {
    scanner.emplace(text, strings);
  };
  scan_each<Scanner>(texts, open, scan);
}

void in_bulk(const Texts& texts, ValueConsumer& consumer) {
  Columns columns(consumer);
  with_scanners(texts, consumer, [&](Scanner& scanner) { scanner.scan<true>(&columns); });
}

#ifdef BENCH_HAS_PLACES
std::uint64_t into_parser(const Texts& texts) {
  const ValueConsumer strings(false);
  ParserConsumer consumer;
  with_scanners(texts, strings, [&](Scanner& scanner) {
    for (;;) {
      const ScreenedToken token = scanner.scan<false>(nullptr);
      if (token.kind == 0) return;
      consumer.take(token);
    }
  });
  return consumer.digest();
}

const bool kEntered =
    enter_front_end({BENCH_LANGUAGE, BENCH_NAME, Role::Baseline, {}, in_bulk, into_parser});
#else
const bool kEntered = enter_front_end({BENCH_LANGUAGE, BENCH_NAME, Role::Baseline, in_bulk});
#endif

}  // namespace bench::BENCH_ID
