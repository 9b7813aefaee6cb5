// What emit/native writes as constants, here as views of a scanner in memory. With it the native
// runtime runs any spec without a compiler, on all but the direct engine.
#pragma once

#include <optional>

#include "lexgen/program.hpp"
#include "lexgen/tables/packed/tables_in_memory.hpp"
#include "runtime/native/program.hpp"

namespace lexgen {

/// All that it is made from must outlive it. It has lanes only with the scanner's own actions.
class ProgramInMemory : public runtime::Program {
 public:
  ProgramInMemory(const Spec& spec, const Scanner& scanner, const ActionTable& actions);
  ProgramInMemory(const ProgramInMemory&) = delete;
  ProgramInMemory& operator=(const ProgramInMemory&) = delete;

 private:
  struct Grammar;

  const Scanner& scanner_;
  const ActionTable& actions_;
  TablesInMemory tables_;
  std::optional<EscapesInMemory> escapes_;
  std::optional<LaneDescription> lane_description_;
  runtime::LaneTables lane_tables_ = {};
};

}  // namespace lexgen
