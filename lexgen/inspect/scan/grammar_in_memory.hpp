// What emit/native_grammar.cpp writes as constants, here as views of a scanner in memory. With it
// the native runtime runs any spec without a compiler, on all but the direct engine.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "lexgen/compile.hpp"
#include "lexgen/tables/actions/action_table.hpp"
#include "lexgen/tables/packed/tables_in_memory.hpp"

namespace lexgen {

/// All that it is made from must outlive it. With `kHasLanes` the scanner must have a lane table,
/// and the actions must be those that this was made for.
template <class KindType, bool kIsObserved, bool kHasLanes>
struct GrammarInMemory {
  using Kind = KindType;
  using Condition = ConditionId;
  using Channel = std::uint32_t;
  using Tables = TablesInMemory;
  using Numbers = std::span<const std::uint32_t>;

  static constexpr bool is_observed = kIsObserved;
  static constexpr bool has_line_starts = true;
  static constexpr bool has_trailing_context = true;
  static constexpr bool has_keywords = true;
  static constexpr bool has_actions = true;
  static constexpr bool has_begins = true;
  static constexpr bool has_end_rules = true;
  static constexpr bool has_integers = true;
  static constexpr bool has_reals = true;
  static constexpr bool has_strings = true;
  static constexpr bool has_symbols = true;
  static constexpr bool has_code = false;
  static constexpr bool may_stall = true;
  static constexpr bool has_direct = false;
  static constexpr bool has_lanes = kHasLanes;
  static constexpr bool has_registers = true;
  static constexpr bool has_register_keywords = true;
  static constexpr bool chooses_engine = false;

  GrammarInMemory(const Spec& spec, const Scanner& scanner, const Tables& packed,
                  const ActionTable& table)
      : automaton(&packed),
        is_unicode(spec.options.unicode),
        kind_count(table.kind_count),
        condition_count(spec.conditions.size()),
        hosts(scanner.keywords.hosts),
        tags(table.tags),
        begins(table.begins),
        end_tags(table.end_tags),
        changes(table.changes),
        after_pop(table.after_pop),
        actions(table.actions),
        first_host_tag(table.tag_count()) {
    if (!scanner.lanes) return;
    const auto& [events, lanes, registers, keywords] = *scanner.lanes;
    lane_entries = lanes.entries.data();
    lane_classes = lanes.classes.of.data();
    lane_starts = lanes.starts;
    lane_width = lanes.classes.count;
    lane_rows = lanes.rows();
    lanes_lack_keywords = lanes.lacks_keywords;
    if (registers) register_table = *registers;
    if (keywords) register_keywords = *keywords;
    lane_hosts = events.hosts;
    event_tags = events.tags;
    event_conditions = events.conditions;
    event_restarts = events.restarts;
    first_skip_event = static_cast<std::uint8_t>(events.first_skip);
    events_are_tags = events.are_tags && sizeof(Kind) == 1;
  }

  const Tables& tables() const { return *automaton; }
  bool hosts_keywords(std::uint32_t rule) const {
    return std::ranges::binary_search(hosts, make_id<RuleId>(rule));
  }

  const Tables* automaton;
  bool is_unicode;
  std::uint32_t kind_count;
  std::size_t condition_count;
  std::span<const RuleId> hosts;
  Numbers tags, begins, end_tags, changes, after_pop;
  std::span<const runtime::Action> actions;

  std::uint32_t first_host_tag;
  const std::uint32_t* lane_entries = nullptr;
  const std::uint8_t* lane_classes = nullptr;
  Numbers lane_starts, event_tags, event_conditions, event_restarts;
  std::span<const RuleId> lane_hosts;
  std::uint32_t lane_width = 0;
  std::size_t lane_rows = 0;
  runtime::RegisterTable register_table = {};  ///< Its size is 0 if there is none.
  runtime::KeywordColumns register_keywords = {};
  std::uint8_t first_skip_event = 0;
  bool events_are_tags = false;
  bool lanes_lack_keywords = false;
};

}  // namespace lexgen
