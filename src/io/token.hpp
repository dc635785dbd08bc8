// The scalar reader, which alone knows every way to write a number or the gap between two.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>

#include "io/error.hpp"
#include "io/input.hpp"

namespace subarray {

// A number's magnitude sticks just above this instead of wrapping.
inline constexpr std::int64_t kLargestNumber = 100'000'000'000'000'000;

inline bool is_list_mark(int byte) { return byte == ',' || byte == ';'; }

inline bool skip_no_break_space(Input& input) {
  return input.skip("\xC2\xA0") ||      // in UTF-8
         input.skip("\xA0") ||          // in Latin-1 and Windows-1252
         input.skip("\xE2\x80\xAF") ||  // narrow no-break space
         input.skip("\xE2\x80\x87");    // figure space
}

// Advances to the next token or the end, and returns its first byte.
inline int skip_separators(Input& input) {
  for (;;) {
    const int byte = input.peek();
    if (is_space(byte) || is_list_mark(byte)) {
      input.advance(1, starts_line_break(input.previous(), byte) ? 1 : 0);
    } else if (byte < 0x80 || !skip_no_break_space(input)) {
      return byte;
    }
  }
}

struct Token {
  enum class Kind { kEnd, kNumber, kAmbiguous, kOther };

  Kind kind = Kind::kEnd;
  std::uint64_t line = 0;
  std::int64_t number = 0;
  std::string text;  // as written, cut soon after kQuotedBytes; empty if a kernel read it

  bool is_within(std::int64_t least, std::int64_t most) const {
    return kind == Kind::kNumber && least <= number && number <= most;
  }

  // Completes "NAME ..." for a token that is not within the range.
  std::string complaint(std::int64_t least, std::int64_t most) const {
    if (kind == Kind::kAmbiguous) {
      return "is " + quote(text) + ", which is ambiguous: drop the comma for one number, " +
             "or put a space after it for two";
    }
    const std::string range = std::to_string(least) + ".." + std::to_string(most);
    if (kind == Kind::kOther) {
      const bool has_nul = text.find('\0') != std::string::npos;
      return "is " + quote(text) + ", expected an integer in " + range +
             (has_nul ? " (a binary file, or UTF-16 without a byte-order mark?)" : "");
    }
    return "is " + shown() + ", expected " + range;
  }

  std::string shown() const {
    if (kind != Kind::kNumber) return quote(text);
    // A kernel keeps no spelling, and a message must not depend on who read the value.
    if (is_within(0, kMaxValue)) return std::to_string(number);
    return text.size() > kQuotedBytes ? text.substr(0, kQuotedBytes) + "..." : text;
  }
};

// Whether the comma at the cursor looks like a thousands separator after `digits`. A list would
// not pad only the second number of "1,000". It might hold "100,000", unless that is in range.
inline bool splits_thousands(Input& input, const std::string& digits, std::int64_t number,
                             std::int64_t most) {
  const std::size_t first = digits.find_first_not_of("+-");
  return input.peek() == ',' && number > 0 && number < 1000 && digits[first] != '0' &&
         (number < 100 || number * 1000 <= most) && input.peek(1) == '0' &&
         is_digit(input.peek(2)) && is_digit(input.peek(3)) && !is_digit(input.peek(4));
}

// Turns commas and semicolons into spaces, which kernels take, up to a NUL or to the first comma
// that might split thousands.
inline void blank_out_commas(char* at) {
  const auto might_be_digit = [](char byte) { return is_digit(byte) || byte == '\0'; };
  for (; *at != '\0'; ++at) {
    if (*at == ',' && (at[1] == '\0' || (at[1] == '0' && might_be_digit(at[2])))) return;
    if (is_list_mark(*at)) *at = ' ';
  }
}

// Advances over a Ctrl-Z and all separators after it. Returns whether the input ends there.
inline bool skip_end_mark(Input& input) {
  while (skip_separators(input) == '\x1A') input.advance(1);
  return input.peek() == Input::kEnd;
}

// Reads the next token; `most` is the largest number that makes sense there. O(its length).
inline Token read_token(Input& input, std::int64_t most) {
  skip_separators(input);
  Token token;
  token.line = input.line();
  bool has_digit = false;
  bool has_other = false;
  for (int byte = input.peek(); byte != Input::kEnd && !is_space(byte); byte = input.peek()) {
    if (!has_other && splits_thousands(input, token.text, token.number, most)) {
      token.kind = Token::Kind::kAmbiguous;
      token.text += input.buffered().substr(0, 4);
      return token;
    }
    if (byte == '\x1A') {
      if (skip_end_mark(input)) break;
      token.kind = Token::Kind::kOther;
      token.text += '\x1A';
      return token;
    }
    if (is_digit(byte)) {
      has_digit = true;
      token.number = std::min(token.number * 10 + (byte - '0'), kLargestNumber + 1);
    } else if (is_list_mark(byte) || skip_no_break_space(input)) {
      break;
    } else if (!token.text.empty() || (byte != '+' && byte != '-')) {
      has_other = true;
    }
    input.advance(1);
    if (token.text.size() <= kQuotedBytes) {
      token.text += static_cast<char>(byte);
    } else if (has_other || token.number > kLargestNumber) {
      break;  // Nothing can mend it, and it may never end.
    }
  }
  if (token.text.empty()) return token;
  token.kind = has_digit && !has_other ? Token::Kind::kNumber : Token::Kind::kOther;
  if (token.text[0] == '-') token.number = -token.number;
  return token;
}

}  // namespace subarray
