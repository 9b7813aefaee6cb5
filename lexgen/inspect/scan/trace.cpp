// The match is walked again, on two automata in step. The minimal one gives the states that the
// dumps show. The NFA of all rules gives what minimising forgot: the rules that lose a tie, and
// those that are still under way.
#include "lexgen/inspect/scan/trace.hpp"

#include <algorithm>
#include <ostream>

#include "lexgen/analysis/examples.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/inspect/layout.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/utf8.hpp"
#include "runtime/native/ill_formed.hpp"

namespace lexgen {
namespace {

std::string excerpt_of(std::string_view text) {
  constexpr std::size_t kLongest = 24;
  return shortened(quoted_text(text), kLongest);
}

/// The token without the pieces before its last.
std::size_t own_length(const ScannedMatch& match) {
  return match.token.text.size() - std::min(match.earlier, match.token.text.size());
}

/// Why the walk's last accept decided for its first rule.
std::string winner_reason(const Spec& spec, const Trace& trace) {
  const std::vector<std::uint32_t>& matches = trace.steps[trace.last_accept].matches;
  const auto name = [&](std::uint32_t rule) { return rule_name(spec, make_id<RuleId>(rule)); };
  if (matches.size() > 1) {
    return fmt::format("{} wins: {} matches as much, but comes later", name(matches[0]),
                       name(matches[1]));
  }
  for (std::size_t length = trace.last_accept - 1; length > 0; --length) {
    for (const std::uint32_t rival : trace.steps[length].matches) {
      if (rival == matches[0]) continue;
      return fmt::format("{} wins: {} matches only {}", name(matches[0]), name(rival),
                         excerpt_of(trace.text.substr(0, length)));
    }
  }
  return name(matches[0]) + " wins: no other rule matches";
}

}  // namespace

Tracer::Tracer(const Spec& spec, const Scanner& scanner, const Limits& limits)
    : spec_(spec),
      minimal_(scanner.minimal),
      modes_(spec),
      nfa_(thompson(spec, all_rules(spec), limits)),
      is_in_closure_(nfa_.size()) {}

Trace Tracer::trace(const ScannedMatch& match, std::string_view ahead) {
  const Entry entry = {match.condition,
                       match.at_line_start,
                       match.last_kind ? modes_.contexts()[number(*match.last_kind)] : 0,
                       {},
                       match.at_input_start};
  std::vector<std::uint32_t> states = closure({start_state(nfa_, entry)});
  StateId state = start_state(minimal_, entry);
  Trace trace;
  trace.condition = spec_.conditions[number(match.condition)].name;
  if (entry.context != 0) trace.context = " after " + spec_.kinds[number(*match.last_kind)];
  trace.steps.push_back(step_of(state, states));

  const auto step_to = [&](StateId next, std::optional<unsigned char> byte) {
    state = next;
    states = closure(state == StateId::Dead ? std::vector<std::uint32_t>() : moved(states, byte));
    trace.steps.push_back(step_of(state, states));
    if (!trace.steps.back().matches.empty()) trace.last_accept = trace.steps.size() - 1;
  };
  std::size_t read = 0;
  while (read < ahead.size() && !trace.steps.back().alive.empty()) {
    const bool is_replaced = spec_.options.native.replaces_ill_formed &&
                             minimal_.step(state, runtime::kIllFormedByte) != StateId::Dead &&
                             !first_character(ahead.substr(read)).well_formed;
    const auto byte =
        is_replaced ? runtime::kIllFormedByte : static_cast<unsigned char>(ahead[read]);
    ++read;
    step_to(minimal_.step(state, byte), byte);
  }
  // In such a state the scanner would have read on, had there been more.
  if (read != 0 && minimal_.step_at_end(state) != StateId::Dead) {
    step_to(minimal_.step_at_end(state), std::nullopt);
  }
  trace.text = ahead.substr(0, read);
  const std::size_t passed = state == StateId::Dead ? read - 1 : read;
  trace.back_up = passed - std::min(passed, std::max(trace.last_accept, own_length(match)));
  trace.reasons = reasons(match, trace);
  return trace;
}

std::vector<std::uint32_t> Tracer::moved(const std::vector<std::uint32_t>& states,
                                         std::optional<unsigned char> byte) const {
  std::vector<std::uint32_t> targets;
  for (const std::uint32_t from : states) {
    for (const auto [label, target] : nfa_.edges_of(from)) {
      if (label == kEpsilon) continue;
      if (byte ? nfa_.labels[label][*byte] : label == nfa_.end_label) targets.push_back(target);
    }
  }
  return targets;
}

std::vector<std::uint32_t> Tracer::closure(std::vector<std::uint32_t> states) {
  std::vector<std::uint32_t> found;
  while (!states.empty()) {
    const std::uint32_t state = states.back();
    states.pop_back();
    if (is_in_closure_[state]) continue;
    is_in_closure_[state] = true;
    found.push_back(state);
    for (const auto [label, target] : nfa_.edges_of(state)) {
      if (label == kEpsilon) states.push_back(target);
    }
  }
  for (const std::uint32_t state : found) is_in_closure_[state] = false;
  std::sort(found.begin(), found.end());
  return found;
}

TraceStep Tracer::step_of(StateId state, const std::vector<std::uint32_t>& nfa_states) const {
  TraceStep step{state, {}, {}};
  const auto add = [](std::vector<std::uint32_t>& rules, RuleId rule) {
    if (rules.empty() || rules.back() != number(rule)) rules.push_back(number(rule));
  };
  for (const std::uint32_t member : nfa_states) {
    const auto after =
        std::partition_point(nfa_.rules.begin(), nfa_.rules.end(),
                             [&](const NfaRule& rule) { return rule.entry <= member; });
    if (after == nfa_.rules.begin()) continue;
    const std::span<const NfaEdge> edges = nfa_.edges_of(member);
    if (nfa_.states[member].accept != RuleId::None) add(step.matches, after[-1].id);
    if (!edges.empty() && edges.back().label != kEpsilon) add(step.alive, after[-1].id);
  }
  return step;
}

std::vector<std::string> Tracer::reasons(const ScannedMatch& match, const Trace& trace) const {
  if (match.is_of_indent) return {"'indent' gives it, for the width of the line so far"};
  if (trace.text.empty() && match.action != nullptr) {
    return {"the input ends, so the condition's <<EOF>> rule fires"};
  }
  if (trace.text.empty()) return {"the input ends, and no rule has completed the token"};
  std::vector<std::string> found;
  if (trace.back_up != 0) {
    const std::size_t kept = std::max(trace.last_accept, own_length(match));
    found.push_back(fmt::format("no rule matches {}, so it backs up {}",
                                excerpt_of(trace.text.substr(0, kept + trace.back_up)),
                                counted(trace.back_up, "byte")));
  }
  if (match.earlier != 0 && !match.is_piece()) {
    found.push_back(
        fmt::format("it ends the token that {} of pieces began", counted(match.earlier, "byte")));
  }
  const bool opens = trace.last_accept != 0 &&
                     spec_.rule(make_id<RuleId>(trace.steps[trace.last_accept].matches[0]))
                         .action.words.has_delimiter();
  if (match.rule == RuleId::None && opens) {
    found.insert(found.end(), {winner_reason(spec_, trace), "the input ends before its closer"});
    return found;
  }
  if (match.rule == RuleId::None) {
    found.emplace_back(trace.last_accept == 0
                           ? "no rule matches here, so one character is passed over"
                           : "empty tokens would repeat for ever, so one character is passed over");
    return found;
  }
  found.push_back(winner_reason(spec_, trace));
  const RuleId host = minimal_.winner(trace.steps[trace.last_accept].state);
  if (host != match.rule) {
    found.push_back(fmt::format("the automaton gives {}, and the screener finds the reserved word",
                                rule_name(spec_, host)));
  }
  if (match.list != 0) {
    found.push_back(fmt::format("{} of its words would fail, so the one after 'else' applies",
                                counted(match.list, "list")));
  }
  if (match.is_given_back()) {
    found.emplace_back("'rescan' gives the match back to the input");
  } else if (const std::size_t kept = own_length(match);
             kept < std::min(trace.last_accept, trace.text.size())) {
    found.push_back(fmt::format("its trailing context {} goes back to the input",
                                excerpt_of(trace.text.substr(kept, trace.last_accept - kept))));
  }
  if (opens) found.emplace_back("the token goes on from there to its closer");
  if (match.is_piece()) found.emplace_back("it is a piece, and a later match completes the token");
  if (spec_.rule(match.rule).action.code) found.emplace_back("its code does not run here");
  return found;
}

void write_trace(std::ostream& out, const Trace& trace) {
  constexpr std::size_t kWidestMatches = 20;
  std::vector<std::vector<std::string>> rows = {{"", "reads", "state", "matches", "rules alive"}};
  for (std::size_t first = 0, last = 0; first < trace.steps.size(); first = ++last) {
    const TraceStep& step = trace.steps[first];
    // A run of bytes that change nothing shares a row.
    while (first != 0 && last + 1 < trace.steps.size() && trace.steps[last + 1] == step) ++last;
    std::string matches = first == 0 ? "" : shortened(number_list(step.matches), kWidestMatches);
    if (last == trace.last_accept && last != 0) matches += " (last accept)";
    std::string reads = shortened(trace.condition, kWidestMatches) + trace.context;
    if (first != 0) reads = excerpt_of(trace.text.substr(first - 1, last - first + 1));
    if (first > trace.text.size()) reads = "{end}";
    rows.push_back({"", reads,
                    step.state == StateId::Dead ? "dead" : std::to_string(shown_number(step.state)),
                    matches, number_list(step.alive)});
  }
  if (!trace.text.empty()) write_table(out, "<<><<", rows);
  for (const std::string& reason : trace.reasons) write_wrapped(out, "    ", reason);
}

Json trace_json(const Trace& trace) {
  Json steps = Json::array();
  for (std::size_t read = 1; read < trace.steps.size(); ++read) {
    const TraceStep& step = trace.steps[read];
    const bool is_end = read > trace.text.size();
    steps.add(Json::object(
        {{"byte", is_end ? Json() : Json(static_cast<unsigned char>(trace.text[read - 1]))},
         {"state", shown_number(step.state)},
         {"matches", Json::array_of(step.matches)},
         {"alive", Json::array_of(step.alive)}}));
  }
  return Json::object({{"start", trace.condition},
                       {"state", shown_number(trace.steps.front().state)},
                       {"steps", steps},
                       {"last_accept", trace.last_accept},
                       {"back_up", trace.back_up},
                       {"reasons", Json::array_of(trace.reasons)}});
}

}  // namespace lexgen
