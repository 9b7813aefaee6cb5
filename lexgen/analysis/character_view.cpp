// Code points are tried in blocks that differ only in their last byte, so that one walk can rule
// out a whole block.
#include "lexgen/analysis/character_view.hpp"

#include <string>

#include "lexgen/regex/char_set.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen {
namespace {

constexpr char32_t kFirstContinuation = 0x80;
constexpr char32_t kContinuations = 64;

}  // namespace

std::size_t character_length(std::string_view text, Encoding encoding) {
  return encoding == Encoding::Utf8 ? first_character(text).length : 1;
}

bool is_inside_character(const Dfa& dfa, StateId state, Encoding encoding) {
  if (encoding == Encoding::Bytes) return false;
  for (char32_t last = 0; last < kContinuations; ++last) {
    const auto byte = static_cast<unsigned char>(kFirstContinuation + last);
    if (dfa.step(state, byte) != StateId::Dead) return true;
  }
  return false;
}

std::map<StateId, std::vector<CharRange>> character_edges(const Dfa& dfa, StateId state,
                                                          Encoding encoding) {
  std::map<StateId, std::vector<CharRange>> edges;
  const auto add = [&](StateId target, CharRange range) {
    std::vector<CharRange>& ranges = edges[target];
    if (!ranges.empty() && ranges.back().last + 1 == range.first) {
      ranges.back().last = range.last;
    } else {
      ranges.push_back(range);
    }
  };

  StateId uniform = StateId::Dead;  // The latest state in which the last byte made no difference.
  const auto add_block = [&](char32_t block) {
    std::string shared;
    append_utf8(shared, block);
    shared.pop_back();
    StateId inside = state;
    for (const char byte : shared) inside = dfa.step(inside, static_cast<unsigned char>(byte));
    if (inside == uniform) {
      add(dfa.step(inside, kFirstContinuation), {block, block + kContinuations - 1});
      return;
    }
    bool is_uniform = true;
    for (char32_t last = 0; last < kContinuations; ++last) {
      const auto byte = static_cast<unsigned char>(kFirstContinuation + last);
      add(dfa.step(inside, byte), {block + last, block + last});
      is_uniform = is_uniform && dfa.step(inside, byte) == dfa.step(inside, kFirstContinuation);
    }
    if (is_uniform) uniform = inside;
  };

  const char32_t single_bytes = encoding == Encoding::Bytes ? kByteValues : kFirstContinuation;
  for (char32_t c = 0; c < single_bytes; ++c) {
    add(dfa.step(state, static_cast<unsigned char>(c)), {c, c});
  }
  const CharSet others = CharSet::all(encoding) - CharSet({CharRange{0, single_bytes - 1}});
  for (const CharRange range : others.ranges()) {
    for (char32_t block = range.first; block < range.last; block += kContinuations)
      add_block(block);
  }
  return edges;
}

}  // namespace lexgen
