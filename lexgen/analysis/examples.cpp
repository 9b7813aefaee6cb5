// Breadth-first search for readable inputs.
#include "lexgen/analysis/examples.hpp"

#include <algorithm>
#include <array>
#include <string_view>

namespace lexgen {
namespace {

/// The two bytes past ASCII spell an accented letter, for when an example must leave it.
constexpr std::string_view kReadableOrder =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
    "_@#$%&+-*/=<>!?.,:;()[]{}|^~`'\"\\ \n\t\r\xC3\xA9";

}  // namespace

Entry entry_of(const Modes& modes, std::uint32_t mode, bool line_start) {
  return {modes.condition(mode), line_start, modes.context(mode), modes.last_kind(mode)};
}

Entry input_entry_of(const Modes& modes, std::uint32_t mode) {
  Entry entry = entry_of(modes, mode, true);
  entry.input_start = true;
  return entry;
}

std::vector<Entry> entries_of(const Modes& modes, std::span<const std::uint32_t> chosen) {
  std::vector<Entry> entries;
  for (const std::uint32_t mode : chosen) {
    for (const bool line_start : {true, false})
      entries.push_back(entry_of(modes, mode, line_start));
    if (modes.has_input_start(mode)) entries.push_back(input_entry_of(modes, mode));
  }
  return entries;
}

std::vector<Entry> entries_of(const Spec& spec, std::span<const ConditionId> conditions) {
  const Modes modes(spec);
  return entries_of(modes, modes.of(conditions));
}

std::string context_phrase(const Spec& spec, Entry entry) {
  return entry.last_kind ? " after " + spec.kinds[number(*entry.last_kind)] : "";
}

std::string entry_phrase(const Spec& spec, Entry entry) {
  std::string phrase;
  if (entry.condition != ConditionId::Initial) {
    phrase = " in " + spec.conditions[number(entry.condition)].name;
  }
  phrase += context_phrase(spec, entry);
  if (entry.input_start) return phrase + " at the start of an input";
  return entry.line_start ? phrase : phrase + " in mid-line";
}

ByteClasses joint_classes(const ByteClasses& first, const ByteClasses& second) {
  ByteClasses joint{.count = 0};
  std::vector<int> class_of_pair(std::size_t{first.count} * second.count, -1);
  for (std::size_t byte = 0; byte < kByteValues; ++byte) {
    int& found = class_of_pair[first.of[byte] * second.count + second.of[byte]];
    if (found < 0) found = static_cast<int>(joint.count++);
    joint.of[byte] = static_cast<std::uint8_t>(found);
  }
  return joint;
}

std::vector<unsigned char> readable_bytes(const ByteClasses& classes) {
  std::vector<unsigned char> bytes;
  std::array<bool, kByteValues> has_byte = {};
  const auto offer = [&](unsigned char byte) {
    if (!has_byte[classes.of[byte]]) bytes.push_back(byte);
    has_byte[classes.of[byte]] = true;
  };
  for (const char byte : kReadableOrder) offer(static_cast<unsigned char>(byte));
  // NUL comes last, as it is the hardest to type into a test.
  for (std::size_t byte = 1; byte <= kByteValues; ++byte) offer(static_cast<unsigned char>(byte));
  return bytes;
}

std::uint32_t InputTree::add_empty(Entry entry) {
  inputs_.push_back({entry});
  return static_cast<std::uint32_t>(inputs_.size() - 1);
}

std::uint32_t InputTree::add(std::uint32_t before, unsigned char byte) {
  inputs_.push_back({inputs_[before].entry, before, inputs_[before].length + 1, byte});
  return static_cast<std::uint32_t>(inputs_.size() - 1);
}

Example InputTree::example(std::uint32_t input, std::size_t longest) const {
  Example found{inputs_[input].entry, std::string(std::min(length(input), longest), '\0')};
  for (auto byte = found.text.rbegin(); byte != found.text.rend(); ++byte) {
    *byte = static_cast<char>(inputs_[input].last);
    input = inputs_[input].before;
  }
  return found;
}

ShortestInputs shortest_inputs(const Dfa& dfa, std::span<const Entry> entries) {
  ShortestInputs inputs{{}, std::vector<std::optional<std::uint32_t>>(dfa.size())};
  std::vector<StateId> queue;  // By input.
  for (const Entry entry : entries) {
    const StateId start = start_state(dfa, entry);
    if (inputs.by_state[number(start)]) continue;
    inputs.by_state[number(start)] = inputs.tree.add_empty(entry);
    queue.push_back(start);
  }
  const std::vector<unsigned char> alphabet = readable_bytes(dfa.classes);
  for (std::uint32_t input = 0; input < queue.size(); ++input) {
    for (const unsigned char byte : alphabet) {
      const StateId next = dfa.step(queue[input], byte);
      if (next == StateId::Dead || inputs.by_state[number(next)]) continue;
      inputs.by_state[number(next)] = inputs.tree.add(input, byte);
      queue.push_back(next);
    }
  }
  for (std::uint32_t input = 0; input < queue.size(); ++input) {
    const StateId last = dfa.step_at_end(queue[input]);
    if (last != StateId::Dead && !inputs.by_state[number(last)])
      inputs.by_state[number(last)] = input;
  }
  return inputs;
}

}  // namespace lexgen
