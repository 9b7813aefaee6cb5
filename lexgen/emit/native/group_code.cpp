// A walk becomes straight code, in which a compiler can fold the offsets into whoever reads them.
#include "lexgen/emit/native/group_code.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

namespace lexgen {
namespace {

std::string mark_value(const MarkWrite& write) {
  if (write.from == MarkWrite::From::Nowhere) return "kNoMark";
  const bool is_here = write.from == MarkWrite::From::Here;
  std::string anchor = is_here ? "yy_at" : "yy_text.size()";
  if (write.distance == 0) return anchor;
  return fmt::format("{} {} {}", anchor, is_here ? '+' : '-', write.distance);
}

std::vector<std::string> move_statements(const WalkMove& move, std::size_t plan) {
  std::vector<std::string> statements;
  statements.reserve(move.writes.size() + 2);
  for (const MarkWrite& write : move.writes) {
    statements.push_back(fmt::format("yy_marks[{}] = {};", write.mark, mark_value(write)));
  }
  if (move.advance != 0) statements.push_back(fmt::format("yy_at += {};", move.advance));
  statements.push_back(move.target == WalkMove::kDone
                           ? "return;"
                           : fmt::format("goto yy_plan_{}_{};", plan, move.target));
  return statements;
}

void write_walk_state(CodeWriter& out, const WalkState& state, std::size_t plan) {
  out.open("if (yy_at >= yy_text.size()) {{");
  out.words(move_statements(state.at_end.value_or(WalkMove()), plan));
  out.close();
  const auto widest = std::ranges::max_element(
      state.branches, {}, [](const WalkBranch& branch) { return branch.bytes.count(); });
  if (state.branches.size() > 1) {
    out.open("switch (static_cast<unsigned char>(yy_text[yy_at])) {{");
    for (const WalkBranch& branch : state.branches) {
      if (&branch == &*widest) continue;
      std::vector<std::string> labels;
      for (std::size_t byte = 0; byte < kByteValues; ++byte) {
        if (branch.bytes[byte]) labels.push_back(fmt::format("case {}:", byte));
      }
      out.words(labels);
      out.words(move_statements(branch.move, plan));
    }
    out.plain_line("default: break;");
    out.close();
  }
  out.words(move_statements(widest->move, plan));
}

void write_group_search(CodeWriter& out, const GroupProgram& program) {
  constexpr auto kOps = std::to_array<std::string_view>({"kAccept", "kRead", "kSplit", "kMark"});
  std::vector<std::string> steps;
  steps.reserve(program.steps.size());
  for (const auto& [op, low, high, next, other] : program.steps) {
    steps.push_back(
        fmt::format("{{GroupStep::{}, {}, {}, {}, {}}},", kOps[op], low, high, next, other));
  }

  out.open("static constexpr GroupStep yy_steps[] = {{");
  out.words(steps);
  out.close("};");
  out.array("static constexpr std::uint32_t yy_places", program.places);
  out.line("search_groups(yy_steps, {}, yy_places, {}, yy_text, yy_marks);", steps.size(),
           program.places.size());
  out.plain_line("return;");
}

}  // namespace

void write_group_finder(CodeWriter& out, std::string_view name, const GroupPlans& plans) {
  out.line("static void {}(std::uint32_t yy_plan, [[maybe_unused]] std::string_view yy_text,",
           name);
  out.open("    [[maybe_unused]] std::size_t* yy_marks) {{");
  out.plain_line("[[maybe_unused]] std::size_t yy_at = 0;");
  if (plans.reads_masked_text) {
    out.plain_line("const MaskedText yy_masked(yy_text);");
    out.plain_line("yy_text = yy_masked.view();");
  }
  out.open("switch (yy_plan) {{");
  for (std::size_t plan = 1; plan <= plans.plans.size(); ++plan) {
    const auto& [walk, search] = plans.plans[plan - 1];
    out.open("case {}: {{", plan);
    if (walk) {
      out.words(move_statements(walk->first, plan));
      for (std::size_t state = 0; state < walk->states.size(); ++state) {
        out.outdented_line(fmt::format("yy_plan_{}_{}:", plan, state));
        write_walk_state(out, walk->states[state], plan);
      }
    } else {
      write_group_search(out, search);
    }
    out.close();
  }
  out.plain_line("default: return;");
  out.close();
  out.close();
}

bool needs_group_search(const GroupPlans& plans) {
  return std::ranges::any_of(plans.plans, [](const GroupPlan& plan) { return !plan.walk; });
}

}  // namespace lexgen
