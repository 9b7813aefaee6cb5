// Where a lexer keeps what its tokens' values refer to. It needs no heap until it is used.
#pragma once

#include <cstdint>
#include <iterator>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "runtime/native/bits.hpp"
#include "runtime/native/values/string_pool.hpp"
#include "runtime/native/values/symbol_table.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

class ValueStore {
 public:
  bool is_in_use() const { return own_ != nullptr || strings_ != nullptr; }

  StringPool& strings() { return strings_ ? *strings_ : make_strings(); }

  /// See StringPool::release().
  template <class Test>
  void release_strings(Test is_wanted) {
    if (strings_) strings_->release(is_wanted);
  }

  Symbols& symbols();

  // Its own table stays, since the names in it live as long as the lexer.

  void borrow(SymbolTable& table) {
    table_ = &table;
    foreign_ = nullptr;
  }
  void borrow(std::unique_ptr<Symbols> table) {
    table_ = nullptr;
    foreign_ = std::move(table);
  }

  std::uint32_t intern(std::string_view name);

  /// The text can be read up to `limit`.
  [[gnu::always_inline]] std::uint32_t intern(std::string_view name, const Byte* limit) {
    const bool is_padded = distance(as_bytes(name.data()), limit) >= NameKey::kSize;
    return is_usually(is_padded && table_ != nullptr) ? table_->intern_padded(name) : intern(name);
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

  /// As SymbolTable::intern_hashed().
  [[gnu::always_inline]] std::uint32_t intern_hashed(std::string_view name, std::uint32_t hash) {
    return table_ != nullptr ? table_->intern_hashed(name, hash) : intern(name);
  }

  /// For a name on its way to the table. What was in it is gone.
  struct NameBuffers {
    StringPool decoded;
    std::string folded;
  };
  NameBuffers& name_buffers();

 private:
  StringPool& make_strings();

  SymbolTable* table_ = nullptr;  ///< The one in use, unless that is foreign.
  std::unique_ptr<StringPool> strings_;
  std::unique_ptr<NameBuffers> name_buffers_;
  std::unique_ptr<SymbolTable> own_;
  std::unique_ptr<Symbols> foreign_;  ///< The table of another copy of the runtime.
};

}  // namespace lexgen::runtime
