#include "lexgen/tables/actions/action_table.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <set>
#include <string_view>
#include <tuple>
#include <utility>

#include "lexgen/automata/determinize.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/spec/modes.hpp"
#include "lexgen/tables/actions/word_effects.hpp"

namespace lexgen {
namespace {

std::vector<std::uint32_t> change_words(const ScreenerWords& words) {
  std::vector<std::uint32_t> changes;
  for (const auto [verb, target] : words.changes) {
    std::uint32_t word = runtime::kPop;
    if (verb == ConditionChange::Verb::Begin) word = runtime::kBegin;
    if (verb == ConditionChange::Verb::Push) word = runtime::kPush;
    changes.push_back(word + runtime::kChangeVerbs * number(target));
  }
  return changes;
}

/// A pop probably goes back to the first other condition that pushes this one.
std::vector<std::uint32_t> guess_pops(const Spec& spec) {
  std::vector<std::uint32_t> after_pop(spec.conditions.size());
  for (auto rule = spec.rules.rbegin(); rule != spec.rules.rend(); ++rule) {
    const auto note_push = [&](ConditionId target) {
      const auto from =
          std::ranges::find_if(rule->conditions, [&](ConditionId c) { return c != target; });
      if (from != rule->conditions.end()) after_pop[number(target)] = number(*from);
    };
    for (const ScreenerWords& words : rule->action.lists()) {
      for (const auto [verb, target] : words.changes) {
        if (verb == ConditionChange::Verb::Push) note_push(target);
      }
      if (words.defer) note_push(words.defer->target);
    }
  }
  return after_pop;
}

/// As Screening::keywords_off has it. Equal rows are shared.
std::vector<std::uint32_t> find_keywords_off(const Spec& spec, const Modes& modes,
                                             const KeywordTable& keywords) {
  const auto first_row = static_cast<std::uint32_t>(spec.rules.size() + 1);
  std::vector<std::uint32_t> table(first_row, first_row);
  table.resize(first_row + modes.size());
  std::map<std::vector<std::uint32_t>, std::size_t> rows = {{{}, first_row}};
  for (const KeywordSlot& slot : keywords.slots) {
    if (slot.rule == RuleId::None) continue;
    const auto [row, is_new] = rows.try_emplace(modes_without(spec, modes, slot), table.size());
    if (is_new) table.resize(table.size() + modes.size());
    for (const std::uint32_t mode : row->first) table[row->second + mode] = 1;
    table[number(slot.rule)] = static_cast<std::uint32_t>(row->second);
  }
  if (rows.size() == 1) table.clear();
  return table;
}

/// As Screening::start_bytes has them.
std::vector<std::uint32_t> find_start_bytes(const Spec& spec, const Limits& limits) {
  std::vector<RuleId> rules = all_rules(spec);
  std::erase_if(rules, [&](RuleId rule) { return !spec.rule(rule).pattern.input_start; });
  if (rules.empty()) return {};
  const Dfa dfa = determinize(thompson(spec, rules, limits), Accepts::Winner, limits);
  std::vector<std::uint32_t> bits(kByteValues / 32);
  for (std::size_t byte = 0; byte < kByteValues; ++byte) {
    const auto takes_byte = [&](StateId start) {
      return dfa.step(start, static_cast<unsigned char>(byte)) != StateId::Dead;
    };
    if (byte >= 0x80 || std::ranges::any_of(dfa.input_starts, takes_byte))
      bits[byte / 32] |= 1U << byte % 32;
  }
  return bits;
}

runtime::TextRules text_rules(const Options& options) {
  using Columns = runtime::TextRules::Columns;
  const ColumnUnit asked = options.native.columns;
  Columns columns = options.unicode ? Columns::Characters : Columns::Bytes;
  if (asked == ColumnUnit::Bytes) columns = Columns::Bytes;
  if (asked == ColumnUnit::Characters) columns = Columns::Characters;
  if (asked == ColumnUnit::Utf16) columns = Columns::Utf16;
  return {options.unicode,
          options.skips_mark(),
          columns,
          options.native.tab,
          options.native.any_newline,
          options.native.detects_encoding,
          options.native.replaces_ill_formed};
}

/// What an Action takes from its rule, and not from the words.
struct OfRule {
  std::uint32_t value_plan = 0;
  std::uint32_t variant = 0;  ///< See group_variants().
  bool completes = false;
};

class ActionCollector {
 public:
  ActionCollector(const Spec& spec, ActionTable& table, ActionsFor rules)
      : spec_(spec), table_(table), rules_(rules) {}

  /// Equal actions share a tag, which saves the lanes' events.
  std::uint32_t tag(const Action& action, bool is_forced, OfRule of_rule) {
    const ScreenerWords& words = action.words;
    runtime::Action record = record_of(spec_, action, words, of_rule.value_plan);
    is_forced = is_forced || (of_rule.variant != 0 && words.kind);
    if (rules_ == ActionsFor::Fewest && !is_forced && !needs_action(action)) return record.kind;

    record.completes = of_rule.completes;
    if (words.has_delimiter()) record.delimiter = add_delimiter(words);
    if (action.code) record.code = code_number(*action.code);
    add_changes(words, record);
    record.otherwise = add_alternatives(action, record);
    const auto [known, is_new] =
        tags_.try_emplace({record.use_fields(kTupleOf), of_rule.variant}, table_.tag_count());
    if (!is_new && rules_ == ActionsFor::Fewest) return known->second;
    table_.actions.push_back(record);
    return table_.tag_count() - 1;
  }

 private:
  static constexpr auto kTupleOf = [](auto... fields) { return std::tuple(fields...); };
  using Key = std::pair<decltype(runtime::Action().use_fields(kTupleOf)), std::uint32_t>;

  /// Gives Action::otherwise for the first list. Equal lists with equal successors are shared.
  std::uint32_t add_alternatives(const Action& action, const runtime::Action& first) {
    std::uint32_t next = 0;
    for (auto words = action.otherwise.rbegin(); words != action.otherwise.rend(); ++words) {
      runtime::Action record = record_of(spec_, action, *words, first.value_plan);
      record.code = first.code;
      record.otherwise = next;
      add_changes(*words, record);
      const auto [known, is_new] = alternatives_.try_emplace({record.use_fields(kTupleOf), 0},
                                                             table_.alternatives.size() + 1);
      if (is_new) table_.alternatives.push_back(record);
      next = known->second;
    }
    return next;
  }

  /// Equal lists share a slice.
  void add_changes(const ScreenerWords& words, runtime::Action& record) {
    const std::vector<std::uint32_t> changes = change_words(words);
    std::vector<std::uint32_t> kept(changes.size());
    std::ranges::transform(words.kept, kept.begin(),
                           [&](const GroupName& group) { return group_number(spec_, group.name); });
    const auto [slice, is_new] = slices_.try_emplace({changes, kept}, table_.changes.size());
    if (is_new) {
      table_.changes.insert(table_.changes.end(), changes.begin(), changes.end());
      table_.kept_groups.insert(table_.kept_groups.end(), kept.begin(), kept.end());
    }
    record.first_change = slice->second;
    record.end_change = slice->second + static_cast<std::uint32_t>(changes.size());
  }

  std::uint32_t code_number(Span code) {
    const auto [known, is_new] = code_numbers_.try_emplace(code.begin, code_numbers_.size() + 1);
    if (is_new) table_.code.push_back(code);
    return known->second;
  }

  /// No two rules share one, since their groups may differ.
  std::uint32_t add_delimiter(const ScreenerWords& words) {
    auto& pieces = table_.closer_pieces;
    const auto first = static_cast<std::uint32_t>(pieces.size());
    if (words.nested) pieces.push_back({words.nested->close, 0});
    for (const DelimiterPiece& piece : words.until) {
      pieces.push_back(piece.is_group ? runtime::CloserPiece{{}, group_number(spec_, piece.text)}
                                      : runtime::CloserPiece{piece.text, 0});
    }
    table_.delimiters.push_back({words.nested ? std::string_view(words.nested->open) : "", first,
                                 static_cast<std::uint32_t>(pieces.size())});
    return static_cast<std::uint32_t>(table_.delimiters.size() - 1);
  }

  const Spec& spec_;
  ActionTable& table_;
  ActionsFor rules_;
  std::map<Key, std::uint32_t> tags_;
  std::map<Key, std::uint32_t> alternatives_;
  std::map<std::array<std::vector<std::uint32_t>, 2>, std::uint32_t> slices_;
  std::map<std::uint32_t, std::uint32_t> code_numbers_;
};

void tabulate_tags(ActionTable& table) {
  std::vector<std::uint32_t> kinds(table.kind_count);
  std::iota(kinds.begin(), kinds.end(), 0U);
  table.jobs.assign(table.kind_count, runtime::kNoJob);
  for (const runtime::Action& action : table.actions) {
    kinds.push_back(action.kind);
    table.jobs.push_back(job_of(action));
    table.all_jobs |= 1U << (table.jobs.back() & runtime::kJobBits);
  }
  table.kinds = {kinds, table.kind_width()};
  table.jobs.resize(table.kinds.size());
}

}  // namespace

ActionTable tabulate_actions(const Spec& spec, const KeywordTable& keywords, ActionsFor rules,
                             const Limits& limits) {
  ActionTable table;
  table.foldings = fold_ranges(spec);
  table.values = plan_values(spec, limits);
  table.text = text_rules(spec.options);
  table.kind_count = static_cast<std::uint32_t>(std::max<std::size_t>(spec.kinds.size(), 2));
  table.start_bytes = find_start_bytes(spec, limits);
  table.after_pop = guess_pops(spec);
  const Modes modes(spec);
  table.contexts = modes.contexts();
  table.keywords_off = find_keywords_off(spec, modes, keywords);
  table.end_tags.assign(modes.size(), runtime::kSkipTag);
  table.tags.push_back(runtime::kErrorTag);
  table.begins.push_back(0);

  // Keywords are looked up after the engines have dropped skipped matches,
  // and the guard against stalling is part of running an action. So these rules keep theirs.
  std::set<RuleId> screened(keywords.hosts.begin(), keywords.hosts.end());
  for (const KeywordSlot& slot : keywords.slots) screened.insert(slot.rule);

  const std::vector<std::uint32_t> variants = group_variants(spec);
  ActionCollector collector(spec, table, rules);
  for (const Rule& rule : spec.rules) {
    const ScreenerWords& words = rule.action.words;
    const bool is_screened = screened.contains(make_id<RuleId>(table.tags.size()));
    const bool is_forced = rule.pattern.tail || (is_screened && !words.kind);
    const std::size_t id = table.tags.size();
    table.tags.push_back(
        collector.tag(rule.action, is_forced, {table.values.chosen[id], variants[id]}));
    const bool begins = table.tags.back() < table.kind_count && !words.changes.empty();
    table.begins.push_back(begins ? number(words.changes.back().target) + 1 : 0);
  }
  for (const EndRule& rule : spec.end_rules) {
    const std::uint32_t tag =
        collector.tag(rule.action, true, {.completes = rule.names_conditions});
    for (const std::uint32_t mode : modes.of_rule(rule)) {
      if (table.end_tags[mode] == runtime::kSkipTag) table.end_tags[mode] = tag;
    }
  }
  tabulate_tags(table);
  const auto keeps_text = [](const runtime::Action& list) {
    return list.does(runtime::kKeepsText);
  };
  if (std::ranges::none_of(table.actions, keeps_text) &&
      std::ranges::none_of(table.alternatives, keeps_text)) {
    table.kept_groups.clear();
  }
  table.indent_tab = spec.options.native.indent_tab;
  table.group_count = static_cast<std::uint32_t>(spec.groups.size());
  if (!spec.groups.empty()) table.groups = plan_groups(spec, table.tags, limits);
  return table;
}

}  // namespace lexgen
