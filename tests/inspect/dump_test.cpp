// --dump. The manual's walk through the stages holds the exact text; here is what it must mean.
#include "lexgen/inspect/dump/dump.hpp"

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "lexgen/support/utf8.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using nlohmann::json;
using StateSet = std::set<int>;

constexpr std::string_view kEveryStage = "ast,classes,nfa,dfa,min,grammar,tables,stats";

/// Quotes, backslashes, markup, DOT's own escapes and bytes that are not UTF-8.
constexpr std::string_view kAwkwardSpec =
    "%x S\n%%\n\"</script>\" ;\n\\\"\\\\N[\"\\\\]+ ;\n\"&amp;<!--\" ;\n\"\xFF\x01\" ;\n"
    "<S>^(a{2,5}){-}(aaa)/b+{until}c ;\n<S>x+/y+ ;\n<S>x/y ;\n<S>z+/y ;\n";

std::string dumped(const Spec& spec, std::string_view stages, DumpRequest request = {}) {
  if (!stages.empty()) request.stages = stages_named(stages);
  std::ostringstream out;
  write_dump(out, spec, compile(spec, {}), {}, request);
  return out.str();
}

json dumped_json(const Spec& spec, std::string_view stages, DumpRequest request = {}) {
  request.format = Format::Json;
  return json::parse(dumped(spec, stages, request));
}

int target_in(const json& state, int byte) {
  for (const json& edge : state["edges"]) {
    if (edge[0] <= byte && byte <= edge[1]) return edge[2];
  }
  return -1;
}

StateSet ids_in(const json& dump) {
  StateSet ids;
  for (const json& state : dump["states"]) ids.insert(state["id"].get<int>());
  return ids;
}

template <class Check>
void for_random_dumps(Check check) {
  for (std::uint64_t seed = 0; seed < 25 && !::testing::Test::HasFailure(); ++seed) {
    Random random(seed);
    const std::string text = random_spec(
        random,
        {.trailing_context = true, .line_start = true, .conditions = true, .most_rules = 4});
    SCOPED_TRACE(text);
    check(dumped_json(spec_from(text), kEveryStage, {.trace = true}));
  }
}

constexpr std::array<int, 7> kTellingBytes = {0, '\n', 'A', 'a', 'b', 'c', 255};

TEST(Dump, MinAsJsonKeepsItsContract) {
  const json dump = dumped_json(spec_from("%%\nab ;\n"), "min");
  EXPECT_EQ(dump["version"], 1);
  EXPECT_EQ(dump["rules"], json::parse(R"([{"line": 2, "pattern": "ab"}])"));
  EXPECT_EQ(dump["starts"], json::parse(R"([{"name": "INITIAL", "state": 0, "line_start": 0}])"));
  json states = json::array();
  for (const json& state : dump["states"]) states.push_back({state["accept"], state["edges"]});
  EXPECT_EQ(states, json::parse("[[[], [[97, 97, 1]]], [[], [[98, 98, 2]]], [[1], []]]"));
}

TEST(Dump, ListsEveryAcceptedRuleOnlyUnderReject) {
  EXPECT_EQ(dumped_json(spec_from("%%\na ;\n. ;\n"), "min")["states"][2]["accept"], json({1}));
  EXPECT_EQ(dumped_json(spec_from("%%\na REJECT;\n. ;\n"), "min")["states"][2]["accept"],
            json({1, 2}));
}

TEST(Dump, StatsGiveSizesTheEngineAndTheLongestBackUp) {
  const json stats = dumped_json(spec_from("%option engine=\"table\"\n%%\nab|cb ;\n"), "stats");
  EXPECT_EQ(stats["min_states"], 3);
  EXPECT_GE(stats["dfa_states"], 3);
  EXPECT_GT(stats["nfa_states"], 3);
  EXPECT_EQ(stats["classes"], 3);
  EXPECT_GT(stats["table_bytes"], 256);
  EXPECT_EQ(stats["engine"], "table");
  EXPECT_EQ(stats["engine_reason"], "it was asked for");
  EXPECT_EQ(stats["longest_back_up"], 0);
  EXPECT_EQ(dumped_json(spec_from("%%\na+b ;\n"), "stats")["longest_back_up"], nullptr);
}

TEST(Dump, BareMeansClassesMinTablesAndStats) {
  const Spec spec = spec_from("%%\nab ;\n");
  EXPECT_EQ(dumped(spec, ""), dumped(spec, "classes,min,tables,stats"));
  EXPECT_EQ(dumped(spec, "", {.format = Format::Dot}),
            dumped(spec, "min", {.format = Format::Dot}));
}

TEST(Dump, EachStatesExampleLeadsToIt) {
  for_random_dumps([](const json& dump) {
    for (const char* stage : {"dfa", "min"}) {
      const json& states = dump[stage]["states"];
      for (const json& state : states) {
        const json& example = state["example"];
        const json& start = dump[stage]["starts"][example["start"].get<std::size_t>()];
        std::size_t reached = start[example["line_start"] ? "line_start" : "state"];
        for (const int byte : example["bytes"]) {
          reached = static_cast<std::size_t>(target_in(states.at(reached), byte));
        }
        EXPECT_EQ(state["id"], reached);
      }
    }
  });
}

TEST(Dump, EachMoveOfTheDfaIsOneOfItsNfaStates) {
  for_random_dumps([](const json& dump) {
    for (const json& state : dump["dfa"]["states"]) {
      for (const int byte : kTellingBytes) {
        bool can_move = false;
        for (const std::size_t member : state["nfa_states"]) {
          can_move = can_move || target_in(dump["nfa"]["states"][member], byte) >= 0;
        }
        EXPECT_EQ(target_in(state, byte) >= 0, can_move);
      }
    }
  });
}

TEST(Dump, TheSplitsInOrderGiveTheStatesThatWereMerged) {
  for_random_dumps([](const json& dump) {
    std::vector<StateSet> blocks = dump["min"]["first_blocks"];
    for (const json& split : dump["min"]["splits"]) {
      ASSERT_EQ(split["new_block"], blocks.size());
      for (const int state : split["moved"]) EXPECT_EQ(blocks.at(split["block"]).erase(state), 1U);
      blocks.push_back(split["moved"]);
    }
    for (StateSet& block : blocks) block.erase(-1);
    for (const json& state : dump["min"]["states"]) {
      EXPECT_EQ(std::count(blocks.begin(), blocks.end(), state["merged"].get<StateSet>()), 1);
    }
  });
}

TEST(Dump, TheTablesAndTheGrammarHaveTheMovesOfTheMinimalDfa) {
  for_random_dumps([](const json& dump) {
    const json& tables = dump["tables"];
    json from_grammar(dump["min"]["states"].size(), {{"edges", json::array()}});
    for (const json& production : dump["grammar"]["productions"]) {
      for (const json& range : production.value("bytes", json::array())) {
        from_grammar[production["left"].get<std::size_t>()]["edges"].push_back(
            {range[0], range[1], production["right"]});
      }
    }
    for (const json& state : dump["min"]["states"]) {
      for (const int byte : kTellingBytes) {
        const std::size_t column = dump["classes"]["class_of"][static_cast<std::size_t>(byte)];
        int target = -1;
        for (json row = state["id"]; row != -1;) {
          const json& entry = tables["rows"][row.get<std::size_t>()];
          const std::size_t slot = entry["offset"].get<std::size_t>() + column;
          const bool is_own = tables["check"][slot] == column;
          if (is_own) target = tables["target"][slot];
          row = is_own ? json(-1) : entry["fallback"];
        }
        EXPECT_EQ(target, target_in(state, byte));
        EXPECT_EQ(target, target_in(from_grammar[state["id"].get<std::size_t>()], byte));
      }
    }
  });
}

TEST(Dump, TheAstHasItsNodesInPostfixOrder) {
  EXPECT_EQ(dumped_json(spec_from("%%\n^a|[b-d]+/x ;\n"), "ast")["trees"], json::parse(R"([
      {"rule": 1, "line_start": true, "tail": [{"op": "set", "ranges": [[120, 120]]}],
       "head": [{"op": "set", "ranges": [[97, 97]]}, {"op": "set", "ranges": [[98, 100]]},
                {"op": "repeat", "min": 1, "max": null, "operands": [1]},
                {"op": "alternate", "operands": [0, 2]}]}])"));
}

TEST(Dump, AFilterKeepsOneConditionOrOneRule) {
  const Spec spec = spec_from("%x S\n%%\nab ;\nc ;\n<S>d ;\n");
  EXPECT_EQ(ids_in(dumped_json(spec, "min")), (StateSet{0, 1, 2, 3, 4, 5}));
  EXPECT_EQ(ids_in(dumped_json(spec, "min", {.start = "S"})), (StateSet{1, 4}));
  EXPECT_EQ(ids_in(dumped_json(spec, "min", {.rule = 1})), (StateSet{0, 2, 5}));
  EXPECT_EQ(dumped_json(spec, "tables", {.rule = 1})["rows"].size(), 3U);
  for (const char* stage : {"ast", "nfa", "dfa", "min", "grammar"}) {
    const std::string text = dumped(spec, stage, {.start = "S"});
    EXPECT_NE(text.find("rule 3"), std::string::npos) << stage;
    EXPECT_EQ(text.find("rule 1"), std::string::npos) << stage;
  }
}

TEST(Dump, SaysWhichWordsAreNotInTheAutomaton) {
  const Spec spec = spec_from("%option keywords=\"screener\"\n%%\nelsewhere ;\n[a-z]+ ;\n");
  EXPECT_NE(dumped(spec, "min").find(R"("elsewhere"  rule 1 (elsewhere)  rule 2 ([a-z]+))"),
            std::string::npos);
  EXPECT_EQ(dumped_json(spec, "min")["keywords"][0]["text"], "elsewhere");
}

TEST(Dump, RefusesARequestThatMakesNoSense) {
  const auto complaint = [](std::string_view stages, const DumpRequest& request) -> std::string {
    try {
      return dumped(spec_from("%x STRING\n%%\na ;\n"), stages, request);
    } catch (const RequestError& error) {
      return error.what();
    }
  };
  EXPECT_EQ(complaint("min,table", {}), "unknown stage 'table'; did you mean 'tables'?");
  EXPECT_EQ(complaint("min", {.start = "X"}),
            "unknown start condition 'X'; choose from INITIAL, STRING");
  EXPECT_EQ(complaint("min", {.rule = 2}), "there is no rule 2: the spec has 1 rule");
  EXPECT_EQ(complaint("stats", {.format = Format::Dot}),
            "'stats' is no graph; --format=dot draws ast, nfa, dfa and min");
}

TEST(Dump, TextIsPrintableAndFitsAHundredColumns) {
  std::string deep = "a";
  for (int i = 0; i < 60; ++i) deep = '(' + deep + "b)?";
  const std::string long_and_deep =
      "%option unicode\n%%\n\\p{Greek}+ ;\nx{300} ;\n" + deep + " ;\n";
  for (const std::string& text : {std::string(kAwkwardSpec), long_and_deep, std::string("%%\n"),
                                  read_file(source_dir() / "samples/c.l")}) {
    std::istringstream lines(dumped(spec_from(text), kEveryStage, {.trace = true}));
    for (std::string line; std::getline(lines, line);) {
      ASSERT_LE(count_characters(line), 100U) << line;
      ASSERT_EQ(line.find_first_of("\xFF\x01\t"), std::string::npos) << line;
    }
  }
}

TEST(Dump, AwkwardTextStaysTextInJson) {
  Spec spec = spec_from(kAwkwardSpec);
  spec.source = Source("a\"\\</script>\xFF.l", std::string(kAwkwardSpec));
  const json dump = dumped_json(spec, kEveryStage);
  EXPECT_EQ(dump["file"], "a\"\\</script>�.l");
  EXPECT_EQ(dump["min"]["rules"][0]["pattern"], "\"</script>\"");
  EXPECT_EQ(dump["min"]["rules"][1]["pattern"], R"(\"\\N["\\]+)");
  EXPECT_EQ(dump["min"]["rules"][3]["pattern"], "\"�\x01\"");
}

TEST(Dump, EveryGraphRendersAndAwkwardTextStaysText) {
  const Workspace workspace;
  const std::string name = "a\"\\<b>&.l";
  for (const std::string& text :
       {std::string(kAwkwardSpec), read_file(source_dir() / "samples/calc.l"),
        std::string("%%\n")}) {
    workspace.write(name, text);
    for (const std::string stage : {"ast", "nfa", "dfa", "min"}) {
      const RunResult result = workspace.run("lexgen -w --format=dot --dump=" + stage + ' ' +
                                             shell_word(name) + " >graph && dot -Tsvg graph");
      ASSERT_EQ(result.status, 0) << stage << result.err;
      EXPECT_EQ(result.err, "");
      if (text != kAwkwardSpec) continue;
      for (const char* shown : {"&quot;&lt;/script&gt;&quot;<", R"(\&quot;\\N[&quot;\\]+<)",
                                "&quot;&amp;amp;&lt;!", R"(\xff\x01)"}) {
        EXPECT_NE(result.out.find(shown), std::string::npos) << stage << ' ' << shown;
      }
    }
  }
}

}  // namespace
}  // namespace lexgen::testing
