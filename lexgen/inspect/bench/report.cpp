#include "lexgen/inspect/bench/report.hpp"

#include <ostream>
#include <span>
#include <sstream>

#include "lexgen/inspect/json.hpp"
#include "lexgen/inspect/layout.hpp"
#include "lexgen/support/format.hpp"
#include "runtime/bench/driver.hpp"

namespace lexgen {
namespace {

double millions_per_second(std::size_t count, const Timing& timing) {
  return static_cast<double>(count) / 1e6 / timing.seconds;
}

Json results_json(std::span<const BenchResult> results, const char* key, std::size_t input_bytes) {
  Json entries = Json::lines();
  for (const BenchResult& result : results) {
    Json entry = Json::object({{key, result.name}});
    if (result.timings.empty()) {
      entry.add("obstacle", result.obstacle);
    } else {
      const Timing& bulk = result.timings.front();
      entry.add("tokens", bulk.tokens);
      entry.add("errors", result.timings.back().errors);
      entry.add("mb_per_second", millions_per_second(input_bytes, bulk));
      entry.add("tokens_per_second", 1e6 * millions_per_second(bulk.tokens, bulk));
      entry.add("mb_per_second_singly", millions_per_second(input_bytes, result.timings.back()));
      entry.add("program_bytes", result.program_bytes);
    }
    entries.add(entry);
  }
  return entries;
}

Json bench_json(const BenchReport& report) {
  Json json = Json::object({{"version", kJsonVersion},
                            {"input_bytes", report.input_bytes},
                            {"files", report.files},
                            {"chosen", engine_name(report.chosen)},
                            {"places", report.has_places}});
  if (report.code != CodeKept::All) {
    json.add("left_out", report.code == CodeKept::None ? "code" : "section 3");
    json.add("why_left_out", report.why_left_out);
  }
  json.add("engines", results_json(report.engines, "engine", report.input_bytes));
  if (!report.peers.empty()) {
    json.add("peers", results_json(report.peers, "peer", report.input_bytes));
  }
  return json;
}

std::vector<std::string> bench_row(const BenchResult& result, const BenchReport& report) {
  if (result.timings.empty()) return {result.name, "-", "-", "-", "-", "-", result.obstacle};
  const Timing& bulk = result.timings.front();
  return {result.name,
          std::to_string(bulk.tokens),
          fmt::format("{:.0f}", millions_per_second(report.input_bytes, bulk)),
          fmt::format("{:.1f}", millions_per_second(bulk.tokens, bulk)),
          fmt::format("{:.0f}", millions_per_second(report.input_bytes, result.timings.back())),
          std::to_string(result.program_bytes / 1000),
          result.name == engine_name(report.chosen) ? "chosen" : ""};
}

void write_caveats(std::ostream& out, const BenchReport& report) {
  constexpr std::size_t kSmallInput = 100'000;
  if (report.code == CodeKept::AllButEpilogue) {
    out << "\nSection 3 was left out: " << report.why_left_out << '\n';
  } else if (report.code == CodeKept::None) {
    out << "\nAll the spec's code was left out: " << report.why_left_out
        << "\nSo the tokens are those of --scan, which may be far from the real scanner's.\n";
  }
  for (const BenchResult& result : report.engines) {
    if (result.timings.empty() || result.timings.back().errors == 0) continue;
    out << "\nThe tokens include " << counted(result.timings.back().errors, "error") << ".\n";
    break;
  }
  if (report.input_bytes < kSmallInput) {
    out << "\nThe processor learns so short an input by heart; a megabyte gives truer figures.\n";
  }
}

}  // namespace

std::vector<Timing> timings_in(std::string_view output) {
  using lexgen_bench::kFiguresLabel;
  std::vector<Timing> timings;
  for (std::size_t at = 0; (at = output.find(kFiguresLabel)) != std::string_view::npos;) {
    output.remove_prefix(at + kFiguresLabel.size());
    std::istringstream line{std::string(output.substr(0, output.find('\n')))};
    Timing timing;
    if (line >> timing.tokens >> timing.errors >> timing.seconds) timings.push_back(timing);
  }
  return timings;
}

void write_bench_report(std::ostream& out, const BenchReport& report, Format format) {
  if (format == Format::Json) {
    out << bench_json(report).text() << '\n';
    return;
  }
  std::vector<std::vector<std::string>> rows = {
      {"engine", "tokens", "MB/s", "million tokens/s", "MB/s singly", "size in KB", ""}};
  for (const auto* results : {&report.engines, &report.peers}) {
    for (const BenchResult& result : *results) rows.push_back(bench_row(result, report));
  }
  out << "Scanning " << counted(report.input_bytes, "byte")
      << (report.files > 1 ? fmt::format(" in {} files, each with a lexer of its own", report.files)
                           : "")
      << (report.code == CodeKept::None ? ", without the spec's code" : "")
      << (report.has_places ? ", with places" : "") << "\n\n";
  write_table(out, "<>>>>><", rows);
  write_caveats(out, report);
}

}  // namespace lexgen
