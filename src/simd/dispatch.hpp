// The one place that picks a kernel.
#pragma once

#include "../macros/hide.hpp"

#include <vector>

#include "avx2.hpp"
#include "avx512.hpp"
#include "neon.hpp"
#include "portable.hpp"
#include "sse4.hpp"

namespace subarray::detail {

// The kernels that this build has and this CPU can run, the fastest last.
inline std::vector<const Kernel*> supported_kernels() {
  std::vector<const Kernel*> kernels{&portable::kKernel};
#ifdef SUBARRAY_NEON
  kernels.push_back(&neon::kKernel);
#endif
#ifdef SUBARRAY_SSE4
  if (__builtin_cpu_supports("sse4.1") && __builtin_cpu_supports("popcnt")) {
    kernels.push_back(&sse4::kKernel);
#ifdef SUBARRAY_AVX_KERNELS
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
        __builtin_cpu_supports("bmi2")) {
      kernels.push_back(&avx2::kKernel);
      if (__builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vbmi2")) {
        kernels.push_back(&avx512::kKernel);
      }
    }
#endif
  }
#endif
  return kernels;
}

// The supported kernel of that name, or null if there is none. An empty name gives the fastest.
inline const Kernel* find_kernel(string_view name) {
  const Kernel* found = nullptr;
  for (const Kernel* kernel : supported_kernels()) {
    if (name.empty() || name == kernel->name) found = kernel;
  }
  return found;
}

}  // namespace subarray::detail

namespace subarray {
using detail::find_kernel, detail::supported_kernels;
}  // namespace subarray

#include "../macros/restore.hpp"
