// What a character means between numbers. scripts/harness/cases.py follows the same rules.
#pragma once

#include <cstddef>

#include "io/input.hpp"

namespace subarray {

enum class Gap {
  kNone,
  kInvisible,  // formatting, which is nothing beside a number
  kSpace,      // any other separator
  kGrouping,   // a separator that is also put between thousands
  kLineBreak,  // beyond ASCII
};

struct Character {
  Gap gap;
  size_t size;  // in bytes
};

inline bool is_list_mark(int byte) { return byte == ',' || byte == ';'; }

inline Gap gap_of(int code) {
  const auto in = [&](int first, int last) { return first <= code && code <= last; };
  if (code == ',' || code == 0xA0 || in(0x2004, 0x200A) || code == 0x202F || code == 0x205F) {
    return Gap::kGrouping;
  }
  if (code == 0x85 || in(0x2028, 0x2029)) return Gap::kLineBreak;
  if (is_space(code) || code == ';' || code == 0x1680 || in(0x2000, 0x2003) || code == 0x3000) {
    return Gap::kSpace;
  }
  // Unicode's format characters that are ignorable by default, but for music and shorthand.
  return code == 0xAD || code == 0x61C || code == 0x180E || in(0x200B, 0x200F) ||
                 in(0x202A, 0x202E) || in(0x2060, 0x206F) || code == 0xFEFF || in(0xE0000, 0xE007F)
             ? Gap::kInvisible
             : Gap::kNone;
}

// The UTF-8 character `ahead` bytes after the cursor, or else one byte. Of Latin-1, only the
// no-break space is known. Requires ahead + 3 <= kMaxAhead. Reads no further than it must.
inline Character peek_character(Input& input, size_t ahead = 0) {
  int code = input.peek(ahead);
  if (code < 0x80 || code == 0xA0) return {gap_of(code), 1};
  const size_t size = code < 0xE0 ? 2 : code < 0xF0 ? 3 : 4;
  if (code < 0xC2) return {Gap::kNone, 1};
  code &= 0xFF >> size;
  for (size_t at = 1; at < size; ++at) {
    const int byte = input.peek(ahead + at);
    if (byte / 64 != 2) return {Gap::kNone, 1};
    code = code * 64 + byte % 64;
  }
  const bool is_overlong = code >> (5 * size - 4) == 0;
  return {is_overlong ? Gap::kNone : gap_of(code), size};
}

}  // namespace subarray
