// What each screener word is to the runtime: its fields of an Action, its effects, and who may
// carry it out. All other code asks these, and does not look at the words.
#pragma once

#include <cstdint>

#include "lexgen/spec/spec.hpp"
#include "runtime/native/action.hpp"

namespace lexgen {

/// Without what it shares with other actions: its changes, its delimiter and its code's number.
runtime::Action record_of(const Action& action, std::uint32_t value_plan);

/// The engines give a kind, and carry out `begin`, by themselves. All else needs an Action.
bool needs_action(const Action& action);

/// A runtime::Job, with runtime::kStop if the screener has to see the match.
std::uint8_t job_of(const runtime::Action& action);

}  // namespace lexgen
