// Scanner -> the parts of a runtime::Program that no one stage owns.
#pragma once

#include <cstdint>
#include <vector>

#include "lexgen/compile.hpp"
#include "lexgen/tables/fields.hpp"

namespace lexgen {

/// All that a spec uses, with these actions, but for its engines.
runtime::Features spec_features(const Spec& spec, const Scanner& scanner,
                                const ActionTable& actions);

/// Those of its lanes, which are none if it has none.
runtime::Features lane_features(const Spec& spec, const Scanner& scanner);

/// A runtime::LaneTables. The plan must outlive it.
class LaneDescription {
 public:
  LaneDescription(const LanePlan& plan, const ActionTable& actions);

  /// See tables/fields.hpp.
  template <class Use>
  auto describe(Use use) const {
    const LaneTable& table = plan_.table;
    const LaneEvents& events = plan_.events;
    return use(Field("classes", classes_), Field("rows", static_cast<std::uint32_t>(table.rows())),
               Field("width", static_cast<std::uint32_t>(table.classes.count)),
               Field("starts", table.starts), Field("lacks_keywords", table.lacks_keywords),
               Field("registers", plan_.registers),
               Field("registers_lack_keywords", plan_.registers_lack_keywords),
               Field("register_keywords", plan_.register_keywords), Field("event_tags", tags_),
               Field("event_modes", modes_), Field("event_restarts", restarts_),
               Field("event_hosts", events.hosts),
               Field("first_host_event", static_cast<std::uint8_t>(events.first_host)),
               Field("first_aside_event", static_cast<std::uint8_t>(events.first_aside)),
               Field("first_skip_event", static_cast<std::uint8_t>(events.first_skip)),
               Field("events_are_tags", events.are_tags), Field("families", events.families),
               Field("steps", events.steps), Field("by_length", events.by_length));
  }

 private:
  const LanePlan& plan_;
  std::vector<std::uint8_t> classes_;
  NarrowVector tags_;
  NarrowVector modes_;
  NarrowVector restarts_;
};

}  // namespace lexgen
