// A native spec's actions as the tags and records that runtime/native/grammar.hpp describes.
#pragma once

#include <cstdint>
#include <vector>

#include "lexgen/spec/spec.hpp"
#include "lexgen/tables/actions/fold_ranges.hpp"
#include "lexgen/tables/groups/group_plans.hpp"
#include "lexgen/tables/keywords/keyword_table.hpp"
#include "runtime/native/grammar.hpp"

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
  std::vector<std::uint32_t> changes;
  std::vector<std::uint32_t> after_pop;  ///< By condition.
  std::vector<runtime::Delimiter> delimiters;
  std::vector<runtime::CloserPiece> closer_pieces;
  std::vector<Span> code;  ///< By Action::code, less 1.
  GroupPlans groups;       ///< By tag, up to the last that has one.
  GroupPlans values;       ///< For ValueForm::value_plan.
  std::vector<runtime::FoldRange> foldings;

  std::uint32_t tag_count() const {
    return kind_count + static_cast<std::uint32_t>(actions.size());
  }

  /// It points into this table.
  runtime::Screening screening() const;
};

/// `Fewest` gives an Action only to rules that need the screener. `EveryRule` gives one to each
/// rule in order, and then to each `<<EOF>>` rule, so that every match can be watched.
enum class ActionsFor : std::uint8_t { Fewest, EveryRule };

ActionTable tabulate_actions(const Spec& spec, const KeywordTable& keywords, ActionsFor rules,
                             const Limits& limits = {});

}  // namespace lexgen
