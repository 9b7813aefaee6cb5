// The lanes on several threads.
//
// A walk is only guesses, and so is where a run starts. So each thread walks, fills and converts
// blocks of its own, with nothing from the text before them. Then, block by block in order,
// it hands its worker to the one true lexer, which steps on to the run as it would on to any other.
// So the tokens cannot differ.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>
#include <vector>

#include "runtime/native/lanes/lanes.hpp"
#include "runtime/native/machine/machine.hpp"
#include "runtime/native/machine/ordered_jobs.hpp"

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

class ThreadedLanes {
 public:
  ThreadedLanes(Front& front, Machine& machine, std::size_t threads, std::size_t blocks)
      : program_(*front.program),
        values_(front.values),
        machine_(machine),
        input_(machine.matcher.input().id()),
        window_(machine.matcher.window()),
        first_(machine.matcher.position()),
        settings_(front.settings),
        threads_(threads),
        jobs_(blocks) {}

  void run(const std::function<bool()>& hand_out_batch) {
    jobs_.run(static_cast<unsigned>(threads_), [&](std::size_t /*thread*/) {
      Thread thread;
      jobs_.take_jobs([&](std::size_t block, std::size_t slot) { scan(thread, block, slot); },
                      [&](std::size_t block, std::size_t slot) {
                        return hand_out(thread, block, slot, hand_out_batch);
                      });
    });
  }

 private:
  /// Enough for all but the densest blocks, whose rest is filled in their turn.
  static constexpr std::size_t kRows = std::size_t{1} << 15;

  struct Slot {
    std::unique_ptr<BlockWorker> worker;
    std::int64_t worth = 0;
  };

  struct Thread {
    std::array<Slot, OrderedJobs::kSlots> slots;
    SymbolsCopy symbols;
  };

  /// The lexer has a slot's worker for as long as this lives.
  class Turn {
   public:
    Turn(ThreadedLanes& all, Slot& slot, Helpers& helpers) : all_(all), slot_(slot) {
      all.machine_.matcher.exchange_worker(slot.worker, &helpers, slot.worth);
    }
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;
    ~Turn() {
      all_.machine_.matcher.exchange_worker(slot_.worker, nullptr, 0);
      if (all_.program_.has(kReadsString))
        all_.values_.strings().adopt(slot_.worker->run.strings, true);
    }

   private:
    ThreadedLanes& all_;
    Slot& slot_;
  };

  void scan(Thread& thread, std::size_t block, std::size_t slot) const {
    // More mean that the run probably started wrong.
    constexpr std::size_t kMostRepairs = 2048;
    auto& [worker, worth] = thread.slots[slot];
    if (!worker) worker = make_block_worker(program_, threads_);
    worker->run.reserve(program_, kRows);
    worker->walk(input_, window_, {first_.cursor + block * kBlockSize, first_.mode}, first_.mode,
                 settings_.vectors);
    const RunOrder order = {block == 0 ? first_ : worker->first_restart(), kRows, kMostRepairs,
                            program_.has(kInterns) ? &thread.symbols.catch_up() : nullptr,
                            settings_.channels};
    worth = worker->fill(order).worth();
  }

  bool hand_out(Thread& thread, std::size_t block, std::size_t slot,
                const std::function<bool()>& hand_out_batch) {
    const Matcher& matcher = machine_.matcher;
    Helpers helpers = {input_, window_.offset(first_.cursor) + (block + 1) * kBlockSize,
                       [this] { jobs_.halt(); }};
    const Turn turn(*this, thread.slots[slot], helpers);
    while (!helpers.is_halted &&
           !machine_.blocks.is_past_helped_block(matcher.input().id(), matcher.offset())) {
      if (!hand_out_batch()) return false;
    }
    if (helpers.is_halted) return false;
    if (program_.has(kInterns)) thread.symbols.note_new_names(values_.symbols());
    return machine_.blocks.wants_blocks(matcher.offset());
  }

  const Program& program_;
  // Only the thread whose turn it is touches these two.
  ValueStore& values_;
  Machine& machine_;

  InputId input_;
  Window window_;
  Position first_;
  Settings settings_;
  std::size_t threads_;
  OrderedJobs jobs_;
};

inline void scan_on_threads(Front& front, Machine& machine, unsigned threads,
                            const std::function<bool()>& hand_out_batch) {
  const Matcher& matcher = machine.matcher;
  const std::size_t blocks =
      distance(matcher.position().cursor, matcher.window().limit) / kBlockSize;
  if (matcher.input().stream() != nullptr || blocks < 2 || matcher.has_ended() ||
      front.settings.max_token_length < kBlockSize + Lanes::kOverhang ||
      machine.blocks.has_helpers() || !machine.blocks.wants_blocks(matcher.offset())) {
    return;
  }
  ThreadedLanes(front, machine, std::min<std::size_t>(threads, blocks), blocks).run(hand_out_batch);
}

}  // namespace lexgen::runtime
