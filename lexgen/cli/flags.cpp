#include "lexgen/cli/flags.hpp"

#include <array>
#include <charconv>
#include <limits>
#include <vector>

#include "lexgen/support/format.hpp"

namespace lexgen::cli {
namespace {

using enum FlagValue;

void refuse_fault(const std::optional<std::string>& fault) {
  if (fault) throw RequestError(*fault);
}

/// A whole number from 1 to `largest`, which K, M or G multiplies by a power of 1024.
std::size_t parse_count(std::string_view flag, std::string_view text, std::size_t largest) {
  const std::size_t suffix =
      text.empty() ? std::string_view::npos : std::string_view("KMG").find(text.back());
  const std::size_t shift = suffix == std::string_view::npos ? 0 : 10 * (suffix + 1);
  const char* const end = text.data() + text.size() - (shift == 0 ? 0 : 1);
  std::size_t count = 0;
  const auto [stop, error] = std::from_chars(text.data(), end, count);
  if (error != std::errc() || stop != end || count == 0 || count > largest >> shift) {
    throw RequestError(
        fmt::format("--{} takes a whole number from 1 to {}, not '{}'", flag, largest, text));
  }
  return count << shift;
}

/// Counts of states and places in a spec are held in 32 bits, with a few values to spare.
constexpr std::size_t kLargestCount = 4'000'000'000;
constexpr std::size_t kAnySize = std::numeric_limits<std::size_t>::max();

template <Command Chosen>
void choose_command(Invocation& invocation, FlagArgument operand) {
  const bool imports = Chosen == Command::FromAntlr || invocation.command == Command::FromAntlr;
  if (invocation.command != Command::Generate && imports) {
    throw RequestError("--from-antlr takes one grammar, and goes with no other command");
  }
  if (invocation.command != Command::Generate && invocation.command != Chosen) {
    throw RequestError("give only one of --check, --dump, --scan, --compare and --bench");
  }
  if (operand && invocation.command == Chosen) {
    throw RequestError("--scan and --compare take one file in a run");
  }
  invocation.command = Chosen;
  invocation.operand = operand.value_or("");
}

void add_bench_input(Invocation& invocation, FlagArgument path) {
  choose_command<Command::Bench>(invocation, {});
  invocation.bench_inputs.emplace_back(path.value_or(""));
}

void choose_dump(Invocation& invocation, FlagArgument list) {
  choose_command<Command::Dump>(invocation, {});
  if (!list) return;
  for (const Stage stage : stages_named(*list)) invocation.view.stages.push_back(stage);
}

Flag setting_flag(const char* name, std::string_view choices, const char* help) {
  return {"Generating",
          0,
          name,
          Required,
          choices,
          help,
          [name](Invocation& invocation, FlagArgument value) {
            refuse_fault(apply_option(invocation.options, name, value));
          }};
}

Flag flex_flag(const FlexFlag& flag) {
  return {"Generating",
          flag.letter,
          flag.name,
          flag.value,
          flag.value_name,
          std::string(flag.help),
          [&flag](Invocation& invocation, FlagArgument value) {
            refuse_fault(apply_flex_flag(invocation.options, flag, value));
          }};
}

Flag limit_flag(const char* name, std::size_t Limits::* limit, std::string_view what,
                std::size_t largest = kLargestCount) {
  constexpr std::size_t kMebibyte = std::size_t{1} << 20;
  const std::size_t preset = Limits().*limit;
  return {"Limits",
          0,
          name,
          Required,
          "N",
          preset % kMebibyte == 0 ? fmt::format("{} ({}M)", what, preset / kMebibyte)
                                  : fmt::format("{} ({})", what, preset),
          [=](Invocation& invocation, FlagArgument value) {
            invocation.limits.*limit = parse_count(name, value.value_or(""), largest);
          }};
}

std::vector<Flag> inspection_flags() {
  constexpr std::string_view kSection = "Looking inside (no scanner is written)";
  return {
      {kSection, 0, "check", None, "", "give the diagnostics only", choose_command<Command::Check>},
      {kSection, 0, "dump", Optional, "STAGE,...",
       "print ast, classes, nfa, dfa, min, grammar, tables or stats", choose_dump},
      {kSection, 0, "scan", Required, "FILE", "print the tokens of FILE; - is standard input",
       choose_command<Command::Scan>},
      {kSection, 0, "compare", Required, "FILE",
       "prove that another spec tokenises alike, or show where not",
       choose_command<Command::Compare>},
      {kSection, 0, "bench", Required, "FILE",
       "build each engine with $CXX and time it on files or folders", add_bench_input},
      {kSection, 0, "places", None, "", "let --bench ask for each token's line and column",
       [](Invocation& invocation, FlagArgument) { invocation.with_places = true; }},
      {kSection, 0, "format", Required, "text|json|dot|html", "for these and for diagnostics",
       [](Invocation& invocation, FlagArgument name) {
         invocation.view.format = format_named(name.value_or(""));
       }},
      {kSection, 0, "start", Required, "CONDITION", "scan from, or dump only, this start condition",
       [](Invocation& invocation, FlagArgument name) { invocation.view.start = name; }},
      {kSection, 0, "rule", Required, "N", "dump only what leads to rule N",
       [](Invocation& invocation, FlagArgument rule) {
         invocation.view.rule = parse_count("rule", rule.value_or(""), kLargestCount);
       }},
      {kSection, 0, "trace", None, "", "show each step of --scan or --dump=min",
       [](Invocation& invocation, FlagArgument) { invocation.view.trace = true; }},
  };
}

std::vector<Flag> limit_flags() {
  return {
      limit_flag("max-spec-bytes", &Limits::max_spec_bytes, "size of the spec"),
      limit_flag("max-nesting", &Limits::max_nesting, "open parentheses, scopes and definitions"),
      limit_flag("max-repeat", &Limits::max_repeat, "the n of r{n}"),
      limit_flag("max-expansion", &Limits::max_expansion, "syntax nodes, definitions pasted in"),
      limit_flag("max-nfa-states", &Limits::max_nfa_states, "NFA states"),
      limit_flag("max-states", &Limits::max_states, "DFA states"),
      limit_flag("max-steps", &Limits::max_steps, "steps of the subset construction", kAnySize),
      limit_flag("max-memory", &Limits::max_memory, "bytes held by the subset construction",
                 kAnySize),
  };
}

std::vector<Flag> remaining_flags() {
  return {
      {"Importing", 0, "from-antlr", Required, "FILE",
       "print a spec for an ANTLR 4 grammar; -o writes a file", choose_command<Command::FromAntlr>},
      {"Warnings", 'W', "", Required, "NAME",
       "turn on a warning below; also -Wno-NAME, -Wall, -Werror",
       [](Invocation& invocation, FlagArgument word) {
         refuse_fault(apply_warning_flag(invocation.warnings, word.value_or("")));
       }},
      {"About", 'h', "help", None, "", "print this text",
       [](Invocation& invocation, FlagArgument) { invocation.command = Command::Help; }},
      {"About", 'V', "version", None, "", "print the version",
       [](Invocation& invocation, FlagArgument) { invocation.command = Command::Version; }},
  };
}

}  // namespace

std::span<const Flag> all_flags() {
  static const std::vector<Flag> flags = [] {
    std::vector<Flag> all = {
        setting_flag("engine", "auto|table|direct|lanes", "how the scanner runs its automaton"),
        setting_flag("keywords", "auto|dfa|screener", "where reserved words are recognised"),
        {"Generating", 0, "runtime", Required, "DIR",
         "write the runtime there, to compile once for all scanners",
         [](Invocation& invocation, FlagArgument folder) {
           invocation.runtime_folder = folder.value_or("");
           if (invocation.runtime_folder.empty()) throw RequestError("--runtime needs a folder");
         }},
        {"Generating", 0, "c-header", Required, "FILE",
         "also write a header through which C calls a native scanner",
         [](Invocation& invocation, FlagArgument file) {
           invocation.c_header = file.value_or("");
           if (invocation.c_header.empty()) throw RequestError("--c-header needs a file");
         }},
        {"Generating", 0, "include-dir", Required, "DIR",
         "a further folder for %include and ANTLR's import",
         [](Invocation& invocation, FlagArgument folder) {
           invocation.include_folders.emplace_back(folder.value_or(""));
         }},
        {"Generating", 0, "depfile", Required, "FILE",
         "write a make rule that lists all spec files",
         [](Invocation& invocation, FlagArgument file) { invocation.depfile = file.value_or(""); }},
    };
    for (const FlexFlag& flag : flex_flags()) all.push_back(flex_flag(flag));
    all.push_back(
        {"Generating", 0, "strict-outputs", None, "",
         "refuse a spec whose %option overrides -o or --header-file",
         [](Invocation& invocation, FlagArgument) { invocation.has_strict_outputs = true; }});
    for (const auto& group : std::array{inspection_flags(), limit_flags(), remaining_flags()}) {
      all.insert(all.end(), group.begin(), group.end());
    }
    return all;
  }();
  return flags;
}

}  // namespace lexgen::cli
