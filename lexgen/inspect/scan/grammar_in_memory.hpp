// What emit/native writes as constants, here as views of a scanner in memory. With it the native
// runtime runs any spec without a compiler, on all but the direct engine.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "lexgen/compile.hpp"
#include "lexgen/tables/actions/action_table.hpp"
#include "lexgen/tables/packed/tables_in_memory.hpp"
#include "runtime/native/grammar.hpp"

namespace lexgen {

/// All that it is made from must outlive it. If it is to run the lanes, the actions must be the
/// scanner's own.
struct ScannerInMemory {
  ScannerInMemory(const Spec& spec, const Scanner& scanner, const ActionTable& actions)
      : tables(scanner.tables, scanner.keywords, spec.rules.size()),
        screening(actions.screening()),
        keywords(scanner.keywords) {
    if (!scanner.lanes) return;
    const auto& [events, table, registers, register_keywords] = *scanner.lanes;
    for (const RuleId host : events.hosts) lane_hosts.push_back(number(host));
    lanes = {{table.entries.data(), table.classes.of.data(), table.rows(), table.classes.count},
             table.starts.data(),
             table.lacks_keywords,
             registers ? &*registers : nullptr,
             register_keywords ? &*register_keywords : nullptr,
             events.tags.data(),
             events.conditions.data(),
             events.restarts.data(),
             static_cast<std::uint8_t>(events.first_skip),
             events.are_tags,
             lane_hosts.data()};
  }
  ScannerInMemory(const ScannerInMemory&) = delete;
  ScannerInMemory& operator=(const ScannerInMemory&) = delete;

  TablesInMemory tables;
  runtime::Screening screening;
  const KeywordTable& keywords;
  std::vector<std::uint32_t> lane_hosts;
  runtime::LaneTables lanes = {};
};

/// Both the Vocabulary and the Grammar of runtime/native/grammar.hpp.
template <class KindType, bool kIsObserved, bool kHasLanes>
struct GrammarInMemory {
  using Kind = KindType;
  using Condition = ConditionId;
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

  const ScannerInMemory* scanner;
};

}  // namespace lexgen
