// Hash and displace, with sums of bytes for a hash. Two words with the same sums cannot be told
// apart, so each attempt gives the characters other codes.
#include "lexgen/tables/lanes/keyword_columns.hpp"

#include <algorithm>
#include <numeric>
#include <random>
#include <span>
#include <utility>
#include <vector>

#include "lexgen/tables/keywords/hash_and_displace.hpp"

namespace lexgen {
namespace {

using runtime::KeywordColumns;

constexpr std::size_t kSlots = KeywordColumns::kSlots;
constexpr unsigned kAttempts = 500;

/// A keyword behind one event of its host.
struct Word {
  std::vector<std::uint8_t> text;
  std::uint8_t host_event = 0;
  std::uint8_t event = 0;

  friend bool operator==(const Word&, const Word&) = default;
};

/// The codes from 1 to 128 in some order. std::shuffle would differ from one library to the next.
void assign_codes(unsigned attempt, bool caseless, KeywordColumns& table) {
  std::minstd_rand random(attempt);
  std::iota(table.codes.begin(), table.codes.end(), 1);
  for (std::size_t i = 1; i < kSlots; ++i) std::swap(table.codes[i], table.codes[random() % i]);
  if (caseless) std::copy_n(&table.codes['a'], 26, &table.codes['A']);
}

std::uint8_t code_at(const Word& word, std::size_t column, const KeywordColumns& table) {
  return column < word.text.size() ? table.codes[word.text[column]] : 0;
}

bool fill_table(std::span<const Word> words, KeywordColumns& table) {
  std::vector<std::size_t> sums;
  std::vector<std::size_t> sums_of_sums;
  for (const Word& word : words) {
    sums.push_back(word.host_event);
    sums_of_sums.push_back(0);
    for (std::size_t column = 0; column < table.width; ++column) {
      sums_of_sums.back() += sums.back() += code_at(word, column, table);
    }
  }
  const std::optional<PerfectHash> hash = hash_and_displace(
      words.size(), {kSlots, kSlots, kSlots}, [&](std::size_t i) { return sums[i] % kSlots; },
      [&](std::size_t i, std::uint32_t by) { return (sums_of_sums[i] + by) % kSlots; });
  if (!hash) return false;
  std::ranges::copy(hash->displacements, table.displacements.begin());
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::size_t slot = hash->slots[i];
    table.host_events[slot] = words[i].host_event;
    table.events[slot] = words[i].event;
    for (std::size_t column = 0; column < table.width; ++column) {
      table.columns[column][slot] = code_at(words[i], column, table);
    }
  }
  return true;
}

Ending without_host(Ending ending) {
  ending.host = RuleId::None;
  return ending;
}

/// Calls `visit(host, word, ending)` for each word behind each ending of its host.
template <class Visit>
void for_each_word(const Endings& endings, const KeywordTable& keywords,
                   std::span<const Ending> lifted, Visit visit) {
  for (const Ending& host : lifted) {
    for (const KeywordSlot& slot : keywords.slots) {
      if (slot.rule == RuleId::None || slot.host != host.host) continue;
      visit(host, slot, endings.of_keyword(host.family, slot.host, slot.rule));
    }
  }
}

}  // namespace

std::vector<Ending> keyword_endings(const Endings& endings, const KeywordTable& keywords,
                                    std::span<const Ending> lifted) {
  const auto free_slots = std::ranges::count(keywords.slots, RuleId::None, &KeywordSlot::rule);
  if (keywords.slots.size() - static_cast<std::size_t>(free_slots) > kSlots) return {};
  std::vector<Ending> found;
  for (const Ending& ending : lifted) found.push_back(without_host(ending));
  for_each_word(endings, keywords, lifted, [&](const Ending&, const KeywordSlot&, Ending ending) {
    found.push_back(std::move(ending));
  });
  return found;
}

std::optional<KeywordColumns> slice_keywords(const Endings& endings, const KeywordTable& keywords,
                                             std::span<const Ending> lifted,
                                             const LaneEvents& events) {
  KeywordColumns table = {};
  std::iota(table.plain_events.begin(), table.plain_events.end(), 0);
  for (const Ending& ending : lifted) {
    table.plain_events[events.of.at(ending)] = events.of.at(without_host(ending));
  }
  std::vector<Word> words;
  for_each_word(endings, keywords, lifted,
                [&](const Ending& host, const KeywordSlot& slot, const Ending& ending) {
                  if (words.size() > kSlots) return;
                  const std::string text = word_in(slot);
                  Word word = {
                      {text.begin(), text.end()}, events.of.at(host), events.of.at(ending)};
                  if (std::ranges::find(words, word) == words.end())
                    words.push_back(std::move(word));
                });
  for (const Word& word : words) {
    if (std::ranges::max(word.text) > '~') return std::nullopt;
    table.width = std::max(table.width, word.text.size() + 1);
  }
  for (unsigned attempt = 1; attempt <= kAttempts && words.size() <= kSlots; ++attempt) {
    assign_codes(attempt, keywords.caseless, table);
    if (fill_table(words, table)) return table;
  }
  return std::nullopt;
}

}  // namespace lexgen
