// An input of the model: how much of its text has come, and how far it has been scanned.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tests/model/obvious/library.hpp"
#include "tests/model/source.hpp"

namespace lexgen::model {

/// What a lexer meets if it needs another byte.
enum class Edge : std::uint8_t { End, Hunger, Failure, Throw };

/// One call of set_next_line().
struct LineMark {
  std::uint64_t true_line = 0;
  std::uint64_t line = 0;
  std::optional<std::string> name;
  friend bool operator==(const LineMark&, const LineMark&) = default;
};

/// A match after which the lexer stands where it did before.
struct Stall {
  std::size_t token = 0;  ///< Where its token's first piece starts.
  std::size_t match = 0;
  std::size_t again = 0;  ///< Where the lexer then stands: one of those two.
  std::uint32_t condition = 0;
  std::size_t depth = 0;
  const void* rules_that_apply = nullptr;

  bool repeats(const Stall& before) const {
    return token == before.token && match == before.match && condition == before.condition &&
           rules_that_apply == before.rules_that_apply && depth >= before.depth;
  }
  friend bool operator==(const Stall&, const Stall&) = default;
};

struct Input {
  Library* library = nullptr;
  Source source;
  std::size_t offset = 0;
  bool has_ended = false;  ///< It has run its <<EOF>> rule, or an error has ended it.
  std::size_t fed = 0;
  bool is_finished = false;
  bool is_resumed = false;  ///< From a ScanState.
  bool begins_a_line = true;
  std::vector<LineMark> marks = {};
  std::vector<Stall> stalls = {};
  std::size_t first_width = 0;  ///< Of the line that a resumed input goes on with.
  std::string first_name = {};  ///< For the lines that no mark names.

  Edge edge() const;
  /// All up to the edge. It is empty while it may yet start with a byte-order mark.
  std::string_view text() const;
  void skip_mark();
  /// Whether the caller's text is all that it takes to answer for its tokens.
  bool is_as_lent() const {
    return marks.empty() && first_name.empty() && reading().lengths.empty();
  }

  void note_if_stalled(const Stall& stall);

  bool is_at_start() const { return !is_resumed && offset == reading().mark_length; }
  bool starts_line(std::size_t at) const;
  /// Of the line up to the offset, as `indent` measures it.
  std::size_t width(const Options& options) const;
  Place place(std::size_t at) const;
  std::string_view name(std::size_t at) const;
  std::string_view line(std::size_t at) const;
  void set_next_line(std::size_t last_byte, std::uint64_t line,
                     std::optional<std::string_view> name);

  friend bool operator==(const Input&, const Input&) = default;

 private:
  Edge edge_of_bytes() const;
  std::size_t bytes_come() const;
  bool is_undecided() const;
  Reading& reading() const { return library->reading(*source.text, bytes_come(), !is_resumed); }
  Place true_place(std::size_t at) const;
  const LineMark* mark_of(std::uint64_t true_line) const;
};

}  // namespace lexgen::model
