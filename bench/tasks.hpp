// The three tasks without values, which every scanner is timed on, and the consumers that are the
// same for all.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "bench/harness.hpp"
#include "bench/texts.hpp"

namespace bench {

/// Takes tokens in bulk. When timed it adds up all three columns; when checked it digests them.
class BatchConsumer {
 public:
  explicit BatchConsumer(bool checks) : checks_(checks) {}

  void take(std::size_t size, std::uint64_t base, const std::uint8_t* kinds,
            const std::uint32_t* begins, const std::uint32_t* ends);

  template <class Batch>
  void take(const Batch& batch) {
    static_assert(sizeof(*batch.kinds) == 1);
    take(batch.size, batch.base, reinterpret_cast<const std::uint8_t*>(batch.kinds), batch.begins,
         batch.ends);
  }

  template <class Lexer>
  void take_all(Lexer& lexer) {
    for (auto batch = lexer.next_batch(); batch.size != 0; batch = lexer.next_batch()) take(batch);
  }

  std::uint64_t digest() const { return digest_; }

 private:
  bool checks_;
  std::uint64_t digest_ = 0;
};

/// Takes tokens one by one and, like a parser, does something else for each group of kinds.
class TokenConsumer {
 public:
  void take(unsigned kind, std::uint64_t offset, std::size_t length) {
    switch (kind % 4) {
      case 0:
        lengths_ += length;
        break;
      case 1:
        offsets_ += offset;
        break;
      case 2:
        history_ = history_ * 31 + length;
        break;
      default:
        kinds_ += kind;
    }
  }

  std::uint64_t digest() const { return mix(mix(mix(lengths_, offsets_), history_), kinds_); }

 private:
  std::uint64_t lengths_ = 0;
  std::uint64_t offsets_ = 0;
  std::uint64_t history_ = 0;
  std::uint64_t kinds_ = 0;
};

using ScanInBulk = std::function<void(std::string_view, BatchConsumer&)>;
using ScanByToken = std::function<std::uint64_t(std::string_view)>;  ///< Returns the digest.

template <class Lexer>
void lexer_in_bulk(std::string_view text, BatchConsumer& consumer) {
  Lexer lexer{text};
  consumer.take_all(lexer);
}

template <class Lexer>
std::uint64_t lexer_by_token(std::string_view text) {
  Lexer lexer{text};
  TokenConsumer consumer;
  for (const typename Lexer::Token& token : lexer) {
    consumer.take(static_cast<unsigned>(token.kind), token.offset, token.text.size());
  }
  return consumer.digest();
}

/// A scanner for one language. It takes part in the tasks for which it has a function.
struct Contestant {
  std::string language;
  std::string name;
  Role role = Role::Challenger;
  ScanInBulk bulk = {};
  ScanByToken tokens = {};
  ScanByToken short_input = {};
};

/// Adds a contestant's cases. It returns true, to initialise a constant before main() starts.
bool enter(const Contestant& contestant) noexcept;

std::vector<std::string> inputs_of(const std::string& language);

/// Scans the texts and returns a digest of their tokens, which may be a cheap one unless it
/// `checks`.
using Digest = std::function<std::uint64_t(const Texts& texts, bool checks)>;

/// These two give each text a lexer of its own.
Digest by_token_digest(const ScanByToken& scan);
Digest bulk_digest(const ScanInBulk& scan);

/// Its task is named CUT/TASK.
Case digest_case(const std::string& cut, const std::string& task, const std::string& input,
                 std::string contestant, Role role, const Digest& digest);

}  // namespace bench
