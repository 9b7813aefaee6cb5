// Finds the end of a token that `until` or `nested` goes on with.
//
// It is given more and more of the token's text, and never looks at a byte more than a few times.
// A closer that has a group in it may be as long as the input, so a long one is sought as by Knuth,
// Morris and Pratt.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/native/words.hpp"

namespace lexgen::runtime {

class DelimiterSearch {
 public:
  /// `open` is empty for `until`. The closer is then added piece by piece.
  void start(std::size_t opener_size, std::string_view open) {
    opener_size_ = scanned_ = opener_size;
    open_ = open;
    close_.clear();
    borders_.clear();
    depth_ = 1;
    matched_ = 0;
  }
  void add_to_closer(std::string_view piece) { close_ += piece; }

  /// `text` starts with the opener. Returns whether the token ends in it.
  bool advance(std::string_view text, bool is_last) {
    constexpr std::size_t kShortCloser = 16;
    if (!open_.empty()) return find_nested(text, is_last);
    return close_.size() <= kShortCloser ? find_short(text) : find_long(text);
  }

  /// Once it has been found.
  std::size_t token_size() const { return scanned_; }
  std::size_t opener_size() const { return opener_size_; }
  std::size_t closer_size() const { return close_.size(); }

 private:
  bool find_short(std::string_view text) {
    const std::size_t found = text.find(close_, scanned_);
    if (found != std::string_view::npos) {
      scanned_ = found + close_.size();
      return true;
    }
    scanned_ = std::max(scanned_ + close_.size(), text.size()) - close_.size();
    return false;
  }

  /// How much of the closer is matched after one more byte.
  std::size_t step(std::size_t matched, char byte) const {
    while (matched != 0 && close_[matched] != byte) matched = borders_[matched - 1];
    return matched + (close_[matched] == byte ? 1 : 0);
  }

  bool find_long(std::string_view text) {
    if (borders_.empty()) {
      borders_.push_back(0);
      for (const char byte : std::string_view(close_).substr(1)) {
        borders_.push_back(step(borders_.back(), byte));
      }
    }
    while (matched_ != close_.size() && scanned_ < text.size()) {
      if (matched_ == 0) scanned_ = std::min(text.find(close_[0], scanned_), text.size() - 1);
      matched_ = step(matched_, text[scanned_++]);
    }
    return matched_ == close_.size();
  }

  bool find_nested(std::string_view text, bool is_last) {
    while (depth_ != 0) {
      const std::size_t found = find_either(text, {close_[0], open_[0]}, scanned_);
      if (found == std::string_view::npos) {
        scanned_ = std::max(scanned_, text.size());
        return false;
      }
      scanned_ = found;
      const std::string_view rest = text.substr(found);
      const auto is_at = [&](std::string_view word) { return rest.substr(0, word.size()) == word; };
      const auto may_be_at = [&](std::string_view word) {
        return !is_last && rest.size() < word.size() && word.substr(0, rest.size()) == rest;
      };
      if (is_at(close_)) {
        --depth_;
        scanned_ += close_.size();
      } else if (may_be_at(close_) || may_be_at(open_)) {
        return false;
      } else if (is_at(open_)) {
        ++depth_;
        scanned_ += open_.size();
      } else {
        ++scanned_;
      }
    }
    return true;
  }

  std::size_t opener_size_ = 0;
  std::size_t scanned_ = 0;  ///< No closer starts before this, but for `matched_` bytes.
  std::string_view open_;
  std::string close_;
  std::uint64_t depth_ = 0;
  std::size_t matched_ = 0;
  /// By prefix of the closer: its longest proper one that ends it.
  std::vector<std::size_t> borders_;
};

}  // namespace lexgen::runtime
