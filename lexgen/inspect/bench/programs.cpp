#include "lexgen/inspect/bench/programs.hpp"

#include <algorithm>
#include <utility>

#include "lexgen/automata/subtrees.hpp"
#include "lexgen/emit/classic/classic.hpp"
#include "lexgen/emit/native/native.hpp"
#include "lexgen/emit/runtime_text.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

/// Code is a span of the source, so new code is added to that.
Span append_code(Spec& spec, std::string_view code) {
  const auto begin = static_cast<std::uint32_t>(spec.source.text().size());
  spec.source.insert_file(begin, Source("<bench>", std::string(code) + '\n'));
  return {begin, static_cast<std::uint32_t>(begin + code.size())};
}

template <class Predicate>
bool has_action(const Spec& spec, Predicate holds) {
  return std::ranges::any_of(spec.rules, holds, &Rule::action) ||
         std::ranges::any_of(spec.end_rules, holds, &EndRule::action);
}

bool has_action_code(const Spec& spec) {
  return has_action(spec, [](const Action& action) { return action.code.has_value(); });
}

void strip_native(Spec& spec) {
  for (Rule& rule : spec.rules) rule.action.code.reset();
  for (EndRule& rule : spec.end_rules) rule.action.code.reset();
}

/// Every match becomes a token. Of the options, only those stay that cost time on each.
void strip_classic(Spec& spec) {
  const ClassicOptions given = std::exchange(spec.options.classic, {});
  spec.options.classic.count_lines = given.count_lines;
  spec.options.default_rule = true;
  spec.uses_reject = false;
  spec.end_rules.clear();
  const Span returns = append_code(spec, "return 1;");
  spec.code.prologue = {append_code(spec, "#define ECHO return 1\n")};
  for (Rule& rule : spec.rules) rule.action = {returns, {}, returns};

  // Without its BEGIN, a rule that can give an empty token would give it for ever.
  std::erase_if(spec.rules, [](const Rule& rule) {
    return rule.pattern.tail && measure_subtrees(rule.pattern.head).back().nullable;
  });
}

/// The driver has the main() and the yywrap() that run, and needs two functions of the scanner.
void prepare_classic(Spec& spec, bool with_places) {
  ClassicOptions& options = spec.options.classic;
  options.count_lines = options.count_lines || with_places;
  options.main = options.debug = false;
  options.yywrap = true;
  std::erase(options.omitted, "yy_scan_buffer");
  std::erase(options.omitted, "yylex_destroy");
  const std::string own(spec.code.epilogue ? spec.source.text(*spec.code.epilogue) : "");
  spec.code.epilogue = append_code(spec, fmt::format(R"(int yywrap() {{
  lexgen_bench::has_ended = true;
  return 1;
}}
#undef yywrap
#define yywrap lexgen_bench_unused_wrap
#define {}wrap lexgen_bench_unused_wrap
{}
)",
                                                     options.prefix, own));
}

}  // namespace

std::vector<Engine> engines_for(const Spec& spec) {
  if (spec.is_native()) return {Engine::Table, Engine::Direct, Engine::Lanes};
  return {Engine::Table, Engine::Direct};
}

std::vector<CodeKept> ways_to_keep_code(const Spec& spec) {
  const ClassicOptions& options = spec.options.classic;
  const bool needs_a_caller =
      options.reentrant || options.cplusplus || options.bison_bridge || options.bison_locations;
  if (!spec.is_native() && needs_a_caller) return {CodeKept::None};
  if (!spec.code.epilogue) return {CodeKept::All, CodeKept::None};
  return {CodeKept::All, CodeKept::AllButEpilogue, CodeKept::None};
}

Spec timed_spec(const Spec& spec, CodeKept kept, bool with_places) {
  Spec timed = spec;
  if (kept != CodeKept::All) timed.code.epilogue.reset();
  if (kept == CodeKept::None) {
    timed.code = {};
    timed.is_native() ? strip_native(timed) : strip_classic(timed);
  }
  if (!timed.is_native()) prepare_classic(timed, with_places);
  return timed;
}

std::string timed_scanner(Spec timed, Engine engine, const Limits& limits) {
  timed.options.engine = engine;
  const auto emit = timed.is_native() ? emit_native : emit_classic;
  return emit(timed, compile(timed, limits), {"<scanner>", ""}).scanner;
}

std::string timing_program(const Spec& timed, std::string_view scanner, bool with_places) {
  const bool has_values =
      has_action_code(timed) || has_action(timed, [](const Action& action) {
        return std::ranges::any_of(action.lists(), [](const ScreenerWords& words) {
          return words.conversion != Conversion::None;
        });
      });
  const std::string timing =
      timed.is_native()
          ? fmt::format("time_native<::{}, {}, {}>", timed.lexer_name, has_values, with_places)
          : "time_classic<yy_scan_buffer, yylex, yylex_destroy>";
  return fmt::format(R"({}
#define main lexgen_bench_unused_main
{}
#undef main
int main() {{ lexgen_bench::{}(); }}
)",
                     RuntimeText().take("runtime/bench/driver.hpp"), scanner, timing);
}

void append_timed_text(std::string& input, std::string_view text) {
  input.append(std::to_string(text.size())).append(1, '\n').append(text);
}

}  // namespace lexgen
