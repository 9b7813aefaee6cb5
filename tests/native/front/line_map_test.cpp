#include "runtime/native/front/line_map.hpp"

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "tests/helpers/random_spec.hpp"

namespace lexgen::testing {
namespace {

using runtime::TextRules;

struct CountedText {
  std::string bytes;
  /// Of each character, by its offset, and of the end.
  std::vector<std::pair<std::size_t, runtime::Location>> places;
};

/// Counts one character at a time.
CountedText counted(const std::vector<std::string>& characters, const TextRules& rules) {
  CountedText text;
  runtime::Location at = {1, 1};
  for (std::size_t i = 0; i < characters.size(); ++i) {
    const std::string& one = characters[i];
    text.places.emplace_back(text.bytes.size(), at);
    text.bytes += one;
    const bool is_lone_cr =
        one == "\r" && (i + 1 == characters.size() || characters[i + 1] != "\n");
    if (one == "\n" || (is_lone_cr && rules.is_cr_a_line_end)) {
      at = {at.line + 1, 1};
    } else if (one == "\t") {
      while (at.column++ % rules.tab != 0) continue;
    } else if (rules.columns == TextRules::Columns::Bytes) {
      at.column += one.size();
    } else {
      at.column += one.size() == 4 && rules.columns == TextRules::Columns::Utf16 ? 2U : 1U;
    }
  }
  text.places.emplace_back(text.bytes.size(), at);
  return text;
}

TEST(LineMap, AgreesWithPlainCountingUnderAllRules) {
  Random random(1);
  for (int round = 0; round < 600; ++round) {
    const TextRules rules = {.columns = static_cast<TextRules::Columns>(round % 3),
                             .tab = random.one_in(2) ? 1U : 4U,
                             .is_cr_a_line_end = random.one_in(2)};
    const std::size_t rarity = std::size_t{1} << random.below(8);
    std::vector<std::string> characters(random.below(400), "a");
    for (std::string& one : characters) {
      if (random.one_in(rarity)) one = random.pick({"\n", "\n", "\r", "\t", "é", "🙂", "\xFF"});
    }
    const CountedText text = counted(characters, rules);
    const runtime::Byte* data = runtime::as_bytes(text.bytes.data());
    runtime::LineMap cursor;
    cursor.open({}, {data}, 0);
    const std::size_t gap = std::size_t{1} << random.below(7);
    for (const auto& [offset, wanted] : text.places) {
      if (!random.one_in(gap)) continue;
      const runtime::RawToken token = {
          0, 0, {}, std::string_view(text.bytes).substr(offset, 1), offset};
      ASSERT_TRUE(cursor.is_near(token));
      const auto [line, column] = cursor.has(token)
                                      ? cursor.location_of(token)
                                      : cursor.seek(data + offset, data + text.bytes.size(), rules);
      ASSERT_EQ(std::pair(line, column), std::pair(wanted.line, wanted.column))
          << "round " << round << ", offset " << offset;
    }
  }
}

}  // namespace
}  // namespace lexgen::testing
