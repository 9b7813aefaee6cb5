// The command line, in the grammar of getopt_long, which is flex's: grouped letters, glued or
// separate values, and any unambiguous prefix of a long flag.
#include "lexgen/cli/invocation.hpp"

#include <getopt.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <list>
#include <utility>

#include "lexgen/cli/bench_inputs.hpp"
#include "lexgen/cli/files.hpp"
#include "lexgen/cli/flags.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/paths.hpp"
#include "lexgen/support/suggest.hpp"

namespace lexgen::cli {
namespace {

/// getopt_long returns a short flag's letter, and for a long flag this plus its index.
constexpr int kFirstLongFlag = 256;

/// A flag, and its shortest prefix that keeps its meaning although other flags start with it too.
/// Most are those that flex accepts.
constexpr auto kReservedPrefixes =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"backup", "bac"},
                                                                  {"debug", "de"},
                                                                  {"ecs", "e"},
                                                                  {"interactive", "i"},
                                                                  {"lex-compat", "l"},
                                                                  {"main", "ma"},
                                                                  {"never-interactive", "ne"},
                                                                  {"noalign", "noa"},
                                                                  {"noline", "nol"},
                                                                  {"nostdinit", "nos"},
                                                                  {"nounistd", "nouni"},
                                                                  {"prefix", "pr"},
                                                                  {"stack", "sta"}});

struct GetoptTables {
  std::string letters = ":";  // The colon tells a missing value from an unknown flag.
  std::vector<option> names;
  std::list<std::string> prefixes;  // `names` points into these.
};

GetoptTables getopt_tables(std::span<const Flag> flags) {
  GetoptTables tables;
  int code = kFirstLongFlag;
  for (const Flag& flag : flags) {
    const int colons = flag.value == FlagValue::None       ? no_argument
                       : flag.value == FlagValue::Required ? required_argument
                                                           : optional_argument;
    if (flag.letter != 0) {
      tables.letters.append(1, flag.letter).append(static_cast<std::size_t>(colons), ':');
    }
    if (!flag.name.empty()) tables.names.push_back({flag.name.c_str(), colons, nullptr, code});
    for (const auto& [name, shortest] : kReservedPrefixes) {
      for (std::size_t size = shortest.size(); name == flag.name && size < name.size(); ++size) {
        tables.names.push_back(
            {tables.prefixes.emplace_back(name, 0, size).c_str(), colons, nullptr, code});
      }
    }
    ++code;
  }
  tables.names.push_back({});
  return tables;
}

const Flag& flag_with_code(int code) {
  return code >= kFirstLongFlag
             ? all_flags()[static_cast<std::size_t>(code - kFirstLongFlag)]
             : *std::ranges::find(all_flags(), static_cast<char>(code), &Flag::letter);
}

std::string spelling_of_code(int code) {
  return code >= kFirstLongFlag ? "--" + flag_with_code(code).name
                                : fmt::format("-{}", static_cast<char>(code));
}

std::string why_unknown(std::string_view word) {
  const std::string_view name = word.substr(2, word.find('=') - 2);
  std::string candidates;
  std::vector<std::string> spellings;
  for (const Flag& flag : all_flags()) {
    if (!flag.name.empty()) spellings.push_back("--" + flag.name);
    if (!name.empty() && flag.name.starts_with(name)) candidates += " --" + flag.name;
  }
  if (!candidates.empty()) return fmt::format("--{} could be any of{}", name, candidates);
  const std::string spelling = fmt::format("--{}", name);
  return "unknown flag " + spelling + did_you_mean(spelling, spellings);
}

/// Explains getopt_long's `result`, which it gave for `word`.
std::string why_refused(int result, std::string_view word) {
  if (result == ':') return spelling_of_code(optopt) + " needs a value";
  if (optopt >= kFirstLongFlag) return spelling_of_code(optopt) + " takes no value";
  return optopt == 0 ? why_unknown(word) : "unknown flag " + spelling_of_code(optopt);
}

/// In `--dump min words.l` the stage is one more spec, since the flag's value is optional.
bool is_stray_stage(const std::string& spec) {
  std::error_code unreachable;
  if (std::filesystem::exists(path_named(spec), unreachable)) return false;
  try {
    return !stages_named(spec).empty();
  } catch (const RequestError&) {
    return false;
  }
}

/// flex takes the name of a header only after an `=`, and does nothing on a bare --header-file.
/// lexgen takes the next word too, unless that is a flag or a spec.
bool follows_bare_header_flag(const std::string& word) {
  const std::string suffix = path_named(word).extension().string();
  if (word.starts_with('-') || suffix.starts_with(".l")) return true;
  std::error_code unreachable;
  if (!std::filesystem::is_regular_file(path_named(word), unreachable)) return false;
  std::ifstream file(path_named(word));
  std::string line;
  while (std::getline(file, line) && !line.starts_with("%%")) {
  }
  return line.starts_with("%%");
}

void check_combination(const Invocation& invocation) {
  const DumpRequest& view = invocation.view;
  const bool dumps = invocation.command == Command::Dump;
  if (view.start && !dumps && invocation.command != Command::Scan) {
    throw RequestError("--start goes with --scan or --dump");
  }
  for (const std::string& spec : invocation.specs) {
    if (dumps && is_stray_stage(spec)) throw RequestError("stages follow an '=': --dump=" + spec);
  }
  if (!invocation.depfile.empty() && invocation.command != Command::Generate) {
    throw RequestError("--depfile goes with writing a scanner");
  }
  if (!invocation.runtime_folder.empty() && invocation.command != Command::Generate) {
    throw RequestError("--runtime goes with writing a scanner");
  }
  if (!invocation.c_header.empty() && invocation.command != Command::Generate) {
    throw RequestError("--c-header goes with writing a scanner");
  }
  if (invocation.with_places && invocation.command != Command::Bench) {
    throw RequestError("--places goes with --bench");
  }
  if (view.rule && !dumps) throw RequestError("--rule goes with --dump");
  if ((view.format == Format::Dot || view.format == Format::Html) && !dumps) {
    throw RequestError("--format=dot and --format=html go with --dump");
  }
  if (invocation.command == Command::FromAntlr) {
    if (!invocation.specs.empty())
      throw RequestError("--from-antlr reads no spec; name its output with -o");
  } else if ((invocation.operand == kStandardStream ||
              std::ranges::count(invocation.bench_inputs, kStandardStream) != 0) &&
             (invocation.specs.empty() ||
              std::ranges::count(invocation.specs, kStandardStream) != 0)) {
    throw RequestError("the spec and the input cannot both come from standard input");
  }
}

}  // namespace

Invocation parse_command_line(std::vector<std::string> words) {
  if (words.empty()) words = {"lexgen"};
  std::vector<char*> pointers(words.size() + 1);
  std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
  const std::span arguments(pointers.data(), words.size());

  Invocation invocation;
  const std::filesystem::path path = path_named(words.front());
  invocation.program = (path.extension() == ".exe" ? path.stem() : path.filename()).string();
  invocation.options.classic.cplusplus = invocation.program.ends_with('+');
  invocation.options.posix_compat = std::getenv("POSIXLY_CORRECT") != nullptr;

  const GetoptTables tables = getopt_tables(all_flags());
  optind = 0;
  for (;;) {
    int code = getopt_long(static_cast<int>(arguments.size()), arguments.data(),
                           tables.letters.c_str(), tables.names.data(), nullptr);
    if (code == -1) break;
    if (code == '?' && optopt == '?') code = 'h';
    if (code == ':' && spelling_of_code(optopt) == "--header-file") continue;
    if (code == '?' || code == ':') {
      throw RequestError(why_refused(code, arguments[static_cast<std::size_t>(optind - 1)]));
    }
    const bool has_separate_value = optarg == arguments[static_cast<std::size_t>(optind - 1)];
    if (has_separate_value && flag_with_code(code).name == "header-file" &&
        follows_bare_header_flag(optarg)) {
      --optind;
      continue;
    }
    flag_with_code(code).apply(invocation, optarg == nullptr ? FlagArgument() : optarg);
    if (invocation.command == Command::Help || invocation.command == Command::Version) {
      return invocation;
    }
  }
  for (const char* spec : arguments.subspan(static_cast<std::size_t>(optind))) {
    invocation.specs.emplace_back(spec);
  }
  take_inputs_from_specs(invocation.bench_inputs, invocation.specs);
  check_combination(invocation);
  return invocation;
}

}  // namespace lexgen::cli
