// Text that has to outlive the input.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

namespace lexgen::runtime {

/// What is kept never moves, and is followed by a NUL.
class StringPool {
 public:
  StringPool() = default;
  StringPool(StringPool&& other) noexcept { swap(other); }
  StringPool& operator=(StringPool&& other) noexcept {
    StringPool(std::move(other)).swap(*this);
    return *this;
  }
  ~StringPool() = default;

  /// Whether reserve() would need no new block.
  bool has_room(std::size_t size) const { return size < room_; }

  /// Space for up to `size` bytes, to be followed by commit().
  char* reserve(std::size_t size) {
    if (size >= room_) add_block(size + 1);
    return free_;
  }

  std::string_view commit(std::size_t size) {
    const std::string_view kept(free_, size);
    free_[size] = '\0';
    free_ += size + 1;
    room_ -= size + 1;
    return kept;
  }

  std::string_view keep(std::string_view text) {
    return commit(text.copy(reserve(text.size()), text.size()));
  }

  /// Takes over the blocks that another pool has filled, or all of them if that `is_done`.
  void adopt(StringPool& other, bool is_done) {
    if (is_done) other.close_block();
    std::move(other.full_.begin(), other.full_.end(), std::back_inserter(full_));
    other.full_.clear();
  }

  /// Ends the life of all that was kept, but for some blocks. `is_wanted(holds)` says whether
  /// holds(text) is true of any text that has to stay.
  template <class Test>
  void release(Test is_wanted) {
    const auto is_free = [&](const Block& block) {
      return !is_wanted([&](const char* text) {
        const std::less<const char*> is_before;
        return !is_before(text, block.bytes.get()) &&
               is_before(text, block.bytes.get() + block.size);
      });
    };
    full_.erase(std::remove_if(full_.begin(), full_.end(), is_free), full_.end());
    if (!is_free(current_)) return;
    free_ = current_.bytes.get();
    room_ = current_.size;
  }

 private:
  struct Block {
    std::unique_ptr<char[]> bytes;
    std::size_t size = 0;
  };

  void swap(StringPool& other) noexcept {
    std::swap(full_, other.full_);
    std::swap(current_, other.current_);
    std::swap(free_, other.free_);
    std::swap(room_, other.room_);
  }

  void close_block() {
    if (current_.bytes) full_.push_back(std::move(current_));
    current_ = {};
    free_ = nullptr;
    room_ = 0;
  }

  [[gnu::noinline]] void add_block(std::size_t least) {
    constexpr std::size_t kUsualSize = std::size_t{32} << 10;
    const std::size_t size = std::max(kUsualSize, least);
    close_block();
    current_ = {std::unique_ptr<char[]>(new char[size]), size};
    free_ = current_.bytes.get();
    room_ = size;
  }

  std::vector<Block> full_;
  Block current_;
  char* free_ = nullptr;
  std::size_t room_ = 0;
};

}  // namespace lexgen::runtime
