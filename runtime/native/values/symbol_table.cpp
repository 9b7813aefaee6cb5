// All of a symbol table but the look-up in a name's first slot.
#include "runtime/native/values/symbol_table.hpp"

#include <algorithm>
#include <cstring>

namespace lexgen::runtime {

/*inline*/ std::uint32_t SymbolTable::hash(std::string_view text) {
  std::uint64_t state = NameKey::of(text).hash();
  if (!is_long(text)) return static_cast<std::uint32_t>(state);
  for (std::size_t end = text.size(); end >= kCell; end -= 8) {
    state = (state ^ load_little_endian<std::uint64_t>(text.data() + end - 8)) * NameKey::kSeeds[0];
    state ^= state >> 32;
  }
  return NameKey::scatter(state * NameKey::kSeeds[1]);
}

[[gnu::noinline]] /*inline*/ std::uint32_t SymbolTable::find(std::string_view text,
                                                             const NameKey& key,
                                                             std::uint32_t hashed) const {
  for (std::size_t probe = 0; probe < kLongestProbe; ++probe) {
    const std::uint32_t symbol = slots_[(hashed + probe) & last_slot_];
    if (symbol == 0) return 0;
    if (is_long(text) ? name(symbol) == text : key == NameKey::stored_at(cell(symbol)))
      return symbol;
  }
  const auto found = crowded_.find(text);
  return found == crowded_.end() ? 0 : found->second;
}

[[gnu::noinline]] /*inline*/ std::uint32_t SymbolTable::find_or_add(std::string_view text) {
  if (size_ == capacity_) grow();
  const NameKey key = NameKey::of(text);
  const std::uint32_t hashed = is_long(text) ? hash(text) : key.hash();
  if (const std::uint32_t known = find(text, key, hashed)) return known;
  const auto symbol = static_cast<std::uint32_t>(size_ + 1);
  (is_long(text) ? NameKey::none() : key).copy_to(cell(symbol));
  if (is_long(text)) {
    const std::string_view kept = long_names_.keep(text);
    std::memcpy(cell(symbol), &kept, kViewSize);
  }
  size_ = symbol;
  place(symbol, hashed);
  return symbol;
}

/*inline*/ void SymbolTable::place(std::uint32_t symbol, std::uint32_t hashed) {
  for (std::size_t probe = 0; probe < kLongestProbe; ++probe) {
    std::uint32_t& slot = slots_[(hashed + probe) & last_slot_];
    if (slot != 0) continue;
    slot = symbol;
    return;
  }
  add_crowded(symbol);
}

[[gnu::noinline, gnu::cold]] /*inline*/ void SymbolTable::add_crowded(std::uint32_t symbol) {
  crowded_.emplace(name(symbol), symbol);
}

/// A small table grows fourfold, since it is the growing that costs.
[[gnu::noinline]] /*inline*/ void SymbolTable::grow() {
  constexpr std::size_t kFirstNames = 64;
  constexpr std::size_t kManyNames = std::size_t{1} << 14;
  const std::size_t names = std::max(kFirstNames, capacity_ * (capacity_ < kManyNames ? 4 : 2));
  const char* old_cells = cells_;
  if (!memory_.empty()) outgrown_.push_front(std::move(memory_));
  char* cells = nullptr;
  std::uint32_t* slots = nullptr;
  memory_.lay_out([&](ColumnCutter& cutter) {
    cells = cutter.take<char>(kCell * (names + 1));
    slots = cutter.take<std::uint32_t>(kSlotsPerName * names);
  });
  cells_ = cells;
  slots_ = slots;
  capacity_ = names;
  last_slot_ = kSlotsPerName * names - 1;
  std::fill_n(slots_, last_slot_ + 1, 0);
  NameKey::none().copy_to(cell(0));
  if (size_ == 0) return;
  std::memcpy(cell(1), old_cells + kCell, kCell * size_);
  crowded_.clear();
  for (std::uint32_t symbol = 1; symbol <= size_; ++symbol) {
    const std::string_view text = name(symbol);
    place(symbol, is_long(text) ? hash(text) : NameKey::stored_at(cell(symbol)).hash());
  }
}

}  // namespace lexgen::runtime
