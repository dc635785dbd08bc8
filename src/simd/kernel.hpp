// What each instruction set implements: three pure functions, with the same results on all.
#pragma once

#include <cstddef>

#include "simd/index_set.hpp"
#include "simd/values.hpp"

namespace subarray {

// How many bytes before its start, and after the byte that stops it, `parse` may read.
inline constexpr std::size_t kBytePadding = 64;

// How far `parse` got. Its last byte is the last digit of its last value.
struct Parsed {
  std::size_t bytes = 0;
  std::size_t values = 0;
  std::size_t line_breaks = 0;
};

struct Kernel {
  const char* name;

  // Stores up to `wanted` > 0 plain values: one to four digits, at most kMaxValue, with whitespace
  // after them. It stops short of anything else, so a NUL can mark the end of the bytes.
  // Requires whitespace at bytes[-1]. Reads kBytePadding, overwrites kValuePadding. O(bytes).
  Parsed (*parse)(const char* bytes, Value* values, std::size_t wanted);

  // Sets bit i of `words` if and only if text[i, i + k) has the hash of pattern[0, k), for each
  // i <= n - k; later bits of the last word are arbitrary.
  // Requires 0 < k <= n. Reads kValuePadding after both sequences. O(n).
  void (*mark_candidates)(const Value* text, std::size_t n, const Value* pattern, std::size_t k,
                          Word* words);

  // The number of leading values, at most `limit`, in which `a` and `b` agree.
  // Reads kValuePadding after both. O(result + 1).
  std::size_t (*common_prefix)(const Value* a, const Value* b, std::size_t limit);
};

inline bool is_digit(int byte) { return '0' <= byte && byte <= '9'; }

inline bool is_space(int byte) { return byte == ' ' || ('\t' <= byte && byte <= '\r'); }

// LF, CR and CRLF each count once.
inline bool starts_line_break(int previous, int byte) {
  return byte == '\r' || (byte == '\n' && previous != '\r');
}

// Moves `parsed` back from a byte that stopped it to the end of the last value that it took.
inline void back_up_to_last_value(const char* bytes, Parsed& parsed) {
  const char* end = bytes + parsed.bytes;
  while (end != bytes && is_digit(end[-1])) --end;
  for (; end != bytes && is_space(end[-1]); --end) {
    if (starts_line_break(end[-2], end[-1])) --parsed.line_breaks;
  }
  parsed.bytes = static_cast<std::size_t>(end - bytes);
}

}  // namespace subarray
