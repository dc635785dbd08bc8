// A fixture that runs a test on each kernel, and skips those that this CPU lacks.
#pragma once

#include <gtest/gtest.h>

#include <string>

#include "simd/dispatch.hpp"

namespace subarray::detail {

class EachKernel : public testing::TestWithParam<std::string> {
 protected:
  void SetUp() override {
    kernel_ = find_kernel(GetParam());
    if (kernel_ == nullptr) GTEST_SKIP() << GetParam() << " does not run here";
  }

  const Kernel& kernel() const { return *kernel_; }

 private:
  const Kernel* kernel_ = nullptr;
};

#ifdef __aarch64__
#define KERNEL_NAMES "portable", "neon"
#else
#define KERNEL_NAMES "portable", "sse4", "avx2", "avx512"
#endif

#define ON_EACH_KERNEL(suite)                                      \
  INSTANTIATE_TEST_SUITE_P(, suite, testing::Values(KERNEL_NAMES), \
                           [](const auto& each) { return each.param; })

}  // namespace subarray::detail
