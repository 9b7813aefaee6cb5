// One input, in memory or streamed. It owns the part of its text that is in memory.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string_view>
#include <system_error>
#include <utility>

#include "runtime/native/input/pages.hpp"
#include "runtime/native/input/stream.hpp"
#include "runtime/native/marks.hpp"

namespace lexgen::runtime {

enum class Refill : std::uint8_t { Done, Starved, Failed };

/// How an input begins.
struct Start {
  bool skips_mark = false;
  bool is_cr_a_line_end = false;
  bool starts_line = true;
  bool starts_input = true;
};

inline Start start_of(const TextRules& rules) { return {rules.skips_mark, rules.is_cr_a_line_end}; }

class Input {
 public:
  [[gnu::always_inline]] Input(std::uint64_t number, std::string_view text, Start start) {
    const Byte* data = as_bytes(text.data());
    page_.window = {data,
                    data + text.size(),
                    0,
                    true,
                    start.starts_line,
                    start.is_cr_a_line_end,
                    start.starts_input};
    page_.input = {number, false, start.skips_mark && page_.window.skip_byte_order_mark(),
                   text.size()};
    page_.locator = Locator({page_.window.data});
  }

  Input(std::uint64_t number, Reader reader, Start start)
      : stream_(std::move(reader)), may_have_mark_(start.skips_mark) {
    page_.window = {nullptr,           nullptr, 0, false, start.starts_line, start.is_cr_a_line_end,
                    start.starts_input};
    page_.input = {number, true, false, 0};
  }

  /// The lexer keeps its text, which is in memory, and frees that at the next reset().
  bool is_owned = false;

  InputId id() const { return page_.input; }
  const Window& window() const { return page_.window; }
  Page& page() { return page_; }
  /// Null for an input in memory.
  Stream* stream() const { return stream_ ? &*stream_ : nullptr; }

  /// The first few bytes, as far as they have come.
  std::string_view opening() const {
    if (stream_) return {opening_.data(), opening_size_};
    return as_text(window().data - window().base, window().limit).substr(0, kOpeningSize);
  }

  /// A text in memory is followed by what could not be converted, and ends as a failed stream does.
  void end_in_fault(const char* fault) {
    fault_ = fault;
    page_.window.is_last = false;
  }
  const char* fault() const { return stream_ ? stream_->fault() : fault_; }
  /// After Refill::Failed.
  std::error_code error() const {
    return stream_ ? stream_->error() : std::make_error_code(std::errc::illegal_byte_sequence);
  }

  Page take_page() { return std::move(page_); }

  bool is_full() const { return filled_ == page_.buffer.capacity(); }

  /// Moves the text from the offset `kept` on to the start of a page that has room after it.
  [[gnu::cold]] void make_room(std::uint64_t kept, RetiredPages& retired, const TextRules& rules) {
    const Window full = page_.window;
    const KnownLocation first = page_.locator.known_at(full.at(kept), full.limit, rules);
    const std::size_t size = distance(first.place, full.limit);
    const std::size_t capacity = std::max(kFirstCapacity, 2 * size);
    Window rest = {nullptr,
                   nullptr,
                   full.offset(first.place),
                   false,
                   full.at_line_start(first.place),
                   full.is_cr_a_line_end,
                   full.at_input_start(first.place)};
    if (filled_ == 0 || retired.is_pinned(page_)) {
      Buffer buffer = retired.take_spare();
      buffer.reserve(capacity);
      if (size != 0) std::memcpy(buffer.data(), first.place, size);
      retired.add(std::exchange(page_, {id(), {}, {}, std::move(buffer)}));
    } else {
      const std::size_t passed = distance(page_.buffer.data(), first.place);
      page_.buffer.reserve(capacity);
      if (passed != 0) std::memmove(page_.buffer.data(), page_.buffer.data() + passed, size);
    }
    rest.data = page_.buffer.data();
    rest.limit = rest.data + size;
    page_.window = rest;
    page_.locator = Locator({rest.data, first.location});
    filled_ = size;
  }

  /// Adds bytes to a window that has room, or marks it as the last.
  Refill refill(bool interactive) {
    Byte* bytes = page_.buffer.data();
    const std::size_t count = stream_->read(reinterpret_cast<char*>(bytes + filled_),
                                            page_.buffer.capacity() - filled_, interactive);
    filled_ += count;
    if (opening_size_ < kOpeningSize) {
      opening_size_ = static_cast<std::uint8_t>(
          as_text(bytes, bytes + filled_).copy(opening_.data(), kOpeningSize));
    }
    page_.window.limit = bytes + filled_;
    page_.window.is_last = stream_->has_ended();
    if (may_have_mark_) settle_mark();
    if (count != 0 || stream_->has_ended()) return Refill::Done;
    return stream_->error() ? Refill::Failed : Refill::Starved;
  }

 private:
  /// Two of the lanes' blocks, and a little that they may read past those.
  static constexpr std::size_t kFirstCapacity = (std::size_t{120} << 10) + 256;

  /// The window does not show what may yet become a byte-order mark.
  void settle_mark() {
    Window& window = page_.window;
    const std::string_view start = as_text(window.data, window.limit);
    may_have_mark_ = !window.is_last && start.size() < kByteOrderMark.size() &&
                     start == kByteOrderMark.substr(0, start.size());
    if (may_have_mark_) window.limit = window.data;
    window.skip_byte_order_mark();
    page_.locator = Locator({window.data});
  }

  Page page_;
  mutable std::optional<Stream> stream_;
  std::size_t filled_ = 0;  ///< Of the page's buffer.
  const char* fault_ = nullptr;
  std::array<char, kOpeningSize> opening_ = {};
  std::uint8_t opening_size_ = 0;
  bool may_have_mark_ = false;
};

}  // namespace lexgen::runtime
