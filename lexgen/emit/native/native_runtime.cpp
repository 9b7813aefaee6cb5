#include "lexgen/emit/native/native_runtime.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <set>
#include <span>
#include <utility>

#include "lexgen/emit/native/program_code.hpp"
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

constexpr std::string_view kInterfaceFile = "runtime/native/optional_members.hpp";
constexpr std::string_view kGroupsFile = "runtime/native/lexer_with_groups.hpp";
constexpr std::string_view kVariablesFile = "runtime/native/lexer_with_variables.hpp";
constexpr std::string_view kCFile = "runtime/native/c_lexer.hpp";
constexpr auto kSourceFiles = std::to_array<std::string_view>(
    {"runtime/native/values/symbol_table.cpp", "runtime/native/values/value_store.cpp",
     "runtime/native/lexer_core.cpp"});

/// The machine declares what it calls of each, so a lexer without the features can leave it out.
constexpr std::array<std::pair<std::string_view, runtime::Features>, 6> kOptionalFiles = {{
    {"runtime/native/input/encoding.hpp", runtime::kDecoder},
    {"runtime/native/machine/threaded_lanes.hpp", runtime::kLanes},
    {"runtime/native/match/replacing_match.hpp", runtime::kReplacesIllFormed},
    {"runtime/native/values/case_folding.hpp", runtime::kFolds},
    {"runtime/native/values/reals.hpp", runtime::kReadsReal | runtime::kGroups},
    {"runtime/native/values/strings.hpp", runtime::kUnquotes},
}};

/// All that the Program of any spec may need.
constexpr auto kProgramFiles = std::to_array<std::string_view>(
    {"runtime/native/routines.hpp", "runtime/native/lanes/lane_format.hpp",
     "runtime/native/lanes/packed_rows.hpp", "runtime/native/values/case_folding.hpp",
     "runtime/native/values/escapes.hpp", "runtime/native/values/group_search.hpp"});

void replace_each(std::string& text, std::string_view from, std::string_view to) {
  std::string result;
  std::size_t done = 0;
  for (std::size_t at = 0; (at = text.find(from, done)) != std::string::npos;
       done = at + from.size()) {
    result.append(text, done, at - done) += to;
  }
  text = result.append(text, done);
}

/// The length of the `#if`, `#include` and `#endif` lines that start `text`, if that is all there
/// is between the two.
std::size_t conditional_includes_length(std::string_view text) {
  if (!text.starts_with("#if")) return 0;
  std::size_t end = text.find('\n');
  while (text[end - 1] == '\\' || text.substr(end + 1).starts_with("#include <")) {
    end = text.find('\n', end + 1);
  }
  constexpr std::string_view kEnd = "\n#endif\n";
  return text.substr(end).starts_with(kEnd) ? end + kEnd.size() : 0;
}

/// Joins files into the parts of a runtime. Each file and each standard header comes only once.
class PartJoiner {
 public:
  RuntimeText files;

  /// The includes go to the top, but one that shares a condition with code stays where it is.
  RuntimePart join(std::span<const std::string_view> paths) {
    std::string all;
    for (const std::string_view path : paths) all += files.take(path);
    std::set<std::string> includes;
    for (const char* header : kPromisedHeaders)
      includes.insert(fmt::format("#include <{}>\n", header));
    RuntimePart part;
    std::string conditional_includes;
    int conditions = 0;
    for (std::string_view rest = all; !rest.empty();) {
      if (const std::size_t length = conditions == 0 ? conditional_includes_length(rest) : 0) {
        conditional_includes += rest.substr(0, length);
        rest.remove_prefix(length);
        continue;
      }
      const std::string_view line = rest.substr(0, rest.find('\n') + 1);
      rest.remove_prefix(line.size());
      if (line.starts_with("#if")) ++conditions;
      if (line.starts_with("#endif")) --conditions;
      if (line.starts_with("#include <") && conditions == 0) {
        includes.emplace(line);
      } else if (line != "\n" || !part.code.ends_with("\n\n")) {
        part.code += line;
      }
    }
    for (const std::string& line : includes) {
      if (included_.insert(line).second) part.includes += line;
    }
    part.includes += conditional_includes;
    return part;
  }

 private:
  std::set<std::string> included_;
};

void settle(NativeRuntime& runtime, bool is_inline) {
  const std::string_view scope = runtime.scope;
  for (RuntimePart* part : {&runtime.front, &runtime.machine}) {
    // Inside its namespace the last part is enough, and no name of the user's can hide it.
    replace_each(part->code,
                 "lexgen::runtime::", fmt::format("{}::", scope.substr(scope.rfind(':') + 1)));
    replace_each(part->code, "namespace lexgen::runtime", fmt::format("namespace {}", scope));
    replace_each(part->code, "/*inline*/ ", is_inline ? "inline " : "");
  }
}

/// FNV-1a, which is the same with every standard library.
std::uint64_t fingerprint(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3U;
  return hash;
}

std::string include_guard() {
  std::string name = shared_runtime().scope;
  for (char& c : name) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return name;
}

std::string shielded(const RuntimePart& part) {
  const MacroShield shield = MacroShield::for_code(part.code, "");
  return part.includes + before_runtime(shield) + '\n' + part.code + after_runtime(shield);
}

}  // namespace

NativeRuntime own_runtime(const Spec& spec, const Scanner& scanner, bool is_whole) {
  const runtime::Features features = program_features(spec, scanner);
  PartJoiner joiner;
  for (const auto& [path, needs] : kOptionalFiles) {
    if ((features & needs) == 0) joiner.files.omit(path);
  }
  std::vector<std::string_view> rest = program_files(scanner);
  rest.insert(rest.begin(), kSourceFiles.begin(), kSourceFiles.end());
  std::vector<std::string_view> first = {spec.groups.empty() ? kInterfaceFile : kGroupsFile};
  if (!spec.variables.empty()) first.push_back(kVariablesFile);
  NativeRuntime runtime = {spec.lexer_name + "_runtime", joiner.join(first), joiner.join(rest)};
  replace_each(runtime.front.code, "kCompiledFeatures = kAllFeatures;",
               fmt::format("kCompiledFeatures = {:#x};", features));
  settle(runtime, is_whole);
  return runtime;
}

const NativeRuntime& shared_runtime() {
  static const NativeRuntime kShared = [] {
    PartJoiner joiner;
    std::vector<std::string_view> first = {kGroupsFile, kVariablesFile};
    first.insert(first.end(), kProgramFiles.begin(), kProgramFiles.end());
    NativeRuntime runtime = {"", joiner.join(first), joiner.join(kSourceFiles)};
    runtime.scope =
        fmt::format("lexgen_runtime_{:016x}",
                    fingerprint(LEXGEN_VERSION + runtime.front.code + runtime.machine.code));
    settle(runtime, false);
    return runtime;
  }();
  return kShared;
}

RuntimePart c_runtime(const std::string& scope) {
  PartJoiner joiner;
  joiner.files.omit(kInterfaceFile);
  NativeRuntime runtime = {scope, joiner.join(std::array{kCFile}), {}};
  settle(runtime, false);
  return runtime.front;
}

Output emit_shared_runtime() {
  const std::string banner = fmt::format(
      "// The runtime of lexgen {}, for all scanners that it writes with --runtime. Do not edit.\n",
      LEXGEN_VERSION);
  return {
      banner + include_shared_runtime(kRuntimeHeader) + '\n' + shielded(shared_runtime().machine),
      fmt::format("{0}#ifndef {1}\n#define {1}\n\n{2}\n#endif\n", banner, include_guard(),
                  shielded(shared_runtime().front))};
}

std::string include_shared_runtime(std::string_view path) {
  return fmt::format(
      "#include \"{}\"\n#ifndef {}\n"
      "#error \"{} is from another release of lexgen than this file; generate both "
      "again\"\n#endif\n",
      path, include_guard(), kRuntimeHeader);
}

/// These warnings are about style, and a project's own rules need not hold inside a generated file.
/// The core shares its casts with C, and a cast that is useless here is needed on 32 bits. MSVC
/// passes over GNU's attributes, but would warn of each.
std::string before_runtime(const MacroShield& shield) {
  return R"(#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wold-style-cast"
#ifdef __clang__
#pragma GCC diagnostic ignored "-Wcomma"
#pragma GCC diagnostic ignored "-Wweak-vtables"
#else
#pragma GCC diagnostic ignored "-Weffc++"
#pragma GCC diagnostic ignored "-Wredundant-decls"
#pragma GCC diagnostic ignored "-Wuseless-cast"
#endif
#elif defined(_MSC_VER)
#pragma warning(push)
#pragma warning(disable : 5030)
#endif
)" + shield.raised();
}

std::string after_runtime(const MacroShield& shield) {
  return shield.lowered() + R"(#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic pop
#elif defined(_MSC_VER)
#pragma warning(pop)
#endif
)";
}

}  // namespace lexgen
