// Hands a target to libFuzzer.
#include <cstddef>
#include <cstdint>

#include "tests/fuzz/target.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  lexgen::testing::fuzz({reinterpret_cast<const char*>(data), size});
  return 0;
}
