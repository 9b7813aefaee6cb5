#include "lexgen/cli/import_antlr.hpp"

#include <array>
#include <vector>

#include "lexgen/antlr/import.hpp"
#include "lexgen/cli/files.hpp"
#include "lexgen/cli/included_files.hpp"
#include "lexgen/cli/load.hpp"

namespace lexgen::cli {
namespace {

/// Notes the files that are read, so that the output can replace none of them.
class GrammarFiles : public IncludedFiles {
 public:
  GrammarFiles(std::span<const std::string> folders, std::vector<std::string>& paths)
      : IncludedFiles(folders), paths_(paths) {}

  std::string read(const std::string& path, std::size_t max_bytes) const override {
    paths_.push_back(path);
    return IncludedFiles::read(path, max_bytes);
  }

 private:
  std::vector<std::string>& paths_;
};

}  // namespace

Status import_antlr(const Invocation& invocation, Terminal& terminal) {
  std::vector<std::string> inputs = {invocation.operand};
  Diagnostics diagnostics;
  Spec grammar = {read_source(inputs, invocation.limits.max_spec_bytes, diagnostics),
                  invocation.options};
  std::optional<std::string> spec;
  if (diagnostics.empty()) {
    const GrammarFiles files(invocation.include_folders, inputs);
    spec = antlr::import_grammar(grammar.source, invocation.limits, diagnostics, &files);
  }
  filter_warnings(grammar, invocation.warnings, diagnostics);
  terminal.report(diagnostics, grammar.source, invocation.view.format);
  if (!spec || has_errors(diagnostics)) return Status::Fault;

  const Options& flags = invocation.options;
  const bool to_stdout = flags.to_stdout || flags.output_file.empty();
  const std::array outputs = {
      OutputFile{to_stdout ? std::string(kStandardStream) : flags.output_file, *spec}};
  write_files(outputs, inputs);
  return Status::Done;
}

}  // namespace lexgen::cli
