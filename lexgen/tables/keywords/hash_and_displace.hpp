// Hash and displace (Belazzougui, Botelho and Dietzfelbinger). The words are hashed into small
// buckets. The largest bucket first, each tries displacements until its words land in free slots.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <optional>
#include <span>
#include <vector>

namespace lexgen {

struct HashShape {
  std::size_t buckets = 0;
  std::size_t slots = 0;
  std::uint32_t displacements = 0;
};

struct PerfectHash {
  std::vector<std::uint32_t> displacements;  ///< By bucket.
  std::vector<std::size_t> slots;            ///< By word.
};

/// Words are numbers below `count`, for `bucket_of(word)` and `slot_of(word, displacement)`.
template <class BucketOf, class SlotOf>
std::optional<PerfectHash> hash_and_displace(std::size_t count, HashShape shape, BucketOf bucket_of,
                                             SlotOf slot_of) {
  std::vector<std::vector<std::size_t>> buckets(shape.buckets);
  for (std::size_t word = 0; word < count; ++word) buckets[bucket_of(word)].push_back(word);
  std::vector<std::size_t> order(shape.buckets);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater{}, [&](std::size_t i) { return buckets[i].size(); });

  PerfectHash hash = {std::vector<std::uint32_t>(shape.buckets), std::vector<std::size_t>(count)};
  std::vector<bool> is_taken(shape.slots);
  const auto place = [&](std::span<const std::size_t> words, std::uint32_t displacement) {
    for (std::size_t i = 0; i < words.size(); ++i) {
      const std::size_t slot = hash.slots[words[i]] = slot_of(words[i], displacement);
      if (is_taken[slot]) {
        for (const std::size_t word : words.first(i)) is_taken[hash.slots[word]] = false;
        return false;
      }
      is_taken[slot] = true;
    }
    return true;
  };
  for (const std::size_t bucket : order) {
    while (!place(buckets[bucket], hash.displacements[bucket])) {
      if (++hash.displacements[bucket] == shape.displacements) return std::nullopt;
    }
  }
  return hash;
}

}  // namespace lexgen
