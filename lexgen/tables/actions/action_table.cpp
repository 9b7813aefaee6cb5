#include "lexgen/tables/actions/action_table.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <string_view>
#include <tuple>

#include "lexgen/spec/modes.hpp"

namespace lexgen {
namespace {

runtime::Convert runtime_conversion(Conversion conversion) {
  switch (conversion) {
    case Conversion::Integer:
      return runtime::Convert::Integer;
    case Conversion::Real:
      return runtime::Convert::Real;
    case Conversion::String:
      return runtime::Convert::String;
    case Conversion::Symbol:
      return runtime::Convert::Symbol;
    case Conversion::None:
      break;
  }
  return runtime::Convert::Nothing;
}

runtime::ValueForm value_form(const ScreenerWords& words, std::uint32_t value_plan) {
  static_assert(number(Decoding::Escapes) == number(runtime::Decode::Escapes));
  return {static_cast<runtime::Decode>(words.decoding),
          words.is_unsigned,
          words.allows_infinity,
          words.folds,
          words.escapes,
          value_plan};
}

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

/// The engines carry out `begin` themselves, unless they have to leave the rule to the screener.
bool needs_screener(const Action& action) {
  const ScreenerWords& words = action.words;
  const auto uses_stack = [](ConditionChange change) {
    return change.verb != ConditionChange::Verb::Begin;
  };
  return action.code || words.conversion != Conversion::None || words.channel || words.continues ||
         words.has_delimiter() || std::ranges::any_of(words.changes, uses_stack) ||
         (words.kind && *words.kind <= KindId::Error);
}

/// A pop probably goes back to the first other condition that pushes this one.
std::vector<std::uint32_t> guess_pops(const Spec& spec) {
  std::vector<std::uint32_t> after_pop(spec.conditions.size());
  for (auto rule = spec.rules.rbegin(); rule != spec.rules.rend(); ++rule) {
    for (const auto [verb, target] : rule->action.words.changes) {
      const auto from = std::ranges::find_if(
          rule->conditions, [other = target](ConditionId c) { return c != other; });
      if (verb == ConditionChange::Verb::Push && from != rule->conditions.end()) {
        after_pop[number(target)] = number(*from);
      }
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

runtime::TextRules text_rules(const Options& options) {
  using Columns = runtime::TextRules::Columns;
  const ColumnUnit asked = options.native.columns;
  Columns columns = options.unicode ? Columns::Characters : Columns::Bytes;
  if (asked == ColumnUnit::Bytes) columns = Columns::Bytes;
  if (asked == ColumnUnit::Characters) columns = Columns::Characters;
  if (asked == ColumnUnit::Utf16) columns = Columns::Utf16;
  return {options.unicode,    options.skips_mark(),       columns,
          options.native.tab, options.native.any_newline, options.native.detects_encoding};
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
    const std::uint32_t kind = words.kind ? number(*words.kind) : runtime::kSkipTag;
    is_forced = is_forced || (of_rule.variant != 0 && words.kind);
    if (rules_ == ActionsFor::Fewest && !is_forced && !needs_screener(action)) return kind;

    runtime::Action record = {kind, runtime_conversion(words.conversion),
                              static_cast<std::uint8_t>(words.base),
                              words.channel ? *words.channel + 1 : 0};
    record.message = words.message;
    record.form = value_form(words, of_rule.value_plan);
    record.is_piece = words.continues;
    record.completes = of_rule.completes;
    if (words.has_delimiter()) record.delimiter = add_delimiter(words);
    if (action.code) record.code = code_number(*action.code);
    const std::vector<std::uint32_t> changes = change_words(words);
    const auto [known, is_new] =
        tags_.try_emplace({kind,
                           record.convert,
                           record.base,
                           record.channel,
                           record.code,
                           record.message,
                           changes,
                           record.delimiter,
                           record.is_piece,
                           record.completes,
                           {number(words.decoding), words.is_unsigned, words.allows_infinity,
                            words.folds, words.escapes, of_rule.value_plan, of_rule.variant}},
                          table_.tag_count());
    if (!is_new && rules_ == ActionsFor::Fewest) return known->second;

    record.first_change = static_cast<std::uint32_t>(table_.changes.size());
    table_.changes.insert(table_.changes.end(), changes.begin(), changes.end());
    record.end_change = static_cast<std::uint32_t>(table_.changes.size());
    record.pops = static_cast<std::uint32_t>(
        std::ranges::count(words.changes, ConditionChange::Verb::Pop, &ConditionChange::verb));
    table_.actions.push_back(record);
    return table_.tag_count() - 1;
  }

 private:
  using Key = std::tuple<std::uint32_t, runtime::Convert, std::uint8_t, std::uint32_t,
                         std::uint32_t, std::string_view, std::vector<std::uint32_t>, std::uint32_t,
                         bool, bool, std::array<std::uint32_t, 7>>;

  std::uint32_t code_number(Span code) {
    const auto [known, is_new] = code_numbers_.try_emplace(code.begin, code_numbers_.size() + 1);
    if (is_new) table_.code.push_back(code);
    return known->second;
  }

  /// From 1. No two rules share one, since their groups may differ.
  std::uint32_t add_delimiter(const ScreenerWords& words) {
    auto& pieces = table_.closer_pieces;
    const auto first = static_cast<std::uint32_t>(pieces.size());
    if (words.nested) pieces.push_back({words.nested->close, 0});
    for (const DelimiterPiece& piece : words.until) {
      const auto group = std::ranges::find(spec_.groups, piece.text) - spec_.groups.begin();
      pieces.push_back(piece.is_group
                           ? runtime::CloserPiece{{}, static_cast<std::uint32_t>(group + 1)}
                           : runtime::CloserPiece{piece.text, 0});
    }
    table_.delimiters.push_back({words.nested ? std::string_view(words.nested->open) : "", first,
                                 static_cast<std::uint32_t>(pieces.size())});
    return static_cast<std::uint32_t>(table_.delimiters.size());
  }

  const Spec& spec_;
  ActionTable& table_;
  ActionsFor rules_;
  std::map<Key, std::uint32_t> tags_;
  std::map<std::uint32_t, std::uint32_t> code_numbers_;
};

}  // namespace

runtime::Screening ActionTable::screening() const {
  return {text,
          kind_count,
          static_cast<std::uint32_t>(actions.size()),
          static_cast<std::uint32_t>(after_pop.size()),
          static_cast<std::uint32_t>(end_tags.size()),
          contexts.data(),
          keywords_off.empty() ? nullptr : keywords_off.data(),
          actions.data(),
          tags.data(),
          begins.data(),
          end_tags.data(),
          changes.data(),
          after_pop.data(),
          delimiters.data(),
          closer_pieces.data()};
}

ActionTable tabulate_actions(const Spec& spec, const KeywordTable& keywords, ActionsFor rules,
                             const Limits& limits) {
  ActionTable table;
  table.foldings = fold_ranges(spec);
  table.values = plan_values(spec, limits);
  table.text = text_rules(spec.options);
  table.kind_count = static_cast<std::uint32_t>(std::max<std::size_t>(spec.kinds.size(), 2));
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
  if (!spec.groups.empty()) table.groups = plan_groups(spec, table.tags, limits);
  return table;
}

}  // namespace lexgen
