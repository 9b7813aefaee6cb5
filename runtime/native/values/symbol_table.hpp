// The screener word `intern`: numbers names from 1, in order of first appearance.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <forward_list>
#include <map>
#include <string_view>
#include <type_traits>
#include <utility>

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
    if (is_long(text)) std::memcpy(static_cast<void*>(&text), cell(symbol), kViewSize);
    return text;
  }

  std::size_t size() const override { return size_; }

  NameIndex name_index() const override { return {slots_, last_slot_, cells_}; }

  static std::uint32_t hash(std::string_view text);

 private:
  static constexpr std::size_t kCell = NameKey::kSize;
  static constexpr std::size_t kViewSize = sizeof(std::string_view);
  static constexpr std::size_t kLongestProbe = NameIndex::kLongestProbe;
  static constexpr std::size_t kSlotsPerName = 8;  ///< At least.

  /// A short one leaves room in its key for a NUL.
  static bool is_long(std::string_view text) { return text.size() >= kCell - 1; }

  char* cell(std::size_t symbol) const { return cells_ + kCell * symbol; }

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

  std::uint32_t find(std::string_view text, const NameKey& key, std::uint32_t hashed) const;
  std::uint32_t find_or_add(std::string_view text);
  void place(std::uint32_t symbol, std::uint32_t hashed);
  void add_crowded(std::uint32_t symbol);
  void grow();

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
  std::forward_list<Scratch> outgrown_;  ///< The caller may have views of the names in it.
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
