// Which characters may stand between numbers.
#pragma once

#include "input.hpp"

namespace subarray::detail {

// The kind of gap that a character makes between numbers.
enum class Gap {
  kNone,       // no gap: the character is part of a token
  kInvisible,  // invisible formatting, which is ignored beside a number and an error inside one
  kSpace,      // an ordinary separator: most whitespace, CR and LF included, or a semicolon
  kGrouping,   // a separator that people also put between thousands, such as a comma
  kLineBreak,  // a line break that is not ASCII
};

struct Character {
  Gap gap;
  size_t size;  // in bytes
};

inline bool is_list_mark(int byte) { return byte == ',' || byte == ';'; }

// `code` is a Unicode code point, or Input::kEnd.
inline Gap gap_of(int code) {
  const auto in = [&](int first, int last) { return first <= code && code <= last; };
  if (code == ',' || code == 0xA0 || in(0x2004, 0x200A) || code == 0x202F || code == 0x205F) {
    return Gap::kGrouping;
  }
  if (code == 0x85 || in(0x2028, 0x2029)) return Gap::kLineBreak;
  if (is_space(code) || code == ';' || code == 0x1680 || in(0x2000, 0x2003) || code == 0x3000) {
    return Gap::kSpace;
  }
  // Unicode's default-ignorable format characters, except those for music and shorthand.
  if (code == 0xAD || code == 0x61C || code == 0x180E || in(0x200B, 0x200F) || in(0x202A, 0x202E) ||
      in(0x2060, 0x206F) || code == 0xFEFF || in(0xE0000, 0xE007F)) {
    return Gap::kInvisible;
  }
  return Gap::kNone;
}

// Classifies the UTF-8 character that begins `ahead` bytes after the cursor. A byte that begins no
// such character is no gap, except A0, which is Latin-1's no-break space.
// Requires ahead + 3 <= kMaxAhead. Reads no further than it must.
inline Character peek_character(Input& input, size_t ahead = 0) {
  int code = input.peek(ahead);
  if (code < 0x80 || code == 0xA0) return {gap_of(code), 1};
  const size_t size = code < 0xE0 ? 2 : code < 0xF0 ? 3 : 4;
  if (code < 0xC2) return {Gap::kNone, 1};
  code &= 0xFF >> size;
  for (size_t at = 1; at < size; ++at) {
    const int byte = input.peek(ahead + at);
    if (byte / 64 != 2) return {Gap::kNone, 1};  // not a continuation byte, 10xxxxxx
    code = code * 64 + byte % 64;
  }
  const bool is_overlong = code >> (5 * size - 4) == 0;  // The code would fit in fewer bytes.
  return {is_overlong ? Gap::kNone : gap_of(code), size};
}

}  // namespace subarray::detail
