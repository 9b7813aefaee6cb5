// On random specs, every example that a warning prints is scanned, and must show what the warning
// claims. The scanning is done by the oracle, which knows neither minimising nor reserved words.
#include <gtest/gtest.h>

#include <functional>
#include <set>

#include "lexgen/analysis/examples.hpp"
#include "lexgen/analysis/prefix_pattern.hpp"
#include "lexgen/analysis/warnings.hpp"
#include "lexgen/compile.hpp"
#include "tests/analysis/printed_example.hpp"
#include "tests/helpers/oracle.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::testing {
namespace {

struct Trial {
  std::string text;
  Spec spec;
  Matcher matcher = plain_matcher(spec);

  Diagnostics warnings(const std::string& name) const {
    Diagnostics found;
    find_warnings(spec, compile(spec, {}), {}, {.named = {{name, true}}}, found);
    std::erase_if(found, [&](const Diagnostic& each) { return each.warning_name != name; });
    return found;
  }

  OracleToken first_token(const PrintedExample& example) const {
    const std::string before = example.mid_line ? " " : "";
    return matcher(before + example.text, before.size(), example.condition);
  }
};

Trial trial_of(const std::string& text) {
  Options options;
  options.keywords = KeywordPlacement::Screener;
  return {text, spec_from(text, options)};
}

/// `check` returns how many claims it checked, so that a test cannot pass on none.
void on_random_specs(std::uint64_t count, const std::function<std::size_t(const Trial&)>& check) {
  std::size_t claims = 0;
  for (std::uint64_t seed = 0; seed < count && !::testing::Test::HasFailure(); ++seed) {
    Random random(seed);
    const SpecFeatures features = {.unicode = random.one_in(8),
                                   .set_operators = random.one_in(2),
                                   .trailing_context = random.one_in(2),
                                   .line_start = random.one_in(2),
                                   .conditions = random.one_in(2),
                                   .keywords = random.one_in(2),
                                   .lexer_name = "L"};
    const std::string text = random_spec(random, features);
    SCOPED_TRACE(text);
    claims += check(trial_of(text));
  }
  EXPECT_GT(claims, count / 5);
}

/// The number after the first "rule ".
RuleId rule_in(const std::string& message) {
  return make_id<RuleId>(std::stoul(message.substr(message.find("rule ") + 5)));
}

PrintedExample example_in(const Spec& spec, std::string_view message) {
  return take_example(spec, message);
}

std::string text_after(const std::string& message, std::string_view words) {
  return message.substr(message.find(words) + words.size());
}

/// The state of the plain automaton after an example.
StateId state_after(const Dfa& dfa, const PrintedExample& example) {
  StateId state = start_state(dfa, {example.condition, !example.mid_line});
  for (const char byte : example.text) state = dfa.step(state, static_cast<unsigned char>(byte));
  return state;
}

Dfa automaton_of_rule(Spec spec, RuleId rule) {
  spec.rules = {Rule(spec.rule(rule))};
  return plain_automaton(spec);
}

TEST(WarningExamples, TheTextOfAnUnmatchableRuleGoesToTheRuleThatIsNamed) {
  on_random_specs(600, [](const Trial& trial) {
    std::size_t claims = 0;
    for (const Diagnostic& warning : trial.warnings("unmatchable-rule")) {
      const Dfa alone = automaton_of_rule(trial.spec, rule_in(warning.message));
      for (const Note& note : warning.notes) {
        if (!note.span) continue;
        PrintedExample example = example_in(trial.spec, note.message);
        EXPECT_EQ(trial.first_token(example).rule, rule_in(note.message)) << note.message;
        EXPECT_NE(alone.winner(state_after(alone, example)), RuleId::None) << note.message;
        ++claims;
        if (&note != warning.notes.data() || example.text.size() > 5) continue;
        for (const std::string& shorter :
             all_strings({"a", "b", "c", "A", "\n"}, example.text.size() - 1)) {
          example.text = shorter;
          EXPECT_TRUE(shorter.empty() || alone.winner(state_after(alone, example)) == RuleId::None);
        }
      }
    }
    return claims;
  });
}

TEST(WarningExamples, ARuleIsCalledUnmatchableExactlyIfItWinsOnNoInput) {
  on_random_specs(300, [](const Trial& trial) {
    std::set<RuleId> accounted_for = {RuleId::None};
    const Dfa dfa = plain_automaton(trial.spec);
    for (const Entry entry : entries_of(trial.spec, all_conditions(trial.spec))) {
      for (const std::string& input : covering_inputs(dfa, start_state(dfa, entry))) {
        accounted_for.insert(trial.first_token({input, entry.condition, !entry.line_start}).rule);
      }
    }
    const Diagnostics warnings = trial.warnings("unmatchable-rule");
    for (const Diagnostic& warning : warnings) {
      EXPECT_TRUE(accounted_for.insert(rule_in(warning.message)).second) << warning.message;
    }
    EXPECT_EQ(accounted_for.size(), trial.spec.rules.size() + 1);
    return warnings.size();
  });
}

TEST(WarningExamples, UnmatchedInputMatchesNoRuleUntilTheSuggestedOneIsAdded) {
  on_random_specs(300, [](const Trial& trial) {
    const Diagnostics warnings = trial.warnings("unmatched-input");
    std::string cured = trial.text;
    for (const Diagnostic& warning : warnings) {
      const PrintedExample example = example_in(trial.spec, warning.message);
      EXPECT_EQ(trial.first_token(example).rule, RuleId::None) << warning.message;
      cured += '<' + trial.spec.conditions[number(example.condition)].name + '>' +
               text_after(warning.notes.at(0).message, "rule for ") + " -> Rest\n";
    }
    EXPECT_EQ(trial_of(cured).warnings("unmatched-input").size(), 0U) << cured;
    return warnings.size();
  });
}

TEST(WarningExamples, ABackUpHappensAsDescribedAndTheSuggestedRulesRemoveIt) {
  on_random_specs(300, [](const Trial& trial) {
    const Diagnostics warnings = trial.warnings("back-up");
    std::string cured = trial.text;
    bool is_whole_cure = true;
    for (const Diagnostic& warning : warnings) {
      SCOPED_TRACE(warning.message);
      std::string_view message = warning.message;
      const PrintedExample example = take_example(trial.spec, message);
      const std::string match = take_example(trial.spec, message).text;
      const Dfa alone = automaton_of_rule(trial.spec, rule_in(warning.message));
      EXPECT_NE(state_after(alone, example), StateId::Dead);
      EXPECT_TRUE(example.text.starts_with(match) && example.text != match);

      const OracleToken token = trial.first_token(example);
      const Note& outcome = warning.notes.at(0);
      EXPECT_EQ(token.rule, outcome.span ? rule_in(outcome.message) : RuleId::None);
      const bool is_cut = token.rule != RuleId::None && trial.spec.rule(token.rule).pattern.tail;
      EXPECT_TRUE(is_cut ? token.length <= match.size() : token.length == match.size());

      const std::string& cure = warning.notes.at(1).message;
      is_whole_cure = is_whole_cure && cure.starts_with("to remove all");
      cured += text_after(cure, "rule for ") + " -> Cure\n";
    }
    const Trial after = trial_of(cured);
    for (const Diagnostic& warning : warnings) {
      const PrintedExample example = example_in(trial.spec, warning.message);
      EXPECT_EQ(after.first_token(example).length, example.text.size()) << cured;
    }
    EXPECT_TRUE(!is_whole_cure || after.warnings("back-up").empty()) << cured;
    return warnings.size();
  });
}

TEST(WarningExamples, ThePatternOfPrefixesTakesEveryUnfinishedMatchAndNothingElse) {
  on_random_specs(150, [](const Trial& trial) -> std::size_t {
    const std::optional<std::string> text = prefix_pattern(trial.spec.rules[0].pattern);
    if (!text || trial.spec.options.unicode) return 0;
    const Dfa rule = automaton_of_rule(trial.spec, RuleId{1});
    const Dfa cure = automaton_of_rule(spec_from("%lexer L\n%%\n" + *text + " -> A\n"), RuleId{1});
    const StateId start = start_state(rule, {trial.spec.rules[0].conditions.at(0)});
    if (start == StateId::Dead) return 0;
    std::vector<std::pair<StateId, StateId>> pairs = {{start, start_state(cure, {})}};
    std::set<std::pair<StateId, StateId>> seen;
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      for (unsigned byte = 0; byte < kByteValues; ++byte) {
        const StateId in_rule = rule.step(pairs[i].first, static_cast<unsigned char>(byte));
        const StateId in_cure = cure.step(pairs[i].second, static_cast<unsigned char>(byte));
        if (!seen.emplace(in_rule, in_cure).second) continue;
        pairs.emplace_back(in_rule, in_cure);
        if (rule.winner(in_rule) != RuleId::None) continue;
        EXPECT_EQ(cure.winner(in_cure) != RuleId::None, in_rule != StateId::Dead) << *text;
      }
    }
    return 1;
  });
}

TEST(WarningExamples, ARuleIsCalledEmptyExactlyIfItsAutomatonAcceptsAtOnce) {
  on_random_specs(200, [](const Trial& trial) {
    std::set<RuleId> named;
    for (const Diagnostic& each : trial.warnings("empty-match"))
      named.insert(rule_in(each.message));
    for (std::size_t index = 1; index <= trial.spec.rules.size(); ++index) {
      const auto rule = make_id<RuleId>(index);
      const Dfa alone = automaton_of_rule(trial.spec, rule);
      const StateId start = start_state(alone, {trial.spec.rule(rule).conditions.at(0)});
      EXPECT_EQ(named.contains(rule), alone.winner(start) != RuleId::None) << index;
    }
    return named.size();
  });
}

TEST(WarningExamples, TheExampleForAnEmptyTokenGivesOne) {
  std::size_t claims = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const auto pattern = [&] { return random_pattern(random, {}, random.below(4)).text; };
    std::string text = "%lexer L\n%%\n" + pattern() + " -> A\n(";
    text += pattern() + ")*/";
    text += pattern() + " -> B\n";
    const Trial trial = trial_of(text);
    for (const Diagnostic& warning : trial.warnings("empty-match")) {
      if (rule_in(warning.message) != RuleId{2} || warning.notes.empty()) continue;
      EXPECT_EQ(trial.first_token(example_in(trial.spec, warning.notes[0].message)),
                (OracleToken{RuleId{2}, 0, 0}))
          << text;
      ++claims;
    }
  }
  EXPECT_GT(claims, 100U);
}

}  // namespace
}  // namespace lexgen::testing
