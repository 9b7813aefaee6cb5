// Any spec that parses goes through every stage, and its tables must give the tokens that brute
// force does. The texts are its own third section, and some that cover its transitions.
#include <algorithm>
#include <sstream>
#include <vector>

#include "lexgen/analysis/warnings.hpp"
#include "lexgen/compile.hpp"
#include "lexgen/emit/classic/classic.hpp"
#include "lexgen/emit/native/native.hpp"
#include "lexgen/inspect/dump/dump.hpp"
#include "lexgen/inspect/scan/interpreter.hpp"
#include "lexgen/spec/parser.hpp"
#include "lexgen/support/decode.hpp"
#include "tests/fuzz/target.hpp"
#include "tests/helpers/oracle.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/table_matcher.hpp"

namespace lexgen::testing {
namespace {

constexpr std::size_t kLongestText = 24;

std::vector<std::string> texts_for(const Spec& spec, const Dfa& dfa, ConditionId start,
                                   Random& random) {
  const std::vector<std::string> covering =
      covering_inputs(dfa, start_state(dfa, entry_at("", 0, start)));
  const auto pieces = [&] {
    std::string text;
    for (int i = 0; i < 3; ++i) text += random.pick(covering);
    return text;
  };
  std::vector<std::string> texts = {pieces(), pieces()};
  if (spec.options.native.replaces_ill_formed) {
    std::ranges::replace(texts[1], '\xFF', random.one_in(2) ? '\xE2' : '\x82');
  }
  if (spec.code.epilogue) texts.emplace_back(spec.source.text(*spec.code.epilogue));
  for (std::string& text : texts) text.resize(std::min(text.size(), kLongestText));
  return texts;
}

/// Whether a spec's tokens are more than the oracle's matches.
bool has_words_beyond_oracle(const Spec& spec) {
  return std::ranges::any_of(spec.rules, [&](const Rule& rule) {
    const ScreenerWords& words = rule.action.words;
    return words.has_delimiter() || words.continues || words.after || words.rescans ||
           words.uses_memory() || !rule.action.otherwise.empty() ||
           (rule.pattern.line_start && spec.options.native.any_newline);
  });
}

/// Whatever a walk finds, the search must find too.
void check_groups(const Spec& spec, const ScannedMatch& match) {
  if (match.groups.empty()) return;
  GroupNumbers numbers;
  for (const std::string& name : spec.groups) numbers.emplace(name, numbers.size());
  const Limits limits = fuzzing_limits();
  GroupBudget budget = {limits};
  const GroupPlans search = {
      {{{}, group_program(spec.rule(match.rule).pattern.head, {}, numbers, budget)}}, {}};
  std::vector<std::size_t> marks(2 * numbers.size(), runtime::kNoMark);
  search.find(1, as_automata_read(spec, match.token.own_text()), marks.data());
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    require(match.groups[i] == runtime::between_marks(match.token.own_text(), &marks[2 * i]),
            "a walk finds the groups that the search does");
  }
}

/// The whole runtime, fed in random pieces.
void check_interpreter(const Spec& spec, const Scanner& scanner, const Matcher& oracle,
                       std::string_view text, ConditionId start, Random& random) {
  // The runtime passes over a byte-order mark, of which the oracle knows nothing.
  if (text.starts_with("\xEF\xBB\xBF") || spec.options.native.detects_encoding) return;
  std::string_view unread = text;
  const auto read = [&](char* buffer, std::size_t size) {
    const std::size_t count = unread.copy(buffer, std::min(size, 1 + random.below(8)));
    unread.remove_prefix(count);
    return count;
  };
  std::size_t offset = 0;
  interpret(spec, scanner, start, read, [&](const ScannedMatch& match) {
    require(match.token.offset + match.earlier == offset, "each match begins where the last ended");
    check_groups(spec, match);
    const OracleToken found = {match.rule, offset, match.token.text.size() - match.earlier};
    offset += found.length;
    if (found.offset == text.size() || has_words_beyond_oracle(spec)) return;
    const OracleToken expected = oracle(text, found.offset, match.condition);
    // An empty token that would come again and again gives way to an error.
    const bool breaks_stall = expected.length == 0 && match.rule == RuleId::None;
    require(found == expected || breaks_stall, "the runtime finds the oracle's token");
  });
  require(offset == text.size(), "the runtime reads all of its input");
}

void check_tokens(const Spec& spec, const Scanner& scanner, Random& random) {
  const Matcher oracle = brute_force_matcher(spec);
  const auto start = make_id<ConditionId>(random.below(spec.conditions.size()));
  for (const std::string& text : texts_for(spec, scanner.minimal, start, random)) {
    require(has_words_beyond_oracle(spec) || tokenise(spec, table_matcher(spec, scanner), text,
                                                      start) == tokenise(spec, oracle, text, start),
            "the tables give the oracle's tokens");
    check_interpreter(spec, scanner, oracle, text, start, random);
  }
}

/// These are slow, so an input meets only one of them.
void run_a_later_stage(const Spec& spec, const Scanner& scanner, Random& random) {
  const Limits limits = fuzzing_limits();
  const std::size_t choice = random.below(8);
  if (choice == 0) {
    const OutputNames names = {"out.c", random.one_in(2) ? "out.h" : ""};
    const Output output = (spec.is_native() ? emit_native : emit_classic)(spec, scanner, names);
    require(!output.scanner.empty(), "a scanner is written");
  } else if (choice <= 2) {
    Diagnostics warnings;
    find_warnings(spec, scanner, limits, {true, false, {}}, warnings);
    require(!has_errors(warnings), "the search for warnings finds only warnings");
  } else if (choice == 3) {
    const auto stage = make_id<Stage>(random.below(number(Stage::Stats) + 1));
    const Format format = random.one_in(2) ? Format::Text : Format::Json;
    std::ostringstream out;
    write_dump(out, spec, scanner, limits,
               {.stages = {stage}, .format = format, .trace = stage == Stage::Min});
    require(out.good(), "a dump is written");
  }
}

}  // namespace

void fuzz(std::string_view data) {
  Diagnostics diagnostics;
  Spec spec = parse_spec(decode_source("fuzz.l", data), {}, fuzzing_limits(), diagnostics);
  if (has_errors(diagnostics)) return;
  Random random(std::hash<std::string_view>()(data));
  if (spec.options.keywords == KeywordPlacement::Auto && random.one_in(2)) {
    spec.options.keywords = KeywordPlacement::Screener;
  }
  try {
    const Scanner scanner = compile(spec, fuzzing_limits());
    check_tokens(spec, scanner, random);
    run_a_later_stage(spec, scanner, random);
  } catch (const SpecError& error) {
    require(error.diagnostic().span.end <= spec.source.text().size(), "an error has a place");
  }
}

}  // namespace lexgen::testing
