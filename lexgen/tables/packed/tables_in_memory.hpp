// A scanner's tables in the shape that runtime/core reads, for running them without a compiler.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "lexgen/tables/keywords/keyword_table.hpp"
#include "lexgen/tables/packed/packed_tables.hpp"

namespace lexgen {

struct TablesInMemory {
  TablesInMemory(const PackedTables& tables, const KeywordTable& keywords, std::size_t rule_count);

  std::uint32_t yy_class_count;
  std::array<std::uint8_t, 256> yy_classes;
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
