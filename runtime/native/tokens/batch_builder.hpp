// A batch that is put together token by token, in space that needs no heap.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "runtime/native/input/window.hpp"
#include "runtime/native/token.hpp"

namespace lexgen::runtime {

template <class Kind>
class BatchBuilder {
  static constexpr std::size_t kCapacity = 256;
  static constexpr std::uint64_t kLongest = std::numeric_limits<std::uint32_t>::max();

 public:
  /// Adds tokens without values. Unlike the builder, it can live in registers.
  struct Writer {
    BatchBuilder& batch;
    const Byte* text;
    std::size_t size;

    bool is_full() const { return size == kCapacity; }
    void add(Kind kind, const Byte* begin, const Byte* end) {
      batch.kinds_[size] = kind;
      batch.begins_[size] = static_cast<std::uint32_t>(begin - text);
      batch.ends_[size++] = static_cast<std::uint32_t>(end - text);
    }
  };

  /// Starts an empty batch whose places count from `text`.
  void start(const Byte* text, std::uint64_t base, bool from_stream) {
    text_ = text;
    base_ = base;
    from_stream_ = from_stream;
    size_ = value_count_ = 0;
  }

  /// Starts with a token, which is cut to an error if no batch can hold it.
  void start(BasicToken<Kind> first) {
    if (first.text.size() > kLongest) {
      first.kind = Kind::Error;
      first.text = first.text.substr(0, kLongest);
      first.value = Value::of_message("token is too long for a batch");
    }
    start(as_bytes(first.text.data()), first.offset, first.from_stream);
    add(first);
  }

  std::size_t room() const { return kCapacity - size_; }

  /// Whether the text up to `end`, which has this offset, can be part of the batch: it lies in the
  /// same buffer as the first token, and near enough.
  bool reaches(const Byte* end, std::uint64_t offset) const {
    const auto address = [](const Byte* place) { return reinterpret_cast<std::uintptr_t>(place); };
    return offset - base_ <= kLongest && address(end) - address(text_) == offset - base_;
  }
  bool fits(const BasicToken<Kind>& token) const {
    return token.offset >= base_ && reaches(as_bytes(token.text.data()) + token.text.size(),
                                            token.offset + token.text.size());
  }
  /// `limit`, or the last place before it that the batch reaches.
  const Byte* reach(const Byte* limit) const {
    return text_ +
           static_cast<std::size_t>(std::min<std::uint64_t>(distance(text_, limit), kLongest));
  }

  Writer writer() { return {*this, text_, size_}; }
  void finish(const Writer& done) { size_ = done.size; }

  void add(const BasicToken<Kind>& token) {
    if (token.value.type() != Value::Type::None) {
      value_owners_[value_count_] = static_cast<std::uint8_t>(size_);
      values_[value_count_++] = token.value;
    }
    Writer one = writer();
    one.add(token.kind, as_bytes(token.text.data()),
            as_bytes(token.text.data()) + token.text.size());
    finish(one);
  }

  BasicBatch<Kind> batch() const {
    return {size_, base_, kinds_.data(), begins_.data(), ends_.data()};
  }

  /// `of` need not be this builder's, as long as start() was told where its text lies.
  BasicToken<Kind> token(const BasicBatch<Kind>& of, std::size_t index) const {
    const std::uint8_t* owners = value_owners_.data();
    const auto slot =
        static_cast<std::size_t>(std::lower_bound(owners, owners + value_count_, index) - owners);
    return {of.kinds[index], from_stream_,
            as_text(text_ + of.begins[index], text_ + of.ends[index]), of.base + of.begins[index],
            slot < value_count_ && owners[slot] == index ? values_[slot] : Value{}};
  }

 private:
  // Nothing here is read before start(), so a new lexer need not clear it.
  const Byte* text_;
  std::uint64_t base_;
  bool from_stream_;
  std::size_t size_;
  std::size_t value_count_;
  std::array<Kind, kCapacity> kinds_;
  std::array<std::uint32_t, kCapacity> begins_;
  std::array<std::uint32_t, kCapacity> ends_;
  std::array<std::uint8_t, kCapacity> value_owners_;  ///< The tokens that have values, ascending.
  std::array<Value, kCapacity> values_;
};

}  // namespace lexgen::runtime
