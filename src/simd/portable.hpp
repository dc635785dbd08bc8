// The kernel for any CPU, in plain C++. kernel.hpp has the contracts.
#pragma once

#include <algorithm>
#include <cstring>

#include "../search/rolling_hash.hpp"
#include "kernel.hpp"

namespace subarray::detail::portable {

// Eight bytes, the first one lowest whatever the CPU's byte order.
inline Word load_word(const char* bytes) {
  Word word = 0;
  memcpy(&word, bytes, sizeof word);
  return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(word) : word;
}

// Bit j is set if bytes[j] is not a digit, for j < 64. Bits after a non-ASCII byte are arbitrary.
inline Word non_digits(const char* bytes) {
  constexpr Word kEachByte = 0x0101010101010101;
  constexpr Word kGatherTopBits = 0x0002040810204081;
  Word bits = 0;
#pragma GCC unroll 8
  for (size_t at = 0; at < kWordBits; at += 8) {
    const Word digits = load_word(bytes + at) ^ (kEachByte * '0');
    const Word above_nine = (digits | (digits + kEachByte * (0x80 - 10))) & (kEachByte * 0x80);
    bits |= (above_nine * kGatherTopBits) >> 56 << at;
  }
  return bits;
}

// The number that one to four digits spell, without a branch on how many there are.
inline uint32_t number_at(const char* digits, size_t length) {
  const auto four = static_cast<uint32_t>(load_word(digits)) << (32 - 8 * length);
  const uint32_t pairs = ((four & 0x0F0F0F0F) * (10 << 8 | 1)) >> 8 & 0x00FF00FF;
  return (pairs * (100 << 16 | 1)) >> 16;
}

// Continues a parse from `done`, which must not be in the middle of a number. It finds the gaps of
// 64 bytes at once, so that the CPU can convert a number without waiting for the one before.
inline Parsed resume(Parsed done, const char* bytes, Value* values, LineEnd* line_ends) {
  for (size_t block = done.bytes;; block += kWordBits) {
    for (Word gaps = non_digits(bytes + block); gaps != 0; gaps &= gaps - 1) {
      const size_t end = block + lowest_bit(gaps);
      const char* gap = bytes + end;
      const size_t length = end - done.bytes;
      if (length > 4 || (*gap != ' ' && !is_space(*gap))) return done;
      if (length != 0) {
        const uint32_t value = number_at(gap - length, length);
        if (value > kMaxValue) return done;
        values[done.values++] = static_cast<Value>(value);
      }
      if (*gap != ' ' && starts_line_break(gap[-1], *gap)) {
        line_ends[done.line_breaks++] = static_cast<LineEnd>(done.values);
      }
      done.bytes = end + 1;
    }
  }
}

inline Parsed parse(const char* bytes, Value* values, LineEnd* line_ends) {
  return resume({}, bytes, values, line_ends);
}

inline void mark_candidates(Span text, Span pattern, Word* words) {
  const size_t k = pattern.size;
  const Hash target = hash_of(pattern.data, k);
  const Hash leaving_weight = power(kBase, k);
  Hash hash = hash_of(text.data, k);
  for (size_t first = 0; first <= text.size - k; first += kWordBits) {
    const size_t end = std::min(first + kWordBits, text.size - k + 1);
    Word word = 0;
    for (size_t i = first; i < end; ++i) {
      word |= static_cast<Word>(same_hash(hash, target)) << (i - first);
      hash = slide(hash, text.data[i], text.data[i + k], leaving_weight);
    }
    *words++ = word;
  }
}

inline size_t common_prefix(const Value* a, const Value* b, size_t limit) {
  constexpr size_t kStride = 8;  // Compilers inline a memcmp of this size.
  size_t at = 0;
  while (at < limit && std::memcmp(a + at, b + at, kStride * sizeof(Value)) == 0) at += kStride;
  while (at < limit && a[at] == b[at]) ++at;
  return std::min(at, limit);
}

inline constexpr Kernel kKernel{"portable", parse, mark_candidates, common_prefix};

}  // namespace subarray::detail::portable
