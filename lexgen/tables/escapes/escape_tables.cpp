// The blocks become a spec of their own, which takes the same way as any other.
#include "lexgen/tables/escapes/escape_tables.hpp"

#include <string>

#include "lexgen/automata/determinize.hpp"
#include "lexgen/automata/minimize.hpp"
#include "lexgen/automata/thompson.hpp"
#include "runtime/native/ill_formed.hpp"

namespace lexgen {
namespace {

runtime::EscapeBlock block_of(const Dfa& dfa, StartStates start, const NativeOptions& options) {
  runtime::EscapeBlock block = {};
  if (start.line_start != start.elsewhere) block.line_ends = options.any_newline ? "\r\n" : "\n";
  std::string starts;
  for (std::size_t byte = 0; byte < kByteValues; ++byte) {
    if (dfa.step(start.line_start, static_cast<unsigned char>(byte)) == StateId::Dead) continue;
    block.first_bytes[byte / 32] |= 1U << byte % 32;
    starts += static_cast<char>(byte);
  }
  block.replaces_ill_formed = options.replaces_ill_formed;
  // That one stands for many.
  if (block.replaces_ill_formed && starts.ends_with(static_cast<char>(runtime::kIllFormedByte)))
    return block;
  if (starts.size() == 1 || starts.size() == 2) block.starts = {starts.front(), starts.back()};
  return block;
}

}  // namespace

Spec spec_of_escapes(const Spec& spec) {
  Spec inner = {Source("", "")};
  for (const Escapes& block : spec.escapes) {
    const auto condition = make_id<ConditionId>(inner.conditions.size());
    inner.conditions.push_back({block.name, block.span, true});
    for (const EscapeRule& rule : block.rules) {
      inner.rules.push_back({rule.span, rule.pattern, {condition}, {}});
      if (rule.reads_value()) inner.rules.back().action.words.conversion = Conversion::String;
    }
  }
  return inner;
}

EscapeTables tabulate_escapes(const Spec& spec, const Limits& limits) {
  static_assert(number(EscapeRule::Gives::Error) == runtime::Replacement::kError);
  const Spec inner = spec_of_escapes(spec);
  const Dfa dfa =
      minimize(determinize(thompson(inner, all_rules(inner), limits), Accepts::Winner, limits));
  EscapeTables escapes = {pack_tables(inner, dfa, limits), {}, {{}}, plan_values(inner, limits)};
  for (const StartStates start : dfa.starts) {
    escapes.blocks.push_back(block_of(dfa, start, spec.options.native));
  }
  for (const Escapes& block : spec.escapes) {
    for (const EscapeRule& rule : block.rules) {
      escapes.replacements.push_back({static_cast<runtime::Replacement::Gives>(rule.gives),
                                      static_cast<std::uint8_t>(rule.base),
                                      escapes.values.chosen[escapes.replacements.size()],
                                      rule.text});
    }
  }
  return escapes;
}

}  // namespace lexgen
