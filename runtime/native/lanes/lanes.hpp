// The lanes engine: turns the guesses of a walk into tokens that are certain.
//
// An event other than trouble is a real restart: the lane went on exactly as a scanner does that
// begins a token there, in the condition that the event names. So if a true token ends on such an
// event, and in that condition, then all that the lane recorded from there to its next trouble is
// true, however the lane got there. Everywhere else the careful engines go on, token by token,
// until they meet one.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "runtime/native/lanes/block.hpp"
#include "runtime/native/match/engines.hpp"

namespace lexgen::runtime {

template <class Grammar>
class Lanes {
  using Kind = typename Grammar::Kind;
  using Condition = typename Grammar::Condition;

 public:
  static constexpr std::size_t kMostTokens = 2048;
  static constexpr std::size_t kCapacity = kMostTokens + 2 * kKernelSlack;

  /// Tokens, by their tags and their places in the block.
  alignas(64) std::array<Kind, kCapacity> tags;
  alignas(64) std::array<std::uint32_t, kCapacity> begins;
  alignas(64) std::array<std::uint32_t, kCapacity> ends;

  /// The stride is as for Block.
  explicit Lanes(const Grammar& grammar, std::size_t stride = 1)
      : grammar_(grammar), block_(grammar, stride) {}

  /// The start condition after a token, but before any action that it has.
  std::uint32_t condition_at(std::size_t token) const {
    return grammar_.condition_count == 1 ? 0 : static_cast<std::uint32_t>(conditions_[token]);
  }
  void set_condition_at(std::size_t token, std::uint32_t condition) {
    if (grammar_.condition_count != 1) conditions_[token] = static_cast<Condition>(condition);
  }

  /// Makes a block, as Block::walk() does. Many repairs earn the next blocks a second guess.
  void walk(const Window& window, Place first, std::uint32_t usual_condition, Vectors vectors) {
    constexpr std::size_t kBytesPerRepair = 128;
    constexpr std::size_t kSecondGuesses = 32;
    if (repairs_ * kBytesPerRepair > block_.size) second_guesses_ = kSecondGuesses;
    block_.walk(window, first, usual_condition, vectors, second_guesses_ != 0);
    if (second_guesses_ != 0) --second_guesses_;
    boundary_ = repairs_ = fills_ = 0;
  }

  std::uint64_t offset() const { return block_.offset; }
  bool is_walked() const { return block_.size != 0; }
  void forget() { block_.size = repairs_ = 0; }
  bool covers(const Window& window, const Byte* place) const {
    return block_.offset >= window.base && window.offset(place) - block_.offset < block_.size;
  }

  /// Whether the direct engine would have been faster on this block, by a rough count of cycles.
  /// It wins on long tokens, and wherever the guesses keep failing. Foreign text it mostly leaves
  /// to the table engine.
  bool was_wasted() const {
    const std::size_t size = block_.size;
    const std::size_t by_lanes =
        (block_.is_in_registers ? size / 2 : size * 3 / 2) + 60 * repairs_ + 150 * fills_;
    const std::size_t by_direct = (grammar_.is_unicode && block_.is_foreign ? 8 * size : size / 4) +
                                  25 * std::max(block_.count, repairs_);
    return by_direct < by_lanes;
  }

  /// Finds up to `most` tokens from `place`, which the block covers, and returns how many. It
  /// guesses how their actions change the condition, and stops before a token that is empty or
  /// needs more than `window`. It moves `place` past the last, or else past what was skipped.
  std::size_t fill(Careful<Grammar>& careful, const Window& window, Place& place,
                   std::size_t most) {
    const Byte* block = window.at(block_.offset);
    const Boundaries all = block_.boundaries(0);
    std::size_t count = 0;
    ++fills_;
    while (count < most && place.cursor < block + block_.size) {
      seek(distance(block, place.cursor));
      const Byte event = all.events[boundary_];
      if (block + all.places[boundary_] == place.cursor && event != kTrouble &&
          restart_condition(event) == place.condition) {
        count = take_run(count, most, block, window.limit);
        place = {block + all.places[boundary_], restart_condition(all.events[boundary_])};
        if (all.events[boundary_ + 1] != kTrouble || count >= most) continue;
      }
      ++repairs_;
      typename Careful<Grammar>::Progress progress;
      const Match match = careful.match(window, place, progress);
      if (match.end == match.begin) break;
      if (match.tag == kSkipTag) continue;
      tags[count] = static_cast<Kind>(match.tag);
      begins[count] = static_cast<std::uint32_t>(match.begin - block);
      ends[count] = static_cast<std::uint32_t>(match.end - block);
      set_condition_at(count++, place.condition);
      if (match.tag >= grammar_.kind_count) {
        place.condition = guess_condition(grammar_.actions[match.tag - grammar_.kind_count],
                                          grammar_.changes, grammar_.after_pop, place.condition);
      }
    }
    if (count != 0) place = {block + ends[count - 1], condition_at(count - 1)};
    return count;
  }

 private:
  std::uint32_t restart_condition(Byte event) const {
    return grammar_.condition_count == 1 ? 0 : grammar_.event_restarts[event];
  }

  /// Moves to the first boundary at or after a place.
  void seek(std::size_t place) {
    constexpr std::size_t kNear = 8;
    const std::uint16_t* places = block_.boundaries(0).places;
    const std::size_t near = std::min(boundary_ + kNear, block_.count - 1);
    if (places[near] < place || (boundary_ != 0 && places[boundary_ - 1] >= place)) {
      boundary_ =
          static_cast<std::size_t>(std::lower_bound(places, places + block_.count, place) - places);
    }
    while (places[boundary_] < place) ++boundary_;
  }

  /// Adds the tokens from the current boundary towards the next trouble, and returns the count.
  std::size_t take_run(std::size_t count, std::size_t most, const Byte* block, const Byte* limit) {
    constexpr std::size_t kShortestRun = 16;
    const Boundaries run = block_.boundaries(boundary_);
    const std::size_t room = std::max(most - count, kShortestRun);
    std::size_t length = std::min(room, block_.count - boundary_ - 1);
    if (const void* trouble = std::memchr(run.events + 1, kTrouble, length)) {
      length = distance(run.events + 1, static_cast<const Byte*>(trouble));
    }
    boundary_ += length;

    Byte* events =
        grammar_.events_are_tags ? reinterpret_cast<Byte*>(&tags[count]) : events_.data();
    const std::size_t kept = block_.kernels->keep(run, length, grammar_.first_skip_event,
                                                  {events, &begins[count], &ends[count]});
    if (grammar_.condition_count != 1) {
      translate(events, kept, grammar_.event_conditions, &conditions_[count]);
    }
    if (!grammar_.events_are_tags) translate(events, kept, grammar_.event_tags, &tags[count]);
    if constexpr (Grammar::has_keywords) {
      if (grammar_.lanes_lack_keywords && !block_.is_in_registers)
        look_up_keywords(count, count + kept, block, limit);
    }
    return count + kept;
  }

  /// The table has an entry for every byte.
  template <class Table, class Out>
  void translate(const Byte* events, std::size_t count, const Table& table, Out* out) const {
    if constexpr (sizeof table[0] == 1 && sizeof(Out) == 1) {
      if (block_.kernels->classify != nullptr) {
        const std::size_t whole_groups = (count + kKernelSlack - 1) / kKernelSlack * kKernelSlack;
        return block_.kernels->classify(events, whole_groups, &table[0],
                                        reinterpret_cast<Byte*>(out));
      }
    }
    for (std::size_t i = 0; i < count; ++i) out[i] = static_cast<Out>(table[events[i]]);
  }

  /// The events of the rules that host keywords have the tags from first_host_tag on. Listing
  /// those tokens first leaves both loops without a branch.
  void look_up_keywords(std::size_t from, std::size_t to, const Byte* block, const Byte* limit) {
    std::size_t count = 0;
    for (std::size_t i = from; i < to; ++i) {
      hosted_[count] = static_cast<std::uint16_t>(i);
      count += static_cast<std::uint32_t>(tags[i]) >= grammar_.first_host_tag ? 1U : 0U;
    }
    for (std::size_t k = 0; k < count; ++k) {
      const std::size_t i = hosted_[k];
      const auto host = static_cast<std::uint32_t>(
          grammar_.lane_hosts[static_cast<std::uint32_t>(tags[i]) - grammar_.first_host_tag]);
      tags[i] = static_cast<Kind>(
          Careful<Grammar>::look_up(grammar_, host, block + begins[i], block + ends[i], limit));
    }
  }

  Grammar grammar_;
  Block<Grammar> block_;
  std::array<Byte, kCapacity> events_ = {};
  std::array<Condition, kCapacity> conditions_;
  std::array<std::uint16_t, kCapacity> hosted_;
  std::size_t boundary_ = 0;
  std::size_t repairs_ = 0;
  std::size_t fills_ = 0;
  std::size_t second_guesses_ = 0;  ///< For how many more blocks.
};

}  // namespace lexgen::runtime
