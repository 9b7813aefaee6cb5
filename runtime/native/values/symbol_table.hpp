// The screener word `intern`: numbers names from 1, in order of first appearance.
#pragma once

#include <algorithm>
#include <array>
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

  /// For the lexer: stores the number of each of some rows of a batch, or 0 where it is not at
  /// hand. 32 bytes can be read where each begins. If it `folds`, a name counts in lower case. The
  /// types are those of every generated header.
  virtual void find_rows(const char* text, const std::uint32_t* begins, const std::uint32_t* ends,
                         const std::uint16_t* rows, std::size_t count, bool folds,
                         std::uint32_t* symbols) const = 0;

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

  std::uint32_t find(std::string_view text) const override {
    const NameKey key = NameKey::of(text);
    return slots_.empty() ? 0 : find(text, key, hash(text, key));
  }

  std::string_view name(std::uint32_t symbol) const override {
    return symbol - 1 < names_.size() ? names_[symbol - 1] : std::string_view();
  }

  std::size_t size() const override { return names_.size(); }

  /// It finds no long or crowded name, nor a folded one past ASCII.
  void find_rows(const char* text, const std::uint32_t* begins, const std::uint32_t* ends,
                 const std::uint16_t* rows, std::size_t count, bool folds,
                 std::uint32_t* symbols) const override {
    if (slots_.empty()) return std::fill(symbols, symbols + count, 0);
    std::array<NameKey, kKeysAtOnce> keys;
    for (std::size_t first = 0; first < count; first += kKeysAtOnce) {
      const std::size_t size = std::min(count - first, kKeysAtOnce);
      for (std::size_t i = 0; i < size; ++i) {
        const std::size_t row = rows[first + i];
        keys[i] = NameKey::of_padded(text + begins[row], ends[row] - begins[row]);
      }
      for (std::size_t i = 0; folds && i < size; ++i) keys[i] = keys[i].folded();
      find_keys(keys.data(), size, symbols + first);
      for (std::size_t i = 0; folds && i < size; ++i)
        symbols[first + i] *= keys[i].is_ascii() ? 1U : 0U;
    }
  }

  static std::uint32_t hash(std::string_view text) { return hash(text, NameKey::of(text)); }

 private:
  static constexpr std::size_t kLongestProbe = 16;
  static constexpr std::size_t kSlotsPerName = 4;  ///< At least.

  static constexpr std::size_t kKeysAtOnce = 256;

  static bool is_long(std::string_view text) { return text.size() >= NameKey::kSize; }

  static std::uint32_t hash(std::string_view text, const NameKey& key) {
    if (!is_long(text)) return key.hash();
    std::uint64_t state = key.hash();
    for (std::size_t end = text.size(); end >= NameKey::kSize; end -= 8) {
      state = NameKey::mix(state ^ load_little_endian<std::uint64_t>(text.data() + end - 8),
                           0x9E3779B97F4A7C15U);
    }
    return static_cast<std::uint32_t>(state ^ state >> 32);
  }

  /// Each step is a loop of its own, with no branch, so that the loads of many keys overlap.
  [[gnu::noinline]] void find_keys(const NameKey* keys, std::size_t count,
                                   std::uint32_t* symbols) const {
    const std::uint32_t* slots = slots_.data();
    const NameKey* known = keys_.data();
    const auto last_slot = static_cast<std::uint32_t>(slots_.size() - 1);
    std::array<std::uint32_t, kKeysAtOnce> hashes;
    std::array<std::uint16_t, kKeysAtOnce> left;
    std::size_t left_count = 0;
    const auto try_slot = [&](std::size_t i, std::uint32_t probe) {
      const std::uint32_t symbol = symbols[i] = slots[(hashes[i] + probe) & last_slot];
      left[left_count] = static_cast<std::uint16_t>(i);
      left_count +=
          std::min<std::uint64_t>(symbol, keys[i].difference(known[symbol])) != 0 ? 1U : 0U;
    };
    for (std::size_t i = 0; i < count; ++i) {
      hashes[i] = keys[i].hash();
#ifdef __GNUC__
      __builtin_prefetch(&slots[hashes[i] & last_slot]);
#endif
    }
    for (std::size_t i = 0; i < count; ++i) try_slot(i, 0);
    for (std::uint32_t probe = 1; probe < kLongestProbe && left_count != 0; ++probe) {
      for (std::size_t i = 0, size = std::exchange(left_count, 0); i < size; ++i)
        try_slot(left[i], probe);
    }
    for (std::size_t i = 0; i < left_count; ++i) symbols[left[i]] = 0;
  }

  std::uint32_t find(std::string_view text, const NameKey& key, std::uint32_t hashed) const {
    for (std::size_t probe = 0; probe < kLongestProbe; ++probe) {
      const std::uint32_t symbol = slots_[(hashed + probe) & (slots_.size() - 1)];
      if (symbol == 0) return 0;
      if (is_long(text) ? names_[symbol - 1] == text : key.difference(keys_[symbol]) == 0) {
        return symbol;
      }
    }
    const auto found = crowded_.find(text);
    return found == crowded_.end() ? 0 : found->second;
  }

  /// The first slot settles most names.
  [[gnu::always_inline]] std::uint32_t intern(std::string_view text, const NameKey key) {
    const std::uint32_t hashed = key.hash();
    if (slots_.empty()) grow();
    const std::uint32_t symbol = slots_[hashed & (slots_.size() - 1)];
    if (key.difference(keys_[symbol]) == 0) return symbol;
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
    crowded_.emplace(names_[symbol - 1], symbol);
  }

  /// A small table grows fourfold, since it is the growing that costs.
  [[gnu::noinline]] void grow() {
    constexpr std::size_t kFirstSlots = 256;
    constexpr std::size_t kManySlots = std::size_t{1} << 18;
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
inline constexpr bool kFindsRows = false;
template <class Table>
inline constexpr bool kFindsRows<Table, std::void_t<decltype(&Table::find_rows)>> = true;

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

  void find_rows([[maybe_unused]] const char* text, [[maybe_unused]] const std::uint32_t* begins,
                 [[maybe_unused]] const std::uint32_t* ends,
                 [[maybe_unused]] const std::uint16_t* rows, std::size_t count,
                 [[maybe_unused]] bool folds, std::uint32_t* symbols) const override {
    if constexpr (kFindsRows<Table>) {
      table_.find_rows(text, begins, ends, rows, count, folds, symbols);
    } else {
      std::fill(symbols, symbols + count, 0);
    }
  }

 private:
  Table& table_;
};

}  // namespace lexgen::runtime
