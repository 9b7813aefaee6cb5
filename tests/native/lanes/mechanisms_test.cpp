// A lexer whose accelerators are dead still gives the right tokens. These tests fail instead.
//
// Most count the repairs. Where a mechanism has its own copy of a table, they wipe the original.
#include <gtest/gtest.h>

#include <atomic>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "runtime/native/lanes/block_worker.hpp"
#include "runtime/native/lanes/lane_walk.hpp"
#include "tests/helpers/lexer_in_memory.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/native/lanes/sixty_four_lanes.hpp"
#include "tests/native/listing.hpp"

namespace lexgen::testing {
namespace {

using runtime::Vectors;

constexpr const char* kWords = "%lexer L\n%%\nif -> If\n[a-z]+ -> Name\n[ \\n]+ -> skip\n";
constexpr const char* kSemicolons =
    "%lexer L\n%%\n\\n -> Semicolon after(Name)\n[ \\n] -> skip\n[a-z]+ -> Name\n\"+\" -> Plus\n"
    "\")\" -> Close pop\n";

/// Each lane starts with trouble, and its first token may be a part of one.
constexpr std::size_t kRepairsAtSeams = 3 * runtime::LaneWalk::kLanes;

/// What the lanes did for one block.
struct Outcome {
  runtime::Effort walk;
  std::size_t repairs = 0;
  std::size_t stops = 0;
  std::size_t known_names = 0;
  std::int64_t integers = 0;  ///< Their sum.
  std::map<std::string, std::size_t> kinds;
};

/// Drives one worker, on copies of the tables' descriptions that a test may change.
class Worker : public SpecInMemory {
 public:
  explicit Worker(const std::string& text, KeywordPlacement keywords = KeywordPlacement::Auto)
      : SpecInMemory(text, Engine::Lanes, keywords) {
    program.lanes = &tables;
  }

  void forbid_single_keywords() {
    program.routines.find_keywords = [](const runtime::Program&, runtime::KeywordQuery) {
      ADD_FAILURE() << "keywords are looked up one by one";
    };
  }

  /// The text must fit in a block.
  Outcome scan(const std::string& text, Vectors vectors = Vectors::Avx2) {
    const runtime::Byte* data = runtime::as_bytes(text.data());
    const runtime::Window window = {data, data + text.size(), 0, true};
    Outcome outcome;
    outcome.walk = worker_->walk({}, window, {data}, 0, vectors);
    const runtime::Run& run = worker_->run;
    for (runtime::Position at = {data}; at.cursor != window.limit; at = run.before(run.size)) {
      const runtime::Effort effort = worker_->fill({at, 1024, SIZE_MAX, &symbols, channels});
      if (run.size == 0) break;
      outcome.repairs += effort.repairs;
      outcome.stops += effort.stops;
      for (std::size_t row = 0; row < run.size; ++row) {
        ++outcome.kinds[spec.kinds[run.kinds[row]]];
        outcome.known_names += run.rows(0, 0).raw_token(row).symbol() != 0;
        outcome.integers += run.rows(0, 0).raw_token(row).integer();
      }
    }
    return outcome;
  }

  /// Where a thread would start its run in the last text, from that text's start.
  std::size_t first_restart() const {
    return runtime::distance(worker_->run.text, worker_->first_restart().cursor);
  }

  runtime::LaneTables tables = *program.lanes;
  runtime::SymbolTable symbols;
  runtime::ChannelUses channels;

 private:
  std::unique_ptr<runtime::BlockWorker> worker_ = runtime::make_block_worker(program, 1);
};

using Counts = std::map<std::string, std::size_t>;

TEST(TenLanes, LeaveOnlyTheirSeamsToTheOtherEnginesOnEachVectorPath) {
  for (const Vectors vectors : {Vectors{}, Vectors::Sse2, Vectors::Avx2}) {
    Worker worker(kWords);
    worker.forbid_single_keywords();
    const Outcome outcome = worker.scan(repeated("if some words\n", 2000), vectors);
    EXPECT_EQ(outcome.kinds, (Counts{{"If", 2000}, {"Name", 4000}}));
    EXPECT_LE(outcome.repairs, kRepairsAtSeams);
  }
}

TEST(TenLanes, StepInPairsOnceTheInputIsLong) {
  const runtime::Kernels& kernels = runtime::choose_kernels(Vectors::Avx2);
  if (kernels.classify == nullptr) GTEST_SKIP() << "pair steps need AVX2 or NEON";
  const SpecInMemory words(kWords);
  const runtime::LaneTables& tables = *words.program.lanes;
  constexpr std::size_t kSize = 50'000;
  const std::string text = repeated("if some words\n", 4000);
  std::vector<runtime::Byte> cells(runtime::LaneWalk::cells_for(kSize));
  std::vector<std::uint16_t> places(text.size());
  std::vector<runtime::Byte> events(text.size());
  runtime::LaneWalk lanes;
  const auto count_boundaries = [&](const std::uint32_t* entries) {
    const runtime::Byte* bytes = runtime::as_bytes(text.data());
    return lanes.walk({entries, tables.classes, tables.rows, tables.width}, {bytes, bytes}, kSize,
                      {tables.starts[0], tables.starts[0]}, kernels, cells.data(),
                      {places.data(), events.data()});
  };
  const std::uint32_t* entries = words.program.routines.lane_entries(words.program);
  const std::vector<std::uint32_t> wiped(std::size_t{tables.rows} * tables.width);
  const std::size_t count = count_boundaries(entries);
  EXPECT_LT(count_boundaries(wiped.data()), count);
  for (int block = 0; block < 5; ++block) EXPECT_EQ(count_boundaries(entries), count);
  EXPECT_EQ(count_boundaries(wiped.data()), count);
}

TEST(TenLanes, LeaveTheModesToAPassAndNotToRepairs) {
  Worker worker(kSemicolons);
  ASSERT_TRUE(worker.program.has(runtime::kModePass));
  const Outcome outcome = worker.scan(repeated("a +\nb\n\n", 2000));
  EXPECT_EQ(outcome.kinds, (Counts{{"Name", 4000}, {"Plus", 2000}, {"Semicolon", 2000}}));
  EXPECT_LE(outcome.repairs, kRepairsAtSeams);
}

TEST(TenLanes, TellWordsThatShareAnEventByTheirLengths) {
  std::string rules = "%lexer L\n%%\n";
  std::string line;
  Counts wanted;
  for (std::size_t i = 0; i < 400; ++i) {
    const std::string word = std::string(1 + i % 10, 'k') + std::to_string(10 + i / 10);
    rules += word + " -> K" + std::to_string(i) + '\n';
    line += word + '\n';
    wanted["K" + std::to_string(i)] = 5;
  }
  Worker worker(rules + "[a-z0-9]+ -> Name\n\\n -> skip\n");
  worker.forbid_single_keywords();
  const Outcome outcome = worker.scan(repeated(line, 5));
  EXPECT_EQ(outcome.kinds, wanted);
  EXPECT_LE(outcome.repairs, kRepairsAtSeams);
}

TEST(TenLanes, FindKnownNamesAheadAndDoNotStopAtNewOnes) {
  for (const Vectors vectors : {Vectors::Sse2, Vectors::Avx2}) {
    Worker worker("%lexer L\n%%\n[a-z]+ -> Name intern\n[ \\n]+ -> skip\n");
    worker.symbols.intern("known");
    const Outcome outcome = worker.scan(repeated("known new\n", 2000) + repeated(" ", 64), vectors);
    EXPECT_EQ(outcome.known_names, 2000U);
    EXPECT_EQ(outcome.stops, 0U);
  }
}

TEST(TenLanes, FindANameThatIsNotInItsFirstSlot) {
  Worker worker("%lexer L\n%%\n\\w+ -> Name intern\n\" \" -> skip\n");
  std::string text;
  for (int i = 0; i < 4000; ++i) {
    worker.symbols.intern('n' + std::to_string(i));
    text += 'n' + std::to_string(i) + ' ';
  }
  EXPECT_EQ(worker.scan(text + repeated(" ", 64)).known_names, 4000U);
}

TEST(TenLanes, ConvertShortNumbersAndPlainStringsWithoutTheGeneralCode) {
  Worker worker(
      "%lexer L\n%escapes e {\n, -> \".\"\n}\n%%\n\\d+ -> Number int\n0x\\w+ -> Number int(16)\n"
      "'\\w*' -> Text string(e)\n\" \" -> skip\n");
  runtime::Screening& screening = worker.program.screening;
  std::vector<runtime::Action> actions(screening.actions,
                                       screening.actions + screening.action_count);
  for (runtime::Action& action : actions) action.base = 2;
  screening.actions = actions.data();
  worker.program.routines.decode = [](const runtime::Program&, auto, auto, runtime::StringPool&) {
    return runtime::Value::of_message("a plain string is decoded");
  };
  const Outcome outcome = worker.scan(repeated("12 0x1f 'ab' ", 2000) + repeated(" ", 64));
  EXPECT_EQ(outcome.integers, 2000 * (12 + 0x1f));
  EXPECT_EQ(outcome.stops, 0U);
}

constexpr const char* kStrings = "%lexer L\n%%\n'[^'\\n]*' -> Text\n[:,] -> Sign\n";

TEST(TenLanes, ThatStartInsideAStringGetRightAgainWithoutALineEnd) {
  const Outcome outcome = Worker(kStrings).scan(repeated("'a longer key':'and its value',", 1500));
  EXPECT_EQ(outcome.kinds, (Counts{{"Sign", 3000}, {"Text", 3000}}));
  EXPECT_LE(outcome.repairs, kRepairsAtSeams);
}

TEST(TenLanes, GiveAThreadAStartAfterTheStringThatItsBlockBeginsIn) {
  const std::string text = "end of a string'," + repeated("'key':'value',", 1000);
  Worker worker(kStrings);
  worker.scan(text);
  EXPECT_GE(worker.first_restart(), text.find(','));
}

TEST(TenLanes, StopAtTheTokensOfAChannelOnlyForAListener) {
  const std::string text = repeated("some words # and a note\n", 2000);
  Worker worker("%lexer L\n%%\n[a-z]+ -> Name\n#.* -> Note channel(notes)\n[ \\n]+ -> skip\n");
  EXPECT_LT(worker.tables.first_aside_event, worker.tables.first_skip_event);
  EXPECT_EQ(worker.scan(text).kinds, (Counts{{"Name", 4000}}));
  worker.channels = {.wanted = 1, .delivered = 1};
  const Outcome delivered = worker.scan(text);
  EXPECT_EQ(delivered.kinds, (Counts{{"Name", 4000}, {"Note", 2000}}));
  EXPECT_EQ(delivered.stops, 0U);
  worker.channels.delivered = 0;
  EXPECT_EQ(worker.scan(text).stops, 2000U);
}

TEST_F(SixtyFourLanes, CarryTheModeOverTheTokensOfAChannel) {
  Worker worker(kSemicolons + std::string("\"#\" -> Note channel(notes)\n"));
  worker.channels = {.wanted = 1, .delivered = 1};
  Random random(1);
  std::string text;
  std::size_t semicolons = 0;
  while (text.size() < 50'000) {
    const bool is_name = random.one_in(2);
    text += (is_name ? "a" : "+") + repeated("#", random.below(random.one_in(9) ? 150 : 3)) + '\n';
    semicolons += is_name ? 1 : 0;
  }
  const Outcome outcome = worker.scan(text, Vectors::Avx512);
  EXPECT_EQ(outcome.kinds.at("Semicolon"), semicolons);
  EXPECT_EQ(outcome.kinds, worker.scan(text, Vectors::Avx2).kinds);
}

TEST_F(SixtyFourLanes, TakeAnyBlockOfOverAKilobyteAndHaveNoTroubleAtTheirSeams) {
  Worker worker(kWords);
  for (const std::size_t lines : {74U, 150U, 1000U, 4300U}) {
    const Outcome outcome = worker.scan(repeated("if some words\n", lines), Vectors::Avx512);
    EXPECT_EQ(outcome.walk.walked, 0U);
    EXPECT_EQ(outcome.kinds, (Counts{{"If", lines}, {"Name", 2 * lines}}));
    EXPECT_LE(outcome.repairs, kRepairsAtSeams);
  }
}

TEST_F(SixtyFourLanes, LookUpKeywordsInRegisters) {
  Worker worker(kWords, KeywordPlacement::Screener);
  ASSERT_TRUE(worker.tables.registers_lack_keywords);
  worker.forbid_single_keywords();
  const Outcome outcome = worker.scan(repeated("if some words\n", 2000), Vectors::Avx512);
  EXPECT_EQ(outcome.kinds, (Counts{{"If", 2000}, {"Name", 4000}}));
  EXPECT_LE(outcome.repairs, kRepairsAtSeams);
}

TEST_F(SixtyFourLanes, FollowTheModesInRegisters) {
  const std::string text = repeated("a +\nb\n\n", 2000);
  Worker worker(kSemicolons);
  const Counts wanted = worker.scan(text, Vectors::Avx512).kinds;
  const std::vector<runtime::ModeStep> wiped(worker.plan().events.steps.size());
  worker.tables.steps = wiped.data();
  EXPECT_GT(worker.scan(text, Vectors::Avx2).repairs, 2000U);
  const Outcome outcome = worker.scan(text, Vectors::Avx512);
  EXPECT_EQ(outcome.kinds, wanted);
  EXPECT_LE(outcome.repairs, kRepairsAtSeams);
}

TEST_F(SixtyFourLanes, GuessTwiceAfterABlockWithManyRepairs) {
  Worker worker("%lexer L\n%%\n'[^']*' -> Text\n[a-z]+ -> Word\n\\s -> skip\n");
  Random random(1);
  std::string text;
  while (text.size() < 55'000) {
    text += repeated("word ", random.below(300)) + '\'';
    text += repeated("prose?\n", random.below(300)) + '\'';
  }
  const Outcome first = worker.scan(text, Vectors::Avx512);
  const Outcome second = worker.scan(text, Vectors::Avx512);
  EXPECT_EQ(second.kinds, first.kinds);
  EXPECT_LT(second.repairs, first.repairs / 4);
  for (int block = 0; block < 9; ++block)
    EXPECT_EQ(worker.scan(text, Vectors::Avx512).repairs, second.repairs);
}

TEST_F(SixtyFourLanes, SoonGuessOnceAgainIfTheRepairsHaveAnotherCause) {
  Worker worker(kWords);
  const std::string text = repeated("stray ? signs\n", 2000);
  std::string guesses;
  for (int block = 0; block < 8; ++block)
    guesses +=
        std::to_string(worker.scan(text, Vectors::Avx512).walk.walked_in_registers / text.size());
  EXPECT_EQ(guesses, "12221111");
}

/// In memory there is no direct engine, so the table engine gets all that the lanes leave. This
/// counts its matches.
std::atomic<std::size_t>& count_matches(runtime::Program& program) {
  static std::atomic<std::size_t> matches;
  static decltype(runtime::Routines::match_by_table) match;
  match = std::exchange(program.routines.match_by_table, [](auto&... arguments) {
    ++matches;
    return match(arguments...);
  });
  matches = 0;
  return matches;
}

TEST(Auto, LeavesALongInputToTheLanesInMemoryInAStreamAndOnThreads) {
  SpecInMemory words(kWords, Engine::Auto);
  std::atomic<std::size_t>& matches = count_matches(words.program);
  const std::string text = repeated("if some words\n", 30'000);
  for (const auto& [is_stream, threads] : {std::pair{false, 1U}, {true, 1U}, {false, 2U}}) {
    LexerInMemory lexer(words.program);
    is_stream ? lexer.reset(std::istringstream(text)) : lexer.reset(text);
    std::size_t tokens = matches = 0;
    lexer.for_each_batch(threads, [&](const auto& batch) { tokens += batch.size; });
    EXPECT_EQ(tokens, 90'000U);
    EXPECT_GT(matches, 0U);
    EXPECT_LT(matches, tokens / 20);
  }
}

TEST(Blocks, LendTheirRowsAsOneBatchThoughSomePushAndPop) {
  const SpecInMemory brackets(
      "%lexer L\n%%\n[a-z]+ -> Name\n\"(\" -> Open push(INITIAL)\n\")\" -> Close pop\n");
  LexerInMemory lexer(brackets.program);
  lexer.reset(repeated("name(other)", 5000));
  EXPECT_GT(lexer.next_batch().size, 1000U);
}

TEST(Blocks, AreLocatedByVectorsIfThereAreAnyAndElseByTheLineMap) {
  const SpecInMemory words(kWords);
  const std::string text = repeated("if some words\n", 2000);
  for (const Vectors vectors : {Vectors::Sse2, Vectors::Avx2, Vectors::Avx512}) {
    runtime::LexerCore core(words.program, text);
    core.limit_vectors(vectors);
    const runtime::Rows rows = core.next_batch({});
    ASSERT_GT(rows.size, 1000U);
    EXPECT_EQ(core.locations_of(rows)[999].line, 334U);
    EXPECT_EQ(core.front.line.has(rows.raw_token(rows.size - 1)),
              runtime::choose_kernels(vectors).vectors < Vectors::Avx2);
  }
}

TEST(Blocks, StartTheLanesInTheConditionThatTheInputMostlyHas) {
  SpecInMemory pages(
      "%lexer L\n%x CODE\n%%\n[^<]+ -> Text\n\"<\" -> skip begin(CODE)\n"
      "<CODE>[a-z]+ -> Name\n<CODE>\\s+ -> skip\n",
      Engine::Lanes);
  std::atomic<std::size_t>& matches = count_matches(pages.program);
  LexerInMemory lexer(pages.program);
  lexer.reset('<' + repeated("some words\n", 100'000));
  lexer.for_each_batch(1, [](const auto& /*batch*/) {});
  EXPECT_LT(matches, 100'000U);
}

}  // namespace
}  // namespace lexgen::testing
