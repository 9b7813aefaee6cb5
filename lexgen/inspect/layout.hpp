// Text for people: lines of at most 100 columns, aligned tables, and the names of things.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/spec/spec.hpp"

namespace lexgen {

inline constexpr std::size_t kPageWidth = 100;

/// `text`, or if it has more than `width` characters its start and "...".
std::string shortened(std::string_view text, std::size_t width);

/// `text` and the blanks that fill it to `width` characters.
std::string padded(std::string_view text, std::size_t width);

/// Writes `lead` and `text` as a line. What does not fit goes on below, aligned with `text`.
void write_wrapped(std::ostream& out, std::string_view lead, std::string_view text);

/// Writes rows in columns. `alignment` has `<` or `>` for each, and the last column wraps.
void write_table(std::ostream& out, std::string_view alignment,
                 std::span<const std::vector<std::string>> rows);

/// "1 state", "2 states".
std::string counted(std::size_t count, std::string_view noun);

/// Ascending numbers, with runs written as "3-7".
std::string number_list(std::span<const std::uint32_t> numbers);

/// The number under which a state is shown. The dead state, which never is, has -1.
inline std::int64_t shown_number(StateId state) { return std::int64_t{number(state)} - 1; }

std::string_view engine_name(Engine engine);

std::string rule_pattern(const Spec& spec, RuleId rule);

/// A rule's kind if it has one, or else the start of its pattern.
std::string rule_label(const Spec& spec, RuleId rule);

/// Such as "rule 4 (Integer)".
std::string rule_name(const Spec& spec, RuleId rule);

}  // namespace lexgen
