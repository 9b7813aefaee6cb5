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
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>

#include "runtime/native/lanes/batch_locator.hpp"
#include "runtime/native/lanes/block.hpp"
#include "runtime/native/lanes/block_worker.hpp"
#include "runtime/native/lanes/mode_pass.hpp"
#include "runtime/native/lanes/run_screener.hpp"
#include "runtime/native/lanes/shared_events.hpp"
#include "runtime/native/lanes/translate.hpp"
#include "runtime/native/match/cutter.hpp"

namespace lexgen::runtime {

class Lanes final : public BlockWorker {
 public:
  /// How far past its block a repair may read.
  static constexpr std::size_t kOverhang = 2048;

  Lanes(const Program& program, std::size_t stride)
      : program_(program), cutter_(program), block_(program, stride) {}

  Effort walk(InputId input, const Window& window, Position first, std::uint32_t usual_mode,
              Vectors vectors) override {
    second_guesses_.note(block_.size, repairs_, block_.saved_lanes);
    forget_block();
    block_.walk(window, first, usual_mode, vectors, second_guesses_.are_due());
    Effort effort;
    (block_.is_in_registers ? effort.walked_in_registers : effort.walked) = block_.size;
    effort.suits_pairs = block_.suits_pairs;
    if (second_guesses_.are_due()) effort.walked_in_registers *= 2;
    block_input = input;
    block_offset = window.offset(first.cursor);
    block_size = block_.size;
    window_ = window.up_to(first.cursor, block_.size + kOverhang);
    cutter_.failures().forget();
    boundary_ = repairs_ = 0;
    return effort;
  }

  Position first_restart() override {
    constexpr std::size_t kWhile = 16;
    constexpr std::size_t kLatest = 256;
    const Boundaries all = block_.boundaries(0);
    std::size_t i = 0;
    for (std::size_t next = 0; next <= i + kWhile && next + 2 < block_.count && i < kLatest;
         ++next) {
      if (all.events[next] == kTrouble) i = next + 1;
    }
    return {window_.at(block_offset) + all.places[i], restart_family(all.events[i])};
  }

  Effort fill(const RunOrder& order) override {
    const std::size_t most = std::min(order.most_rows, block_.count + kShortest);
    run.reserve(program_, most);
    first_dropped_ =
        order.channels.wanted == 0 ? tables().first_aside_event : tables().first_skip_event;
    Effort effort = find_matches(order.first, most, order.most_repairs);
    effort.conversions = RunScreener(program_, kernels(), run, window_.limit).screen(order);
    effort.rows = run.size;
    effort.stops = run.stop_count;
    return effort;
  }

 private:
  /// Rows that are taken from the walk at a time, at most and at least.
  static constexpr std::size_t kStretch = 1024;
  static constexpr std::size_t kShortest = 16;

  template <class Item>
  using ForStretch = std::array<Item, kStretch + 2 * kKernelSlack>;

  const Screening& screening() const { return program_.screening; }
  const LaneTables& tables() const { return *program_.lanes; }
  const Kernels& kernels() const { return *block_.kernels; }
  bool events_are_tags() const { return run.tags.width() == 1 && tables().events_are_tags; }
  bool has_mode_pass() const { return program_.has(kModePass); }

  std::uint32_t family_of(std::uint32_t mode) const {
    return has_mode_pass() ? tables().families[mode] : mode;
  }
  std::uint32_t restart_family(Byte event) const {
    return program_.has(kModes) ? tables().event_restarts[event] : 0;
  }

  /// Fills the run with about `most` matches from `at` on, and lists as stops those that it has to
  /// repair and that may not be plain. It guesses how actions change the mode.
  Effort find_matches(Position at, std::size_t most, std::size_t most_repairs) {
    const Byte* block = window_.at(block_offset);
    const Boundaries all = block_.boundaries(0);
    run.input = block_input;
    run.text = block;
    run.base = block_offset;
    run.start = at;
    run.size = run.stop_count = 0;
    if (has_mode_pass() && window_.offset(at.cursor) != filled_to_) pass_.forget_stack();
    Effort effort;
    std::size_t unrepaired = 0;
    while (run.size < most && at.cursor < block + block_.size) {
      seek(distance(block, at.cursor));
      const Byte event = all.events[boundary_];
      if (block + all.places[boundary_] == at.cursor && event != kTrouble &&
          restart_family(event) == family_of(at.mode)) {
        const std::size_t first = boundary_;
        const Byte* const from = at.cursor;
        const bool is_whole = take_stretch(most, at);
        unrepaired += distance(from, at.cursor);
        effort.matches += boundary_ - first;
        if ((is_whole && all.events[boundary_ + 1] != kTrouble) || run.size >= most) continue;
      }
      if (effort.repairs++ == most_repairs || !repair(at, effort)) break;
    }
    repairs_ += effort.repairs;
    filled_to_ = window_.offset(run.before(run.size).cursor);
    effort.is_hard = program_.is_for_code() || screening().text.is_unicode;
    effort.had_mode_pass = has_mode_pass();
    if (screening().text.is_unicode && block_.is_foreign) effort.foreign_bytes = unrepaired;
    effort.bytes = distance(run.start.cursor, at.cursor) - effort.foreign_bytes;
    return effort;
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
  bool repair(Position& at, Effort& effort) {
    Match match = cutter_.cut_once(window_, at);
    if (screening().is_opener(match.tag)) match = go_on_to_closer(match, at);
    effort.gave_up = match.is_given_up();
    if (match.tag == kSkipTag) return !effort.gave_up;

    const std::size_t row = run.size++;
    run.tags.set(row, match.tag);
    run.begins[row] = static_cast<std::uint32_t>(match.begin - run.text);
    run.ends[row] = static_cast<std::uint32_t>(match.end - run.text);
    const std::uint32_t before = at.mode;
    if (program_.has(kModes)) {
      at.mode = has_mode_pass() ? pass_.follow(screening(), match.tag, before)
                                : screening().guess_mode(match.tag, before);
      run.modes.set(row, before);
      run.restarts.set(row, at.mode);
    }
    const bool is_empty = match.begin == match.end;
    if (is_empty || match.tag == kErrorTag) {
      run.stops[run.stop_count++] = static_cast<std::uint16_t>(row);
    }
    // One empty match may lead on, to another mode.
    return !is_empty || (at.mode != before && (row == 0 || run.begins[row - 1] != run.ends[row]));
  }

  /// The text in between gets no rows, and a comment gets none at all.
  [[gnu::noinline]] Match go_on_to_closer(Match opener, Position& at) {
    at.cursor = opener.begin;
    cutter_.start_delimited(opener.tag, as_text(opener.begin, opener.end));
    const Match whole = cutter_.cut(window_, at, distance(opener.begin, window_.limit), false);
    if (whole.tag != opener.tag) return Match::given_up(at.cursor = opener.begin);
    const Action& action = screening().action(whole.tag);
    const bool is_comment = action.kind == kSkipTag && action.effects == kSeeksCloser;
    return {whole.begin, whole.end, is_comment ? kSkipTag : whole.tag};
  }

  /// Adds the matches from the current boundary towards the next trouble, and moves `at` past them.
  /// Returns false if one of them is not true of its mode, and ends the stretch early.
  bool take_stretch(std::size_t most, Position& at) {
    const Boundaries stretch = block_.boundaries(boundary_);
    const std::size_t row = run.size;
    std::size_t length =
        std::min(std::clamp(most - row, kShortest, kStretch), block_.count - boundary_ - 1);
    if (const void* trouble = std::memchr(stretch.events + 1, kTrouble, length)) {
      length = distance(stretch.events + 1, static_cast<const Byte*>(trouble));
    }
    boundary_ += length;

    const TokenArrays matches = {events_are_tags() ? run.tags.bytes() + row : events_.data(),
                                 run.begins + row, run.ends + row};
    const std::size_t kept = kernels().keep(stretch, length, first_dropped_, matches);
    if (!has_mode_pass()) {
      translate_events(matches, kept);
      at.mode = restart_family(stretch.events[length]);
    } else if (!resolve_modes(matches, kept, at)) {
      seek_among(boundary_ - length, length + 1, distance(run.text, at.cursor));
      return false;
    }
    at.cursor = run.text + stretch.places[length];
    return true;
  }

  void translate_events(TokenArrays matches, std::size_t count) {
    const NumberTable events = {matches.events, 1};
    const NumberColumn tags = run.tags.from(run.size);
    if (program_.has(kModes)) {
      translate(kernels(), tables().event_modes, events, count, run.modes.from(run.size));
      translate(kernels(), tables().event_restarts, events, count, run.restarts.from(run.size));
    }
    if (tables().by_length != nullptr) {
      tags.visit([&](auto out) { tell_by_length(tables().by_length, matches, count, out); });
    } else if (!events_are_tags()) {
      translate(kernels(), tables().event_tags, events, count, tags);
    }
    tags.visit([&](auto out) {
      look_up_keywords(matches, count,
                       [out, of_rule = screening().tags](std::size_t i, std::uint32_t rule) {
                         out.set(i, of_rule[rule]);
                       });
    });
    run.size += count;
  }

  bool resolve_modes(TokenArrays matches, std::size_t count, Position& at) {
    const Byte* events = matches.events;
    ForStretch<std::uint16_t> steps;
    if (tables().by_length != nullptr) {
      tell_by_length(tables().by_length, matches, count,
                     NumbersOf<std::uint16_t, Byte>{reinterpret_cast<Byte*>(steps.data())});
    } else if (program_.has(kKeywords) && block_.has_hosts) {
      std::copy_n(events, count, steps.data());
    } else {
      return pass_.resolve(program_, kernels().vectors, events, count, run, at);
    }
    look_up_keywords(matches, count, [&](std::size_t i, std::uint32_t rule) {
      const bool is_name = rule == tables().event_hosts[events[i]];
      steps[i] = static_cast<std::uint16_t>(is_name ? events[i] : tables().first_skip_event + rule);
    });
    return pass_.resolve(program_, kernels().vectors, steps.data(), count, run, at);
  }

  /// Calls `found(i, rule)` for each match that may be a keyword. Listing those first leaves all
  /// three loops without a branch.
  template <class Found>
  void look_up_keywords(TokenArrays matches, std::size_t size, Found found) const {
    if (!program_.has(kKeywords) || !block_.has_hosts) return;
    ForStretch<std::uint16_t> hosted;
    ForStretch<std::uint32_t> rules;
    const Byte first_host = tables().first_host_event;
    const int host_events = tables().first_aside_event - first_host;
    const std::uint32_t* hosts = tables().event_hosts;
    std::size_t count = 0;
    for (std::size_t i = 0; i < size; ++i) {
      hosted[count] = static_cast<std::uint16_t>(i);
      rules[count] = hosts[matches.events[i]];
      count += static_cast<Byte>(matches.events[i] - first_host) < host_events ? 1U : 0U;
    }
    program_.routines.find_keywords(program_, {run.text, window_.limit, matches.begins,
                                               matches.ends, hosted.data(), rules.data(), count});
    for (std::size_t k = 0; k < count; ++k) found(hosted[k], rules[k]);
  }

  const Program& program_;
  Cutter cutter_;
  Block block_;
  Window window_;
  ForStretch<Byte> events_ = {};
  Byte first_dropped_ = 0;  ///< The events from here on get no rows.
  ModePass pass_;
  std::uint64_t filled_to_ = 0;  ///< The offset after the last row that the pass has seen.
  std::size_t boundary_ = 0;
  std::size_t repairs_ = 0;
  SecondGuesses second_guesses_;
};

[[gnu::cold]] inline std::unique_ptr<BlockWorker> make_block_worker(const Program& program,
                                                                    std::size_t stride) {
  return std::make_unique<Lanes>(program, stride);
}

inline bool walks_in_registers(const Program& program, Vectors most) {
  return program.has(kRegisters) && choose_kernels(most).vectors == Vectors::Avx512;
}

}  // namespace lexgen::runtime
