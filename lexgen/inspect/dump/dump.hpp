// --dump: the stages of the pipeline, for people and for programs.
#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/compile.hpp"
#include "lexgen/inspect/request.hpp"

namespace lexgen {

enum class Stage : std::uint8_t { Ast, Classes, Nfa, Dfa, Min, Grammar, Tables, Stats };

/// The value of --dump, a list with commas. Throws RequestError.
std::vector<Stage> stages_named(std::string_view list);

/// Turns a graph in DOT into SVG, or gives nothing if it cannot.
using GraphLayout = std::function<std::optional<std::string>(std::string_view dot)>;

struct DumpRequest {
  std::vector<Stage> stages = {};  ///< Empty for a bare --dump.
  Format format = Format::Text;
  std::optional<std::string> start = {};   ///< --start: only what this condition reaches.
  std::optional<std::uint32_t> rule = {};  ///< --rule: only what leads to this rule.
  bool trace = false;                      ///< With `min`, the splits of the partition.
  GraphLayout layout = {};                 ///< For the explorer page; may be unset.
};

/// Throws RequestError, and SpecError if a stage passes a limit.
void write_dump(std::ostream& out, const Spec& spec, const Scanner& scanner, const Limits& limits,
                const DumpRequest& request);

}  // namespace lexgen
