// `%option encoding=auto`: an input that starts with the mark of UTF-16 or UTF-32 becomes UTF-8,
// mark included, before anything else sees it. Any other input stays as it is.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "runtime/native/input/input_stack.hpp"
#include "runtime/native/input/wide_text.hpp"

namespace lexgen::runtime {

/// Converts an input that comes in pieces. How it is cut makes no difference.
class Decoder {
 public:
  /// Appends to `text` all that `bytes` settle. After a fault it gives nothing more.
  void decode(std::string_view bytes, bool is_last, std::string& text) {
    if (fault_ != nullptr) return;
    if (!held_.empty()) bytes = held_.append(bytes);
    if (!is_decided_ && (is_last || !may_become_mark(bytes))) {
      is_decided_ = true;
      encoding_ = marked_encoding(bytes);
    }
    if (is_transparent()) {
      text += std::exchange(bytes, {});
    } else if (is_decided_ && !convert_wide(*encoding_, bytes, text)) {
      fault_ = encoding_->unit() == 2 ? "its UTF-16 has a lone surrogate"
                                      : "its UTF-32 has a number that is no character";
    } else if (is_last && !bytes.empty()) {
      fault_ = encoding_->unit() == 2 ? "its UTF-16 ends inside a character"
                                      : "its UTF-32 ends inside a character";
    }
    held_ = std::string(bytes.substr(0, 3));
  }

  /// Whether all further bytes would pass unchanged.
  bool is_transparent() const { return is_decided_ && encoding_ == nullptr; }
  const char* fault() const { return fault_; }

 private:
  static bool may_become_mark(std::string_view bytes) {
    for (const WideEncoding& encoding : kWideEncodings) {
      if (bytes.size() < encoding.unit() && encoding.mark.substr(0, bytes.size()) == bytes) {
        return true;
      }
    }
    return false;
  }

  const WideEncoding* encoding_ = nullptr;
  bool is_decided_ = false;
  const char* fault_ = nullptr;
  std::string held_;  ///< The start of a mark or of a character.
};

class DecodingFilter final : public Stream::Filter {
 public:
  std::size_t read(Stream& stream, char* buffer, std::size_t size, bool interactive) override {
    while (taken_ == text_.size()) {
      if (decoder_.fault() != nullptr) {
        stream.set_fault(decoder_.fault());
        return 0;
      }
      if (is_drained_) {
        stream.set_ended(true);
        return 0;
      }
      const std::size_t count = stream.read_source(buffer, size, interactive);
      if (decoder_.is_transparent()) return count;
      is_drained_ = stream.has_ended();
      stream.set_ended(false);
      if (count == 0 && !is_drained_) return 0;
      text_.clear();
      taken_ = 0;
      decoder_.decode({buffer, count}, is_drained_, text_);
    }
    const std::size_t count = text_.copy(buffer, size, taken_);
    taken_ += count;
    return count;
  }

 private:
  Decoder decoder_;
  std::string text_;
  std::size_t taken_ = 0;
  bool is_drained_ = false;  ///< The source has ended, though `text_` may not have.
};

// Each is as InputStack::open().

inline Input open_decoded(InputStack& inputs, Reader&& reader, Start start) {
  Input input = inputs.open(std::move(reader), start);
  input.stream()->set_filter(std::make_unique<DecodingFilter>());
  return input;
}

/// The text has the mark of a wide encoding.
inline Input open_decoded(InputStack& inputs, std::string_view wide, Start start) {
  std::string text;
  Decoder decoder;
  decoder.decode(wide, true, text);
  // Room was made for the widest characters, and most text needs a third of it.
  text.shrink_to_fit();
  Input input = inputs.open(std::move(text), start);
  if (decoder.fault() != nullptr) input.end_in_fault(decoder.fault());
  return input;
}

}  // namespace lexgen::runtime
