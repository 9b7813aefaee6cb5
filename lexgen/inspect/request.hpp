// What --dump, --scan and --compare have in common.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

#include "lexgen/spec/spec.hpp"

namespace lexgen {

enum class Format : std::uint8_t { Text, Json, Dot, Html };

/// A request that makes no sense, such as an unknown stage or a format that it does not have. It
/// is wrong usage, and is thrown before anything is written.
class RequestError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Where `name` stands in `names`. Throws a RequestError that calls it an unknown `what`.
std::size_t index_of_name(std::string_view what, std::string_view name,
                          std::span<const std::string> names);

/// The value of --format. Throws RequestError.
Format format_named(std::string_view name);

/// The value of --start. Throws RequestError.
ConditionId condition_named(const Spec& spec, std::string_view name);

/// Throws RequestError for any other format.
void require_text_or_json(std::string_view flag, Format format);

}  // namespace lexgen
