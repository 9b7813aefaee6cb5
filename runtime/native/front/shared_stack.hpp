// A stack that is cheap to copy at any depth, so that a parser can save its place at every token.
//
// The top items lie in the object, and need no heap. Deeper ones lie in a list of blocks that never
// change, and that copies share.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <utility>

namespace lexgen::runtime {

template <class Item>
class SharedStack {
 public:
  std::size_t size() const { return top_size_ + (below_ ? below_->size : 0); }
  bool empty() const { return top_size_ == 0; }
  const Item& top() const { return top_[top_size_ - 1]; }

  void push(Item item) {
    if (top_size_ == top_.size()) spill();
    top_[top_size_++] = std::move(item);
  }

  void pop() {
    if (--top_size_ == 0 && below_) take_back();
  }

  /// It stops at the first block that both share.
  friend bool operator==(const SharedStack& a, const SharedStack& b) {
    if (a.size() != b.size()) return false;
    // Their tops differ in size by one block, or not at all.
    const SharedStack& longer = a.top_size_ >= b.top_size_ ? a : b;
    const SharedStack& shorter = a.top_size_ >= b.top_size_ ? b : a;
    const Item* const common = longer.top_.data() + (longer.top_size_ - shorter.top_size_);
    if (!std::equal(common, common + shorter.top_size_, shorter.top_.data())) return false;
    const Block* one = longer.below_.get();
    const Block* other = shorter.below_.get();
    if (common != longer.top_.data()) {
      if (!std::equal(longer.top_.data(), common, other->items.data())) return false;
      other = other->below.get();
    }
    for (; one != other; one = one->below.get(), other = other->below.get()) {
      if (one->items != other->items) return false;
    }
    return true;
  }

 private:
  static constexpr std::size_t kBlockItems = 8;

  struct Block {
    std::array<Item, kBlockItems> items = {};
    std::size_t size = 0;  ///< With all below.
    std::shared_ptr<Block> below;

    Block() = default;
    Block(const Block&) = delete;
    Block& operator=(const Block&) = delete;
    /// Frees a long list without recursion: each block dies while the next has another owner.
    ~Block() {
      while (below.use_count() == 1) below = std::shared_ptr<Block>(below->below);
    }
  };

  /// It moves only half, so that pushes and pops at one depth do not allocate each time.
  [[gnu::noinline]] void spill() {
    auto block = std::make_shared<Block>();
    block->size = size() - kBlockItems;
    block->below = std::move(below_);
    std::move(top_.begin(), top_.begin() + kBlockItems, block->items.begin());
    std::move(top_.begin() + kBlockItems, top_.end(), top_.begin());
    top_size_ = kBlockItems;
    below_ = std::move(block);
  }

  [[gnu::noinline]] void take_back() {
    std::copy(below_->items.begin(), below_->items.end(), top_.begin());
    top_size_ = kBlockItems;
    below_ = std::shared_ptr<Block>(below_->below);
  }

  std::array<Item, 2 * kBlockItems> top_ = {};
  std::size_t top_size_ = 0;  ///< 0 only if there is nothing below.
  std::shared_ptr<Block> below_;
};

}  // namespace lexgen::runtime
