// Tokens come first, then those that may be keywords, then those of channels, and then skipped
// matches, so that comparisons find each sort. Where it can, an event is its tag, which saves
// looking that up.
//
// A byte is too small for the reserved words of SQL. But few of those have the same length, and the
// lexer knows a token's length. So where events run out, tokens of different lengths share one.
#include "lexgen/tables/lanes/lane_events.hpp"

#include <algorithm>
#include <compare>
#include <utility>

#include "lexgen/tables/lanes/match_lengths.hpp"

namespace lexgen {
namespace {

using runtime::ModeStep;

constexpr std::size_t kEvents = std::size_t{1} << runtime::kEventBits;

/// Two are kNoEvent and kTrouble, and the number after the last must fit in a byte too.
constexpr std::size_t kRoom = kEvents - 3;

enum class EventSort : std::uint8_t { Token, Host, Aside, Skip };

/// Endings that mean the same to the lexer share an event.
struct Meaning {
  EventSort sort = EventSort::Token;
  Outcome outcome;  ///< The only one, without the mode pass.
  Ending ending;

  friend auto operator<=>(const Meaning&, const Meaning&) = default;
};

EventSort sort_of(const Endings& endings, const Ending& ending, const Outcome& outcome) {
  if (outcome.tag == runtime::kSkipTag) return EventSort::Skip;
  if (ending.host != RuleId::None) return EventSort::Host;
  return endings.actions().jobs[outcome.tag] == runtime::kAside ? EventSort::Aside
                                                                : EventSort::Token;
}

/// The mode pass has to see it, unless it leaves each mode of its family as it is.
EventSort sort_in_all_modes(const Endings& endings, const Ending& ending) {
  const EventSort seen = ending.host == RuleId::None ? EventSort::Token : EventSort::Host;
  EventSort sort = EventSort::Skip;
  for (std::size_t i = 0; i < ending.outcomes.size(); ++i) {
    const std::optional<Outcome>& outcome = ending.outcomes[i];
    if (!outcome || outcome->next_mode != endings.families().members[ending.family][i]) return seen;
    sort = std::min(sort, sort_of(endings, ending, *outcome));
  }
  return sort;
}

Meaning meaning_of(const Endings& endings, const Ending& ending, bool need_modes) {
  if (need_modes) return {sort_in_all_modes(endings, ending), {}, ending};
  const Outcome outcome = ending.outcomes.front().value_or(Outcome());
  return {sort_of(endings, ending, outcome),
          outcome,
          {.outcomes = {}, .restart = ending.restart, .host = ending.host}};
}

bool uses_stack(const ActionTable& actions, std::uint32_t tag) {
  return tag >= actions.kind_count &&
         actions.screening().likely_list(tag).does(runtime::kUsesStack);
}

/// Fills the steps of an ending's family in one row.
void set_steps(const Endings& endings, const Ending& ending, std::size_t row, LaneEvents& events) {
  const Families& families = endings.families();
  for (std::size_t i = 0; i < ending.outcomes.size(); ++i) {
    const std::optional<Outcome>& outcome = ending.outcomes[i];
    if (!outcome) continue;
    const bool is_sure = !uses_stack(endings.actions(), outcome->tag) &&
                         families.of[outcome->next_mode] == ending.restart;
    events.steps[row * families.of.size() + families.members[ending.family][i]] = {
        is_sure ? ModeStep::kSure : ModeStep::kUnsure,
        static_cast<std::uint8_t>(outcome->next_mode), static_cast<std::uint8_t>(outcome->mode),
        static_cast<std::uint8_t>(families.members[ending.restart].front()), outcome->tag};
  }
}

void leave_out_before(std::size_t event, LaneEvents& events) {
  for (auto* table : {&events.tags, &events.modes, &events.restarts, &events.hosts}) {
    table->resize(event);
  }
}

using Numbers = std::map<Meaning, std::uint8_t>;

/// Gives each meaning its event, and fills the tables that are by event.
LaneEvents assign_events(const Families& families, bool may_be_tags, Numbers& numbers) {
  // How many events it takes if tokens have their tags.
  std::size_t tagged = runtime::kTrouble + 1;
  LaneEvents events;
  events.are_tags = may_be_tags;
  for (const auto& [meaning, event] : numbers) {
    if (meaning.sort == EventSort::Token) {
      events.are_tags = events.are_tags && meaning.outcome.tag >= tagged;
      tagged = meaning.outcome.tag;
    }
    events.are_tags = events.are_tags && meaning.sort != EventSort::Aside;
    ++tagged;
  }
  events.are_tags = events.are_tags && tagged < kEvents;

  // Of too many, the earliest go, since they tend to be keywords, of which each is rare.
  std::size_t surplus = numbers.size() - std::min(numbers.size(), kRoom);
  events.is_complete = surplus == 0;
  leave_out_before(runtime::kTrouble + 1, events);
  events.first_host = events.first_aside = events.first_skip = runtime::kTrouble + 1;
  for (auto& [meaning, event] : numbers) {
    if (surplus != 0) {
      --surplus;
      continue;
    }
    if (events.are_tags && meaning.sort == EventSort::Token)
      leave_out_before(meaning.outcome.tag, events);
    event = static_cast<std::uint8_t>(events.tags.size());
    events.tags.push_back(meaning.outcome.tag);
    events.modes.push_back(meaning.outcome.mode);
    events.restarts.push_back(families.members[meaning.ending.restart].front());
    events.hosts.push_back(number(meaning.ending.host));
    if (meaning.sort < EventSort::Host) events.first_host = event + 1U;
    if (meaning.sort < EventSort::Aside) events.first_aside = event + 1U;
    if (meaning.sort < EventSort::Skip) events.first_skip = event + 1U;
  }
  leave_out_before(kEvents, events);
  return events;
}

void make_steps(const Families& families, std::size_t rows, LaneEvents& events) {
  for (const std::uint32_t family : families.of)
    events.families.push_back(families.members[family].front());
  events.steps.resize(rows * events.families.size());
}

/// For each meaning, the first of those whose event it can share.
std::map<Meaning, Meaning> find_leaders(const std::map<Meaning, Lengths>& lengths) {
  std::map<Meaning, Meaning> leaders;
  std::vector<std::pair<Meaning, Lengths>> groups;
  for (const auto& each : lengths) {
    const Meaning& meaning = each.first;
    auto group = std::ranges::find_if(groups, [&](const auto& other) {
      return (other.second & each.second).none() && meaning.sort == EventSort::Token &&
             other.first.outcome.mode == meaning.outcome.mode &&
             other.first.ending.restart == meaning.ending.restart;
    });
    if (group == groups.end()) group = groups.emplace(group, meaning, 0);
    group->second |= each.second;
    leaders[meaning] = group->first;
  }
  return leaders;
}

}  // namespace

LaneEvents number_events(const Endings& endings, std::span<const Ending> all, bool need_modes) {
  Numbers numbers;
  for (const Ending& ending : all)
    numbers[meaning_of(endings, ending, need_modes)] = runtime::kTrouble;
  LaneEvents events = assign_events(endings.families(), !need_modes, numbers);
  if (need_modes) make_steps(endings.families(), events.first_skip, events);
  for (const Ending& ending : all) {
    const std::uint8_t event = events.of[ending] = numbers[meaning_of(endings, ending, need_modes)];
    if (need_modes && event != runtime::kTrouble && event < events.first_skip) {
      set_steps(endings, ending, event, events);
    }
  }
  return events;
}

std::optional<LaneEvents> share_events(const Endings& endings, const LaneMachine& machine,
                                       bool need_modes) {
  const std::vector<Ending>& all = machine.endings;
  if (all.size() > kRoom * runtime::kEventLengths || endings.actions().tag_count() > UINT16_MAX) {
    return std::nullopt;
  }
  const std::vector<Lengths> lengths = match_lengths(machine);
  std::map<Meaning, Lengths> by_meaning;
  for (std::size_t i = 0; i < all.size(); ++i) {
    by_meaning[meaning_of(endings, all[i], need_modes)] |= lengths[i];
  }
  const std::map<Meaning, Meaning> leaders = find_leaders(by_meaning);
  Numbers numbers;
  for (const auto& [meaning, leader] : leaders) numbers[leader] = runtime::kTrouble;
  LaneEvents events = assign_events(endings.families(), false, numbers);
  if (!events.is_complete) return std::nullopt;

  if (need_modes) make_steps(endings.families(), all.size(), events);
  events.by_length.resize(kEvents * runtime::kEventLengths);
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Meaning meaning = meaning_of(endings, all[i], need_modes);
    const std::size_t event = events.of[all[i]] = numbers[leaders.at(meaning)];
    if (meaning.sort == EventSort::Skip) continue;
    if (need_modes) set_steps(endings, all[i], i, events);
    for (std::size_t length = 0; length < runtime::kEventLengths; ++length) {
      if (!lengths[i][length]) continue;
      events.by_length[event * runtime::kEventLengths + length] =
          static_cast<std::uint16_t>(need_modes ? i : meaning.outcome.tag);
    }
  }
  return events;
}

void add_keyword_steps(const Endings& endings, const KeywordTable& keywords, LaneEvents& events) {
  const RuleId last = std::ranges::max(keywords.slots, {}, &KeywordSlot::rule).rule;
  events.steps.resize((events.first_skip + number(last) + 1) * events.families.size());
  for (const KeywordSlot& slot : keywords.slots) {
    if (slot.rule == RuleId::None) continue;
    for (std::uint32_t family = 0; family < endings.families().members.size(); ++family) {
      set_steps(endings, endings.of_keyword(family, slot.host, slot.rule),
                events.first_skip + number(slot.rule), events);
    }
  }
}

}  // namespace lexgen
