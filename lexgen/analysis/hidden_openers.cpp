// A longer match is often meant: `{-#` opens a pragma, and `remark` is a name although `rem` opens
// a comment. So a rule is blamed only if it was written for other text: it has a loop, it also
// matches without passing an opener, and it does not just go on with the opener's word.
#include "lexgen/analysis/hidden_openers.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "lexgen/analysis/examples.hpp"
#include "lexgen/analysis/pattern_text.hpp"
#include "lexgen/support/ascii.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

bool is_word_byte(char byte) { return is_identifier_part(byte) || !is_ascii(byte); }

class OpenerSearch {
 public:
  OpenerSearch(const Spec& spec, const Dfa& dfa)
      : spec_(spec),
        dfa_(dfa),
        inputs_(shortest_inputs(dfa, entries_of(spec, all_conditions(spec)))),
        was_tried_(dfa.size()) {
    ByteClasses words{.count = 2};
    for (std::size_t byte = 0; byte < kByteValues; ++byte) {
      words.of[byte] = is_word_byte(static_cast<char>(byte)) ? 1 : 0;
    }
    alphabet_ = readable_bytes(joint_classes(dfa.classes, words));
    find_general_rules();
  }

  Diagnostics find() {
    Diagnostics found;
    std::set<RuleId> reported;
    for (std::size_t i = 1; i < dfa_.size(); ++i) {
      const auto state = make_id<StateId>(i);
      const std::optional<std::uint32_t> input = inputs_.by_state[i];
      if (!input || !opens(state) || reported.contains(dfa_.winner(state))) continue;
      if (std::optional<Diagnostic> warning = search_from(state, *input)) {
        reported.insert(dfa_.winner(state));
        found.push_back(std::move(*warning));
      }
    }
    return found;
  }

 private:
  struct Step {
    StateId state;
    std::uint32_t input;
  };

  bool opens(StateId state) const {
    const RuleId rule = dfa_.winner(state);
    return rule != RuleId::None && spec_.rule(rule).action.words.has_delimiter();
  }

  void find_general_rules() {
    const auto loops = [](const Node& node) { return node.op == Op::Repeat && node.high > 1; };
    std::vector<bool> seen(dfa_.size());
    std::vector<StateId> pending = dfa_.input_starts;
    for (const StartStates& starts : dfa_.starts) {
      pending.insert(pending.end(), {starts.elsewhere, starts.line_start});
    }
    while (!pending.empty()) {
      const StateId state = pending.back();
      pending.pop_back();
      if (state == StateId::Dead || seen[number(state)] || opens(state)) continue;
      seen[number(state)] = true;
      general_.insert(dfa_.winner(state));
      pending.insert(pending.end(), dfa_.row(state).begin(), dfa_.row(state).end());
    }
    std::erase_if(general_, [&](RuleId rule) {
      return rule == RuleId::None ||
             std::ranges::none_of(spec_.rule(rule).pattern.head.nodes, loops);
    });
  }

  /// A search that finds nothing leaves its states marked, since no later one can gain from them.
  std::optional<Diagnostic> search_from(StateId opened, std::uint32_t opener) {
    const std::string last = inputs_.tree.example(opener, 1).text;
    const bool ends_in_word = !last.empty() && is_word_byte(last[0]);
    std::vector<Step> queue = {{opened, opener}};
    for (std::size_t i = 0; i < queue.size(); ++i) {
      const Step from = queue[i];
      if (general_.contains(dfa_.winner(from.state))) {
        for (const Step step : queue) was_tried_[number(step.state)] = false;
        return explain(queue[0], from);
      }
      for (const unsigned char byte : alphabet_) {
        if (i == 0 && ends_in_word && is_word_byte(static_cast<char>(byte))) continue;
        const StateId next = dfa_.step(from.state, byte);
        if (next == StateId::Dead || was_tried_[number(next)] || opens(next)) continue;
        was_tried_[number(next)] = true;
        queue.push_back({next, inputs_.tree.add(from.input, byte)});
      }
    }
    return std::nullopt;
  }

  Diagnostic explain(Step opened, Step taken) const {
    const RuleId opener = dfa_.winner(opened.state);
    const RuleId taker = dfa_.winner(taken.state);
    const Example example = inputs_.tree.example(taken.input);
    const std::string opening = literal_pattern(inputs_.tree.example(opened.input).text,
                                                spec_.rule(opener).pattern.head.encoding);
    return {Severity::Warning,
            spec_.rule(opener).span,
            fmt::format("rule {} opens nothing at {}{}, where a longer match wins", number(opener),
                        quoted_text(example.text), entry_phrase(spec_, example.entry)),
            "hidden-opener",
            {{fmt::format("rule {} takes {}", number(taker), quoted_text(example.text)),
              spec_.rule(taker).span},
             {fmt::format("to keep the opener out of that pattern r, write (r){{-}}({}(?s:.*))",
                          opening)}}};
  }

  const Spec& spec_;
  const Dfa& dfa_;
  ShortestInputs inputs_;
  std::vector<unsigned char> alphabet_;
  std::set<RuleId> general_;  ///< The rules with a loop that win on some text without an opener.
  std::vector<bool> was_tried_;
};

}  // namespace

Diagnostics find_hidden_openers(const Spec& spec, const Dfa& dfa) {
  const auto has_delimiter = [](const Rule& rule) { return rule.action.words.has_delimiter(); };
  if (std::ranges::none_of(spec.rules, has_delimiter)) return {};
  return OpenerSearch(spec, dfa).find();
}

}  // namespace lexgen
