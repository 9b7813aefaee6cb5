// A scanner's tables in the shape that runtime/core reads, for running them without a compiler.
// The emitter and the statistics take their list of fields from here too.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "lexgen/tables/keywords/keyword_table.hpp"
#include "lexgen/tables/packed/packed_tables.hpp"

namespace lexgen {

struct TablesInMemory {
  /// With a `rule_count` the cuts can be read for any rule, even if none has a trailing context.
  TablesInMemory(const PackedTables& tables, const KeywordTable& keywords,
                 std::size_t rule_count = 0);

  /// Calls `visit(name, field)` for each field that a generated scanner has.
  template <class Visit>
  void for_each_field(Visit visit) const {
    visit("class_count", yy_class_count);
    visit("end_class", yy_end_class);
    visit("classes", yy_classes);
    visit("starts", yy_starts);
    visit("row_offset", yy_row_offset);
    visit("fallback", yy_fallback);
    visit("accept", yy_accept);
    visit("target", yy_target);
    visit("check", yy_check);
    if (has_cuts) {
      visit("cut", yy_cut);
      visit("cut_head", yy_cut_head);
      visit("cut_tail", yy_cut_tail);
    }
    if (yy_keyword_slots == 0) return;
    visit("keywords_caseless", yy_keywords_caseless);
    visit("keyword_seed", yy_keyword_seed);
    visit("keyword_buckets", yy_keyword_buckets);
    visit("keyword_slots", yy_keyword_slots);
    visit("keyword_displacement", yy_keyword_displacement);
    visit("keyword_low", yy_keyword_low);
    visit("keyword_high", yy_keyword_high);
    visit("keyword_rule", yy_keyword_rule);
    visit("keyword_host", yy_keyword_host);
  }

  bool has_cuts;
  std::uint32_t yy_class_count;
  std::uint32_t yy_end_class;  ///< That of `{end}`, or 0.
  std::array<std::uint8_t, 256> yy_classes;
  /// By mode: for elsewhere, then for a line start. Any Dfa::input_starts follow.
  std::vector<std::uint32_t> yy_starts;
  std::vector<std::uint32_t> yy_row_offset, yy_fallback, yy_accept, yy_target, yy_check;
  std::vector<std::uint32_t> yy_cut, yy_cut_head, yy_cut_tail;

  int yy_keywords_caseless;
  std::uint64_t yy_keyword_seed;
  std::uint32_t yy_keyword_buckets, yy_keyword_slots;
  std::vector<std::uint32_t> yy_keyword_displacement, yy_keyword_rule, yy_keyword_host;
  std::vector<std::uint64_t> yy_keyword_low, yy_keyword_high;
};

}  // namespace lexgen
