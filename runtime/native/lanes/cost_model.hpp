// Decides when the lanes run, from a rough count of the cycles that they save.
//
// The direct engine wins on long tokens, and wherever the guesses keep failing. When the lanes have
// run up a loss, they pause for so many bytes that the loss is a small part of the time.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace lexgen::runtime {

/// What the lanes did for a block or a run. Its figures are cycles, from profiles of the samples.
struct Effort {
  std::size_t walked = 0;
  std::size_t walked_in_registers = 0;
  std::size_t bytes = 0;
  std::size_t foreign_bytes = 0;  ///< The direct engine leaves most of these to the table engine.
  std::size_t matches = 0;        ///< That the walk found.
  std::size_t repairs = 0;
  std::size_t rows = 0;
  std::size_t conversions = 0;
  std::size_t stops = 0;
  bool suits_pairs = false;
  bool had_mode_pass = false;
  bool is_hard = false;  ///< The direct engine has keywords to look up, or Unicode classes.
  bool gave_up = false;  ///< On a match that reaches too far past the block.

  std::int64_t cost() const {
    constexpr std::size_t kCall = 150;
    constexpr std::size_t kMatch = 4;
    constexpr std::size_t kPassedRow = 6;
    constexpr std::size_t kConversion = 8;
    constexpr std::size_t kStopCost = 100;  // Leaving the run, the screener, and coming back.
    constexpr std::size_t kRepair = 60;     // Leaving a stretch, a direct match, and coming back.
    // In foreign text each change between stretches and repairs goes by way of the table engine.
    constexpr std::size_t kDetour = 190;
    // For ten bytes of a walk
    constexpr std::size_t kByteSteps = 17;
    constexpr std::size_t kPairSteps = 11;
    constexpr std::size_t kRegisterSteps = 4;
    const std::size_t detours = foreign_bytes == 0 ? 0 : std::min(repairs, matches / 2);
    const std::size_t steps =
        walked * (suits_pairs ? kPairSteps : kByteSteps) + walked_in_registers * kRegisterSteps;
    return static_cast<std::int64_t>(kCall + steps / 10 + kMatch * matches + kRepair * repairs +
                                     kDetour * detours + (had_mode_pass ? kPassedRow * rows : 0) +
                                     kConversion * conversions + kStopCost * stops);
  }

  /// What the same would cost without the lanes.
  std::int64_t worth() const {
    constexpr std::size_t kBytesPerCycle = 4;  // The direct code passes long tokens by vectors.
    constexpr std::size_t kForeignByte = 8;
    constexpr std::size_t kConversion = 10;
    constexpr std::size_t kScreener = 40;
    const std::size_t match = is_hard ? 24 : 16;  // Mostly a mispredicted branch.
    return static_cast<std::int64_t>(bytes / kBytesPerCycle + kForeignByte * foreign_bytes +
                                     match * (matches + repairs) + kConversion * conversions +
                                     kScreener * stops);
  }
};

/// Decides for each block whether to walk it from two guesses. Many repairs start a trial of that,
/// which goes on for as long as it saves lanes. Repairs have other causes too, so a rest follows.
class SecondGuesses {
 public:
  bool are_due() const { return tries_left_ != 0; }

  /// Of the last block.
  void note(std::size_t size, std::size_t repairs, std::size_t saved_lanes) {
    if (are_due()) {
      tries_left_ = saved_lanes >= kLanesWorthAWalk ? kTries : tries_left_ - 1;
      rest_left_ = kRest;
    } else if (rest_left_ != 0) {
      --rest_left_;
    } else if (repairs * kBytesPerRepair > size) {
      tries_left_ = kTries;
    }
  }

 private:
  static constexpr std::size_t kBytesPerRepair = 128;
  static constexpr std::size_t kLanesWorthAWalk = 6;
  // Both count blocks.
  static constexpr std::size_t kTries = 3;
  static constexpr std::size_t kRest = 8;

  std::size_t tries_left_ = 0;
  std::size_t rest_left_ = 0;
};

class CostModel {
 public:
  /// Unless it `chooses`, the lanes run wherever they can.
  explicit CostModel(bool chooses) : chooses_(chooses) {}

  /// How many bytes from `offset` on go by before the next walk.
  std::uint64_t idle_length(std::uint64_t offset) const {
    return resume_at_ - std::min(offset, resume_at_);
  }
  void wait_until(std::uint64_t offset) { resume_at_ = std::max(resume_at_, offset); }

  /// The lexer goes on elsewhere, or in another input. What is left of a pause goes with it.
  void jump(std::uint64_t from, std::uint64_t to) {
    resume_at_ = to + std::max(chooses_ ? kPauseAfterJump : 0, idle_length(from));
  }

  void charge(std::int64_t cycles) { balance_ -= cycles; }
  /// The direct engine and a caller who branches on each token share their mispredictions, and a
  /// run's rows do not.
  void charge_for_single_rows(std::size_t rows) {
    constexpr std::size_t kRow = 8;
    // After a stop that the direct engine may pass by itself.
    constexpr std::size_t kOpening = 110;
    if (rows != 0) charge(static_cast<std::int64_t>(kOpening + kRow * rows));
  }
  void credit(std::int64_t cycles) { balance_ = std::min(balance_ + cycles, kMostCredit); }

  /// Pauses if the lanes have lost more than they still `may_regain`, and returns whether it did.
  bool pauses(std::uint64_t offset, std::int64_t may_regain) {
    if (!chooses_) return false;
    if (balance_ >= kMostCredit / 2) patience_ = kLeastPatience;
    if (balance_ + may_regain >= -kTolerance) return false;
    wait_until(offset + static_cast<std::uint64_t>(-balance_) * patience_);
    patience_ = std::min(2 * patience_, kMostPatience);
    balance_ = 0;
    return true;
  }

 private:
  /// A parser that has jumped may soon jump again, and then a walk would be lost.
  static constexpr std::uint64_t kPauseAfterJump = 256;
  /// A loss that is within the error of these counts.
  static constexpr std::int64_t kTolerance = 10'000;
  /// A few blocks' worth, so that an easy start does not pay for a long hard stretch.
  static constexpr std::int64_t kMostCredit = 500'000;
  /// Bytes of pause for each cycle that was lost. It doubles with each pause.
  static constexpr std::uint64_t kLeastPatience = 2;
  static constexpr std::uint64_t kMostPatience = 32;

  std::uint64_t resume_at_ = 0;
  std::uint64_t patience_ = kLeastPatience;
  std::int64_t balance_ = 0;
  bool chooses_;
};

}  // namespace lexgen::runtime
