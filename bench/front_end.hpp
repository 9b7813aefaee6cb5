// The tasks of a whole front end, in which tokens have values and places, and their consumers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "bench/tasks.hpp"

namespace bench {

struct ScreenedToken {
  unsigned kind = 0;
  std::uint64_t offset = 0;
  std::uint64_t length = 0;
  std::uint64_t value = 0;  ///< An integer, a symbol, a real's bits, or what stands for a string.
  std::uint64_t line = 0;
  std::uint64_t column = 0;
};

/// Takes tokens in bulk. When timed it adds up all their fields; when checked it digests them.
class ValueConsumer {
 public:
  explicit ValueConsumer(bool checks) : checks_(checks) {}

  /// `token_at(i)` gives a ScreenedToken.
  template <class TokenAt>
  void take(std::size_t size, TokenAt token_at) {
    if (checks_) {
      for (std::size_t i = 0; i < size; ++i) add_to_digest(token_at(i));
      return;
    }
    std::uint64_t sum = 0;
    for (std::size_t i = 0; i < size; ++i) {
      const ScreenedToken token = token_at(i);
      sum += token.kind + token.offset + token.length + token.value + token.line + token.column;
    }
    digest_ += sum;
  }

  /// What stands for a decoded string: 0 for an empty one.
  std::uint64_t value_of(std::string_view text) const {
    return checks_ ? digest_of(text) : text.size();
  }

  std::uint64_t digest() const { return digest_; }

 private:
  static std::uint64_t digest_of(std::string_view text);
  void add_to_digest(const ScreenedToken& token);

  bool checks_;
  std::uint64_t digest_ = 0;
};

/// Takes tokens one by one. It keeps the value and place of each, and branches on its kind.
class ParserConsumer {
 public:
  void take(const ScreenedToken& token) {
    values_ += token.value;
    lines_ += token.line;
    columns_ += token.column;
    branches_.take(token.kind, token.offset, token.length);
  }

  std::uint64_t digest() const {
    return mix(mix(mix(branches_.digest(), values_), lines_), columns_);
  }

 private:
  TokenConsumer branches_;
  std::uint64_t values_ = 0;
  std::uint64_t lines_ = 0;
  std::uint64_t columns_ = 0;
};

using ScreenInBulk = std::function<void(const Texts&, ValueConsumer&)>;
using ScreenByToken = std::function<std::uint64_t(const Texts&)>;  ///< Returns the digest.

/// A scanner with values for one language. It takes part in the tasks for which it has a function,
/// on every cut of its inputs.
struct FrontEnd {
  std::string language;
  std::string name;
  Role role = Role::Challenger;
  ScreenInBulk values = {};
  ScreenInBulk places = {};
  ScreenByToken parser = {};
  bool has_threads = false;      ///< Then it scans only joined input.
  std::string task_prefix = {};  ///< Gives it tables apart from those of re2c.
};

/// Adds a front end's cases. It returns true, to initialise a constant before main() starts.
bool enter_front_end(const FrontEnd& front_end) noexcept;

}  // namespace bench
