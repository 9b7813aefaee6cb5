// The fixture of tests that would pass on the ten lanes too, and there show nothing.
#pragma once

#include <gtest/gtest.h>

#include "runtime/native/lanes/kernels/processor.hpp"

namespace lexgen::testing {

class SixtyFourLanes : public ::testing::Test {
  void SetUp() override {
    if (runtime::choose_kernels(runtime::Vectors::Avx512).vectors != runtime::Vectors::Avx512)
      GTEST_SKIP() << "the 64 lanes need a processor with AVX-512 VBMI2";
  }
};

}  // namespace lexgen::testing
