// Lets the compiler vectorise a plain loop with AVX2, where the CPU has it.
#pragma once

#include "dispatch.hpp"

namespace subarray::detail {

// Calls the function, compiled for the widest vectors that pay on this CPU.
template <auto kFunction, class... Arguments>
auto vectorised(Arguments... arguments) {
#ifdef SUBARRAY_AVX_KERNELS
  static const bool has_avx2 = find_kernel("avx2") != nullptr;
  if (has_avx2) return avx2::Isa::run<kFunction, decltype(kFunction(arguments...))>(arguments...);
#endif
  return kFunction(arguments...);
}

}  // namespace subarray::detail
