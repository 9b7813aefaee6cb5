// What each screener word is to the runtime: its fields of an Action, its effects, and who may
// carry it out. All other code asks these, and does not look at the words.
#pragma once

#include <cstdint>
#include <string_view>

#include "lexgen/spec/spec.hpp"
#include "runtime/native/action.hpp"

namespace lexgen {

/// Without what it shares with other actions: its changes, its delimiter, its code's number and the
/// list after it. `words` is one of the action's lists.
runtime::Action record_of(const Spec& spec, const Action& action, const ScreenerWords& words,
                          std::uint32_t value_plan);

/// As the runtime has it: from 1, and 0 for an empty name.
std::uint32_t group_number(const Spec& spec, std::string_view name);

/// The engines give a kind, and carry out `begin`, by themselves. All else needs an Action.
bool needs_action(const Action& action);

/// A runtime::Job, with runtime::kStop if the screener has to see the match.
std::uint8_t job_of(const runtime::Action& action);

}  // namespace lexgen
