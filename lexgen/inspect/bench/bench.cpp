// User code needs the rest of the user's program, so it is left out. What remains scans as --scan
// does: screener words apply, and in a classic spec every match is a token.
#include "lexgen/inspect/bench/bench.hpp"

#include <ostream>
#include <sstream>
#include <utility>

#include "lexgen/automata/subtrees.hpp"
#include "lexgen/emit/classic/classic.hpp"
#include "lexgen/emit/native/native.hpp"
#include "lexgen/emit/runtime_text.hpp"
#include "lexgen/inspect/json.hpp"
#include "lexgen/inspect/layout.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

void strip_native(Spec& spec) {
  spec.lexer_name = "measured::Lexer";
  for (Rule& rule : spec.rules) rule.action.code.reset();
  for (EndRule& rule : spec.end_rules) rule.action.code.reset();
}

/// Of the options, only those stay that cost time on each token.
void strip_classic(Spec& spec) {
  const ClassicOptions given = std::exchange(spec.options.classic, {});
  spec.options.classic.count_lines = given.count_lines;
  spec.options.classic.yywrap = false;
  spec.options.default_rule = true;
  spec.uses_reject = false;
  spec.end_rules.clear();

  // Code is a span of the source, so the source gets the code that the rules need.
  std::string text(spec.source.text());
  const auto append = [&text](std::string_view code) {
    const auto begin = static_cast<std::uint32_t>(text.append("\n").size());
    return Span{begin, static_cast<std::uint32_t>(text.append(code).size())};
  };
  const Span returns = append("return 1;");
  spec.code.prologue = {append("#define ECHO return 1\n")};
  spec.source = Source(spec.source.name(), text);
  for (Rule& rule : spec.rules) rule.action = {returns, {}, returns};

  // Without its BEGIN, a rule that can give an empty token would give it for ever.
  std::erase_if(spec.rules, [](const Rule& rule) {
    return rule.pattern.tail && measure_subtrees(rule.pattern.head).back().nullable;
  });
}

struct Speed {
  std::size_t tokens = 0;
  double seconds = 0;
};

std::vector<Speed> speeds_in(const std::string& output) {
  std::istringstream lines(output);
  std::vector<Speed> speeds;
  for (Speed speed; lines >> speed.tokens >> speed.seconds;) speeds.push_back(speed);
  return speeds;
}

double millions_per_second(std::size_t count, const Speed& speed) {
  return static_cast<double>(count) / 1e6 / speed.seconds;
}

Json bench_json(std::span<const BenchResult> results, Engine chosen, std::size_t input_bytes) {
  Json engines = Json::lines();
  for (const BenchResult& result : results) {
    Json entry = Json::object({{"engine", engine_name(result.engine)}});
    const std::vector<Speed> speeds = speeds_in(result.output);
    if (speeds.empty()) {
      entry.add("obstacle", result.obstacle);
    } else {
      entry.add("tokens", speeds[0].tokens);
      entry.add("mb_per_second", millions_per_second(input_bytes, speeds[0]));
      entry.add("tokens_per_second", static_cast<double>(speeds[0].tokens) / speeds[0].seconds);
      entry.add("mb_per_second_singly", millions_per_second(input_bytes, speeds.back()));
      entry.add("program_bytes", result.program_bytes);
    }
    engines.add(entry);
  }
  return Json::object({{"version", kJsonVersion},
                       {"input_bytes", input_bytes},
                       {"chosen", engine_name(chosen)},
                       {"engines", engines}});
}

}  // namespace

std::vector<Engine> engines_for(const Spec& spec) {
  if (spec.is_native()) return {Engine::Table, Engine::Direct, Engine::Lanes};
  return {Engine::Table, Engine::Direct};
}

std::string bench_program(const Spec& spec, Engine engine, const Limits& limits) {
  Spec bare = spec;
  bare.code = {};
  bare.options.engine = engine;
  bare.options.line_directives = false;
  const auto strip = spec.is_native() ? strip_native : strip_classic;
  const auto emit = spec.is_native() ? emit_native : emit_classic;
  strip(bare);
  return fmt::format("{}\n{}\nint main() {{ lexgen_bench::{}(); }}\n",
                     RuntimeText().take("runtime/bench/driver.hpp"),
                     emit(bare, compile(bare, limits), {"bench.cpp", ""}).scanner,
                     spec.is_native() ? "time_native<measured::Lexer>"
                                      : "time_classic<yy_scan_buffer, yylex, yylex_destroy>");
}

void write_bench_report(std::ostream& out, std::span<const BenchResult> results, Engine chosen,
                        std::size_t input_bytes, Format format) {
  constexpr std::size_t kSmallInput = 100'000;
  if (format == Format::Json) {
    out << bench_json(results, chosen, input_bytes).text() << '\n';
    return;
  }
  std::vector<std::vector<std::string>> rows = {
      {"engine", "tokens", "MB/s", "million tokens/s", "MB/s singly", "size in KB", ""}};
  for (const BenchResult& result : results) {
    const std::string name(engine_name(result.engine));
    const std::vector<Speed> speeds = speeds_in(result.output);
    if (speeds.empty()) {
      rows.push_back({name, "-", "-", "-", "-", "-", result.obstacle});
      continue;
    }
    rows.push_back({name, std::to_string(speeds[0].tokens),
                    fmt::format("{:.0f}", millions_per_second(input_bytes, speeds[0])),
                    fmt::format("{:.1f}", millions_per_second(speeds[0].tokens, speeds[0])),
                    fmt::format("{:.0f}", millions_per_second(input_bytes, speeds.back())),
                    std::to_string(result.program_bytes / 1000),
                    result.engine == chosen ? "chosen" : ""});
  }
  out << "Scanning " << counted(input_bytes, "byte") << ", without user code\n\n";
  write_table(out, "<>>>>><", rows);
  if (input_bytes < kSmallInput) {
    out << "\nThe processor learns so short an input by heart; a megabyte gives truer figures.\n";
  }
}

}  // namespace lexgen
