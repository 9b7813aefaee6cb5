// The bytes of an input that arrives in pieces: read by a Reader, or pushed by the caller.
#pragma once

#include <cerrno>
#include <cstddef>
#include <exception>
#include <memory>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include "runtime/native/failure.hpp"
#include "runtime/native/source.hpp"

namespace lexgen::runtime {

class Stream {
 public:
  /// Changes the bytes on their way. It gets them from read_source().
  class Filter {
   public:
    virtual ~Filter() = default;
    virtual std::size_t read(Stream& stream, char* buffer, std::size_t size, bool interactive) = 0;
  };

  /// Without a reader, the input is pushed.
  explicit Stream(Reader reader) : reader_(std::move(reader)) {}

  void feed(std::string_view chunk) {
    if (reader_ || is_finished_) return;
    if (pushed_taken_ > pushed_.size() / 2) pushed_.erase(0, std::exchange(pushed_taken_, 0));
    pushed_ += chunk;
  }
  void finish() { is_finished_ = true; }

  /// Lets go of the reader, and of all that was or will be fed.
  void close() {
    reader_ = nullptr;
    filter_ = nullptr;
    std::string().swap(pushed_);
    pushed_taken_ = 0;
    is_finished_ = true;
  }

  bool has_ended() const { return has_ended_; }
  std::error_code error() const { return error_; }
  /// What is wrong with the bytes, if that is the error.
  const char* fault() const { return fault_; }

  /// Stores up to `size` bytes, and returns how many. If `interactive` it reads once. What the
  /// reader throws after some bytes comes out of the next call, so that their tokens go first.
  std::size_t read(char* buffer, std::size_t size, bool interactive) {
    std::size_t count = 0;
    if (!failure_ && !error_) {
      failure_ = failure_of([&] {
        for (std::size_t piece = 1; piece != 0 && count != size && (count == 0 || !interactive);) {
          piece = filter_ ? filter_->read(*this, buffer + count, size - count, interactive)
                          : read_source(buffer + count, size - count, interactive);
          count += piece;
        }
      });
    }
    if (count == 0 && failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
    return count;
  }

  // For a filter

  void set_filter(std::unique_ptr<Filter> filter) { filter_ = std::move(filter); }
  void set_ended(bool has_ended) { has_ended_ = has_ended; }
  void set_fault(const char* fault) {
    fault_ = fault;
    error_ = std::make_error_code(std::errc::illegal_byte_sequence);
  }

  std::size_t read_source(char* buffer, std::size_t size, bool interactive) {
    if (!reader_) {
      const std::size_t count = pushed_.copy(buffer, size, pushed_taken_);
      pushed_taken_ += count;
      has_ended_ = count == 0 && is_finished_;
      return count;
    }
    errno = 0;
    const std::ptrdiff_t result = reader_(buffer, size, interactive);
    if (result < 0) error_ = {errno != 0 ? errno : EIO, std::generic_category()};
    has_ended_ = result == 0;
    return result > 0 ? static_cast<std::size_t>(result) : 0;
  }

 private:
  Reader reader_;
  std::unique_ptr<Filter> filter_;
  std::string pushed_;
  std::size_t pushed_taken_ = 0;
  std::exception_ptr failure_;
  std::error_code error_;
  const char* fault_ = nullptr;
  bool has_ended_ = false;
  bool is_finished_ = false;
};

}  // namespace lexgen::runtime
