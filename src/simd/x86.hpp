// What the AVX2 and AVX-512 kernels share, and whether this compiler builds them at all.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "search/rolling_hash.hpp"
#include "simd/kernel.hpp"

// Not on Windows: MinGW GCC spills wide vectors with aligned moves onto a stack that it aligns to
// only 16 bytes. Not before GCC 8, which introduced VBMI2.
#if defined(__x86_64__) && !defined(_WIN32) && !defined(__CYGWIN__) && \
    (defined(__clang__) || __GNUC__ >= 8)
#define SUBARRAY_X86

#include <immintrin.h>

// Targets go on each function: a file-wide pragma breaks the standard headers of GCC 13 and 14.
#define SUBARRAY_AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt"))) inline
#define SUBARRAY_AVX512 \
  __attribute__((target("avx512f,avx512bw,avx512vbmi2,bmi,bmi2,popcnt"))) inline

namespace subarray::x86 {

// One bit for each byte of a vector of input.
struct Block {
  Word ends;         // the byte after a number's last digit
  Word line_breaks;  // the first byte of a line break
  Word stops;        // a byte that `parse` does not take, or the end of a number that it does not
};

// Advances `parsed` over a block of `width` bytes, or up to the number or byte in it that stops
// the parse. Returns whether to go on.
inline bool take(const Block& block, std::size_t width, const char* bytes, LineEnd* line_ends,
                 Parsed& parsed) {
  const Word before_stop = (block.stops - 1) & ~block.stops;
  Word breaks = block.line_breaks & before_stop;
  LineEnd* line_end = line_ends + parsed.line_breaks;
  parsed.line_breaks += count_bits(breaks);
  while (breaks != 0) {
    // A fixed number at a time: storing a few too many is cheaper than mispredicting the count.
#pragma GCC unroll 8
    for (std::size_t step = 0; step < kLineEndPadding; ++step, breaks &= breaks - 1) {
      const std::size_t before = count_bits(block.ends & (breaks ^ (breaks - 1)));
      *line_end++ = static_cast<LineEnd>(parsed.values + before);
    }
  }
  parsed.values += count_bits(block.ends & before_stop);
  if (block.stops == 0) {
    parsed.bytes += width;
    return true;
  }
  parsed.bytes += lowest_bit(block.stops);
  while (parsed.bytes != 0 && is_digit(bytes[parsed.bytes - 1])) --parsed.bytes;
  return false;
}

// Shuffle tables, indexed by a byte's low four bits. Only whitespace looks itself up in kSpaces.
inline constexpr std::array<char, 16> kTimesTen{0, 10, 20, 30, 40, 50, 60, 70, 80, 90};
inline constexpr std::array<char, 16> kSpaces{' ', 0,    0,    0,    0,    0,    0, 0,
                                              0,   '\t', '\n', '\v', '\f', '\r', 0, 0};

inline constexpr std::size_t kMaxLanes = 32;
using Weights = std::array<Value, 2 * kMaxLanes>;

// `count` terms of first, first * ratio, ..., and then zeros.
constexpr Weights geometric(Hash first, Hash ratio, std::size_t count) {
  Weights weights{};
  for (std::size_t j = 0; j < count; ++j, first *= ratio) weights[j] = static_cast<Value>(first);
  return weights;
}

// c is odd, so by Euler's theorem c^(m/2) = 1 modulo m.
inline constexpr Hash kInverse = power(kBase, kModulus / 2 - 1);

// With d[i] = a[i+k] - c^k a[i], sliding j times gives
//   H[i+j] = c^j (H[i] + the sum over t < j of c^-(t+1) d[i+t]),
// so one prefix sum yields a whole vector of hashes.
inline constexpr Weights kPowers = geometric(1, kBase, kMaxLanes + 1);
inline constexpr Weights kInversePowers = geometric(kInverse, kInverse, kMaxLanes);

// c^k, with no loop to mispredict when k is small.
inline Hash leaving_weight(std::size_t k) {
  return kPowers[k % kMaxLanes] * power(kPowers[kMaxLanes], k / kMaxLanes);
}

// c^(size-1), ..., c, 1 and then zeros: the weights of a window of `size` <= kMaxLanes values.
inline const Value* window_weights(std::size_t size) {
  static constexpr Weights kFalling = geometric(power(kBase, kMaxLanes - 1), kInverse, kMaxLanes);
  return kFalling.data() + (kMaxLanes - size);
}

}  // namespace subarray::x86

#endif
