#include "lexgen/tables/packed/tables_in_memory.hpp"

namespace lexgen {

TablesInMemory::TablesInMemory(const PackedTables& tables, const KeywordTable& keywords,
                               std::size_t rule_count)
    : has_cuts(!tables.trailing.empty()),
      yy_class_count(tables.classes.count),
      yy_end_class(tables.classes.has_end ? yy_class_count - 1 : 0),
      yy_classes(tables.classes.of),
      yy_row_offset(tables.row_offset),
      yy_fallback(tables.fallback),
      yy_accept(tables.accept),
      yy_target(tables.target),
      yy_check(tables.check),
      yy_keywords_caseless(keywords.caseless ? 1 : 0),
      yy_keyword_seed(keywords.seed),
      yy_keyword_buckets(static_cast<std::uint32_t>(keywords.displacement.size())),
      yy_keyword_slots(static_cast<std::uint32_t>(keywords.slots.size())),
      yy_keyword_displacement(keywords.displacement) {
  for (const StartStates& start : tables.starts) {
    yy_starts.insert(yy_starts.end(), {number(start.elsewhere), number(start.line_start)});
  }
  for (const StateId start : tables.input_starts) yy_starts.push_back(number(start));
  std::vector<TrailingContext> trailing = tables.trailing;
  if (!has_cuts) trailing.resize(rule_count + 1);
  for (const TrailingContext& context : trailing) {
    yy_cut.push_back(number(context.cut));
    yy_cut_head.push_back(context.head);
    yy_cut_tail.push_back(context.tail);
  }
  for (const KeywordSlot& slot : keywords.slots) {
    yy_keyword_low.push_back(slot.low);
    yy_keyword_high.push_back(slot.high);
    yy_keyword_rule.push_back(number(slot.rule));
    yy_keyword_host.push_back(number(slot.host));
  }
}

}  // namespace lexgen
