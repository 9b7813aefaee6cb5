// Three things are chosen here, each by trying the faster way first.
//
// The lanes take a keyword faster in their table than from a hash, so each table keeps the keywords
// if it has room for them. Looking them up in vectors is still faster than doing without the
// registers, but looking them up one by one is not.
//
// A lane that knows its mode needs no pass over its tokens afterwards, but has states for each
// mode. So modes are merged into families unless they all fit the registers, and the lanes can
// foresee which comes next.
//
// Large Unicode classes may leave no room for any table. The lanes then get one for the
// characters of up to two bytes, or else for ASCII alone.
#include "lexgen/tables/lanes/lane_plan.hpp"

#include <algorithm>
#include <utility>

#include "lexgen/support/format.hpp"
#include "lexgen/tables/lanes/guesses.hpp"
#include "lexgen/tables/lanes/keyword_columns.hpp"
#include "lexgen/tables/lanes/register_table.hpp"
#include "lexgen/tables/lanes/state_facts.hpp"

namespace lexgen {
namespace {

/// With more, it is not worth building the whole automaton to find its table too large.
constexpr std::size_t kMostKeptKeywords = 4000;
/// A ModeStep has a byte for a mode, and a row of them has 16 bits for its number.
constexpr std::size_t kMostModes = 256;
constexpr std::size_t kMostSteps = 60'000;
/// A mode of its own has a start and one more state, each with two classes or more.
constexpr std::size_t kLeastMovesOfMode = 4;
/// As find_families() counts. The second is for when there would else be no lanes at all.
constexpr std::size_t kAlike = 6;
constexpr std::size_t kRoughlyAlike = 80;

struct Attempt {
  std::optional<LanePlan> plan;
  std::vector<Setback> setbacks;

  bool is_all_in_registers() const {
    return plan && plan->registers && !plan->registers->is_ascii_only;
  }
};

/// What is known of an automaton, however many machines are made of it. It refers to its arguments.
class MachineMaker {
 public:
  MachineMaker(const Spec& spec, const Dfa& dfa, std::span<const RuleId> hosts)
      : cuts_(spec, dfa), facts_(spec, dfa), hosts_(hosts) {}

  const Cuts& cuts() const { return cuts_; }
  const StateFacts& facts() const { return facts_; }

  std::optional<LaneMachine> machine(const Endings& endings, Coverage coverage) const {
    std::optional<LaneMachine> exact = fold_restarts(cuts_, facts_, endings, hosts_, coverage);
    if (!exact) return std::nullopt;
    return add_guesses(std::move(*exact), facts_, endings);
  }

 private:
  Cuts cuts_;
  StateFacts facts_;
  std::span<const RuleId> hosts_;
};

class LanePlanner {
 public:
  LanePlanner(const Spec& spec, const Dfa& dfa, const KeywordTable& keywords,
              const ActionTable& actions, const std::function<Dfa()>& whole_dfa)
      : spec_(spec),
        dfa_(dfa),
        keywords_(keywords),
        actions_(actions),
        modes_(spec),
        given_(spec, dfa, keywords.hosts),
        may_pass_(modes_.size() <= kMostModes && spec.rules.size() * modes_.size() <= kMostSteps),
        has_room_for_starts_(std::size_t{modes_.size()} * kLeastMovesOfMode <= kMostLaneMoves),
        keywords_need_modes_(has_room_for_starts_ && does_any_keyword_need_modes()) {
    const bool may_keep = spec.options.keywords != KeywordPlacement::Screener &&
                          keywords.slots.size() <= kMostKeptKeywords;
    if (has_room_for_starts_ && !keywords.slots.empty() &&
        (may_keep || (keywords_need_modes_ && !may_pass_))) {
      whole_.emplace(spec, whole_dfa_.emplace(whole_dfa()), std::span<const RuleId>());
    }
  }

  Attempt plan() const {
    if (!has_room_for_starts_) {
      return {std::nullopt,
              {{RuleId::None,
                fmt::format("the lanes' table has no room for {} modes", modes_.size())}}};
    }
    const Families alike =
        may_pass_ ? find_families(given_.cuts(), kAlike) : single_families(modes_.size());
    if (std::optional<Attempt> exact = try_without_pass(alike)) return std::move(*exact);
    std::optional<Families> roughly_alike;
    for (const Coverage coverage :
         {Coverage::AllBytes, Coverage::TwoByteCharacters, Coverage::Ascii}) {
      if (coverage == Coverage::AllBytes && dfa_.transitions.size() > kMostLaneMoves) continue;
      if (coverage == Coverage::TwoByteCharacters && !spec_.options.unicode) continue;
      Attempt result = attempt(alike, coverage);
      if (!result.plan && may_pass_) {
        if (!roughly_alike) roughly_alike = find_families(given_.cuts(), kRoughlyAlike);
        if (roughly_alike->of != alike.of) result = attempt(*roughly_alike, coverage);
      }
      if (result.plan) return result;
    }
    return {std::nullopt, {too_large("")}};
  }

 private:
  /// Whether some keyword differs from its host in where it applies, or in the mode that follows.
  bool does_any_keyword_need_modes() const {
    const Families single = single_families(modes_.size());
    const Endings endings(spec_, modes_, actions_, single);
    return std::ranges::any_of(keywords_.slots, [&](const KeywordSlot& slot) {
      if (slot.rule == RuleId::None) return false;
      return std::ranges::any_of(modes_.of_rule(spec_.rule(slot.host)), [&](std::uint32_t mode) {
        const Outcome word = endings.outcome(slot.rule, mode);
        const Outcome host = endings.outcome(slot.host, mode);
        return !modes_.applies(spec_.rule(slot.rule), mode) || word.mode != host.mode ||
               word.next_mode != host.next_mode;
      });
    });
  }

  Setback too_large(std::string_view consequence) const {
    return blame(given_.facts().rules(),
                 fmt::format("the lanes' table would be too large{}", consequence));
  }

  /// Lanes that know their mode, although some modes are `alike`, if that fits the registers.
  std::optional<Attempt> try_without_pass(const Families& alike) const {
    const bool pops = std::ranges::any_of(actions_.actions, &runtime::Action::pops);
    if (alike.are_single() || pops || dfa_.size() > runtime::RegisterTable::kLarge) {
      return std::nullopt;
    }
    Attempt exact = attempt(single_families(modes_.size()), Coverage::AllBytes);
    if (exact.is_all_in_registers() && !exact.plan->events.need_modes()) return exact;
    return std::nullopt;
  }

  /// Has no plan if the table would be too large.
  Attempt attempt(const Families& families, Coverage coverage) const {
    const Endings endings(spec_, modes_, actions_, families);
    const bool has_keywords = !keywords_.slots.empty();
    const bool lifting_needs_modes = !families.are_single() || keywords_need_modes_;
    const bool may_lift = has_keywords && (may_pass_ || !lifting_needs_modes);

    std::optional<LaneMachine> whole;
    if (!has_keywords || whole_) whole = (whole_ ? *whole_ : given_).machine(endings, coverage);
    Attempt kept = whole ? keep(endings, *whole) : Attempt();
    const bool keeps_all = kept.plan && kept.plan->events.is_complete;

    std::optional<LaneMachine> lifted;
    if (may_lift && !(keeps_all && kept.plan->registers))
      lifted = given_.machine(endings, coverage);
    if (lifted) {
      Attempt result = lift(endings, *lifted, whole, lifting_needs_modes);
      if (!keeps_all || result.plan->register_keywords)
        return explained(*lifted, std::move(result));
      kept.setbacks = std::move(result.setbacks);
    }
    return whole ? explained(*whole, std::move(kept)) : Attempt();
  }

  /// With the keywords in both tables.
  static Attempt keep(const Endings& endings, const LaneMachine& whole) {
    const bool is_merged = !endings.families().are_single();
    Attempt result = {LanePlan(), {}};
    LanePlan& plan = *result.plan;
    plan.events = number_events(endings, whole.endings, is_merged);
    if (!plan.events.is_complete) {
      if (auto shared = share_events(endings, whole, is_merged)) plan.events = std::move(*shared);
    }
    plan.table = tabulate_lanes(whole, plan.events);
    plan.registers = pack_registers(plan.table, result.setbacks);
    return result;
  }

  /// Leaves the keywords out of the registers, and out of the plain table unless that has room.
  Attempt lift(const Endings& endings, const LaneMachine& lifted,
               const std::optional<LaneMachine>& whole, bool need_modes) const {
    Attempt result = {LanePlan(), {}};
    LanePlan& plan = *result.plan;
    const auto number_with = [&](std::span<const Ending> more) {
      std::vector<Ending> all = lifted.endings;
      all.insert(all.end(), more.begin(), more.end());
      plan.events = number_events(endings, all, need_modes);
      return plan.events.is_complete;
    };
    const std::vector<Ending> words = keyword_endings(endings, keywords_, lifted.endings);
    std::vector<Ending> with_whole = words;
    if (whole) with_whole.insert(with_whole.end(), whole->endings.begin(), whole->endings.end());
    const bool keeps_whole = whole && number_with(with_whole);
    const bool has_columns = (keeps_whole || number_with(words)) && !words.empty();
    if (!has_columns && !keeps_whole) number_with({});

    const LaneTable table = tabulate_lanes(lifted, plan.events);
    plan.table = keeps_whole ? tabulate_lanes(*whole, plan.events) : table;
    plan.registers = pack_registers(table, result.setbacks);
    plan.registers_lack_keywords = plan.registers.has_value();
    if (plan.registers && has_columns) {
      plan.register_keywords = slice_keywords(endings, keywords_, lifted.endings, plan.events);
    }
    const bool is_slow_in_registers = plan.registers && !plan.register_keywords;
    if (need_modes && (!keeps_whole || is_slow_in_registers))
      add_keyword_steps(endings, keywords_, plan.events);
    if (is_slow_in_registers) {
      result.setbacks.push_back(
          {RuleId::None, fmt::format("vectors look up at most {} reserved words, and only ASCII",
                                     runtime::KeywordColumns::kSlots)});
    }
    return result;
  }

  Attempt explained(const LaneMachine& machine, Attempt result) const {
    std::vector<Setback>& setbacks = result.setbacks;
    if (machine.coverage != Coverage::AllBytes) {
      setbacks.push_back(
          too_large(fmt::format(", so tokens with a character past {} are repaired",
                                machine.coverage == Coverage::Ascii ? "ASCII" : "U+07FF")));
    }
    if (!result.plan->events.is_complete) {
      setbacks.push_back({RuleId::None,
                          "the lanes tell only 253 sorts of match apart, and those of the first "
                          "kinds are repaired"});
    }
    for (const RuleId rule : machine.outvoted) {
      setbacks.push_back(
          {rule,
           "is repaired where another start condition or token before would end the token sooner"});
    }
    for (const RuleId rule : all_rules(spec_)) {
      if (spec_.rule(rule).pattern.input_start) continue;
      if (spec_.rule(rule).action.words.has_delimiter()) {
        setbacks.push_back({rule, "is repaired at each match, on to its closer"});
      }
      if (!spec_.rule(rule).pattern.tail || has_short_tail(spec_.rule(rule))) continue;
      setbacks.push_back(
          {rule, "is repaired at each match, since its trailing context is not one character"});
    }
    return result;
  }

  const Spec& spec_;
  const Dfa& dfa_;
  const KeywordTable& keywords_;
  const ActionTable& actions_;
  Modes modes_;
  MachineMaker given_;  ///< Of `dfa_`.
  bool may_pass_;
  bool has_room_for_starts_;
  bool keywords_need_modes_;
  std::optional<Dfa> whole_dfa_;
  std::optional<MachineMaker> whole_;  ///< If there are keywords, and they may be kept.
};

}  // namespace

std::optional<LanePlan> plan_lanes(const Spec& spec, const Dfa& dfa, const KeywordTable& keywords,
                                   const ActionTable& actions,
                                   const std::function<Dfa()>& whole_dfa,
                                   std::vector<Setback>& setbacks) {
  Attempt best = LanePlanner(spec, dfa, keywords, actions, whole_dfa).plan();
  setbacks.insert(setbacks.end(), best.setbacks.begin(), best.setbacks.end());
  return std::move(best.plan);
}

}  // namespace lexgen
