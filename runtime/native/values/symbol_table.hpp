// The screener word `intern`: numbers names from 1, in order of first appearance.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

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
class SymbolTable final : public Symbols {
 public:
  SymbolTable() = default;
  SymbolTable(SymbolTable&& other) noexcept { swap(other); }
  SymbolTable& operator=(SymbolTable&& other) noexcept {
    SymbolTable(std::move(other)).swap(*this);
    return *this;
  }
  ~SymbolTable() override = default;

  std::uint32_t intern(std::string_view text) override { return intern(text, NameKey::of(text)); }

  /// The same, but faster: 32 bytes can be read where the name begins.
  [[gnu::always_inline]] std::uint32_t intern_padded(std::string_view text) {
    return intern(text, NameKey::of_padded(text.data(), text.size()));
  }

  /// The same, given its key's hash, for a name that is as likely new as not. A processor finds out
  /// sooner that it has guessed wrong which.
  [[gnu::always_inline]] std::uint32_t intern_new(std::string_view text, std::uint32_t hashed) {
    const bool is_new = !slots_.empty() && slots_[hashed & (slots_.size() - 1)] == 0;
    const NameKey key = NameKey::of_padded(text.data(), text.size());
    return is_new && !is_long(text) ? add(text, key, hashed) : intern(text, key, hashed);
  }

  std::uint32_t find(std::string_view text) const override {
    const NameKey key = NameKey::of(text);
    return slots_.empty() ? 0 : find(text, key, hash(text, key));
  }

  std::string_view name(std::uint32_t symbol) const override {
    return symbol - 1 < names_.size() ? names_[symbol - 1] : std::string_view();
  }

  std::size_t size() const override { return names_.size(); }

  NameIndex name_index() const override {
    return slots_.empty() ? NameIndex() : NameIndex{slots_.data(), slots_.size() - 1, keys_.data()};
  }

  static std::uint32_t hash(std::string_view text) { return hash(text, NameKey::of(text)); }

 private:
  static constexpr std::size_t kLongestProbe = NameIndex::kLongestProbe;
  static constexpr std::size_t kSlotsPerName = 8;  ///< At least.

  static bool is_long(std::string_view text) { return text.size() >= NameKey::kSize; }

  static std::uint32_t hash(std::string_view text, const NameKey& key) {
    if (!is_long(text)) return key.hash();
    std::uint64_t state = key.hash();
    for (std::size_t end = text.size(); end >= NameKey::kSize; end -= 8) {
      state =
          (state ^ load_little_endian<std::uint64_t>(text.data() + end - 8)) * NameKey::kSeeds[0];
      state ^= state >> 32;
    }
    return NameKey::scatter(state * NameKey::kSeeds[1]);
  }

  std::uint32_t find(std::string_view text, const NameKey& key, std::uint32_t hashed) const {
    for (std::size_t probe = 0; probe < kLongestProbe; ++probe) {
      const std::uint32_t symbol = slots_[(hashed + probe) & (slots_.size() - 1)];
      if (symbol == 0) return 0;
      if (is_long(text) ? names_[symbol - 1] == text : key == keys_[symbol]) {
        return symbol;
      }
    }
    return find_crowded(text);
  }

  [[gnu::noinline, gnu::cold]] std::uint32_t find_crowded(std::string_view text) const {
    const auto found = crowded_.find(text);
    return found == crowded_.end() ? 0 : found->second;
  }

  /// The first slot settles most names.
  [[gnu::always_inline]] std::uint32_t intern(std::string_view text, const NameKey& key) {
    return intern(text, key, key.hash());
  }
  [[gnu::always_inline]] std::uint32_t intern(std::string_view text, const NameKey& key,
                                              std::uint32_t hashed) {
    if (slots_.empty()) grow();
    const std::uint32_t symbol = slots_[hashed & (slots_.size() - 1)];
    if (key == keys_[symbol]) return symbol;
    const NameKey copy = key;  // Only this one has to be in memory.
    return symbol == 0 && !is_long(text) ? add(text, copy, hashed) : find_or_add(text, copy);
  }

  [[gnu::noinline]] std::uint32_t find_or_add(std::string_view text, const NameKey& key) {
    const std::uint32_t hashed = hash(text, key);
    const std::uint32_t symbol = find(text, key, hashed);
    return symbol != 0 ? symbol : add(text, key, hashed);
  }

  [[gnu::noinline]] std::uint32_t add(std::string_view text, const NameKey& key,
                                      std::uint32_t hashed) {
    if (kSlotsPerName * names_.size() >= slots_.size()) grow();
    if (!is_long(text)) key.copy_to(pool_.reserve(NameKey::kSize));
    names_.push_back(is_long(text) ? pool_.keep(text) : pool_.commit(text.size()));
    keys_.push_back(is_long(text) ? NameKey::none() : key);
    const auto symbol = static_cast<std::uint32_t>(names_.size());
    place(symbol, hashed);
    return symbol;
  }

  void place(std::uint32_t symbol, std::uint32_t hashed) {
    for (std::size_t probe = 0; probe < kLongestProbe; ++probe) {
      std::uint32_t& slot = slots_[(hashed + probe) & (slots_.size() - 1)];
      if (slot != 0) continue;
      slot = symbol;
      return;
    }
    add_crowded(symbol);
  }

  [[gnu::noinline, gnu::cold]] void add_crowded(std::uint32_t symbol) {
    crowded_.emplace(names_[symbol - 1], symbol);
  }

  /// A small table grows fourfold, since it is the growing that costs.
  [[gnu::noinline]] void grow() {
    constexpr std::size_t kFirstSlots = 512;
    constexpr std::size_t kManySlots = std::size_t{1} << 17;
    const std::size_t size =
        std::max(kFirstSlots, slots_.size() * (slots_.size() < kManySlots ? 4 : 2));
    names_.reserve(size / kSlotsPerName);
    keys_.reserve(size / kSlotsPerName + 1);
    if (keys_.empty()) keys_.push_back(NameKey::none());
    slots_ = std::vector<std::uint32_t>(size);
    crowded_.clear();
    for (std::uint32_t symbol = 1; symbol <= names_.size(); ++symbol) {
      const std::string_view text = names_[symbol - 1];
      place(symbol, is_long(text) ? hash(text) : hash(text, keys_[symbol]));
    }
  }

  void swap(SymbolTable& other) noexcept {
    std::swap(pool_, other.pool_);
    names_.swap(other.names_);
    keys_.swap(other.keys_);
    slots_.swap(other.slots_);
    crowded_.swap(other.crowded_);
  }

  StringPool pool_;
  std::vector<std::string_view> names_;
  std::vector<NameKey> keys_;         ///< By symbol, from 0.
  std::vector<std::uint32_t> slots_;  ///< Symbols; 0 in a free one.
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
