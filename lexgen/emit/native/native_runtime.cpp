#include "lexgen/emit/native/native_runtime.hpp"

#include <algorithm>
#include <array>

#include "lexgen/emit/native/value_code.hpp"
#include "lexgen/emit/runtime_text.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

/// A spec's code, and a program that includes its lexer, may lean on these.
constexpr std::array kPromisedHeaders = {
    "algorithm", "array",       "cerrno",       "charconv",     "cstddef",    "cstdint",
    "cstdio",    "cstdlib",     "cstring",      "forward_list", "functional", "iosfwd",
    "iterator",  "limits",      "map",          "memory",       "new",        "optional",
    "string",    "string_view", "system_error", "type_traits",  "utility",    "vector"};

/// Renames the files' namespace, and takes their includes out, so that each can stand once for all.
/// One under a condition stays where it is.
std::string joined(std::string_view files, std::string_view name, std::set<std::string>& includes) {
  constexpr std::string_view kOwnName = "lexgen::runtime";
  std::string text;
  int conditions = 0;
  while (!files.empty()) {
    std::string line(files.substr(0, files.find('\n')));
    files.remove_prefix(std::min(line.size() + 1, files.size()));
    if (line.starts_with("#if")) ++conditions;
    if (line.starts_with("#endif")) --conditions;
    if (line.starts_with("#include <") && conditions == 0) {
      includes.insert(line);
    } else if (!line.empty() || !text.ends_with("\n\n")) {
      if (const std::size_t at = line.find(kOwnName); at != std::string::npos) {
        // Inside its namespace the last part is enough, and no name of the user's can hide it.
        const bool is_use = line.compare(at + kOwnName.size(), 2, "::") == 0;
        line.replace(at, kOwnName.size(), is_use ? name.substr(name.rfind(':') + 1) : name);
      }
      text += line + '\n';
    }
  }
  return text;
}

}  // namespace

NativeRuntime::NativeRuntime(const Spec& spec, const Scanner& scanner) {
  for (const char* header : kPromisedHeaders)
    front_includes.insert(fmt::format("#include <{}>", header));
  const std::string name = spec.lexer_name + "_runtime";
  RuntimeText files;
  if (!spec.options.native.detects_encoding) files.omit("runtime/native/input/encoding.hpp");
  const bool has_reals = std::ranges::any_of(scanner.actions.actions, [](const auto& action) {
    return action.convert == runtime::Convert::Real;
  });
  if (!has_reals && spec.groups.empty()) files.omit("runtime/native/values/reals.hpp");
  const bool decodes = std::ranges::any_of(scanner.actions.actions, [](const auto& action) {
    return action.form.decode == runtime::Decode::C ||
           action.form.decode == runtime::Decode::Doubled;
  });
  if (!decodes) files.omit("runtime/native/values/strings.hpp");
  std::string first = files.take("runtime/native/lexer.hpp");
  for (const std::string_view file : group_files(spec, scanner.actions)) first += files.take(file);
  front = joined(first, name, front_includes);
  std::string rest = files.take("runtime/native/lexer_calls.hpp");
  if (!scanner.actions.delimiters.empty()) rest += files.take("runtime/native/match/delimited.hpp");
  if (scanner.lanes) rest += files.take("runtime/native/lanes/threaded_lanes.hpp");
  for (const std::string_view file : value_files(scanner)) rest += files.take(file);
  machine = joined(rest, name, machine_includes);
  std::erase_if(machine_includes,
                [&](const std::string& line) { return front_includes.contains(line); });
}

}  // namespace lexgen
