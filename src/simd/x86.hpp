// Which x86 kernels this compiler builds, and the instructions that each may use.
#pragma once

#include "vector_kernel.hpp"

#if defined(__x86_64__) || defined(__i386__)
#include <immintrin.h>

// Targets go on each function: a file-wide pragma breaks the standard headers of GCC 13 and 14.
#define SUBARRAY_SSE4 [[gnu::target("sse4.1,popcnt")]] static
#endif

// The AVX2 and AVX-512 kernels. They are left out on Windows, where MinGW GCC spills wide vectors
// with aligned moves onto a stack that it aligns to only 16 bytes. They are also left out before
// GCC 8, which introduced VBMI2.
#if defined(__x86_64__) && !defined(_WIN32) && !defined(__CYGWIN__) && \
    (defined(__clang__) || __GNUC__ >= 8)
#define SUBARRAY_AVX_KERNELS
#define SUBARRAY_AVX2 [[gnu::target("avx2,bmi,bmi2,popcnt")]] static
#define SUBARRAY_AVX512 [[gnu::target("avx512bw,avx512vbmi2,bmi,bmi2,popcnt")]] static
#endif
