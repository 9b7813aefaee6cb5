// Capitals come in runs, or alternate with their small letters, so 1,400 pairs make 200 ranges.
#include "lexgen/tables/actions/fold_ranges.hpp"

#include "lexgen/regex/unicode.hpp"
#include "lexgen/support/diagnostic.hpp"

namespace lexgen {
namespace {

bool extend_range(runtime::FoldRange& range, char32_t character, char32_t folded) {
  const std::uint32_t gap = character - range.last;
  if (folded - range.folded_first != character - range.first) return false;
  if (range.first != range.last && gap != range.stride) return false;
  range = {range.first, character, gap, range.folded_first};
  return true;
}

std::vector<runtime::FoldRange> all_fold_ranges(Span asker) try {
  std::vector<runtime::FoldRange> ranges;
  for (const auto& [character, folded] : simple_case_foldings()) {
    if (character < 0x80 || (!ranges.empty() && extend_range(ranges.back(), character, folded))) {
      continue;
    }
    ranges.push_back({character, character, 1, folded});
  }
  return ranges;
} catch (const NoUnicodeData& lack) {
  throw SpecError(asker, lack.what());
}

}  // namespace

std::vector<runtime::FoldRange> fold_ranges(const Spec& spec) {
  if (!spec.options.unicode) return {};
  const auto folds = [](const Action& action) {
    return std::ranges::any_of(action.lists(), &ScreenerWords::folds);
  };
  for (const Rule& rule : spec.rules) {
    if (folds(rule.action)) return all_fold_ranges(rule.action.span);
  }
  for (const EndRule& rule : spec.end_rules) {
    if (folds(rule.action)) return all_fold_ranges(rule.action.span);
  }
  return {};
}

}  // namespace lexgen
