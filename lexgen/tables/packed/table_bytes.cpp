#include "lexgen/tables/packed/table_bytes.hpp"

#include <algorithm>

#include "lexgen/tables/packed/width.hpp"

namespace lexgen {
namespace {

template <class Values>
std::size_t array_bytes(const Values& values) {
  return values.size() * element_width(values);
}

/// The bytes of the array that holds one field of each record.
template <class Record, class Field>
std::size_t field_bytes(const std::vector<Record>& records, Field Record::* field) {
  std::uint64_t largest = 0;
  for (const Record& record : records) {
    largest = std::max(largest, static_cast<std::uint64_t>(record.*field));
  }
  return records.size() * width_of(largest);
}

}  // namespace

std::size_t table_bytes(const PackedTables& tables) {
  return array_bytes(tables.classes.of) + array_bytes(tables.row_offset) +
         array_bytes(tables.fallback) + array_bytes(tables.accept) + array_bytes(tables.target) +
         array_bytes(tables.check) + field_bytes(tables.starts, &StartStates::elsewhere) +
         field_bytes(tables.starts, &StartStates::line_start) +
         field_bytes(tables.trailing, &TrailingContext::cut) +
         field_bytes(tables.trailing, &TrailingContext::head) +
         field_bytes(tables.trailing, &TrailingContext::tail);
}

std::size_t table_bytes(const KeywordTable& keywords) {
  return array_bytes(keywords.displacement) + field_bytes(keywords.slots, &KeywordSlot::low) +
         field_bytes(keywords.slots, &KeywordSlot::high) +
         field_bytes(keywords.slots, &KeywordSlot::rule) +
         field_bytes(keywords.slots, &KeywordSlot::host);
}

std::size_t rule_list_bytes(const Dfa& dfa) {
  return array_bytes(dfa.accept_begin) + array_bytes(dfa.accepted);
}

}  // namespace lexgen
