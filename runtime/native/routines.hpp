// The only part of the machine that is compiled for each spec: the loops that read its automaton.
//
// They are made from a Grammar, which is cheap to copy and has:
//
//     static constexpr Features features
//     static Grammar of(const Program&)
//     using Tables, and tables()             the packed automaton, as runtime/core reads it
//     const Screening& screening()
//     using Kind, and static direct(...)     with kDirectCode; see front/direct.hpp
//     bool hosts_keywords(rule)              with kKeywords
//     const uint32_t* lane_entries()         with kLanes
//     void find_groups(tag, text, marks)     with kGroups
//     void find_value(plan, text, marks)     with kFindsValue
//     Value decode(block, text, pool)        with kUsesEscapes
#pragma once

#include "runtime/native/front/direct.hpp"
#include "runtime/native/match/table_engine.hpp"
#include "runtime/native/program.hpp"

namespace lexgen::runtime {

/// A lexer that `kIsInlined` compiles the direct engine's loop for batches only if it takes any.
template <class Grammar, bool kIsInlined = false>
constexpr Routines routines_of() {
  Routines all = {};
  all.match_by_table = TableEngine<Grammar>::match;
  if constexpr ((Grammar::features & kDirectCode) != 0) {
    all.scan_directly = DirectEngine<Grammar>::scan_out_of_line;
    if constexpr (!kIsInlined) all.fill_directly = DirectEngine<Grammar>::fill;
  }
  if constexpr ((Grammar::features & kLanes) != 0) {
    all.lane_entries = [](const Program& program) { return Grammar::of(program).lane_entries(); };
    if constexpr ((Grammar::features & kKeywords) != 0) {
      all.find_keywords = TableEngine<Grammar>::find_keywords;
    }
  }
  if constexpr ((Grammar::features & kGroups) != 0) {
    all.find_groups = [](const Program& program, auto... arguments) {
      Grammar::of(program).find_groups(arguments...);
    };
  }
  if constexpr ((Grammar::features & kFindsValue) != 0) {
    all.find_value = [](const Program& program, auto... arguments) {
      Grammar::of(program).find_value(arguments...);
    };
  }
  if constexpr ((Grammar::features & kUsesEscapes) != 0) {
    all.decode = [](const Program& program, auto block, auto text, StringPool& pool) {
      return Grammar::of(program).decode(block, text, pool);
    };
  }
  return all;
}

}  // namespace lexgen::runtime
