// The calls of a ValueStore that may have to allocate.
#include "runtime/native/values/value_store.hpp"

namespace lexgen::runtime {

[[gnu::noinline]] /*inline*/ StringPool& ValueStore::make_strings() {
  return *(strings_ = std::make_unique<StringPool>());
}

[[gnu::noinline]] /*inline*/ Symbols& ValueStore::symbols() {
  if (foreign_) return *foreign_;
  if (table_ == nullptr) table_ = (own_ = std::make_unique<SymbolTable>()).get();
  return *table_;
}

[[gnu::noinline]] /*inline*/ std::uint32_t ValueStore::intern(std::string_view name) {
  return symbols().intern(name);
}

/*inline*/ ValueStore::NameBuffers& ValueStore::name_buffers() {
  if (!name_buffers_) name_buffers_ = std::make_unique<NameBuffers>();
  name_buffers_->decoded.release([](auto /*holds*/) { return false; });
  return *name_buffers_;
}

}  // namespace lexgen::runtime
