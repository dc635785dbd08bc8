// The kernel for any CPU, in plain C++. kernel.hpp has the contracts.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>

#include "search/rolling_hash.hpp"
#include "simd/kernel.hpp"

namespace subarray::portable {

// Numbers differ in length unpredictably, so the loop does not branch on where one ends.
inline Parsed parse(const char* bytes, Value* values, std::size_t wanted) {
  Parsed parsed;
  unsigned value = 0;
  unsigned length = 0;
  for (;; ++parsed.bytes) {
    const char byte = bytes[parsed.bytes];
    const auto digit = static_cast<unsigned>(byte - '0');
    const unsigned in_number = digit < 10 ? 1 : 0;
    if (value > kMaxValue || length > 4) break;
    const bool rare = (in_number | (byte == ' ' ? 1 : 0)) == 0;
    if (rare && !is_space(byte)) break;
    values[parsed.values] = static_cast<Value>(value);
    parsed.values += (length != 0 ? 1 : 0) & ~in_number;
    if (parsed.values == wanted) return parsed;
    if (rare && starts_line_break((bytes + parsed.bytes)[-1], byte)) ++parsed.line_breaks;
    value = (value * 10 + digit) & -in_number;
    length = (length + 1) & -in_number;
  }
  back_up_to_last_value(bytes, parsed);
  return parsed;
}

inline void mark_candidates(const Value* text, std::size_t n, const Value* pattern, std::size_t k,
                            Word* words) {
  const Hash target = hash_of(pattern, k);
  const Hash leaving_weight = power(kBase, k);
  Hash hash = hash_of(text, k);
  for (std::size_t first = 0; first <= n - k; first += kWordBits) {
    const std::size_t end = std::min(first + kWordBits, n - k + 1);
    Word word = 0;
    for (std::size_t i = first; i < end; ++i) {
      word |= static_cast<Word>(same_hash(hash, target)) << (i - first);
      hash = slide(hash, text[i], text[i + k], leaving_weight);
    }
    *words++ = word;
  }
}

inline std::size_t common_prefix(const Value* a, const Value* b, std::size_t limit) {
  constexpr std::size_t kStride = 8;  // Compilers inline a memcmp of this size.
  std::size_t at = 0;
  while (at < limit && std::memcmp(a + at, b + at, kStride * sizeof(Value)) == 0) at += kStride;
  while (at < limit && a[at] == b[at]) ++at;
  return std::min(at, limit);
}

inline constexpr Kernel kKernel{"portable", parse, mark_candidates, common_prefix};

}  // namespace subarray::portable
