// Whether a spec's code can be built and run alone shows only by trying. The first program tries
// with less and less of it, and all others then get the same.
#include "lexgen/cli/run_bench.hpp"

#include <filesystem>
#include <iostream>

#include "lexgen/cli/bench_inputs.hpp"
#include "lexgen/cli/files.hpp"
#include "lexgen/cli/process.hpp"
#include "lexgen/cli/timing.hpp"
#include "lexgen/inspect/bench/flex_spec.hpp"
#include "lexgen/inspect/layout.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/paths.hpp"

namespace lexgen::cli {
namespace {

/// The `flex` on the PATH may be lexgen itself.
bool is_flex_installed() {
  const std::optional<ProcessResult> version = run_process({"flex", "--version"});
  return version && version->succeeded && version->out.find("lexgen") == std::string::npos;
}

class BenchRun {
 public:
  BenchRun(const CompiledSpec& compiled, const Invocation& invocation, Terminal& terminal)
      : spec_(compiled.spec),
        invocation_(invocation),
        terminal_(terminal),
        ways_(ways_to_keep_code(spec_)),
        report_{.chosen = compiled.scanner.choice.engine, .has_places = invocation.with_places} {
    for (const auto* paths : {&invocation.specs, &spec_.included}) {
      for (const std::string& path : *paths) {
        folders_.push_back(std::filesystem::absolute(path_named(path)).parent_path().string());
      }
    }
    if (ways_.size() == 1) report_.why_left_out = "only its own program can call this yylex()";
  }

  BenchReport run() {
    read_inputs();
    const Engine asked = invocation_.options.engine;
    const std::vector engines = asked == Engine::Auto ? engines_for(spec_) : std::vector{asked};
    for (const Engine engine : engines) {
      terminal_.say("bench", fmt::format("compiling the {} engine ({} of {})", engine_name(engine),
                                         report_.engines.size() + 1, engines.size()));
      report_.engines.push_back(time_engine(engine));
    }
    if (!spec_.is_native() && is_flex_installed()) {
      report_.peers.push_back(time_flex({"flex"}));
      report_.peers.push_back(time_flex({"flex", "-Cf"}));
    }
    report_.code = ways_.front();
    return report_;
  }

 private:
  void read_inputs() {
    const std::vector<std::string>& inputs = invocation_.bench_inputs;
    const std::vector<std::string> files = files_among(inputs);
    report_.files = files.size();
    for (const std::string& file : files) {
      const std::string text = read_file(file);
      report_.input_bytes += text.size();
      append_timed_text(input_, text);
    }
    if (report_.input_bytes != 0) return;
    throw std::runtime_error((inputs.size() == 1 ? quoted_name(inputs[0]) : "each input") +
                             " is empty, so there is nothing to time");
  }

  Spec timed() const { return timed_spec(spec_, ways_.front(), invocation_.with_places); }

  BenchResult time_scanner(const std::string& name, std::string_view scanner) const {
    return time_program(name, timing_program(timed(), scanner, invocation_.with_places), folders_,
                        input_);
  }

  BenchResult time_engine(Engine engine) {
    const std::string name(engine_name(engine));
    for (;; ways_.erase(ways_.begin())) {
      try {
        BenchResult result = time_scanner(name, timed_scanner(timed(), engine, invocation_.limits));
        ways_.resize(1);
        return result;
      } catch (const SpecError& error) {
        return {.name = name, .obstacle = error.what()};
      } catch (const TimingFailure& failure) {
        if (ways_.size() == 1) throw;
        const std::string_view message = failure.what();
        if (report_.why_left_out.empty())
          report_.why_left_out = message.substr(0, message.find('\n'));
        terminal_.say("bench", "trying again with less of the spec's code");
      }
    }
  }

  BenchResult time_flex(std::vector<std::string> command) const {
    const std::string name = command.size() == 1 ? command[0] : command[0] + ' ' + command[1];
    if (spec_.options.unicode) return {.name = name, .obstacle = "flex has no %option unicode"};
    terminal_.say("bench", "compiling the scanner of " + name);
    command.insert(command.end(), {"-w", "-t"});
    const std::optional<ProcessResult> made = run_process(command, spec_for_flex(timed()));
    if (!made || !made->succeeded) {
      return {.name = name, .obstacle = made ? first_complaint(made->err) : "it cannot be run"};
    }
    try {
      return time_scanner(name, made->out);
    } catch (const TimingFailure& failure) {
      return {.name = name, .obstacle = first_complaint(failure.what())};
    }
  }

  const Spec& spec_;
  const Invocation& invocation_;
  Terminal& terminal_;
  std::string input_;
  std::vector<CodeKept> ways_;  ///< Those that may yet work.
  std::vector<std::string> folders_;
  BenchReport report_;
};

}  // namespace

void bench_engines(const CompiledSpec& compiled, const Invocation& invocation, Terminal& terminal) {
  require_text_or_json("--bench", invocation.view.format);
  write_bench_report(std::cout, BenchRun(compiled, invocation, terminal).run(),
                     invocation.view.format);
}

}  // namespace lexgen::cli
