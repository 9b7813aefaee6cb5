// The screener word `intern`: numbers names from 1, in order of first appearance.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <map>
#include <string_view>
#include <vector>

#include "runtime/native/values/string_pool.hpp"

namespace lexgen::runtime {

/// What a lexer needs of a symbol table.
class Symbols {
 public:
  Symbols() = default;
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
};

/// A hash table whose probes are short by construction: a name that finds no free slot nearby
/// goes into a search tree. Names that were made to collide thus cost a logarithm, not a scan.
class SymbolTable final : public Symbols {
 public:
  std::uint32_t intern(std::string_view text) override {
    const std::uint32_t key = hash(text);
    if (const std::uint32_t symbol = find(text, key)) return symbol;
    if (2 * names_.size() >= slots_.size()) grow();
    names_.push_back(pool_.keep(text));
    const auto symbol = static_cast<std::uint32_t>(names_.size());
    place({key, symbol});
    return symbol;
  }

  std::uint32_t find(std::string_view text) const override { return find(text, hash(text)); }

  std::string_view name(std::uint32_t symbol) const override {
    return symbol - 1 < names_.size() ? names_[symbol - 1] : std::string_view();
  }

  std::size_t size() const override { return names_.size(); }

  static std::uint32_t hash(std::string_view text) {
    const char* bytes = text.data();
    const std::size_t size = text.size();
    std::uint64_t state = size;
    if (size >= 4) {
      for (std::size_t i = 0; i + 8 < size; i += 8)
        state = mix(state, load<std::uint64_t>(bytes + i));
      const std::uint64_t before = load<std::uint32_t>(bytes + (size > 8 ? size - 8 : 0));
      state = mix(state, before << 32 | load<std::uint32_t>(bytes + size - 4));
    } else if (size != 0) {
      const auto byte = [bytes](std::size_t i) {
        return std::uint64_t{load<std::uint8_t>(bytes + i)};
      };
      state = mix(state, byte(0) << 24 | byte(size / 2) << 16 | byte(size - 1) << 8);
    }
    return static_cast<std::uint32_t>(mix(state, 0));
  }

 private:
  static constexpr std::size_t kLongestProbe = 16;

  struct Slot {
    std::uint32_t key = 0;
    std::uint32_t symbol = 0;
  };

  template <class Word>
  static Word load(const char* bytes) {
    Word word = 0;
    std::memcpy(&word, bytes, sizeof word);
    return word;
  }

  static std::uint64_t mix(std::uint64_t state, std::uint64_t word) {
    const std::uint64_t product = (state ^ word) * 0x9E3779B97F4A7C15U;
    return product ^ product >> 32;
  }

  std::uint32_t find(std::string_view text, std::uint32_t key) const {
    if (slots_.empty()) return 0;
    for (std::size_t probe = 0; probe < kLongestProbe; ++probe) {
      const Slot slot = slots_[(key + probe) & (slots_.size() - 1)];
      if (slot.symbol == 0) return 0;
      if (slot.key == key && names_[slot.symbol - 1] == text) return slot.symbol;
    }
    const auto found = crowded_.find(text);
    return found == crowded_.end() ? 0 : found->second;
  }

  void place(Slot entry) {
    for (std::size_t probe = 0; probe < kLongestProbe; ++probe) {
      Slot& slot = slots_[(entry.key + probe) & (slots_.size() - 1)];
      if (slot.symbol != 0) continue;
      slot = entry;
      return;
    }
    crowded_.emplace(names_[entry.symbol - 1], entry.symbol);
  }

  void grow() {
    slots_.assign(slots_.empty() ? 256 : 2 * slots_.size(), {});
    crowded_.clear();
    std::uint32_t symbol = 0;
    for (const std::string_view text : names_) place({hash(text), ++symbol});
  }

  StringPool pool_;
  std::vector<std::string_view> names_;
  std::vector<Slot> slots_;
  std::map<std::string_view, std::uint32_t> crowded_;
};

/// A table that somebody else owns. Each generated header has a SymbolTable type of its own, and
/// this lets a lexer use any of them.
template <class Table>
class BorrowedSymbols final : public Symbols {
 public:
  explicit BorrowedSymbols(Table& table) : table_(table) {}

  std::uint32_t intern(std::string_view text) override { return table_.intern(text); }
  std::uint32_t find(std::string_view text) const override { return table_.find(text); }
  std::string_view name(std::uint32_t symbol) const override { return table_.name(symbol); }
  std::size_t size() const override { return table_.size(); }

 private:
  Table& table_;
};

}  // namespace lexgen::runtime
