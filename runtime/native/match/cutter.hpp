// Cuts one match after another from a window that may grow, within a limit on their length: by the
// direct engine if it can, and else by the table engine. Where the window ends inside a match, it
// gives up, and later goes on from where it was.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

#include "runtime/native/match/delimited.hpp"
#include "runtime/native/program.hpp"

namespace lexgen::runtime {

/// Owns the record of failures that keeps time linear, which is true of one text only.
class FailureRecord {
 public:
  FailureRecord() = default;
  FailureRecord(FailureRecord&& other) noexcept : record_(std::exchange(other.record_, {})) {}
  FailureRecord& operator=(FailureRecord&& other) noexcept {
    std::swap(record_, other.record_);
    return *this;
  }
  ~FailureRecord() { forget(); }

  CoreBase::yy_failures& get() { return record_; }
  bool has_any_ahead(std::uint64_t offset) const { return offset < record_.yy_horizon; }
  void forget() { CoreBase::yy_forget_failures(&record_, nullptr); }

  /// A failure on record must not hide a candidate that is too long. None is longer than the text
  /// up to the horizon's next checkpoint.
  void heed_limit(std::uint64_t length) {
    if (length < record_.yy_horizon + CoreBase::yy_checkpoint_gap) forget();
  }

 private:
  CoreBase::yy_failures record_ = {};
};

class Cutter {
 public:
  explicit Cutter(const Program& program) : program_(&program) {}

  FailureRecord& failures() { return failures_; }

  /// The direct engine keeps no record, so it must not run where there are failures ahead.
  bool may_run_direct(std::uint64_t offset) const {
    return program_->has(kDirectCode) && !failures_.has_any_ahead(offset);
  }

  bool is_inside_match() const { return inside_ != Inside::Nothing; }
  bool is_inside_delimiters() const {
    return may_have(kSeeksCloser) && inside_ == Inside::Delimiters;
  }
  /// The position is another now.
  void abandon() { inside_ = Inside::Nothing; }

  /// The next match is left to the table engine.
  void start_by_table() {
    progress_ = {};
    inside_ = Inside::Match;
  }

  /// The next match is the token that starts with this opener.
  void start_delimited(std::uint32_t tag, std::string_view opener) {
    delimited_.open(*program_, tag, opener);
    inside_ = Inside::Delimiters;
  }
  const Delimited& last_delimited() const { return delimited_; }

  /// Gives the match at `at`, which is not the window's limit, and moves that past it. It may pass
  /// over matches to skip, unless it `gives_skips`. One of over `most` bytes is kTooLong.
  Match cut(const Window& window, Position& at, std::uint64_t most, bool gives_skips) {
    if (is_inside_delimiters()) return find_closer(window, at, most);
    if (!is_inside_match()) {
      const Position before = at;
      const Match match = try_direct(window.up_to(at.cursor, most), at);
      if (gives_skips && match.begin != before.cursor) {
        at = before;
      } else if (!match.is_given_up() || at.cursor == window.limit) {
        return match;
      }
      start_by_table();
    }
    // The slack holds the byte that shows a token to be too long, or an unmatched character.
    std::uint64_t reach = std::max<std::uint64_t>(most + 1, 4);
    // It takes three more to tell whether that byte is ill-formed.
    if (program_->has(kReplacesIllFormed)) reach = std::max(reach, reach + 3);
    const Window view = window.up_to(at.cursor, reach);
    Position after = at;
    const Match match = by_table(view, after);
    if (!match.is_given_up()) abandon();
    if (progress_.yy_scanned > most) {
      failures_.forget();  // Or a second try would stop early, and find it short enough.
      return too_long(match.begin, most);
    }
    at = after;
    return match;
  }

  /// The same without a limit, for a window that will not grow.
  [[gnu::always_inline]] Match cut_once(const Window& window, Position& at) {
    const Match found = try_direct(window, at);
    if (!found.is_given_up() || at.cursor == window.limit) return found;
    progress_ = {};
    return by_table(window, at);
  }

 private:
  enum class Inside : std::uint8_t { Nothing, Match, Delimiters };

  static Match too_long(const Byte* begin, std::uint64_t most) {
    return {begin, begin + static_cast<std::size_t>(most), kTooLong};
  }

  // Both copy member by member: a wider copy would wait for the stores of the call.

  [[gnu::always_inline]] Match try_direct(const Window& window, Position& at) const {
    if (!may_run_direct(window.offset(at.cursor)) ||
        program_->may_match_start_rule(window, at.cursor))
      return Match::given_up(at.cursor);
    DirectMatch found;
    program_->routines.scan_directly(window, at, nullptr, found);
    return {found.match.begin, found.match.end, found.match.tag};
  }

  [[gnu::always_inline]] Match by_table(const Window& window, Position& at) {
    const Match found =
        program_->routines.match_by_table(*program_, window, at, progress_, failures_.get());
    return {found.begin, found.end, found.tag};
  }

  Match find_closer(const Window& window, Position& at, std::uint64_t most) {
    const Byte* begin = at.cursor;
    const bool is_found = delimited_.advance(window, begin);
    const std::size_t size = is_found ? delimited_.token_size() : distance(begin, window.limit);
    if (size > most) return too_long(begin, most);
    if (!is_found && !window.is_last) return Match::given_up(begin);
    abandon();
    at.cursor += size;
    return {begin, at.cursor, is_found ? delimited_.tag() : kNotClosed};
  }

  const Program* program_;
  FailureRecord failures_;
  Inside inside_ = Inside::Nothing;
  CoreBase::yy_match progress_ = {};
  Delimited delimited_;
};

}  // namespace lexgen::runtime
