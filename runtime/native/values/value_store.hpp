// Where a lexer keeps what its tokens' values refer to. It needs no heap until it is used.
#pragma once

#include <cstdint>
#include <iterator>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "runtime/native/values/string_pool.hpp"
#include "runtime/native/values/symbol_table.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

class ValueStore {
 public:
  StringPool& strings() {
    if (!strings_) strings_ = std::make_unique<StringPool>();
    return *strings_;
  }

  /// See StringPool::release().
  template <class Test>
  void release_strings(Test is_wanted) {
    if (strings_) strings_->release(is_wanted);
  }

  Symbols& symbols() { return borrowed_ ? *borrowed_ : own_symbols(); }

  /// Its own table stays, since the names in it live as long as the lexer.
  void borrow(std::unique_ptr<Symbols> table) { borrowed_ = std::move(table); }

  /// The text can be read up to `limit`.
  [[gnu::always_inline]] std::uint32_t intern(std::string_view name, const Byte* limit) {
    const bool is_padded = distance(as_bytes(name.data()), limit) >= NameKey::kSize;
    return is_padded && is_own() ? own_->intern_padded(name) : symbols().intern(name);
  }

  /// The same after folding. It gives 0 for a name that is long or not ASCII, or near the limit.
  std::uint32_t try_intern_folded(std::string_view name, const Byte* limit) {
    if (distance(as_bytes(name.data()), limit) < NameKey::kSize) return 0;
    const NameKey key = NameKey::of_padded(name.data(), name.size()).folded();
    if (!key.has_whole_name()) return 0;
    char folded[NameKey::kSize];
    key.copy_to(folded);
    return intern({folded, name.size()}, as_bytes(std::end(folded)));
  }

  /// As SymbolTable::intern_new().
  [[gnu::always_inline]] std::uint32_t intern_new(std::string_view name, std::uint32_t hash) {
    return is_own() ? own_->intern_new(name, hash) : symbols().intern(name);
  }

  /// For a name on its way to the table. What was in it is gone.
  struct Scratch {
    StringPool decoded;
    std::string folded;
  };
  Scratch& scratch() {
    if (!scratch_) scratch_ = std::make_unique<Scratch>();
    scratch_->decoded.release([](auto /*holds*/) { return false; });
    return *scratch_;
  }

 private:
  bool is_own() const { return own_ && !borrowed_; }

  SymbolTable& own_symbols() {
    if (!own_) own_ = std::make_unique<SymbolTable>();
    return *own_;
  }

  std::unique_ptr<StringPool> strings_;
  std::unique_ptr<Scratch> scratch_;
  std::unique_ptr<SymbolTable> own_;
  std::unique_ptr<Symbols> borrowed_;
};

}  // namespace lexgen::runtime
