// A description of an input, from which each lexer makes its own.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

namespace lexgen::model {

/// The first four are in memory.
enum class Medium : std::uint8_t {
  View,        ///< Of the text itself, so that two inputs can have one address.
  ViewOfCopy,  ///< Freed soon after the next reset().
  TemporaryString,
  NamedFile,  ///< A Lexer::File. With `fails_at` it does not exist.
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
  std::uint64_t cuts = 0;                     ///< Bit i ends a read after byte i.

  /// How many bytes from `offset` on come at once, at most.
  std::size_t piece_at(std::size_t offset) const {
    const std::uint64_t ahead = offset < 64 ? cuts >> offset : 0;
    return ahead == 0 ? piece : static_cast<std::size_t>(std::countr_zero(ahead)) + 1;
  }
  bool is_in_memory() const { return medium <= Medium::NamedFile; }
  friend bool operator==(const Source&, const Source&) = default;
};

/// What actions, listeners, callbacks and consumers throw.
struct Thrown {
  std::uint64_t number = 0;
};

}  // namespace lexgen::model
