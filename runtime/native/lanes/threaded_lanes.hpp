// The lanes on several threads.
//
// A walk is only guesses, and so is where a run starts. So each thread walks, fills, converts and
// locates blocks of its own, with nothing from the text before them. Then, block by block in order,
// it hands its walker to the one true lexer, which steps on to the run as it would on to any other.
// So the tokens cannot differ.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "runtime/native/lanes/block_scanner.hpp"
#include "runtime/native/lanes/ordered_jobs.hpp"

namespace lexgen::runtime {

/// A thread's copy of the lexer's symbol table, which may lag behind. It has the same numbers,
/// since it is given the same names in the same order.
class SymbolsCopy {
 public:
  /// In the thread's turn.
  void note_new_names(const Symbols& original) {
    constexpr std::size_t kMostAtOnce = 8192;
    for (; noted_ < original.size() && names_.size() < kMostAtOnce; ++noted_) {
      names_.push_back(original.name(static_cast<std::uint32_t>(noted_ + 1)));
    }
  }

  const Symbols& catch_up() {
    for (const std::string_view name : names_) table_.intern(name);
    names_.clear();
    return table_;
  }

 private:
  SymbolTable table_;
  std::vector<std::string_view> names_;
  std::size_t noted_ = 0;
};

template <class Grammar>
class ThreadedLanes {
 public:
  /// Scans the whole blocks that are left of an input in memory, until something halts it.
  /// `hand_out_batch` takes one batch from the lexer, and returns false at the end.
  template <class Matcher, class HandOut>
  static void run(Matcher& matcher, ValueStore& values, unsigned threads, HandOut hand_out_batch) {
    const Input& input = matcher.input();
    const Position first = matcher.place();
    const std::size_t blocks = distance(first.cursor, input.window().limit) / kBlockSize;
    if (input.stream() != nullptr || blocks < 2 || matcher.has_ended() ||
        matcher.settings().max_token_length < kBlockSize + Lanes<Grammar>::kOverhang ||
        matcher.blocks().has_helpers() ||
        !matcher.blocks().wants_blocks(input.window().offset(first.cursor))) {
      return;
    }
    ThreadedLanes shared(matcher.grammar(), input, first, matcher.settings().vectors,
                         std::min<std::size_t>(threads, blocks), blocks);
    shared.jobs_.run(static_cast<unsigned>(shared.threads_), [&](std::size_t /*thread*/) {
      Worker worker;
      shared.jobs_.take_jobs(
          [&](std::size_t block, std::size_t slot) { shared.scan(worker, block, slot); },
          [&](std::size_t block, std::size_t slot) {
            return shared.hand_out(worker, block, slot, matcher, values, hand_out_batch);
          });
    });
  }

 private:
  /// Enough for all but the densest blocks, whose rest is filled in their turn.
  static constexpr std::size_t kRows = std::size_t{1} << 15;

  struct Slot {
    std::unique_ptr<BlockWorker<Grammar>> walker;
    std::int64_t worth = 0;
  };

  struct Worker {
    std::array<Slot, OrderedJobs::kSlots> blocks;
    SymbolsCopy symbols;
    bool locates = false;
  };

  /// The lexer has a slot's walker for as long as this lives.
  template <class Matcher>
  class Turn {
   public:
    Turn(Matcher& matcher, ValueStore& values, Slot& slot, Helpers& helpers)
        : matcher_(matcher), values_(values), slot_(slot) {
      matcher.exchange_worker(slot.walker, &helpers, slot.worth);
    }
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;
    ~Turn() {
      matcher_.exchange_worker(slot_.walker, nullptr, 0);
      if (Grammar::features.has_strings) values_.strings().adopt(slot_.walker->run.strings, true);
    }

   private:
    Matcher& matcher_;
    ValueStore& values_;
    Slot& slot_;
  };

  ThreadedLanes(const Grammar& grammar, const Input& input, Position first, Vectors vectors,
                std::size_t threads, std::size_t blocks)
      : grammar_(grammar),
        input_(input.id()),
        window_(input.window()),
        first_(first),
        vectors_(vectors),
        threads_(threads),
        jobs_(blocks) {}

  void scan(Worker& worker, std::size_t block, std::size_t slot) const {
    // More mean that the run probably started wrong.
    constexpr std::size_t kMostRepairs = 2048;
    auto& [walker, worth] = worker.blocks[slot];
    if (!walker) walker = std::make_unique<BlockWorker<Grammar>>(grammar_, kRows, threads_);
    walker->lanes.walk(input_, window_, {first_.cursor + block * kBlockSize, first_.mode},
                       first_.mode, vectors_);
    worth = walker
                ->fill(block == 0 ? first_ : walker->lanes.first_restart(), kRows, kMostRepairs,
                       Grammar::features.has_symbols ? &worker.symbols.catch_up() : nullptr)
                .worth();
    if (worker.locates) walker->locate_ahead(grammar_.screening().text);
  }

  template <class Matcher, class HandOut>
  bool hand_out(Worker& worker, std::size_t block, std::size_t slot, Matcher& matcher,
                ValueStore& values, HandOut& hand_out_batch) {
    Helpers helpers = {input_, window_.offset(first_.cursor) + (block + 1) * kBlockSize,
                       [this] { jobs_.halt(); }};
    const Turn<Matcher> turn(matcher, values, worker.blocks[slot], helpers);
    const auto is_past_block = [&] {
      return matcher.blocks().is_past_helped_block(matcher.input().id(), matcher.offset());
    };
    while (!helpers.is_halted && !is_past_block()) {
      if (!hand_out_batch()) return false;
    }
    if (helpers.is_halted) return false;
    if (Grammar::features.has_symbols) worker.symbols.note_new_names(values.symbols());
    worker.locates = matcher.has_located_rows();
    return matcher.blocks().wants_blocks(matcher.offset());
  }

  Grammar grammar_;
  InputId input_;
  Window window_;
  Position first_;
  Vectors vectors_;
  std::size_t threads_;
  OrderedJobs jobs_;
};

}  // namespace lexgen::runtime
