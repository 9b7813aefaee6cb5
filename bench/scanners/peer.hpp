// What the frames of flex, re2c and Ragel share.
//
// Each frame has one scanning function, a template that is compiled twice. In bulk it stores token
// after token without leaving its loop. Otherwise it returns each one, as it would to a parser.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "bench/tasks.hpp"

namespace bench {

/// Not a character type, so that storing one does not make the compiler reload the cursor.
enum class PeerKind : std::uint8_t { End };

struct PeerToken {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  PeerKind kind = PeerKind::End;
};

inline PeerToken peer_token(int kind, std::ptrdiff_t begin, std::ptrdiff_t end) {
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end),
          static_cast<PeerKind>(kind)};
}

/// The number of tokens in it is the caller's, where it can stay in a register.
class PeerBatch {
 public:
  // NOLINTNEXTLINE(*-member-init): to clear the columns would cost each short text.
  explicit PeerBatch(BatchConsumer& consumer) : consumer_(&consumer) {}

  [[gnu::always_inline]] void put(std::size_t& size, PeerToken token) {
    kinds_[size] = token.kind;
    begins_[size] = token.begin;
    ends_[size] = token.end;
    if (++size == kCapacity) [[unlikely]] {
      flush(size);
      size = 0;
    }
  }

  void flush(std::size_t size) {
    consumer_->take(size, 0, reinterpret_cast<const std::uint8_t*>(kinds_.data()), begins_.data(),
                    ends_.data());
  }

 private:
  static constexpr std::size_t kCapacity = 1024;

  BatchConsumer* consumer_;
  std::array<PeerKind, kCapacity> kinds_;
  std::array<std::uint32_t, kCapacity> begins_;
  std::array<std::uint32_t, kCapacity> ends_;
};

/// `Scanner` is made from the text, and has `template <bool kInBulk> PeerToken scan(PeerBatch*)`.
template <class Scanner>
void peer_in_bulk(std::string_view text, BatchConsumer& consumer) {
  PeerBatch batch(consumer);
  Scanner(text).template scan<true>(&batch);
}

template <class Scanner>
std::uint64_t peer_by_token(std::string_view text) {
  Scanner scanner(text);
  TokenConsumer consumer;
  for (;;) {
    const PeerToken token = scanner.template scan<false>(nullptr);
    if (token.kind == PeerKind::End) return consumer.digest();
    consumer.take(static_cast<unsigned>(token.kind), token.begin, token.end - token.begin);
  }
}

}  // namespace bench
