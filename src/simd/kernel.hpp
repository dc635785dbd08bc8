// A kernel is the solver's inner loops for one instruction set. They are pure functions, and give
// the same results in every kernel. The text has n elements and the pattern k.
#pragma once

#include <array>
#include <cstdint>

#include "index_set.hpp"
#include "values.hpp"

namespace subarray::detail {

// How many bytes before its start, and after the byte that stops it, `parse` may read.
inline constexpr size_t kBytePadding = 64;

// The place of a line break, as the number of values that `parse` stored before it.
using LineEnd = std::uint16_t;

// How many entries past the last LineEnd `parse` may overwrite.
inline constexpr size_t kLineEndPadding = 8;

// The most elements of each candidate that are worth comparing by `keep_matches`.
inline constexpr size_t kFewVectors = 64;

// How much of the input `parse` consumed.
struct Parsed {
  size_t bytes = 0;
  size_t values = 0;
  size_t line_breaks = 0;
};

// A text and a pattern as bytes, without padding. A place is the offset in the text at which a
// window starts. It survives if text[place + probe] equals pattern[probe] for each of the probes.
struct Probing {
  const char* text;
  const char* pattern;
  std::array<size_t, 3> probes;
  size_t width;  // the bytes of one element: 1, 2, 4, 8 or 16
  Word starts;   // a bit at each multiple of the width
  size_t end;    // one byte past the last place
};

// Bit j says whether first + j is a place that survives.
struct Survivors {
  size_t first;
  Word bits;
};

struct Kernel {
  const char* name;

  // Parses whitespace and plain values. A plain value has one to four digits, is at most kMaxValue,
  // and is followed by whitespace. Parsing stops before anything else, so a NUL can mark the end of
  // the bytes. Stores the values, and a LineEnd for each line break.
  // Requires whitespace at bytes[-1], and a stop within 2^17 - 2 bytes. All three arrays need their
  // padding: kBytePadding, kValuePadding and kLineEndPadding. O(bytes).
  Parsed (*parse)(const char* bytes, Value* values, LineEnd* line_ends);

  // Sets bit i of `words` if and only if the window text[i, i + k) has the pattern's hash, for
  // each i <= n - k; later bits of the last word are arbitrary. Requires 0 < k <= n. O(n).
  void (*mark_candidates)(Span text, Span pattern, Word* words);

  // The number of leading values, at most `limit`, in which `a` and `b` agree.
  // May read kValuePadding values past `limit` in both. O(result + 1).
  size_t (*common_prefix)(const Value* a, const Value* b, size_t limit);

  // Removes the candidates that differ from the pattern, many at a time. It is null in a kernel
  // that has no quicker way than one by one. Requires k <= n and candidates.bound() == n - k + 1.
  // O(k) for each candidate.
  void (*keep_matches)(Span text, Span pattern, IndexSet& candidates) = nullptr;

  // For find_all alone: a block of 64 bytes with the first place that survives, from the place
  // `from` on. It has no bits if there is none. It is null in a kernel without vectors.
  // Requires end >= 64. Reads only the first `end` bytes from each text + probe. O(bytes passed).
  Survivors (*next_survivors)(const Probing& probing, size_t from) = nullptr;
};

inline bool is_digit(int byte) { return '0' <= byte && byte <= '9'; }

inline bool is_space(int byte) { return byte == ' ' || ('\t' <= byte && byte <= '\r'); }

// Whether `byte` begins a line break. LF, CR and CRLF each count as one break.
inline bool starts_line_break(int previous, int byte) {
  return byte == '\r' || (byte == '\n' && previous != '\r');
}

}  // namespace subarray::detail
