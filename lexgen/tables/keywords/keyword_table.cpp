// Hash and displace (Belazzougui, Botelho and Dietzfelbinger). The words are hashed into small
// buckets. The largest bucket first, each tries displacements until its words land in free slots.
#include "lexgen/tables/keywords/keyword_table.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <span>

#include "lexgen/tables/keywords/keyword_hash.hpp"

namespace lexgen {
namespace {

constexpr std::size_t kWordsPerBucket = 2;
constexpr std::uint32_t kDisplacements = 1U << 16U;
constexpr std::uint64_t kSeeds = 16;

struct HashedWord {
  std::uint64_t hash = 0;
  KeywordSlot slot;
};

std::vector<KeywordSlot> slots_of(const Keywords& keywords) {
  std::vector<KeywordSlot> slots;
  for (const Keyword& word : keywords.words) {
    const std::vector<unsigned char> bytes(word.text.begin(), word.text.end());
    const keyword_hash::yy_key key = keyword_hash::yy_make_key(
        bytes.data(), bytes.size(), bytes.size(), keywords.caseless ? 1 : 0);
    slots.push_back({key.yy_low, key.yy_high, word.rule, word.host});
  }
  return slots;
}

/// Puts the words of a bucket into free slots, and returns the displacement that does it.
std::optional<std::uint32_t> place_bucket(std::span<const HashedWord> bucket,
                                          std::vector<KeywordSlot>& slots) {
  for (std::uint32_t displacement = 0; displacement < kDisplacements; ++displacement) {
    const auto slot_of = [&](const HashedWord& word) -> KeywordSlot& {
      return slots[keyword_hash::yy_hash_slot(word.hash, displacement,
                                              static_cast<std::uint32_t>(slots.size()))];
    };
    std::size_t placed = 0;
    for (; placed < bucket.size() && slot_of(bucket[placed]).rule == RuleId::None; ++placed) {
      slot_of(bucket[placed]) = bucket[placed].slot;
    }
    if (placed == bucket.size()) return displacement;
    for (const HashedWord& word : bucket.first(placed)) slot_of(word) = {};
  }
  return std::nullopt;
}

bool fill_table(KeywordTable& table, std::span<const KeywordSlot> words) {
  const auto bucket_count = static_cast<std::uint32_t>(table.displacement.size());
  std::vector<std::vector<HashedWord>> buckets(bucket_count);
  for (const KeywordSlot& word : words) {
    const std::uint64_t hash = keyword_hash::yy_hash_key({word.low, word.high}, table.seed);
    buckets[keyword_hash::yy_hash_bucket(hash, bucket_count)].push_back({hash, word});
  }
  std::vector<std::uint32_t> order(bucket_count);
  std::iota(order.begin(), order.end(), 0U);
  std::stable_sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) {
    return buckets[a].size() > buckets[b].size();
  });
  for (const std::uint32_t bucket : order) {
    const std::optional<std::uint32_t> displacement = place_bucket(buckets[bucket], table.slots);
    if (!displacement) return false;
    table.displacement[bucket] = *displacement;
  }
  return true;
}

std::vector<RuleId> hosts_of(const Keywords& keywords) {
  std::vector<RuleId> hosts;
  hosts.reserve(keywords.words.size());
  for (const Keyword& word : keywords.words) hosts.push_back(word.host);
  std::sort(hosts.begin(), hosts.end());
  hosts.erase(std::unique(hosts.begin(), hosts.end()), hosts.end());
  return hosts;
}

}  // namespace

KeywordTable hash_keywords(const Keywords& keywords) {
  if (keywords.words.empty()) return {};
  const std::vector<KeywordSlot> words = slots_of(keywords);
  // Each attempt has another seed, and more slots to spare.
  for (std::uint64_t attempt = 1; attempt <= kSeeds; ++attempt) {
    KeywordTable table;
    table.caseless = keywords.caseless;
    table.seed = attempt * 0x9E3779B97F4A7C15 | 1U;
    table.displacement.resize(words.size() / kWordsPerBucket + 1);
    table.slots.resize(words.size() + words.size() * attempt / kSeeds + attempt - 1);
    if (!fill_table(table, words)) continue;
    table.hosts = hosts_of(keywords);
    return table;
  }
  return {};
}

std::string word_in(const KeywordSlot& slot) {
  constexpr std::size_t kHalf = sizeof slot.low;
  std::string word(slot.high >> (8 * (kHalf - 1)), '\0');
  for (std::size_t i = 0; i < word.size(); ++i) {
    word[i] = static_cast<char>((i < kHalf ? slot.low : slot.high) >> (8 * (i % kHalf)));
  }
  return word;
}

std::vector<RuleId> rules_without(const Spec& spec, const KeywordTable& keywords) {
  std::vector<bool> lifted(spec.rules.size() + 1);
  for (const KeywordSlot& slot : keywords.slots) lifted[number(slot.rule)] = true;
  std::vector<RuleId> rules = all_rules(spec);
  std::erase_if(rules, [&](RuleId rule) { return lifted[number(rule)]; });
  return rules;
}

}  // namespace lexgen
