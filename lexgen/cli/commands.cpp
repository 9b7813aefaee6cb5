#include "lexgen/cli/commands.hpp"

#include <iostream>
#include <utility>

#include "lexgen/cli/files.hpp"
#include "lexgen/cli/generate.hpp"
#include "lexgen/cli/help.hpp"
#include "lexgen/cli/import_antlr.hpp"
#include "lexgen/cli/load.hpp"
#include "lexgen/cli/process.hpp"
#include "lexgen/cli/run_bench.hpp"
#include "lexgen/cli/system.hpp"
#include "lexgen/inspect/compare/compare.hpp"
#include "lexgen/inspect/scan/scan.hpp"

namespace lexgen::cli {
namespace {

std::optional<std::string> lay_out_with_graphviz(std::string_view dot) {
  std::optional<ProcessResult> result = run_process({"dot", "-Tsvg"}, dot);
  if (!result || !result->succeeded) return std::nullopt;
  return std::move(result->out);
}

void dump_stages(const CompiledSpec& compiled, const Invocation& invocation) {
  DumpRequest request = invocation.view;
  request.layout = lay_out_with_graphviz;
  write_dump(std::cout, compiled.spec, compiled.scanner, invocation.limits, request);
}

Status scan_input(const CompiledSpec& compiled, const Invocation& invocation, Terminal& terminal) {
  const InputFile input(invocation.operand);
  const DumpRequest& view = invocation.view;
  const ScanResult result =
      write_scan(std::cout, compiled.spec, compiled.scanner, invocation.limits,
                 {view.format, view.start, view.trace},
                 [&](char* buffer, std::size_t size) { return input.read(buffer, size); });
  std::cout.flush();
  for (const std::string& note : result.notes) terminal.say("note", note);
  return result.error_tokens == 0 ? Status::Done : Status::Fault;
}

Status compare_specs(const Spec& spec, const Invocation& invocation, Terminal& terminal) {
  const std::optional<CompiledSpec> other =
      load_spec({&invocation.operand, 1}, invocation, terminal);
  const bool alike = other && write_comparison(std::cout, spec, other->spec, invocation.limits,
                                               invocation.view.format);
  return alike ? Status::Done : Status::Fault;
}

/// Somebody who types a bare `lexgen` wants a hint, not a program that waits.
std::vector<std::string> spec_paths_of(const Invocation& invocation) {
  if (!invocation.specs.empty()) return invocation.specs;
  if (invocation.program == "lexgen" && is_terminal(kStandardInput)) {
    throw RequestError("no spec was named");
  }
  return {std::string(kStandardStream)};
}

}  // namespace

Status run_command(const Invocation& invocation, Terminal& terminal) {
  const Command command = invocation.command;
  if (command == Command::Help || command == Command::Version) {
    std::cout << (command == Command::Help ? help_text() : version_text(invocation.program));
    return Status::Done;
  }
  if (command == Command::FromAntlr) return import_antlr(invocation, terminal);
  if (!invocation.runtime_folder.empty() && invocation.specs.empty() &&
      invocation.options.output_file.empty() && !invocation.options.to_stdout) {
    generate_runtime(invocation);
    return Status::Done;
  }
  const std::vector<std::string> paths = spec_paths_of(invocation);
  const std::optional<CompiledSpec> compiled = load_spec(paths, invocation, terminal);
  if (!compiled) return Status::Fault;
  try {
    if (command == Command::Scan) return scan_input(*compiled, invocation, terminal);
    if (command == Command::Compare) return compare_specs(compiled->spec, invocation, terminal);
    if (command == Command::Bench) bench_engines(*compiled, invocation, terminal);
    if (command == Command::Dump) dump_stages(*compiled, invocation);
    if (command == Command::Generate) generate(*compiled, paths, invocation);
    return Status::Done;
  } catch (const SpecError& error) {
    terminal.report({error.diagnostic()}, compiled->spec.source, invocation.view.format);
    return Status::Fault;
  }
}

}  // namespace lexgen::cli
