#include "lexgen/inspect/scan/program_in_memory.hpp"

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "runtime/native/routines.hpp"

namespace lexgen {

struct ProgramInMemory::Grammar {
  using Tables = TablesInMemory;
  static constexpr runtime::Features features = runtime::kAllFeatures & ~runtime::kDirectCode;

  static Grammar of(const runtime::Program& program) {
    return {static_cast<const ProgramInMemory&>(program)};
  }

  const Tables& tables() const { return all.tables_; }
  const runtime::Screening& screening() const { return all.screening; }
  bool hosts_keywords(std::uint32_t rule) const {
    return std::ranges::binary_search(all.scanner_.keywords.hosts, make_id<RuleId>(rule));
  }
  const std::uint32_t* lane_entries() const {
    return all.scanner_.lanes.value().table.entries.data();
  }

  void find_groups(std::uint32_t tag, std::string_view text, std::size_t* marks) const {
    const GroupPlans& groups = all.actions_.groups;
    if (tag < groups.chosen.size()) groups.find(groups.chosen[tag], text, marks);
  }
  void find_value(std::uint32_t plan, std::string_view text, std::size_t* marks) const {
    all.actions_.values.find(plan, text, marks);
  }
  runtime::Value decode(std::uint32_t block, std::string_view text,
                        runtime::StringPool& pool) const {
    return runtime::decode_escapes(all.escapes_.value(), block, text, pool);
  }

  const ProgramInMemory& all;
};

ProgramInMemory::ProgramInMemory(const Spec& spec, const Scanner& scanner,
                                 const ActionTable& actions)
    : Program{spec_features(spec, scanner, actions), actions.screening(), nullptr, nullptr,
              runtime::routines_of<Grammar>()},
      scanner_(scanner),
      actions_(actions),
      tables_(scanner.tables, scanner.keywords, spec.rules.size()) {
  if (scanner.escapes) {
    escapes_.emplace(*scanner.escapes);
    escape_blocks = scanner.escapes->blocks.data();
  }
  if (scanner.lanes && &actions == &scanner.actions) {
    features |= lane_features(spec, scanner);
    lane_tables_ =
        lane_description_.emplace(*scanner.lanes, actions).describe(view_as<runtime::LaneTables>);
    lanes = &lane_tables_;
  }
}

}  // namespace lexgen
