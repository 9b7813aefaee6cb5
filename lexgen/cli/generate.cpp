#include "lexgen/cli/generate.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <iostream>
#include <stdexcept>
#include <system_error>
#include <vector>

#include "lexgen/cli/files.hpp"
#include "lexgen/cli/included_files.hpp"
#include "lexgen/emit/classic/classic.hpp"
#include "lexgen/emit/native/native.hpp"
#include "lexgen/emit/native/native_runtime.hpp"
#include "lexgen/inspect/dump/dump.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/paths.hpp"

namespace lexgen::cli {
namespace {

std::string stem_of(std::string_view spec_path) {
  if (spec_path == kStandardStream) return "lexer";
  const std::string name = path_named(spec_path).filename().string();
  return name.substr(0, name.rfind('.'));
}

/// In a classic spec `%option outfile` outranks -o, as in flex. In a native one the flags win.
OutputNames output_names(const Spec& spec, std::string_view spec_path,
                         const Invocation& invocation) {
  const Options& flags = invocation.options;
  OutputNames names = {spec.options.output_file, spec.options.header_file, {}, invocation.c_header};
  if (spec.is_native() && !flags.output_file.empty()) names.scanner = flags.output_file;
  if (spec.is_native() && !flags.header_file.empty()) names.header = flags.header_file;
  if (names.scanner == kStandardStream || (names.scanner.empty() && spec.options.to_stdout)) {
    names.scanner = "<stdout>";
  } else if (names.scanner.empty()) {
    const bool is_header = names.header.empty() && names.c_header.empty();
    names.scanner = spec.is_native() ? stem_of(spec_path) + (is_header ? ".hpp" : ".cpp")
                                     : classic_file_name(spec.options.classic);
  }
  return names;
}

/// A build system would wait in vain for a file that the spec sends elsewhere.
void refuse_override(const Spec& spec, std::string_view option, std::string_view asked) {
  const std::string_view text = spec.source.text();
  const std::size_t found = text.find(option.substr(0, option.find('-')), text.find("%option"));
  const auto begin = static_cast<std::uint32_t>(found == std::string_view::npos ? 0 : found);
  throw SpecError({begin, begin},
                  fmt::format("%option {} would override the output {}; remove the option", option,
                              quoted_text(asked)));
}

void check_strictly(const Spec& spec, const OutputNames& names, const Options& flags) {
  if (!flags.output_file.empty() && flags.output_file != kStandardStream) {
    if (spec.options.to_stdout && !flags.to_stdout)
      refuse_override(spec, "stdout", flags.output_file);
    if (names.scanner != flags.output_file) refuse_override(spec, "outfile", flags.output_file);
  }
  if (!flags.header_file.empty() && names.header != flags.header_file) {
    refuse_override(spec, "header-file", flags.header_file);
  }
}

/// One output includes another by a relative path if both names are absolute, or neither is.
/// Under `noline` it must, so that no folder of the build gets into it.
OutputNames comparable_names(const Spec& spec, OutputNames names) {
  const std::array all = {&names.scanner, &names.header, &names.runtime, &names.c_header};
  const auto is_absolute = [](const std::string* name) { return path_named(*name).is_absolute(); };
  if (spec.options.line_directives || std::ranges::none_of(all, is_absolute)) return names;
  for (std::string* name : all) {
    if (!name->empty()) *name = std::filesystem::absolute(path_named(*name)).string();
  }
  return names;
}

std::string in_runtime_folder(const Invocation& invocation, std::string_view name) {
  return invocation.runtime_folder + (invocation.runtime_folder.ends_with('/') ? "" : "/") +
         std::string(name);
}

bool is_unchanged(const OutputFile& file) {
  std::error_code error;
  const std::filesystem::path path = path_named(file.path);
  return file.path != kStandardStream &&
         std::filesystem::file_size(path, error) == file.text.size() &&
         read_file(file.path) == file.text;
}

/// Adds the shared runtime. An output that would not change is left alone, so that a build compiles
/// no more than it must. The depfile is always written, so that it can stand for the whole run.
void write_with_runtime(std::vector<OutputFile> files, std::span<const std::string> inputs,
                        const Invocation& invocation) {
  std::error_code error;
  std::filesystem::create_directories(path_named(invocation.runtime_folder), error);
  if (error) {
    throw std::runtime_error(
        fmt::format("cannot make the folder '{}': {}", invocation.runtime_folder, error.message()));
  }
  const Output runtime = emit_shared_runtime();
  files.push_back({in_runtime_folder(invocation, kRuntimeHeader), runtime.header});
  files.push_back({in_runtime_folder(invocation, kRuntimeSource), runtime.scanner});
  refuse_clashes(files, inputs);
  std::erase_if(files, [&](const OutputFile& file) {
    return file.path != invocation.depfile && is_unchanged(file);
  });
  write_files(files, inputs);
}

}  // namespace

void generate_runtime(const Invocation& invocation) { write_with_runtime({}, {}, invocation); }

void generate(const CompiledSpec& compiled, std::span<const std::string> spec_paths,
              const Invocation& invocation) {
  const auto& [spec, scanner] = compiled;
  OutputNames names = output_names(spec, spec_paths.front(), invocation);
  const bool shares_runtime = !invocation.runtime_folder.empty();
  if (shares_runtime && !spec.is_native()) {
    throw SpecError(
        {}, "--runtime needs a native spec, with a %lexer line; a classic scanner stands alone");
  }
  if (!names.c_header.empty() && !spec.is_native()) {
    throw SpecError(
        {}, "--c-header needs a native spec, with a %lexer line; a classic scanner is C already");
  }
  if (shares_runtime) names.runtime = in_runtime_folder(invocation, kRuntimeHeader);
  if (invocation.has_strict_outputs) check_strictly(spec, names, invocation.options);
  const Output output = spec.is_native() ? emit_native(spec, scanner, comparable_names(spec, names))
                                         : emit_classic(spec, scanner, names);

  const bool to_stdout = spec.options.to_stdout || names.scanner == "<stdout>";
  std::vector<OutputFile> files = {
      {to_stdout ? std::string(kStandardStream) : names.scanner, output.scanner}};
  if (!names.header.empty()) files.push_back({names.header, output.header});
  if (!names.c_header.empty()) files.push_back({names.c_header, output.c_header});
  std::string rule;
  if (!invocation.depfile.empty()) {
    if (to_stdout) throw RequestError("--depfile needs a target: name the scanner with -o");
    std::vector<std::string> targets = {names.scanner};
    if (!names.header.empty()) targets.push_back(names.header);
    if (!names.c_header.empty()) targets.push_back(names.c_header);
    if (shares_runtime) targets.insert(targets.begin(), invocation.depfile);
    rule = make_rule(targets, spec_paths, spec.included);
    files.push_back({invocation.depfile, rule});
  }
  std::string back_ups;
  if (spec.options.backup_report) {
    back_ups = back_up_report(spec, scanner, invocation.limits);
    files.push_back({spec.options.backup_file, back_ups});
  }
  std::vector<std::string> inputs = spec.included;
  inputs.insert(inputs.end(), spec_paths.begin(), spec_paths.end());
  shares_runtime ? write_with_runtime(files, inputs, invocation) : write_files(files, inputs);

  if (spec.options.verbose) {
    write_dump(std::cerr, spec, scanner, invocation.limits, {.stages = {Stage::Stats}});
  }
}

}  // namespace lexgen::cli
