// The buffers that hold the text of streams, and how long each has to stay as it is.
//
// A stream fills a page, and then moves its unfinished token to another. The full page is retired,
// as is that of an input that has ended. It is used again only when none of the last tokens lies
// in it, which keeps their text and their places alive while later ones are peeked at.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#include "runtime/native/front/pending.hpp"
#include "runtime/native/input/locator.hpp"

namespace lexgen::runtime {

class Buffer {
 public:
  Buffer() = default;
  Buffer(Buffer&& other) noexcept
      : bytes_(std::move(other.bytes_)), capacity_(std::exchange(other.capacity_, 0)) {}
  Buffer& operator=(Buffer&& other) noexcept {
    bytes_ = std::move(other.bytes_);
    capacity_ = std::exchange(other.capacity_, 0);
    return *this;
  }
  ~Buffer() = default;

  Byte* data() const { return bytes_.get(); }
  std::size_t capacity() const { return capacity_; }

  /// Keeps the bytes. realloc() moves a huge token by its pages, without touching them.
  void reserve(std::size_t capacity) {
    if (capacity <= capacity_) return;
    Byte* old_bytes = bytes_.release();
    void* grown = std::realloc(old_bytes, capacity);
    bytes_.reset(grown == nullptr ? old_bytes : static_cast<Byte*>(grown));
#ifdef __cpp_exceptions
    if (grown == nullptr) throw std::bad_alloc();
#else
    if (grown == nullptr) std::abort();
#endif
    capacity_ = capacity;
  }

 private:
  struct Free {
    void operator()(Byte* bytes) const { std::free(bytes); }
  };

  std::unique_ptr<Byte, Free> bytes_;
  std::size_t capacity_ = 0;
};

/// Text of one input. That of an input in memory has no buffer.
struct Page {
  InputId input;
  Window window;
  Locator locator;
  Buffer buffer;
  std::uint64_t last_pin = 0;  ///< As RetiredPages counts them.

  bool holds(InputId of, const void* place, std::uint64_t offset) const {
    return of == input && window.holds(offset) && window.at(offset) == place;
  }

  Location locate(std::uint64_t offset, const TextRules& rules) {
    return locator.locate(window.at(offset), window.limit, rules);
  }
};

class RetiredPages {
 public:
  /// A token that lies in this page, retired or not, is on its way to the caller.
  void pin(Page& page) { page.last_pin = ++pins_; }
  bool is_pinned(const Page& page) const {
    if (page.last_pin == 0) return false;
    bool is_wanted = pins_ - page.last_pin < kLastTokens + (aside == nullptr ? 0 : aside->size());
    if (is_wanted || aside == nullptr) return is_wanted;
    // Tokens that an action has dropped count as pins too.
    aside->for_each([&](const RawToken& token) {
      is_wanted = is_wanted || page.holds(token.input, token.text.data(), token.offset);
    });
    return is_wanted;
  }

  /// The tokens that a running peek(n) has passed.
  const Pending* aside = nullptr;

  void add(Page page) {
    if (page.buffer.capacity() == 0) return;
    pages_.reserve(kLastTokens + spares_.size());
    pages_.push_back(std::move(page));
  }

  /// Only while no token waits and no action runs, since theirs may not be among the last.
  void free_unpinned() {
    for (std::size_t i = pages_.size(); i-- > 0;) {
      if (is_pinned(pages_[i])) continue;
      spares_[1] = std::exchange(spares_[0], std::move(pages_[i].buffer));
      pages_.erase(pages_.begin() + static_cast<std::ptrdiff_t>(i));
    }
  }

  /// Under the same condition. It may be empty.
  Buffer take_spare() {
    free_unpinned();
    return std::exchange(spares_[0], std::move(spares_[1]));
  }

  void unpin_all() { pins_ += kLastTokens; }

  template <class Test>
  Page* find(Test is_wanted) {
    const auto found = std::find_if(pages_.rbegin(), pages_.rend(), is_wanted);
    return found == pages_.rend() ? nullptr : &*found;
  }

 private:
  static constexpr std::size_t kLastTokens = 3;

  std::uint64_t pins_ = 0;
  std::vector<Page> pages_;
  std::array<Buffer, 2> spares_;
};

}  // namespace lexgen::runtime
