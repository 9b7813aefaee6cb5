// A batch that is put together token by token, in space that needs no heap.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "runtime/native/token.hpp"

namespace lexgen::runtime {

template <class Kind>
class BatchBuilder {
 public:
  static constexpr std::size_t kCapacity = 64;
  static constexpr std::uint64_t kLongest = std::numeric_limits<std::uint32_t>::max();

  /// Starts a batch, with a first token that is cut to an error if no batch can hold it.
  void start(BasicToken<Kind> first) {
    if (first.text.size() > kLongest) {
      first.kind = Kind::Error;
      first.text = first.text.substr(0, kLongest);
      first.value = Value::of_message("token is too long for a batch");
    }
    start_at(first.text.data(), first.offset, first.from_stream);
    put(0, first);
  }

  /// Says where the text of a batch lies. That is all there is to know of one without values.
  void start_at(const char* text, std::uint64_t base, bool from_stream) {
    text_ = text;
    base_ = base;
    from_stream_ = from_stream;
  }

  /// Whether a token lies in the same buffer as the first, and near enough.
  bool fits(const BasicToken<Kind>& token) const {
    const std::uint64_t begin = token.offset - base_;
    return token.offset >= base_ && begin + token.text.size() <= kLongest &&
           reinterpret_cast<std::uintptr_t>(token.text.data()) - begin ==
               reinterpret_cast<std::uintptr_t>(text_);
  }

  void put(std::size_t index, const BasicToken<Kind>& token) {
    kinds_[index] = token.kind;
    begins_[index] = static_cast<std::uint32_t>(token.offset - base_);
    ends_[index] = static_cast<std::uint32_t>(token.offset - base_ + token.text.size());
    values_[index] = token.value;
  }

  BasicBatch<Kind> batch(std::size_t size) const {
    return {size, base_, kinds_.data(), begins_.data(), ends_.data()};
  }

  BasicToken<Kind> token(const BasicBatch<Kind>& batch, std::size_t index) const {
    const std::uint32_t begin = batch.begins[index];
    return {batch.kinds[index],
            from_stream_,
            {text_ + begin, batch.ends[index] - begin},
            batch.base + begin,
            batch.kinds == kinds_.data() ? values_[index] : Value{}};
  }

 private:
  // Nothing here is read before start() or start_at(), so a new lexer need not clear it.
  const char* text_;
  std::uint64_t base_;
  bool from_stream_;
  std::array<Kind, kCapacity> kinds_;
  std::array<std::uint32_t, kCapacity> begins_;
  std::array<std::uint32_t, kCapacity> ends_;
  std::array<Value, kCapacity> values_;
};

}  // namespace lexgen::runtime
