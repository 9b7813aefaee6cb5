#include "lexgen/tables/packed/table_bytes.hpp"

#include <ranges>

#include "lexgen/tables/packed/tables_in_memory.hpp"
#include "lexgen/tables/packed/width.hpp"

namespace lexgen {
namespace {

template <class Values>
std::size_t array_bytes(const Values& values) {
  return values.size() * element_width(values);
}

}  // namespace

std::size_t table_bytes(const PackedTables& tables, const KeywordTable& keywords) {
  std::size_t bytes = 0;
  TablesInMemory(tables, keywords).for_each_field([&](const char* /*name*/, const auto& field) {
    if constexpr (std::ranges::range<decltype(field)>) bytes += array_bytes(field);
  });
  return bytes;
}

std::size_t rule_list_bytes(const Dfa& dfa) {
  return array_bytes(dfa.accept_begin) + array_bytes(dfa.accepted);
}

}  // namespace lexgen
