#include "lexgen/program.hpp"

#include <algorithm>

namespace lexgen {
namespace {

runtime::Features feature_if(bool is_used, runtime::Features feature) {
  return is_used ? feature : 0;
}

}  // namespace

runtime::Features spec_features(const Spec& spec, const Scanner& scanner,
                                const ActionTable& actions) {
  runtime::Features features = 0;
  for (const runtime::Action& action : actions.actions)
    features |= action.effects | runtime::kActions;
  for (const runtime::Action& list : actions.alternatives) features |= list.effects;
  const bool has_line_starts =
      std::ranges::any_of(spec.rules, [](const Rule& rule) { return rule.pattern.line_start; });
  return features | feature_if(actions.end_tags.size() > 1, runtime::kModes) |
         feature_if(actions.screening().has_contexts(), runtime::kContexts) |
         feature_if(has_line_starts, runtime::kLineStarts) |
         feature_if(!actions.start_bytes.empty(), runtime::kInputStarts) |
         feature_if(!scanner.tables.trailing.empty(), runtime::kTrailingContexts) |
         feature_if(!scanner.keywords.slots.empty(), runtime::kKeywords) |
         feature_if(!spec.end_rules.empty(), runtime::kEndRules) |
         feature_if(!spec.groups.empty(), runtime::kGroups) |
         feature_if(actions.text.detects_encoding, runtime::kDecoder) |
         feature_if(actions.text.replaces_ill_formed, runtime::kReplacesIllFormed) |
         feature_if(actions.tag_width() != 1 || actions.mode_width() != 1, runtime::kWideNumbers);
}

runtime::Features lane_features(const Spec& spec, const Scanner& scanner) {
  if (!scanner.lanes) return 0;
  const auto& registers = scanner.lanes->registers;
  return runtime::kLanes | feature_if(registers.has_value(), runtime::kRegisters) |
         feature_if(registers && registers->size == runtime::RegisterTable::kLarge,
                    runtime::kLargeRegisters) |
         feature_if(scanner.lanes->register_keywords.has_value(), runtime::kRegisterKeywords) |
         feature_if(scanner.lanes->events.need_modes(), runtime::kModePass) |
         feature_if(spec.options.engine == Engine::Auto, runtime::kChoosesEngine);
}

LaneDescription::LaneDescription(const LanePlan& plan, const ActionTable& actions)
    : plan_(plan),
      classes_(plan.table.classes.of.begin(), plan.table.classes.of.end()),
      tags_(plan.events.tags, actions.tag_width()),
      modes_(plan.events.modes, actions.mode_width()),
      restarts_(plan.events.restarts, actions.mode_width()) {}

}  // namespace lexgen
