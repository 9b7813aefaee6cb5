// The lanes engine: turns the guesses of a walk into the matches of a run.
//
// An event other than trouble is a real restart: the lane went on exactly as a scanner does that
// begins a token there, in the family of modes that the event names. So if a true token ends on
// such an event, and in that family, then all that the lane recorded from there to its next trouble
// is true, however the lane got there. Everywhere else the other engines go on, token by token,
// until they meet one. Those repairs never read far past the block, so a wrong guess has a bounded
// cost.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "runtime/native/lanes/block.hpp"
#include "runtime/native/lanes/cost_model.hpp"
#include "runtime/native/lanes/mode_pass.hpp"
#include "runtime/native/lanes/run.hpp"
#include "runtime/native/lanes/shared_events.hpp"
#include "runtime/native/match/cutter.hpp"

namespace lexgen::runtime {

template <class Grammar>
class Lanes {
  using Kind = typename Grammar::Kind;
  using Condition = typename Grammar::Condition;
  static constexpr Features kFeatures = Grammar::features;
  /// Rows that are taken from the walk at a time, at most.
  static constexpr std::size_t kStretch = 2048;
  static constexpr std::size_t kShortest = 16;

 public:
  /// How far past its block a repair may read.
  static constexpr std::size_t kOverhang = 2048;

  /// The stride is as for Block.
  Lanes(const Grammar& grammar, std::size_t stride) : cutter_(grammar), block_(grammar, stride) {
    const auto of = [](const std::uint32_t* table) {
      return [table](std::size_t event) { return table[event]; };
    };
    if (has_mode_pass()) return;
    if (!events_are_tags()) tags_ = {256, of(tables().event_tags)};
    if (kFeatures.has_conditions) modes_ = {256, of(tables().event_modes)};
    if (kFeatures.has_conditions) restarts_ = {256, of(tables().event_restarts)};
  }

  /// Makes a block, as Block::walk() does. Many repairs earn the next blocks a second guess.
  Effort walk(InputId input, const Window& window, Position first, std::uint32_t usual_mode,
              Vectors vectors) {
    constexpr std::size_t kBytesPerRepair = 128;
    constexpr std::size_t kSecondGuesses = 32;
    if (repairs_ * kBytesPerRepair > block_.size) second_guesses_ = kSecondGuesses;
    block_.walk(window, first, usual_mode, vectors, second_guesses_ != 0);
    Effort effort;
    (block_.is_in_registers ? effort.walked_in_registers : effort.walked) = block_.size;
    if (second_guesses_ != 0) effort.walked_in_registers *= 2, --second_guesses_;
    input_ = input;
    window_ = window.up_to(first.cursor, block_.size + kOverhang);
    cutter_.engines().forget_failures();
    boundary_ = repairs_ = 0;
    is_walked_ = true;
    return effort;
  }

  void forget() { is_walked_ = false; }
  bool is_of(InputId input) const { return is_walked_ && input == input_; }
  bool covers(InputId input, std::uint64_t offset) const {
    return is_of(input) && offset - block_.offset < block_.size;
  }
  std::uint64_t end_offset() const { return block_.offset + block_.size; }

  const Kernels& kernels() const { return *block_.kernels; }
  const Byte* limit() const { return window_.limit; }

  /// The first place at which the walk thinks that a token starts, and goes on for a while without
  /// trouble. One that has begun inside a string soon has some.
  Position first_restart() {
    constexpr std::size_t kWhile = 16;
    constexpr std::size_t kLatest = 256;
    const Boundaries all = block_.boundaries(0);
    std::size_t i = 0;
    for (std::size_t next = 0; next <= i + kWhile && next + 2 < block_.count && i < kLatest;
         ++next) {
      if (all.events[next] == kTrouble) i = next + 1;
    }
    return {window_.at(block_.offset) + all.places[i], restart_family(all.events[i])};
  }

  /// Fills a run with about `most` matches from `place` on, and lists as stops those that it has to
  /// repair and that may not be plain. It guesses how actions change the mode.
  Effort fill(Run<Grammar>& run, Position place, std::size_t most, std::size_t most_repairs) {
    const Byte* block = window_.at(block_.offset);
    const Boundaries all = block_.boundaries(0);
    run.input = input_;
    run.text = block;
    run.base = block_.offset;
    run.start = place;
    run.size = run.stop_count = 0;
    if (has_mode_pass() && (run.base + distance(block, place.cursor) != filled_to_))
      pass_.forget_stack();
    Effort effort;
    while (run.size < most && place.cursor < block + block_.size) {
      seek(distance(block, place.cursor));
      const Byte event = all.events[boundary_];
      if (block + all.places[boundary_] == place.cursor && event != kTrouble &&
          restart_family(event) == family_of(place.mode)) {
        const std::size_t first = boundary_;
        const bool is_whole = take_stretch(run, most, place);
        effort.matches += boundary_ - first;
        if ((is_whole && all.events[boundary_ + 1] != kTrouble) || run.size >= most) continue;
      }
      if (effort.repairs++ == most_repairs || !repair(run, place, effort)) break;
    }
    repairs_ += effort.repairs;
    filled_to_ = run.base + distance(block, run.place_before(run.size).cursor);
    effort.rows = run.size;
    effort.has_keywords = kFeatures.has_keywords;
    effort.had_mode_pass = has_mode_pass();
    const bool is_foreign = grammar().screening().text.is_unicode && block_.is_foreign;
    (is_foreign ? effort.foreign_bytes : effort.bytes) = distance(run.start.cursor, place.cursor);
    return effort;
  }

 private:
  const Grammar& grammar() const { return cutter_.grammar(); }
  const LaneTables& tables() const { return grammar().lanes(); }
  bool events_are_tags() const { return sizeof(Kind) == 1 && tables().events_are_tags; }

  bool has_mode_pass() const { return kFeatures.has_mode_pass && tables().steps != nullptr; }
  std::uint32_t family_of(std::uint32_t mode) const {
    return has_mode_pass() ? tables().families[mode] : mode;
  }

  std::uint32_t restart_family(Byte event) const {
    return kFeatures.has_conditions ? tables().event_restarts[event] : 0;
  }

  /// Moves to the first boundary at or after a place.
  void seek(std::size_t place) {
    constexpr std::size_t kNear = 8;
    const std::uint16_t* places = block_.boundaries(0).places;
    const std::size_t ahead = std::min(boundary_ + kNear, block_.count - 1);
    if (places[ahead] < place || (boundary_ != 0 && places[boundary_ - 1] >= place)) {
      seek_among(0, block_.count, place);
    }
    while (places[boundary_] < place) ++boundary_;
  }

  /// The same, if that is one of the `count` from `first` on. Unlike std::lower_bound, it has no
  /// branch to mispredict.
  void seek_among(std::size_t first, std::size_t count, std::size_t place) {
    const std::uint16_t* places = block_.boundaries(0).places;
    for (; count > 1; count -= count / 2) {
      first += count / 2 * static_cast<std::size_t>(places[first + count / 2 - 1] < place);
    }
    boundary_ = first;
  }

  /// Adds one match by the other engines. Returns whether the run can go on.
  bool repair(Run<Grammar>& run, Position& place, Effort& effort) {
    Match match = cutter_.engines().match(window_, place);
    if constexpr (kFeatures.has_delimiters) {
      if (grammar().screening().is_opener(match.tag)) match = go_on_to_closer(match, place);
    }
    effort.gave_up = match.is_given_up();
    if (match.tag == kSkipTag) return !effort.gave_up;

    const std::size_t row = run.size++;
    run.tags[row] = static_cast<Kind>(match.tag);
    run.begins[row] = static_cast<std::uint32_t>(match.begin - run.text);
    run.ends[row] = static_cast<std::uint32_t>(match.end - run.text);
    const std::uint32_t before = place.mode;
    if constexpr (kFeatures.has_conditions) {
      const Screening& screening = grammar().screening();
      place.mode = has_mode_pass() ? pass_.follow(screening, match.tag, before)
                                   : screening.guess_mode(match.tag, before);
      run.modes[row] = static_cast<Condition>(before);
      run.restarts[row] = static_cast<Condition>(place.mode);
    }
    const bool is_empty = match.begin == match.end;
    if (is_empty || match.tag == kErrorTag) {
      run.stops[run.stop_count++] = static_cast<std::uint16_t>(row);
    }
    // One empty match may lead on, to another mode.
    return !is_empty ||
           (place.mode != before && (row == 0 || run.begins[row - 1] != run.ends[row]));
  }

  /// The text in between gets no rows, and a comment gets none at all.
  [[gnu::noinline]] Match go_on_to_closer(Match opener, Position& place) {
    place.cursor = opener.begin;
    cutter_.start_delimited(opener.tag, as_text(opener.begin, opener.end));
    const Match whole = cutter_.cut(window_, place, distance(opener.begin, window_.limit), false);
    if (whole.tag != opener.tag) return {place.cursor = opener.begin, opener.begin, kSkipTag};
    const bool is_comment = grammar().screening().action(whole.tag).only_skips();
    return {whole.begin, whole.end, is_comment ? kSkipTag : whole.tag};
  }

  /// Adds the matches from the current boundary towards the next trouble, and moves `place` past
  /// them. Returns false if one of them is not true of its mode, and ends the stretch early.
  bool take_stretch(Run<Grammar>& run, std::size_t most, Position& place) {
    const Boundaries stretch = block_.boundaries(boundary_);
    const std::size_t row = run.size;
    std::size_t length =
        std::min(std::clamp(most - row, kShortest, reach_), block_.count - boundary_ - 1);
    if (const void* trouble = std::memchr(stretch.events + 1, kTrouble, length)) {
      length = distance(stretch.events + 1, static_cast<const Byte*>(trouble));
    }
    boundary_ += length;

    Byte* events = events_are_tags() ? reinterpret_cast<Byte*>(&run.tags[row]) : events_.data();
    const std::size_t kept = kernels().keep(stretch, length, tables().first_skip_event,
                                            {events, &run.begins[row], &run.ends[row]});
    if (!has_mode_pass()) {
      translate(run, events, kept);
      place.mode = restart_family(stretch.events[length]);
    } else if (!resolve(run, kept, place)) {
      reach_ = 4 * kShortest;
      seek_among(boundary_ - length, length + 1, distance(run.text, place.cursor));
      return false;
    }
    reach_ = std::min(2 * reach_, kStretch);
    place.cursor = run.text + stretch.places[length];
    return true;
  }

  void translate(Run<Grammar>& run, Byte* events, std::size_t count) {
    const std::size_t row = run.size;
    if constexpr (kFeatures.has_conditions) {
      modes_.apply(kernels(), events, count, &run.modes[row]);
      restarts_.apply(kernels(), events, count, &run.restarts[row]);
    }
    if (tables().by_length != nullptr) {
      tell_by_length(tables().by_length, {events, &run.begins[row], &run.ends[row]}, count,
                     &run.tags[row]);
    } else if (!events_are_tags()) {
      tags_.apply(kernels(), events, count, &run.tags[row]);
    }
    look_up_keywords(run, events, count,
                     [tags = &run.tags[row], this](std::size_t i, std::uint32_t rule) {
                       tags[i] = static_cast<Kind>(grammar().screening().tags[rule]);
                     });
    run.size += count;
  }

  bool resolve(Run<Grammar>& run, std::size_t count, Position& place) {
    if constexpr (kFeatures.has_mode_pass) {
      Byte* events = events_.data();
      if (tables().by_length != nullptr) {
        tell_by_length(tables().by_length, {events, &run.begins[run.size], &run.ends[run.size]},
                       count, step_rows_.data());
      } else if (kFeatures.has_keywords && block_.has_hosts) {
        std::copy_n(events, count, step_rows_.data());
      } else {
        return pass_.resolve(grammar(), kernels().vectors, events, count, run, place);
      }
      look_up_keywords(run, events, count, [&](std::size_t i, std::uint32_t rule) {
        const bool is_name = rule == tables().event_hosts[events[i]];
        step_rows_[i] =
            static_cast<std::uint16_t>(is_name ? events[i] : tables().first_skip_event + rule);
      });
      return pass_.resolve(grammar(), kernels().vectors, step_rows_.data(), count, run, place);
    }
    return false;
  }

  /// Calls `found(i, rule)` for each match after the run's last row that may be a keyword. Listing
  /// those first leaves both loops without a branch.
  template <class Found>
  [[gnu::flatten]] void look_up_keywords(const Run<Grammar>& run, const Byte* events,
                                         std::size_t size, Found found) {
    if constexpr (kFeatures.has_keywords) {
      if (!block_.has_hosts) return;
      const std::uint32_t* begins = &run.begins[run.size];
      const std::uint32_t* ends = &run.ends[run.size];
      const Byte* text = run.text;
      const Byte* readable = window_.limit;
      const Byte first_host = tables().first_host_event;
      std::size_t count = 0;
      for (std::size_t i = 0; i < size; ++i) {
        hosted_[count] = static_cast<std::uint16_t>(i);
        count += events[i] >= first_host ? 1U : 0U;
      }
      for (std::size_t k = 0; k < count; ++k) {
        const std::size_t i = hosted_[k];
        found(i, Engines<Grammar>::find_keyword(grammar(), tables().event_hosts[events[i]],
                                                text + begins[i], text + ends[i], readable));
      }
    }
  }

  Cutter<Grammar> cutter_;
  Block<Grammar> block_;
  InputId input_;
  Window window_;
  bool is_walked_ = false;
  Translation<Kind> tags_;
  Translation<Condition> modes_;
  Translation<Condition> restarts_;
  std::array<Byte, kStretch + 2 * kKernelSlack> events_ = {};
  std::array<std::uint16_t, kStretch + 1> hosted_;
  std::array<std::uint16_t, kFeatures.has_mode_pass ? kStretch + kKernelSlack : 0> step_rows_;
  ModePass<Grammar> pass_;
  std::uint64_t filled_to_ = 0;   ///< The offset after the last row that the pass has seen.
  std::size_t reach_ = kStretch;  ///< Short after a stretch that ended early, whose rest is lost.
  std::size_t boundary_ = 0;
  std::size_t repairs_ = 0;
  std::size_t second_guesses_ = 0;  ///< For how many more blocks.
};

}  // namespace lexgen::runtime
