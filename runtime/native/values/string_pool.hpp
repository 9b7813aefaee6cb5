// Text that has to outlive the input.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string_view>
#include <vector>

namespace lexgen::runtime {

/// What is kept never moves, and is followed by a NUL.
class StringPool {
 public:
  /// Space for up to `size` bytes, to be followed by commit().
  char* reserve(std::size_t size) {
    constexpr std::size_t kBlockSize = std::size_t{32} << 10;
    if (size >= room_) {
      const std::size_t block_size = std::max(kBlockSize, size + 1);
      blocks_.push_back(std::unique_ptr<char[]>(new char[block_size]));
      free_ = blocks_.back().get();
      room_ = block_size;
    }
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

  /// Ends the life of all that was kept, and uses the last block again.
  void clear() {
    if (blocks_.empty()) return;
    blocks_.erase(blocks_.begin(), blocks_.end() - 1);
    room_ += static_cast<std::size_t>(free_ - blocks_.back().get());
    free_ = blocks_.back().get();
  }

 private:
  std::vector<std::unique_ptr<char[]>> blocks_;
  char* free_ = nullptr;
  std::size_t room_ = 0;
};

}  // namespace lexgen::runtime
