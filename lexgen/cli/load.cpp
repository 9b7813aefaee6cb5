#include "lexgen/cli/load.hpp"

#include <fmt/core.h>

#include <utility>

#include "lexgen/analysis/warnings.hpp"
#include "lexgen/cli/files.hpp"
#include "lexgen/spec/parser.hpp"
#include "lexgen/support/decode.hpp"

namespace lexgen::cli {
namespace {

/// Several files are named `a.l+b.l`, since lines then count in the joined text. Reading stops at
/// the limit, which an endless input would otherwise never reach.
Source read_source(std::span<const std::string> paths, std::size_t max_bytes,
                   Diagnostics& diagnostics) {
  std::string name;
  std::string text;
  std::size_t room = max_bytes;
  for (const std::string& path : paths) {
    name.append(name.empty() ? "" : "+").append(path == kStandardStream ? "<stdin>" : path);
    const std::string bytes = read_file(path, room + 1);
    if (bytes.size() > room) {
      diagnostics.push_back(
          {Severity::Error,
           {},
           fmt::format("the spec has more than {} bytes; --max-spec-bytes raises the limit",
                       max_bytes)});
      return {name, text};
    }
    room -= bytes.size();
    text += decode_source(name, bytes).text();
  }
  return {name, text};
}

}  // namespace

std::optional<CompiledSpec> load_spec(std::span<const std::string> paths,
                                      const Invocation& invocation, Terminal& terminal) {
  const Limits& limits = invocation.limits;
  Diagnostics diagnostics;
  CompiledSpec result = {{read_source(paths, limits.max_spec_bytes, diagnostics)}, {}};
  Spec& spec = result.spec;
  if (invocation.specs.empty() && spec.source.text().empty() && diagnostics.empty()) {
    throw RequestError("no spec was named, and standard input is empty");
  }
  try {
    if (!has_errors(diagnostics)) {
      spec = parse_spec(spec.source, invocation.options, limits, diagnostics);
    }
    if (!has_errors(diagnostics)) {
      result.scanner = compile(spec, limits);
      find_warnings(spec, result.scanner, limits, invocation.warnings, diagnostics);
    }
  } catch (const SpecError& error) {
    diagnostics.push_back(error.diagnostic());
  }
  filter_warnings(spec, invocation.warnings, diagnostics);
  terminal.report(diagnostics, spec.source, invocation.view.format);
  if (has_errors(diagnostics)) return std::nullopt;
  return result;
}

}  // namespace lexgen::cli
