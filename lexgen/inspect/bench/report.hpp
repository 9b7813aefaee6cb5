// What --bench has found, as a table or as JSON.
#pragma once

#include <cstddef>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/inspect/bench/programs.hpp"
#include "lexgen/inspect/request.hpp"

namespace lexgen {

struct Timing {
  std::size_t tokens = 0;
  std::size_t errors = 0;
  double seconds = 0;
};

/// In what a timing program wrote to standard error: in bulk first, and singly last.
std::vector<Timing> timings_in(std::string_view output);

struct BenchResult {
  std::string name;  ///< An engine's, or the command of a peer.
  std::vector<Timing> timings = {};
  std::size_t program_bytes = 0;
  std::string obstacle = {};  ///< Why there are no timings, if there are none.
};

struct BenchReport {
  std::size_t input_bytes = 0;
  std::size_t files = 1;
  Engine chosen = Engine::Table;  ///< The one that the spec gets when it is generated.
  bool has_places = false;
  CodeKept code = CodeKept::All;
  std::string why_left_out = {};
  std::vector<BenchResult> engines = {};
  std::vector<BenchResult> peers = {};
};

void write_bench_report(std::ostream& out, const BenchReport& report, Format format);

}  // namespace lexgen
