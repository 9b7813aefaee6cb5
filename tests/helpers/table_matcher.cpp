#include "tests/helpers/table_matcher.hpp"

#include <cstdint>
#include <cstring>
#include <new>
#include <type_traits>

#include "lexgen/tables/keyword_hash.hpp"

namespace lexgen::testing {
namespace {

template <class Array>
struct CheckedArray {
  const Array& values;
  auto operator[](std::size_t index) const { return values.at(index); }
};

/// One field of each record, as the array that the runtime expects.
template <class Record, class Field>
struct CheckedColumn {
  const std::vector<Record>& records;
  Field Record::* field;

  auto operator[](std::size_t index) const {
    if constexpr (std::is_enum_v<Field>) {
      return number(records.at(index).*field);
    } else {
      return records.at(index).*field;
    }
  }
};

// NOLINTBEGIN(readability-identifier-naming): these are the names that the runtime asks for.
struct yy_tables {
  using Numbers = CheckedArray<std::vector<std::uint32_t>>;
  using Cuts = CheckedColumn<TrailingContext, std::uint32_t>;
  using Keys = CheckedColumn<KeywordSlot, std::uint64_t>;
  using Rules = CheckedColumn<KeywordSlot, RuleId>;

  const PackedTables& tables;
  const KeywordTable& keywords;

  std::uint32_t yy_class_count = tables.classes.count;
  CheckedArray<decltype(ByteClasses::of)> yy_classes = {tables.classes.of};
  Numbers yy_row_offset = {tables.row_offset};
  Numbers yy_fallback = {tables.fallback};
  Numbers yy_accept = {tables.accept};
  Numbers yy_target = {tables.target};
  Numbers yy_check = {tables.check};
  CheckedColumn<TrailingContext, Cut> yy_cut = {tables.trailing, &TrailingContext::cut};
  Cuts yy_cut_head = {tables.trailing, &TrailingContext::head};
  Cuts yy_cut_tail = {tables.trailing, &TrailingContext::tail};
  int yy_keywords_caseless = keywords.caseless ? 1 : 0;
  std::uint64_t yy_keyword_seed = keywords.seed;
  std::uint32_t yy_keyword_buckets = static_cast<std::uint32_t>(keywords.displacement.size());
  std::uint32_t yy_keyword_slots = static_cast<std::uint32_t>(keywords.slots.size());
  Numbers yy_keyword_displacement = {keywords.displacement};
  Keys yy_keyword_low = {keywords.slots, &KeywordSlot::low};
  Keys yy_keyword_high = {keywords.slots, &KeywordSlot::high};
  Rules yy_keyword_rule = {keywords.slots, &KeywordSlot::rule};
  Rules yy_keyword_host = {keywords.slots, &KeywordSlot::host};
};
// NOLINTEND(readability-identifier-naming)

void* yy_acquire(void* /*owner*/, std::size_t bytes) { return ::operator new(bytes); }
void yy_release(void* /*owner*/, void* block) { ::operator delete(block); }

using namespace keyword_hash;

#include "runtime/core/keywords.h"
#include "runtime/core/step.h"
#include "runtime/core/trailing_context.h"

}  // namespace

StateId packed_step(const PackedTables& tables, StateId state, unsigned char byte) {
  const KeywordTable no_keywords;
  const yy_tables view = {tables, no_keywords};
  return make_id<StateId>(yy_step(&view, number(state), byte));
}

Matcher table_matcher(const Spec& spec, const Scanner& scanner) {
  return [&spec, &scanner](std::string_view text, std::size_t offset, ConditionId condition) {
    const yy_tables view = {scanner.tables, scanner.keywords};
    const std::vector<unsigned char> bytes(text.begin() + offset, text.end());
    const StartStates start = scanner.tables.starts.at(number(condition));
    std::uint32_t state = number(at_line_start(text, offset) ? start.line_start : start.elsewhere);
    std::uint32_t rule = 0;
    std::size_t length = 0;
    for (std::size_t end = 0; end < bytes.size() && state != 0;) {
      state = yy_step(&view, state, bytes[end++]);
      if (view.yy_accept[state] == 0) continue;
      rule = view.yy_accept[state];
      length = end;
    }
    if (rule == 0) return unmatched_token(spec, text, offset);
    if (!scanner.tables.trailing.empty()) {
      length = yy_token_length(&view, rule, bytes.data(), length, nullptr);
    }
    if (!scanner.keywords.slots.empty()) {
      rule = yy_screen_keyword(&view, rule, bytes.data(), length, bytes.size());
    }
    return OracleToken{make_id<RuleId>(rule), offset, length};
  };
}

}  // namespace lexgen::testing
