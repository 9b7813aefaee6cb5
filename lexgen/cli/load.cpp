#include "lexgen/cli/load.hpp"

#include "lexgen/analysis/warnings.hpp"
#include "lexgen/cli/files.hpp"
#include "lexgen/cli/included_files.hpp"
#include "lexgen/support/decode.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/reporter.hpp"

namespace lexgen::cli {
namespace {

std::string name_of_spec(const std::string& path) {
  return path == kStandardStream ? "<stdin>" : path;
}

bool names_a_lexer(std::string_view text) {
  return text.starts_with("%lexer") || text.find("\n%lexer") != std::string_view::npos;
}

}  // namespace

// Reading stops at the limit, which an endless input would otherwise never reach.
Source read_source(std::span<const std::string> paths, std::size_t max_bytes,
                   Diagnostics& diagnostics) {
  Source source(name_of_spec(paths.front()), "");
  std::size_t room = max_bytes;
  for (const std::string& path : paths) {
    const std::string bytes = read_file(path, room + 1);
    if (bytes.size() > room) {
      diagnostics.push_back(
          {Severity::Error, Span(),
           over_limit("the size of the spec in bytes is", max_bytes, "--max-spec-bytes")});
      return {name_of_spec(path), ""};
    }
    room -= bytes.size();
    const Source part = decode_source(name_of_spec(path), bytes);
    // Joined, the second spec's declarations would pass for rules or code of the first.
    if (names_a_lexer(part.text()) && names_a_lexer(source.text())) {
      throw RequestError(quoted_name(name_of_spec(path)) +
                         " has a %lexer line of its own; run lexgen once for each spec");
    }
    source.insert_file(static_cast<std::uint32_t>(source.text().size()), part);
  }
  return source;
}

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
      const IncludedFiles files(invocation.include_folders);
      spec = parse_spec(spec.source, invocation.options, limits, diagnostics, &files);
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
