// All that it takes to scan a block ahead. It touches nothing of a lexer's, so any thread can have
// one. This is the whole of what the machine sees of the lanes, which a spec may be without.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "runtime/native/lanes/cost_model.hpp"
#include "runtime/native/lanes/run.hpp"
#include "runtime/native/lines.hpp"
#include "runtime/native/settings.hpp"

namespace lexgen::runtime {

/// What a run is filled with, besides the walk.
struct RunOrder {
  Position first;
  std::size_t most_rows;
  std::size_t most_repairs;
  const Symbols* symbols;  ///< For a spec that interns.
  ChannelUses channels;
};

class BlockWorker {
 public:
  BlockWorker() = default;
  BlockWorker(const BlockWorker&) = delete;
  BlockWorker& operator=(const BlockWorker&) = delete;
  virtual ~BlockWorker() = default;

  /// Walks the block that starts at `first`, where a token probably does. All lanes but the first
  /// start in `usual_mode`.
  virtual Effort walk(InputId input, const Window& window, Position first, std::uint32_t usual_mode,
                      Vectors vectors) = 0;
  /// The first position at which the walk thinks that a token starts, and goes on for a while
  /// without trouble. One that has begun inside a string soon has some.
  virtual Position first_restart() = 0;
  /// Fills the run from the block, and screens it.
  virtual Effort fill(const RunOrder& order) = 0;

  void forget_block() { block_size = 0; }
  bool has_block_of(InputId input) const { return block_size != 0 && input == block_input; }
  bool covers(InputId input, std::uint64_t offset) const {
    return offset - block_offset < block_size && input == block_input;
  }
  std::uint64_t block_end() const { return block_offset + block_size; }

  Run run;

 protected:
  InputId block_input;
  std::uint64_t block_offset = 0;
  std::size_t block_size = 0;
};

/// In lanes.hpp. Each next block will probably lie `stride` blocks further on.
std::unique_ptr<BlockWorker> make_block_worker(const Program& program, std::size_t stride);

/// In lanes.hpp: whether this processor would walk 64 lanes at once.
bool walks_in_registers(const Program& program, Vectors most);

/// In batch_locator.hpp: locates rows that begin in order from `known` on, and moves that up to the
/// last. Returns false, and does nothing, if the processor lacks the vectors.
bool locate_by_vectors(const Rows& rows, const Byte* limit, const TextRules& rules, Vectors most,
                       KnownLocation& known, Location* out);

}  // namespace lexgen::runtime
