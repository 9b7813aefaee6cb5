// The screener word `intern`: numbers names from 1, in order of first appearance.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <map>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "runtime/native/bits.hpp"
#include "runtime/native/scratch.hpp"
#include "runtime/native/values/name_key.hpp"
#include "runtime/native/values/string_pool.hpp"

namespace lexgen::runtime {

/// What a lexer needs of a symbol table.
class Symbols {
 public:
  Symbols(const Symbols&) = delete;
  Symbols& operator=(const Symbols&) = delete;
  virtual ~Symbols() = default;

  /// The number of a name, which is added if it is new.
  virtual std::uint32_t intern(std::string_view text) = 0;
  /// The number of a name, or 0.
  virtual std::uint32_t find(std::string_view text) const = 0;
  /// The name of a number, or an empty one. It lives as long as the table.
  virtual std::string_view name(std::uint32_t symbol) const = 0;
  virtual std::size_t size() const = 0;

  /// For the lexer. The name of this call changes with the layout of what it gives.
  virtual NameIndex name_index() const = 0;

 protected:
  Symbols() = default;
};

/// A hash table so sparse that nearly every name is in the first slot that it tries, and the early
/// names, which are the common ones, most of all. A name that finds no free slot nearby goes into a
/// search tree, so names that were made to collide cost a logarithm, not a scan.
///
/// Each symbol has a cell. That of a short name is its key, which holds its text too. That of a
/// long one is equal to no key, and starts with a view of the text.
class SymbolTable final : public Symbols {
 public:
  SymbolTable() = default;
  SymbolTable(SymbolTable&& other) noexcept { swap(other); }
  SymbolTable& operator=(SymbolTable&& other) noexcept {
    SymbolTable(std::move(other)).swap(*this);
    return *this;
  }
  ~SymbolTable() override = default;

  std::uint32_t intern(std::string_view text) override {
    const NameKey key = NameKey::of(text);
    return intern(text, key, key.hash());
  }

  /// The same, but faster: 32 bytes can be read where the name begins.
  [[gnu::always_inline]] std::uint32_t intern_padded(std::string_view text) {
    const NameKey key = NameKey::of_padded(text.data(), text.size());
    return intern(text, key, key.hash());
  }

  /// The same, given its key's hash.
  [[gnu::always_inline]] std::uint32_t intern_hashed(std::string_view text, std::uint32_t hashed) {
    return intern(text, NameKey::of_padded(text.data(), text.size()), hashed);
  }

  std::uint32_t find(std::string_view text) const override {
    return size_ == 0 ? 0 : find(text, NameKey::of(text), hash(text));
  }

  std::string_view name(std::uint32_t symbol) const override {
    if (symbol - 1 >= size_) return {};
    std::string_view text(cell(symbol), static_cast<unsigned char>(cell(symbol)[kCell - 1]));
    if (is_long(text)) std::memcpy(static_cast<void*>(&text), cell(symbol), sizeof text);
    return text;
  }

  std::size_t size() const override { return size_; }

  NameIndex name_index() const override { return {slots_, last_slot_, cells_}; }

  static std::uint32_t hash(std::string_view text) {
    std::uint64_t state = NameKey::of(text).hash();
    if (!is_long(text)) return static_cast<std::uint32_t>(state);
    for (std::size_t end = text.size(); end >= kCell; end -= 8) {
      state =
          (state ^ load_little_endian<std::uint64_t>(text.data() + end - 8)) * NameKey::kSeeds[0];
      state ^= state >> 32;
    }
    return NameKey::scatter(state * NameKey::kSeeds[1]);
  }

 private:
  static constexpr std::size_t kCell = NameKey::kSize;
  static constexpr std::size_t kLongestProbe = NameIndex::kLongestProbe;
  static constexpr std::size_t kSlotsPerName = 8;  ///< At least.

  /// A short one leaves room in its key for a NUL.
  static bool is_long(std::string_view text) { return text.size() >= kCell - 1; }

  char* cell(std::size_t symbol) const { return cells_ + kCell * symbol; }

  std::uint32_t find(std::string_view text, const NameKey& key, std::uint32_t hashed) const {
    for (std::size_t probe = 0; probe < kLongestProbe; ++probe) {
      const std::uint32_t symbol = slots_[(hashed + probe) & last_slot_];
      if (symbol == 0) return 0;
      if (is_long(text) ? name(symbol) == text : key == NameKey::stored_at(cell(symbol))) {
        return symbol;
      }
    }
    return find_crowded(text);
  }

  [[gnu::noinline, gnu::cold]] std::uint32_t find_crowded(std::string_view text) const {
    const auto found = crowded_.find(text);
    return found == crowded_.end() ? 0 : found->second;
  }

  /// The first slot settles most names. In a small file nobody can predict which are new, so there
  /// is no branch on that: each goes into the next free cell, and stays if its slot was free.
  [[gnu::always_inline]] std::uint32_t intern(std::string_view text, const NameKey& key,
                                              std::uint32_t hashed) {
    if (!is_usually(size_ != capacity_) || !is_usually(!is_long(text))) return find_or_add(text);
    std::uint32_t& slot = slots_[hashed & last_slot_];
    const std::size_t next = size_ + 1;
    const std::uint32_t is_new = slot == 0 ? 1U : 0U;
    const std::uint32_t symbol = slot | (static_cast<std::uint32_t>(next) & (0U - is_new));
    char* const cells = cells_;
    key.copy_to(cells + kCell * next);
    if (!is_usually(key == NameKey::stored_at(cells + kCell * symbol))) return find_or_add(text);
    slot = symbol;
    size_ = next - 1 + is_new;
    return symbol;
  }

  [[gnu::noinline]] std::uint32_t find_or_add(std::string_view text) {
    if (size_ == capacity_) grow();
    const NameKey key = NameKey::of(text);
    const std::uint32_t hashed = is_long(text) ? hash(text) : key.hash();
    if (const std::uint32_t known = find(text, key, hashed)) return known;
    const auto symbol = static_cast<std::uint32_t>(size_ + 1);
    (is_long(text) ? NameKey::none() : key).copy_to(cell(symbol));
    if (is_long(text)) {
      const std::string_view kept = long_names_.keep(text);
      std::memcpy(cell(symbol), &kept, sizeof kept);
    }
    size_ = symbol;
    place(symbol, hashed);
    return symbol;
  }

  void place(std::uint32_t symbol, std::uint32_t hashed) {
    for (std::size_t probe = 0; probe < kLongestProbe; ++probe) {
      std::uint32_t& slot = slots_[(hashed + probe) & last_slot_];
      if (slot != 0) continue;
      slot = symbol;
      return;
    }
    add_crowded(symbol);
  }

  [[gnu::noinline, gnu::cold]] void add_crowded(std::uint32_t symbol) {
    crowded_.emplace(name(symbol), symbol);
  }

  /// A small table grows fourfold, since it is the growing that costs.
  [[gnu::noinline]] void grow() {
    constexpr std::size_t kFirstNames = 64;
    constexpr std::size_t kManyNames = std::size_t{1} << 14;
    const std::size_t names = std::max(kFirstNames, capacity_ * (capacity_ < kManyNames ? 4 : 2));
    const char* old_cells = cells_;
    if (!memory_.empty()) outgrown_.push_back(std::move(memory_));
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

  void swap(SymbolTable& other) noexcept {
    std::swap(cells_, other.cells_);
    std::swap(slots_, other.slots_);
    std::swap(last_slot_, other.last_slot_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
    std::swap(memory_, other.memory_);
    outgrown_.swap(other.outgrown_);
    std::swap(long_names_, other.long_names_);
    crowded_.swap(other.crowded_);
  }

  char* cells_ = nullptr;           ///< By symbol, from 0.
  std::uint32_t* slots_ = nullptr;  ///< Symbols; 0 in a free one.
  std::size_t last_slot_ = 0;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  Scratch memory_;
  std::vector<Scratch> outgrown_;  ///< The caller may have views of the names in it.
  StringPool long_names_;
  std::map<std::string_view, std::uint32_t> crowded_;
};

template <class, class = void>
inline constexpr bool kHasNameIndex = false;
template <class Table>
inline constexpr bool kHasNameIndex<Table, std::void_t<decltype(&Table::name_index)>> = true;

/// A table that somebody else owns. Each generated header has a SymbolTable type of its own, and
/// this lets a lexer use any of them, from any release.
template <class Table>
class BorrowedSymbols final : public Symbols {
 public:
  explicit BorrowedSymbols(Table& table) : table_(table) {}

  std::uint32_t intern(std::string_view text) override { return table_.intern(text); }
  std::uint32_t find(std::string_view text) const override { return table_.find(text); }
  std::string_view name(std::uint32_t symbol) const override { return table_.name(symbol); }
  std::size_t size() const override { return table_.size(); }

  NameIndex name_index() const override {
    if constexpr (kHasNameIndex<Table>) {
      const auto index = table_.name_index();
      return {index.slots, index.last_slot, index.keys};
    }
    return {};
  }

 private:
  Table& table_;
};

}  // namespace lexgen::runtime
