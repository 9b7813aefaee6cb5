// A batch that is put together from pieces, in space that needs no heap.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <memory>
#include <string_view>

#include "runtime/native/front/front.hpp"

namespace lexgen::runtime {

template <class Kind, bool kHasValues>
class BatchBuilder {
  using Token = BasicToken<Kind>;
  using Batch = BasicBatch<Kind>;
  static constexpr std::uint64_t kLongest = std::numeric_limits<std::uint32_t>::max();

 public:
  /// Nothing is read before start(), so a new lexer need not clear it. A batch keeps pointing at
  /// the lexer that made it, so a move need not copy it.
  BatchBuilder() {}  // NOLINT(modernize-use-equals-default)
  BatchBuilder(BatchBuilder&& /*other*/) noexcept {}

  /// Starts an empty batch whose places count from `text`.
  void start(InputId input, const char* text, std::uint64_t base) {
    batch_ = {0,     base, kinds_.data(), begins_.data(), ends_.data(), nullptr, text,
              input, 0,    tags_.data()};
    is_in_order_ = true;
    is_located_ = false;
  }

  /// Starts with a token, which is cut to an error if no batch can hold it.
  void start(Token first) {
    if (first.text.size() > kLongest) {
      first.kind = Kind::Error;
      first.text = first.text.substr(0, kLongest);
      first.value = Value::of_message("token is too long for a batch");
    }
    start(first.input, first.text.data(), first.offset);
    add(first);
  }

  const Batch& batch() const { return batch_; }
  const Batch& finish() {
    if (kHasValues) values();
    return batch_;
  }
  std::size_t room() const { return kSmallBatch - batch_.size; }

  /// Whether a place can be part of the batch: it lies in the same page of the same input as the
  /// first token, not before that, and near enough.
  bool reaches(InputId input, const void* place, std::uint64_t offset) const {
    const auto address = [](const void* any) { return reinterpret_cast<std::uintptr_t>(any); };
    return input == batch_.input && offset - batch_.base <= kLongest &&
           address(place) - address(batch_.text) == offset - batch_.base;
  }
  bool fits(const Token& token) const {
    return token.offset >= batch_.base &&
           reaches(token.input, token.text.data() + token.text.size(),
                   token.offset + token.text.size());
  }

  void add(const Token& token) {
    const std::size_t row = batch_.size++;
    kinds_[row] = token.kind;
    begins_[row] = static_cast<std::uint32_t>(token.offset - batch_.base);
    ends_[row] = begins_[row] + static_cast<std::uint32_t>(token.text.size());
    note_order(row);
    if (token.value.type() != Value::Type::Nothing) values()[row] = token.value;
    if constexpr (kHasGroups<Kind>) {
      tags_[row] = static_cast<Kind>(token.own.tag);
      if (token.own.text.data() != nullptr) own_texts()[row] = token.own.text;
    }
  }

  /// The rows of a run, which may be read to the end of their last group.
  void add(const Batch& rows) {
    const std::size_t first = batch_.size;
    const auto shift = static_cast<std::uint32_t>(rows.base - batch_.base);
    for (std::size_t i = 0; i < rows.size; i += kGroup) {
      std::memcpy(&kinds_[first + i], rows.kinds + i, kGroup * sizeof(Kind));
      if (kHasGroups<Kind>) std::memcpy(&tags_[first + i], rows.tags + i, kGroup * sizeof(Kind));
      copy_group(rows.begins + i, shift, &begins_[first + i]);
      copy_group(rows.ends + i, shift, &ends_[first + i]);
    }
    if (rows.values != nullptr) std::copy_n(rows.values, rows.size, values() + first);
    if (rows.size != 0) note_order(first);
    batch_.size += rows.size;
  }

  /// Adds the plain tokens that the direct engine finds in the front's view. If that leaves room,
  /// it gives the match that stopped it, except that giving up passes over nothing.
  template <class Vocabulary>
  [[gnu::noinline]] Match add_directly(Front<Vocabulary>& front) {
    const Byte* text = as_bytes(batch_.text);
    const Window view = front.view.up_to(text, kLongest);
    const std::size_t first = batch_.size;
    std::size_t size = first;
    Position taken = front.place;
    Position place = taken;
    Match match = {taken.cursor, taken.cursor, kSkipTag};
    while (size != kSmallBatch) {
      match = match_directly<Vocabulary>(view, place);
      if (!is_token_already<Vocabulary>(match)) break;
      taken = place;
      kinds_[size] = static_cast<Kind>(match.tag);
      if (kHasGroups<Kind>) tags_[size] = static_cast<Kind>(match.tag);
      begins_[size] = static_cast<std::uint32_t>(match.begin - text);
      ends_[size++] = static_cast<std::uint32_t>(match.end - text);
    }
    if (size != first) note_order(first);
    batch_.size = size;
    front.place = match.tag == kSkipTag ? taken : place;
    place_before_match_ = taken;
    return match;
  }
  Position place_before_match() const { return place_before_match_; }

  /// Whether no token begins before the one before it, as a queued one may.
  bool is_in_order() const { return is_in_order_; }

  /// Has `locate` fill them in, once.
  template <class Locate>
  const Location* locations(Locate locate) {
    if (!is_located_) locate(locations_);
    is_located_ = true;
    return locations_;
  }

 private:
  static constexpr std::size_t kGroup = 8;
  static constexpr std::size_t kRows = kSmallBatch + kGroup;

  static void copy_group(const std::uint32_t* from, std::uint32_t shift, std::uint32_t* to) {
    std::array<std::uint32_t, kGroup> group;
    std::memcpy(group.data(), from, sizeof group);
    for (std::uint32_t& place : group) place += shift;
    std::memcpy(to, group.data(), sizeof group);
  }

  void note_order(std::size_t row) {
    if (row != 0 && begins_[row] < begins_[row - 1]) is_in_order_ = false;
  }

  Value* values() {
    if (batch_.values == nullptr)
      std::memset(static_cast<void*>(values_.data()), 0, sizeof values_);
    batch_.values = values_.data();
    return values_.data();
  }

  std::string_view* own_texts() {
    if (batch_.own_texts == nullptr) std::uninitialized_value_construct_n(own_texts_, kSmallBatch);
    batch_.own_texts = own_texts_;
    return own_texts_;
  }

  Batch batch_;
  Position place_before_match_;
  bool is_in_order_ = true;
  bool is_located_ = false;
  std::array<Kind, kRows> kinds_;
  std::array<std::uint32_t, kRows> begins_;
  std::array<std::uint32_t, kRows> ends_;
  std::array<Value, kSmallBatch> values_;
  union {
    Location locations_[kSmallBatch];  // Left as it is until it is asked for.
  };
  std::array<Kind, kHasGroups<Kind> ? kRows : 1> tags_;
  union {
    std::string_view own_texts_[kHasGroups<Kind> ? kSmallBatch : 1];
  };
};

}  // namespace lexgen::runtime
