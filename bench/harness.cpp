// Checks that the chosen cases agree, and then hands them to Google Benchmark.
#include "bench/harness.hpp"

#include <benchmark/benchmark.h>

#include <iostream>
#include <map>
#include <regex>
#include <stdexcept>
#include <utility>
#include <vector>

namespace bench {
namespace {

std::vector<Case>& all_cases() {
  static std::vector<Case> cases;
  return cases;
}

std::string column_of(const Case& entry) { return entry.task + "/" + entry.input; }
std::string name_of(const Case& entry) { return column_of(entry) + "/" + entry.contestant; }

std::vector<Case> chosen_cases() {
  const std::regex filter(benchmark::GetBenchmarkFilter());
  std::vector<Case> chosen = all_cases();
  std::erase_if(chosen,
                [&](const Case& entry) { return !std::regex_search(name_of(entry), filter); });
  benchmark::SetBenchmarkFilter(".");
  return chosen;
}

void require_equal_tokens(const std::vector<Case>& cases) {
  std::map<std::string, std::pair<std::string, std::uint64_t>> firsts;
  for (const Case& entry : cases) {
    if (!entry.check) continue;
    const std::uint64_t digest = entry.check();
    const auto& [rival, wanted] =
        firsts.try_emplace(column_of(entry), entry.contestant, digest).first->second;
    if (digest != wanted) {
      throw std::runtime_error(name_of(entry) + " gives other tokens than " + rival);
    }
  }
}

void time_case(benchmark::State& state, const Case& entry) {
  const std::size_t bytes = entry.run();
  while (state.KeepRunning()) benchmark::DoNotOptimize(entry.run());
  state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(bytes));
  if (entry.role == Role::Baseline) state.SetLabel("baseline");
}

}  // namespace

void add_case(Case entry) noexcept { all_cases().push_back(std::move(entry)); }

}  // namespace bench

int main(int argc, char** argv) try {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  const std::vector<bench::Case> cases = bench::chosen_cases();
  bench::require_equal_tokens(cases);
  for (const bench::Case& entry : cases) {
    auto* added =
        benchmark::RegisterBenchmark(bench::name_of(entry).c_str(), bench::time_case, entry);
    if (entry.has_threads) added->UseRealTime();
  }
  return benchmark::RunSpecifiedBenchmarks() == 0 ? 1 : 0;
} catch (const std::exception& error) {
  std::cerr << "error: " << error.what() << '\n';
  return 1;
}
