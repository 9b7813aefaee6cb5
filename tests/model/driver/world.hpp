// What is fixed for one run: the texts, and which calls the program makes how often.
//
// A run leaves out about half of the calls, because some, such as reset(), keep the others from
// getting far (Groce and others, "Swarm Testing", 2012).
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lexgen/spec/spec.hpp"
#include "tests/model/driver/texts.hpp"
#include "tests/model/source.hpp"

namespace lexgen::model {

enum class Deed : std::uint8_t {
  Begin,
  Push,
  Pop,
  PushInput,
  PopInput,
  Reset,
  Resume,
  Feed,
  Save,
  Restore,
  Seek,
  SetNextLine,
  SetInputName,
  Intern,
  ShareSymbols,
  ReleaseStrings,
  SetLimit,
  Tune,
  Listen,
  Deliver,
  Throw,
  // Only in actions:
  Less,
  Queue,
  SetValue,
  Return
};
inline constexpr Deed kFirstOfActions = Deed::Less;
inline constexpr std::size_t kDeedCount = static_cast<std::size_t>(Deed::Return) + 1;

/// What only the caller does, none of which changes a token.
enum class Move : std::uint8_t {
  Next,
  Peek,
  PeekFar,
  Iterate,
  Batch,
  AllBatches,
  LookBack,
  Relocate,
  Deed
};

struct World {
  /// `length` and `extra` are random_text()'s for the longest text.
  World(const Spec& spec, std::uint64_t seed, std::size_t length, std::string_view extra = {});

  /// One that the deed can take.
  Source source(Random& random, Deed deed) const;

  const Spec* spec;
  std::uint64_t seed;
  std::vector<std::string> texts;  ///< The longest first.
  std::vector<Medium> media;
  std::vector<Move> moves;
  std::vector<Deed> deeds_of_caller;
  std::vector<Deed> deeds_of_actions;
  std::size_t calm = 1;  ///< One in so many actions, listeners and loop bodies does something.
  bool reads_fail = false;
  bool reads_throw = false;
};

}  // namespace lexgen::model
