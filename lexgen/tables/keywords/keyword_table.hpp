// Reserved words in a perfect hash. runtime/core/keywords.h reads these arrays.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lexgen/spec/modes.hpp"
#include "lexgen/spec/spec.hpp"
#include "lexgen/support/ids.hpp"

namespace lexgen {

struct Keyword {
  std::string text;
  RuleId rule = RuleId::None;
  RuleId host = RuleId::None;
};

/// No two of the words are equal, nor differ only in case if they are caseless.
struct Keywords {
  bool caseless = false;
  std::vector<Keyword> words;
};

struct KeywordSlot {
  std::uint64_t low = 0;  ///< The two words of its yy_key. Both are 0 in a free slot.
  std::uint64_t high = 0;
  RuleId rule = RuleId::None;
  RuleId host = RuleId::None;  ///< The rule that takes this text in the automaton.
};

struct KeywordTable {
  bool caseless = false;
  std::uint64_t seed = 0;
  std::vector<std::uint32_t> displacement;  ///< By bucket.
  std::vector<KeywordSlot> slots;           ///< Empty if no word was lifted.
  std::vector<RuleId> hosts;                ///< The rules behind which words stand, ascending.
};

/// Gives an empty table if it finds no perfect hash, so that the words stay in the automaton.
KeywordTable hash_keywords(const Keywords& keywords);

/// The text of a slot's key, as runtime/core/keyword_hash.h packs it.
std::string word_in(const KeywordSlot& slot);

/// The modes in which a slot's host applies and its keyword does not.
std::vector<std::uint32_t> modes_without(const Spec& spec, const Modes& modes,
                                         const KeywordSlot& slot);

/// The rules that stay in the automaton.
std::vector<RuleId> rules_without(const Spec& spec, const KeywordTable& keywords);

}  // namespace lexgen
