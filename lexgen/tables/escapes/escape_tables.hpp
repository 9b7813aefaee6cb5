// The `%escapes` blocks of a spec as what runtime/native/values/escapes.hpp runs on.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "lexgen/spec/spec.hpp"
#include "lexgen/tables/groups/group_plans.hpp"
#include "lexgen/tables/packed/packed_tables.hpp"
#include "lexgen/tables/packed/tables_in_memory.hpp"
#include "runtime/native/values/escapes.hpp"

namespace lexgen {

struct EscapeTables {
  PackedTables tables;  ///< Each block is a start condition.
  std::vector<runtime::EscapeBlock> blocks;
  std::vector<runtime::Replacement> replacements;  ///< By rule number. Their texts lie in the Spec.
  GroupPlans values;
};

/// The blocks as the start conditions of a spec without a source.
Spec spec_of_escapes(const Spec& spec);

/// Throws SpecError past a limit.
EscapeTables tabulate_escapes(const Spec& spec, const Limits& limits);

/// The runtime's `Escapes`, for running them without a compiler.
class EscapesInMemory {
 public:
  static constexpr bool has_cuts = true;

  explicit EscapesInMemory(const EscapeTables& escapes)
      : escapes_(escapes), tables_(escapes.tables, {}, escapes.replacements.size() - 1) {}

  const TablesInMemory& tables() const { return tables_; }
  const runtime::EscapeBlock& block(std::uint32_t index) const { return escapes_.blocks[index]; }
  const runtime::Replacement& replacement(std::uint32_t rule) const {
    return escapes_.replacements[rule];
  }
  void find_value(std::uint32_t plan, std::string_view text, std::size_t* marks) const {
    escapes_.values.find(plan, text, marks);
  }

 private:
  const EscapeTables& escapes_;
  TablesInMemory tables_;
};

}  // namespace lexgen
