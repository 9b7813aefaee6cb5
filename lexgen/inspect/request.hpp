// What --dump, --scan and --compare have in common.
#pragma once

#include <cstdint>
#include <stdexcept>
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

/// The value of --format. Throws RequestError.
Format format_named(std::string_view name);

/// The value of --start. Throws RequestError.
ConditionId condition_named(const Spec& spec, std::string_view name);

}  // namespace lexgen
