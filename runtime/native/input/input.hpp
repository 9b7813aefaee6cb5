// One input, in memory or streamed, and the place that has been reached in it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>

#include "runtime/native/input/stream.hpp"
#include "runtime/native/input/window.hpp"

namespace lexgen::runtime {

struct Input {
  Window window;
  const Byte* cursor = nullptr;
  bool is_stream = false;
  bool has_ended = false;          ///< Its <<EOF>> rule has had its turn.
  std::unique_ptr<Stream> stream;  ///< Kept for its buffers when the input moves to memory.
  mutable Locator locator;         ///< For an input in memory.

  void open(std::string_view text, bool unicode) {
    const Byte* data = as_bytes(text.data());
    window = {data, data + text.size(), 0, true, true};
    if (unicode) window.skip_byte_order_mark();
    cursor = window.data;
    locator = {cursor, {1, 1}};
    is_stream = has_ended = false;
  }

  void open(Reader reader, bool unicode) {
    if (!stream) stream = std::make_unique<Stream>();
    stream->open(std::move(reader), unicode);
    window = stream->window();
    cursor = window.data;
    is_stream = true;
    has_ended = false;
  }

  Refill refill(bool interactive) {
    const std::uint64_t offset = window.offset(cursor);
    const Refill result = stream->refill(offset, interactive);
    window = stream->window();
    cursor = window.at(std::max(offset, window.base));
    return result;
  }

  /// Ends the input early, and without its <<EOF>> rule.
  void cut_off(const Byte* end) {
    cursor = window.limit = end;
    window.is_last = has_ended = true;
  }

  /// The location of a token's text, if it lies in this input and is still held.
  std::optional<Location> locate(const Byte* text, std::uint64_t offset, bool unicode) const {
    if (is_stream) return stream->locate(text, offset);
    if (!window.holds(text, offset)) return std::nullopt;
    return locator.locate(text, unicode);
  }
};

}  // namespace lexgen::runtime
