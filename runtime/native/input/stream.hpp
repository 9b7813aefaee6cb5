// An input that arrives in pieces, read or pushed, held in bounded memory.
//
// There are two buffers. When the current one is full, the unfinished token moves to the other,
// and the old one stays as it is for a while: that keeps the text and the location of the token
// handed out last alive while the next is peeked at.
#pragma once

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include "runtime/native/input/source.hpp"
#include "runtime/native/input/window.hpp"

namespace lexgen::runtime {

enum class Refill : std::uint8_t { Done, Starved, Failed };

class Stream {
 public:
  /// Starts on a new input and keeps the buffers. Without a reader, the input is pushed.
  void open(Reader reader, bool unicode) {
    reader_ = std::move(reader);
    unicode_ = unicode;
    may_have_mark_ = unicode;
    has_ended_ = is_finished_ = false;
    may_retire_ = true;
    error_ = {};
    pushed_.clear();
    pushed_taken_ = 0;
    retired_.start({}, {});
    current_.start({}, {1, 1});
  }

  void feed(std::string_view chunk) {
    if (is_finished_) return;
    if (pushed_taken_ > pushed_.size() / 2) pushed_.erase(0, std::exchange(pushed_taken_, 0));
    pushed_ += chunk;
  }
  void finish() { is_finished_ = true; }

  /// A token was handed out, whose text the next refills must leave alone.
  void protect_text() { may_retire_ = true; }

  std::error_code error() const { return error_; }

  /// Whatever may yet be a byte-order mark is not shown.
  Window window() const {
    return may_have_mark_ ? current_.window.up_to(current_.window.data, 0) : current_.window;
  }

  /// Adds bytes to the window, or marks it as the last. It keeps those from `kept` on.
  Refill refill(std::uint64_t kept, bool interactive) {
    if (error_) return Refill::Failed;
    Window& text = current_.window;
    if (current_.room() == 0) make_room(text.at(kept));
    const Byte* old_limit = text.limit;
    errno = 0;
    while (current_.room() != 0 && read_piece(interactive) && !interactive) {
    }
    text.is_last = has_ended_;
    if (may_have_mark_) settle_mark();
    if (text.limit != old_limit || has_ended_) return Refill::Done;
    return error_ ? Refill::Failed : Refill::Starved;
  }

  std::optional<Location> locate(const Byte* place, std::uint64_t offset) {
    for (Buffer* buffer : {&current_, &retired_}) {
      if (buffer->window.holds(place, offset)) {
        return buffer->locator.locate(place, unicode_);
      }
    }
    return std::nullopt;
  }

 private:
  /// Two of the lanes' blocks, and a little that they may read past those.
  static constexpr std::size_t kFirstCapacity = (std::size_t{120} << 10) + 256;

  struct Free {
    void operator()(Byte* bytes) const { std::free(bytes); }
  };

  struct Buffer {
    std::unique_ptr<Byte, Free> bytes;
    std::size_t capacity = 0;
    Window window;
    Locator locator;

    std::size_t room() const { return capacity - distance(bytes.get(), window.limit); }

    /// Begins with a copy of `text`, which may lie in this buffer.
    void start(Window text, Location location) {
      const std::size_t size = distance(text.data, text.limit);
      const bool is_in_place = size != 0 && window.holds(text.data, text.base);
      if (is_in_place && text.data != bytes.get()) std::memmove(bytes.get(), text.data, size);
      if (capacity == 0 || capacity < 2 * size) grow(std::max(kFirstCapacity, 2 * size));
      if (size != 0 && !is_in_place) std::memcpy(bytes.get(), text.data, size);
      window = {bytes.get(), bytes.get() + size, text.base, false, text.starts_line};
      locator = {window.data, location};
    }

    /// realloc() moves a huge token by its pages, without touching them.
    void grow(std::size_t larger) {
      Byte* old_bytes = bytes.release();
      void* grown = std::realloc(old_bytes, larger);
      bytes.reset(grown == nullptr ? old_bytes : static_cast<Byte*>(grown));
#ifdef __cpp_exceptions
      if (grown == nullptr) throw std::bad_alloc();
#else
      if (grown == nullptr) std::abort();
#endif
      capacity = larger;
    }
  };

  void make_room(const Byte* kept) {
    const Window& full = current_.window;
    const Window rest = {kept, full.limit, full.offset(kept), false, full.at_line_start(kept)};
    const Location location = current_.locator.locate(kept, unicode_);
    if (std::exchange(may_retire_, false)) std::swap(current_, retired_);
    current_.start(rest, location);
  }

  /// Returns whether there were any bytes.
  bool read_piece(bool interactive) {
    const std::size_t room = current_.room();
    char* space = reinterpret_cast<char*>(current_.bytes.get()) + (current_.capacity - room);
    std::size_t count = 0;
    if (reader_) {
      const std::ptrdiff_t result = reader_(space, room, interactive);
      if (result < 0) error_ = {errno != 0 ? errno : EIO, std::generic_category()};
      if (result > 0) count = static_cast<std::size_t>(result);
      has_ended_ = result == 0;
    } else {
      count = pushed_.copy(space, room, pushed_taken_);
      pushed_taken_ += count;
      has_ended_ = count == 0 && is_finished_;
    }
    current_.window.limit += count;
    return count != 0;
  }

  void settle_mark() {
    Window& text = current_.window;
    const std::string_view start = as_text(text.data, text.limit);
    may_have_mark_ = !has_ended_ && start.size() < kByteOrderMark.size() &&
                     start == kByteOrderMark.substr(0, start.size());
    text.skip_byte_order_mark();
    current_.locator = {text.data, {1, 1}};
  }

  Reader reader_;
  Buffer current_;
  Buffer retired_;
  std::string pushed_;
  std::size_t pushed_taken_ = 0;
  std::error_code error_;
  bool unicode_ = false;
  bool may_have_mark_ = false;
  bool may_retire_ = true;
  bool has_ended_ = false;
  bool is_finished_ = false;
};

}  // namespace lexgen::runtime
