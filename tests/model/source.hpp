// A description of an input, from which each lexer makes its own.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

namespace lexgen::model {

/// The first three are in memory.
enum class Medium : std::uint8_t {
  View,        ///< Of the text itself, so that two inputs can have one address.
  ViewOfCopy,  ///< Freed soon after the next reset().
  TemporaryString,
  Stream,
  TemporaryStream,
  File,
  Callback,
  Chunks
};

struct Source {
  const std::string* text = nullptr;
  Medium medium = Medium::View;
  std::size_t piece = 1;  ///< The most that a read gives.
  std::optional<std::size_t> fails_at = {};
  std::optional<std::size_t> throws_at = {};  ///< Once, and not after `fails_at`.

  bool is_in_memory() const { return medium <= Medium::TemporaryString; }
  friend bool operator==(const Source&, const Source&) = default;
};

/// What actions, listeners, callbacks and consumers throw.
struct Thrown {
  std::uint64_t number = 0;
};

}  // namespace lexgen::model
