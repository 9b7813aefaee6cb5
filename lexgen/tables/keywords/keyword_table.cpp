#include "lexgen/tables/keywords/keyword_table.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

#include "lexgen/tables/keywords/hash_and_displace.hpp"
#include "lexgen/tables/keywords/keyword_hash.hpp"

namespace lexgen {
namespace {

constexpr std::size_t kWordsPerBucket = 2;
constexpr std::uint32_t kDisplacements = 1U << 16U;
constexpr std::uint64_t kSeeds = 16;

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

bool fill_table(KeywordTable& table, std::span<const KeywordSlot> words) {
  const auto buckets = static_cast<std::uint32_t>(words.size() / kWordsPerBucket + 1);
  const auto slots = static_cast<std::uint32_t>(table.slots.size());
  const auto hash_of = [&](std::size_t word) {
    return keyword_hash::yy_hash_key({words[word].low, words[word].high}, table.seed);
  };
  std::optional<PerfectHash> hash = hash_and_displace(
      words.size(), {buckets, slots, kDisplacements},
      [&](std::size_t word) { return keyword_hash::yy_hash_bucket(hash_of(word), buckets); },
      [&](std::size_t word, std::uint32_t displacement) {
        return keyword_hash::yy_hash_slot(hash_of(word), displacement, slots);
      });
  if (!hash) return false;
  table.displacement = std::move(hash->displacements);
  for (std::size_t i = 0; i < words.size(); ++i) table.slots[hash->slots[i]] = words[i];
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

std::vector<std::uint32_t> modes_without(const Spec& spec, const Modes& modes,
                                         const KeywordSlot& slot) {
  if (surely_applies_wherever(spec.rule(slot.rule), spec.rule(slot.host))) return {};
  std::vector<std::uint32_t> off = modes.of_rule(spec.rule(slot.host));
  std::erase_if(off, [&](std::uint32_t mode) { return modes.applies(spec.rule(slot.rule), mode); });
  return off;
}

std::vector<RuleId> rules_without(const Spec& spec, const KeywordTable& keywords) {
  std::vector<bool> lifted(spec.rules.size() + 1);
  for (const KeywordSlot& slot : keywords.slots) lifted[number(slot.rule)] = true;
  std::vector<RuleId> rules = all_rules(spec);
  std::erase_if(rules, [&](RuleId rule) { return lifted[number(rule)]; });
  return rules;
}

}  // namespace lexgen
