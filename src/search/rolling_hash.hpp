// The exercise's hash: a window a[0, k) hashes to the sum of a[j] * c^(k-1-j), modulo m.
#pragma once

#include "../simd/values.hpp"

namespace subarray::detail {

// m divides 2^16 and 2^32, so unsigned arithmetic of either width may wrap freely, and a hash is
// reduced modulo m only to be compared. The type has 32 bits because C++ would multiply two
// uint16_t as int, which can overflow.
using Hash = uint32_t;

inline constexpr Hash kBase = 1021;        // c
inline constexpr Hash kModulus = 1 << 15;  // m
static_assert(kModulus == 1 << 15, "m must be 2^15: 16-bit lanes hold twice the hash, and wrap");
static_assert(kBase % 2 == 1, "c must be odd: the vector kernels divide by it modulo m");

constexpr bool same_hash(Hash a, Hash b) { return (a - b) % kModulus == 0; }

// The hash of values[0, size). O(size).
constexpr Hash hash_of(const Value* values, size_t size) {
  Hash hash = 0;
  for (size_t j = 0; j < size; ++j) hash = hash * kBase + values[j];
  return hash;
}

// The hash of the next window, given leaving_weight = c^k. O(1).
constexpr Hash slide(Hash hash, Value leaving, Value entering, Hash leaving_weight) {
  return hash * kBase + (entering - leaving * leaving_weight);
}

// base^exponent modulo 2^32. O(log exponent).
constexpr Hash power(Hash base, size_t exponent) {
  Hash result = 1;
  for (; exponent != 0; exponent /= 2, base *= base) result *= exponent % 2 == 1 ? base : 1;
  return result;
}

}  // namespace subarray::detail
