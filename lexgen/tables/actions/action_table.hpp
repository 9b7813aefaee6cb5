// A native spec's actions as the tags and records that runtime/native/screening.hpp describes.
#pragma once

#include <cstdint>
#include <vector>

#include "lexgen/spec/spec.hpp"
#include "lexgen/tables/actions/fold_ranges.hpp"
#include "lexgen/tables/fields.hpp"
#include "lexgen/tables/groups/group_plans.hpp"
#include "lexgen/tables/keywords/keyword_table.hpp"
#include "lexgen/tables/packed/width.hpp"
#include "runtime/native/screening.hpp"

namespace lexgen {

struct ActionTable {
  runtime::TextRules text;
  std::uint32_t kind_count = 0;
  std::vector<std::uint32_t> contexts;  ///< By kind.
  std::vector<std::uint32_t> keywords_off;
  std::vector<std::uint32_t> tags;  ///< By rule number.
  /// By rule number: 0, or 1 more than the condition that the engines begin without an Action.
  std::vector<std::uint32_t> begins;
  std::vector<std::uint32_t> end_tags;   ///< By mode: that of its `<<EOF>>` rule.
  std::vector<runtime::Action> actions;  ///< Their messages lie in the Spec.
  std::vector<runtime::Action> alternatives;
  std::vector<std::uint32_t> changes;
  std::vector<std::uint32_t> kept_groups;  ///< By change, if any rule keeps a text.
  std::vector<std::uint32_t> after_pop;    ///< By condition.
  std::vector<runtime::Delimiter> delimiters;
  std::vector<runtime::CloserPiece> closer_pieces;
  std::vector<Span> code;  ///< By Action::code, less 1.
  GroupPlans groups;       ///< By tag, up to the last that has one.
  GroupPlans values;       ///< For Action::value_plan.
  std::uint32_t group_count = 0;
  std::uint32_t indent_tab = 0;
  std::vector<runtime::FoldRange> foldings;
  NarrowVector kinds;              ///< By tag.
  std::vector<std::uint8_t> jobs;  ///< By tag, and at least 256.
  std::uint32_t all_jobs = 0;
  std::vector<std::uint32_t> start_bytes;

  std::uint32_t tag_count() const {
    return kind_count + static_cast<std::uint32_t>(actions.size());
  }

  std::uint8_t kind_width() const { return static_cast<std::uint8_t>(width_of(kind_count - 1)); }
  std::uint8_t tag_width() const { return static_cast<std::uint8_t>(width_of(tag_count() - 1)); }
  std::uint8_t mode_width() const {
    return static_cast<std::uint8_t>(width_of(end_tags.size() - 1));
  }

  /// A runtime::Screening; see tables/fields.hpp.
  template <class Use>
  auto describe(Use use) const {
    const auto count = [](const auto& items) { return static_cast<std::uint32_t>(items.size()); };
    return use(
        Field("text", text), Field("kind_count", kind_count), Field("action_count", count(actions)),
        Field("condition_count", count(after_pop)), Field("mode_count", count(end_tags)),
        Field("contexts", contexts), Field("keywords_off", keywords_off), Field("actions", actions),
        Field("alternatives", alternatives), Field("tags", tags), Field("begins", begins),
        Field("end_tags", end_tags), Field("changes", changes), Field("kept_groups", kept_groups),
        Field("after_pop", after_pop), Field("delimiters", delimiters),
        Field("closer_pieces", closer_pieces), Field("group_count", group_count),
        Field("indent_tab", indent_tab), Field("foldings", foldings),
        Field("folding_count", count(foldings)), Field("kinds", kinds), Field("jobs", jobs),
        Field("all_jobs", all_jobs), Field("tag_width", tag_width()),
        Field("mode_width", mode_width()), Field("start_bytes", start_bytes));
  }

  /// It points into this table.
  runtime::Screening screening() const { return describe(view_as<runtime::Screening>); }
};

/// `Fewest` gives an Action only to rules that need the screener. `EveryRule` gives one to each
/// rule in order, and then to each `<<EOF>>` rule, so that every match can be watched.
enum class ActionsFor : std::uint8_t { Fewest, EveryRule };

ActionTable tabulate_actions(const Spec& spec, const KeywordTable& keywords, ActionsFor rules,
                             const Limits& limits = {});

}  // namespace lexgen
