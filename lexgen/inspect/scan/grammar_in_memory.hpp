// What emit/native writes as constants, here as views of a scanner in memory. With it the native
// runtime runs any spec without a compiler, on all but the direct engine.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/compile.hpp"
#include "lexgen/tables/actions/action_table.hpp"
#include "lexgen/tables/packed/tables_in_memory.hpp"
#include "runtime/native/grammar.hpp"
#include "runtime/native/match/delimited.hpp"

namespace lexgen {

/// All that it is made from must outlive it. If it is to run the lanes, the actions must be the
/// scanner's own.
struct ScannerInMemory {
  ScannerInMemory(const Spec& spec, const Scanner& scanner, const ActionTable& actions)
      : tables(scanner.tables, scanner.keywords, spec.rules.size()),
        screening(actions.screening()),
        keywords(scanner.keywords),
        table(actions),
        group_count(static_cast<std::uint32_t>(spec.groups.size())) {
    if (scanner.escapes) escapes = std::make_unique<EscapesInMemory>(*scanner.escapes);
    if (!scanner.lanes) return;
    const auto& [events, walk, registers, registers_lack_keywords, register_keywords] =
        *scanner.lanes;
    lanes = {{walk.entries.data(), walk.classes.of.data(), walk.rows(), walk.classes.count},
             walk.starts.data(),
             walk.lacks_keywords,
             walk.has_tentative_events,
             registers ? &*registers : nullptr,
             registers_lack_keywords,
             register_keywords ? &*register_keywords : nullptr,
             events.tags.data(),
             events.modes.data(),
             events.restarts.data(),
             events.hosts.data(),
             static_cast<std::uint8_t>(events.first_host),
             static_cast<std::uint8_t>(events.first_skip),
             events.are_tags,
             events.families.data(),
             events.need_modes() ? events.steps.data() : nullptr,
             events.by_length.empty() ? nullptr : events.by_length.data()};
  }
  ScannerInMemory(const ScannerInMemory&) = delete;
  ScannerInMemory& operator=(const ScannerInMemory&) = delete;

  TablesInMemory tables;
  runtime::Screening screening;
  const KeywordTable& keywords;
  const ActionTable& table;
  std::uint32_t group_count;
  std::unique_ptr<EscapesInMemory> escapes;
  runtime::LaneTables lanes = {};
};

/// Both the Vocabulary and the Grammar of runtime/native/grammar.hpp.
template <class KindType, bool kIsObserved, bool kHasLanes, class ConditionType = ConditionId>
struct GrammarInMemory {
  using Kind = KindType;
  using Condition = ConditionType;
  using Channel = std::uint32_t;
  using Vocabulary = GrammarInMemory;
  using Grammar = GrammarInMemory;
  using Tables = TablesInMemory;

  static constexpr runtime::Features features = [] {
    runtime::Features all = {true};
    all.is_observed = kIsObserved;
    all.has_lanes = kHasLanes;
    return all;
  }();

  const Tables& tables() const { return scanner->tables; }
  const runtime::Screening& screening() const { return scanner->screening; }
  const runtime::LaneTables& lanes() const { return scanner->lanes; }
  bool hosts_keywords(std::uint32_t rule) const {
    return std::ranges::binary_search(scanner->keywords.hosts, make_id<RuleId>(rule));
  }
  std::uint32_t group_count() const { return scanner->group_count; }
  void find_groups(std::uint32_t tag, std::string_view text, std::size_t* marks) const {
    const GroupPlans& groups = scanner->table.groups;
    if (tag < groups.chosen.size()) groups.find(groups.chosen[tag], text, marks);
  }
  void find_value(std::uint32_t plan, std::string_view text, std::size_t* marks) const {
    scanner->table.values.find(plan, text, marks);
  }
  runtime::Value decode(std::uint32_t block, std::string_view text,
                        runtime::StringPool& pool) const {
    return runtime::decode_escapes(*scanner->escapes, block, text, pool);
  }
  std::optional<runtime::BytePair> escape_starts(std::uint32_t block) const {
    return scanner->escapes->block(block).starts;
  }
  std::string_view fold(std::string_view text, std::string& scratch) const {
    const std::vector<runtime::FoldRange>& ranges = scanner->table.foldings;
    return runtime::fold_case(text, {ranges.data(), ranges.data() + ranges.size()}, scratch);
  }

  const ScannerInMemory* scanner;
};

}  // namespace lexgen
