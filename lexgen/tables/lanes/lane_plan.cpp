// Two things are chosen here, each by trying the faster way first.
//
// The lanes take a keyword faster in their table than from a hash, so each table keeps the keywords
// if it has room for them. Looking them up in vectors is still faster than doing without the
// registers, but looking them up one by one is not.
//
// A lane that knows its mode needs no pass over its tokens afterwards, but has states for each
// mode. So modes are merged into families unless they all fit the registers, and the lanes can
// foresee which comes next.
#include "lexgen/tables/lanes/lane_plan.hpp"

#include <algorithm>
#include <utility>

#include "lexgen/support/format.hpp"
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
/// As find_families() counts. The second is for when there would else be no lanes at all.
constexpr std::size_t kAlike = 6;
constexpr std::size_t kRoughlyAlike = 80;

struct Attempt {
  std::optional<LanePlan> plan;
  std::vector<Setback> setbacks;

  bool is_all_in_registers() const {
    return plan && plan->registers && !plan->registers->is_ascii_only &&
           !plan->registers->is_partial;
  }
};

class LanePlanner {
 public:
  LanePlanner(const Spec& spec, const Dfa& dfa, const KeywordTable& keywords,
              const ActionTable& actions, const std::function<Dfa()>& whole_dfa)
      : spec_(spec),
        keywords_(keywords),
        actions_(actions),
        modes_(spec),
        cuts_(spec, dfa, actions),
        may_pass_(modes_.size() <= kMostModes && spec.rules.size() * modes_.size() <= kMostSteps) {
    const bool may_keep = spec.options.keywords != KeywordPlacement::Screener &&
                          keywords.slots.size() <= kMostKeptKeywords;
    if (!keywords.slots.empty() && (may_keep || (keywords_need_modes() && !may_pass_))) {
      whole_cuts_.emplace(spec, whole_dfa_.emplace(whole_dfa()), actions);
    }
  }

  Attempt plan() const {
    const Families single = single_families(modes_.size());
    if (cuts_.dfa().transitions.size() > kMostLaneMoves) return too_large();
    if (!may_pass_) return attempt(single);
    const Families alike = find_families(cuts_, kAlike);
    const bool pops = std::ranges::any_of(actions_.actions, &runtime::Action::pops);
    if (!alike.are_single() && !pops && cuts_.dfa().size() <= runtime::RegisterTable::kLarge) {
      Attempt exact = attempt(single);
      if (exact.is_all_in_registers() && !exact.plan->events.need_modes()) return exact;
    }
    Attempt merged = attempt(alike);
    return merged.plan ? merged : attempt(find_families(cuts_, kRoughlyAlike));
  }

 private:
  /// Whether some keyword differs from its host in where it applies, or in the mode that follows.
  bool keywords_need_modes() const {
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

  Attempt too_large() const {
    return {std::nullopt,
            {blame(rules_under_way(cuts_.dfa()),
                   fmt::format("the lanes' table would pass {} entries", kMostLaneMoves))}};
  }

  Attempt attempt(const Families& families) const {
    const Endings endings(spec_, modes_, actions_, families);
    const bool has_keywords = !keywords_.slots.empty();
    const bool lifting_needs_modes = !families.are_single() || keywords_need_modes();

    std::optional<LaneMachine> whole;
    std::optional<LaneMachine> lifted;
    if (!has_keywords || whole_cuts_)
      whole = fold_restarts(has_keywords ? *whole_cuts_ : cuts_, endings, {});
    if (has_keywords && (may_pass_ || !lifting_needs_modes)) {
      lifted = fold_restarts(cuts_, endings, keywords_.hosts);
    }
    if (!whole && !lifted) return too_large();

    const bool may_leave_out = !lifted && spec_.options.keywords != KeywordPlacement::Dfa;
    Attempt kept = whole ? keep(endings, *whole, may_leave_out) : Attempt();
    const bool keeps_all = kept.plan && kept.plan->events.is_complete;
    if (!lifted || (keeps_all && kept.plan->registers)) return explained(*whole, std::move(kept));

    Attempt result = {LanePlan(), {}};
    lift(endings, *lifted, whole, lifting_needs_modes, result);
    if (!keeps_all || result.plan->register_keywords) return explained(*lifted, std::move(result));
    kept.setbacks = std::move(result.setbacks);
    return explained(*whole, std::move(kept));
  }

  /// With the keywords in both tables. Their states may be the deepest, and are too common to leave
  /// out of the registers.
  static Attempt keep(const Endings& endings, const LaneMachine& whole, bool may_leave_out) {
    const bool is_merged = !endings.families().are_single();
    Attempt result = {LanePlan(), {}};
    LanePlan& plan = *result.plan;
    plan.events = number_events(endings, whole.endings, is_merged);
    if (!plan.events.is_complete) {
      plan.events = share_events(endings, whole, is_merged).value_or(plan.events);
    }
    plan.table = tabulate_lanes(whole, plan.events);
    plan.registers = pack_registers(plan.table, may_leave_out ? &result.setbacks : nullptr);
    return result;
  }

  /// Leaves the keywords out of the registers, and out of the plain table unless that has room.
  void lift(const Endings& endings, const LaneMachine& lifted,
            const std::optional<LaneMachine>& whole, bool need_modes, Attempt& result) const {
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
    plan.table.has_tentative_events |= table.has_tentative_events;
    plan.registers = pack_registers(table, &result.setbacks);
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
  }

  Attempt explained(const LaneMachine& machine, Attempt result) const {
    std::vector<Setback>& setbacks = result.setbacks;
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
  const KeywordTable& keywords_;
  const ActionTable& actions_;
  Modes modes_;
  Cuts cuts_;
  bool may_pass_;
  std::optional<Dfa> whole_dfa_;
  std::optional<Cuts> whole_cuts_;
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
