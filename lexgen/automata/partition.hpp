// A partition of states that can be refined in time proportional to the states that are marked.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace lexgen {

/// The states of a block lie together in one array, with the marked ones first.
class Partition {
 public:
  /// `block_of` uses every number below `block_count`.
  Partition(std::span<const std::uint32_t> block_of, std::size_t block_count)
      : states_(block_of.size()), places_(block_of.size()), blocks_(block_count) {
    for (const std::uint32_t block : block_of) ++blocks_[block].end;
    std::uint32_t begin = 0;
    for (Block& block : blocks_) {
      block.begin = block.unmarked = begin;
      begin += std::exchange(block.end, begin);
    }
    for (std::uint32_t state = 0; state < block_of.size(); ++state) {
      places_[state] = {block_of[state], blocks_[block_of[state]].end++};
      states_[places_[state].index] = state;
    }
  }

  std::uint32_t block_count() const { return static_cast<std::uint32_t>(blocks_.size()); }
  std::uint32_t block_of(std::uint32_t state) const { return places_[state].block; }
  bool is_alone(std::uint32_t state) const { return states(block_of(state)).size() == 1; }

  std::span<const std::uint32_t> states(std::uint32_t block) const {
    return std::span(states_).subspan(blocks_[block].begin,
                                      blocks_[block].end - blocks_[block].begin);
  }

  /// The state must not be marked yet.
  void mark(std::uint32_t state) {
    Place& place = places_[state];
    Block& block = blocks_[place.block];
    if (block.unmarked == block.begin) touched_.push_back(place.block);
    const std::uint32_t displaced = states_[block.unmarked];
    states_[place.index] = displaced;
    places_[displaced].index = place.index;
    place.index = block.unmarked++;
    states_[place.index] = state;
  }

  /// Parts the marked states of each block from the rest, clears the marks, and calls
  /// `on_split(block, new_block)`. The new block is the smaller half, but what stays in block 0
  /// is always its unmarked half.
  template <class OnSplit>
  void split_marked(OnSplit on_split) {
    for (const std::uint32_t index : touched_) {
      Block& block = blocks_[index];
      const std::uint32_t middle = std::exchange(block.unmarked, block.begin);
      if (middle == block.end) continue;
      Block half = block;
      if (index == 0 || middle - block.begin <= block.end - middle) {
        half.end = block.begin = block.unmarked = middle;
      } else {
        block.end = half.begin = half.unmarked = middle;
      }
      const std::uint32_t new_block = block_count();
      blocks_.push_back(half);
      for (const std::uint32_t state : states(new_block)) places_[state].block = new_block;
      on_split(index, new_block);
    }
    touched_.clear();
  }

 private:
  struct Place {
    std::uint32_t block = 0;
    std::uint32_t index = 0;
  };

  struct Block {
    std::uint32_t begin = 0;
    std::uint32_t unmarked = 0;
    std::uint32_t end = 0;
  };

  std::vector<std::uint32_t> states_;
  std::vector<Place> places_;  ///< By state.
  std::vector<Block> blocks_;
  std::vector<std::uint32_t> touched_;  ///< The blocks with a mark.
};

}  // namespace lexgen
