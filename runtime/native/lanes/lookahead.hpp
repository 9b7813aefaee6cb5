// The tokens that the lanes have found ahead of the screener, and when to ask them for more.
//
// The cache is thrown away whenever the place or the condition turns out otherwise than the lanes
// guessed. Their block stays, so they soon catch up. Where that happens all the time, or tokens
// are long, the direct engine is faster, and the lanes pause for ever longer stretches.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>

#include "runtime/native/lanes/lanes.hpp"
#include "runtime/native/settings.hpp"
#include "runtime/native/tokens/batch_builder.hpp"

namespace lexgen::runtime {

template <class Grammar>
class LaneCache {
  using Kind = typename Grammar::Kind;
  using Tag = std::underlying_type_t<Kind>;

 public:
  bool has_tokens() const { return next_ != count_; }

  [[gnu::always_inline]] Match take() {
    const Lanes<Grammar>& lanes = *lanes_;
    const std::size_t i = next_++;
    return {block_ + lanes.begins[i], block_ + lanes.ends[i], static_cast<Tag>(lanes.tags[i])};
  }

  /// While it has tokens: the place after the one taken last.
  Place place() const {
    if (next_ == 0) return start_;
    return {block_ + lanes_->ends[next_ - 1], lanes_->condition_at(next_ - 1)};
  }

  /// The action of the token taken last has changed the condition as the lanes guessed.
  void confirm(std::uint32_t condition) {
    if (next_ != 0) lanes_->set_condition_at(next_ - 1, condition);
  }

  void drop_tokens() {
    if (has_tokens()) reach_ = kLeastReach;
    next_ = count_ = 0;
  }

  /// After a jump to `offset`, from where little may be read before the next.
  void wait_from(std::uint64_t offset) { resume_at_ = offset + kWarmUp; }

  void forget_block() {
    if (lanes_) lanes_->forget();
  }

  /// How many bytes from `cursor` on are left to the direct engine, at most.
  std::uint64_t idle_length(const Window& window, const Byte* cursor,
                            const MatcherSettings& settings) const {
    if (covers(window, cursor)) return 0;
    if (!has_room(window, cursor, settings)) return settings.max_token_length;
    const std::uint64_t offset = window.offset(cursor);
    return std::min(settings.max_token_length, resume_at_ - std::min(offset, resume_at_));
  }

  /// Fills the empty cache if the lanes can, and moves `place` past all that it then holds.
  bool fill(Careful<Grammar>& careful, const Window& window, Place& place,
            const MatcherSettings& settings) {
    while (covers(window, place.cursor) || walk_block(careful.grammar(), window, place, settings)) {
      block_ = window.at(lanes_->offset());
      start_ = place;
      next_ = 0;
      count_ = lanes_->fill(careful,
                            window.up_to(block_, std::min(settings.max_token_length, kLongestView)),
                            place, reach_);
      reach_ = std::min(2 * reach_, Lanes<Grammar>::kMostTokens);
      if (count_ != 0 || place.cursor == start_.cursor) break;
    }
    return has_tokens();
  }

  /// Takes the tokens before the first that has an action as a batch, where they lie. It is empty
  /// if they are too few to be worth one.
  BasicBatch<Kind> take_plain_run(std::uint32_t kind_count) {
    const Kind* tags = &lanes_->tags[next_];
    const std::size_t left = count_ - next_;
    const std::size_t size = Grammar::has_actions ? count_plain(tags, left, kind_count) : left;
    if (size < kStretch && size != left) return {};
    next_ += size;
    return {size, lanes_->offset(), tags, &lanes_->begins[next_ - size],
            &lanes_->ends[next_ - size]};
  }

  /// Moves the tokens before the first that has an action to a batch, as far as it has room.
  void move_plain_run(std::uint32_t kind_count, BatchBuilder<Kind>& batch) {
    const Lanes<Grammar>& lanes = *lanes_;
    const std::size_t last = std::min(count_, next_ + batch.room());
    const Byte* block = block_;
    std::size_t i = next_;
    auto writer = batch.writer();
    for (; i != last && static_cast<Tag>(lanes.tags[i]) < kind_count; ++i) {
      writer.add(lanes.tags[i], block + lanes.begins[i], block + lanes.ends[i]);
    }
    batch.finish(writer);
    next_ = i;
  }

  /// While other threads walk the blocks, the cache borrows their lanes and walks none itself.
  /// Null ends that.
  void borrow(Lanes<Grammar>* lanes) { lanes_ = lanes != nullptr ? lanes : own_lanes_.get(); }

 private:
  /// A block costs as much as some thousand tokens, so a caller first has to show that it wants
  /// more than a few. Without a direct engine, or if told to, the lanes start at once.
  static constexpr std::uint64_t kWarmUp = Grammar::chooses_engine ? 256 : 0;
  static constexpr std::uint64_t kShortestBlock = Grammar::chooses_engine ? 2048 : 256;
  static constexpr std::uint32_t kShortestPause = 1U << 16;
  static constexpr std::uint32_t kLongestPause = 1U << 20;
  /// Places in a block have 32 bits.
  static constexpr std::uint64_t kLongestView = std::uint64_t{1} << 30;
  static constexpr std::size_t kLeastReach = 16;
  static constexpr std::size_t kStretch = 32;

  /// Stretches of a fixed length become vector code.
  static std::size_t count_plain(const Kind* tags, std::size_t size, std::uint32_t kind_count) {
    std::size_t count = 0;
    for (; count + kStretch <= size; count += kStretch) {
      Tag largest = 0;
      for (std::size_t i = 0; i < kStretch; ++i)
        largest = std::max(largest, static_cast<Tag>(tags[count + i]));
      if (largest >= kind_count) break;
    }
    while (count < size && static_cast<Tag>(tags[count]) < kind_count) ++count;
    return count;
  }

  bool covers(const Window& window, const Byte* cursor) const {
    return lanes_ && lanes_->covers(window, cursor);
  }

  bool has_room(const Window& window, const Byte* cursor, const MatcherSettings& settings) const {
    return distance(cursor, window.limit) >= kShortestBlock &&
           settings.max_token_length >= kShortestBlock && lanes_ == own_lanes_.get();
  }

  bool walk_block(const Grammar& grammar, const Window& window, Place place,
                  const MatcherSettings& settings) {
    const std::uint64_t offset = window.offset(place.cursor);
    if (offset < resume_at_ || !has_room(window, place.cursor, settings)) return false;
    if (!own_lanes_) own_lanes_ = std::make_unique<Lanes<Grammar>>(grammar);
    lanes_ = own_lanes_.get();
    if (Grammar::chooses_engine && lanes_->is_walked()) {
      if (lanes_->was_wasted()) {
        lanes_->forget();
        resume_at_ = offset + pause_;
        pause_ = std::min(2 * pause_, kLongestPause);
        return false;
      }
      pause_ = kShortestPause;
    }
    // A condition that two blocks in a row start in is probably the usual one.
    const bool is_usual = std::exchange(last_condition_, place.condition) == place.condition;
    lanes_->walk(window.up_to(place.cursor, settings.max_token_length), place,
                 is_usual ? place.condition : 0, settings.vectors);
    return true;
  }

  /// The cache is the lanes' tokens [next_, count_).
  std::size_t next_ = 0;
  std::size_t count_ = 0;
  Lanes<Grammar>* lanes_ = nullptr;
  std::unique_ptr<Lanes<Grammar>> own_lanes_;
  const Byte* block_ = nullptr;
  Place start_;
  std::size_t reach_ = 8 * kLeastReach;  ///< Tokens for the next fill: few after a wrong guess.
  std::uint64_t resume_at_ = kWarmUp;
  std::uint32_t pause_ = kShortestPause;
  std::uint32_t last_condition_ = 0;
};

}  // namespace lexgen::runtime
