// The scalar reader, which takes one token at a time. The kernels parse only plain digits and ASCII
// whitespace, and leave every other way to write a number or a separator to this file.
#pragma once

#include <algorithm>

#include "characters.hpp"
#include "error.hpp"
#include "input.hpp"

namespace subarray::detail {

// 10^17. A larger number is read as this plus one, so that it cannot overflow. It has no digit
// separators, since GCC warns of an odd number of them when it skips the bundle as C++11.
inline constexpr int64_t kLargestNumber = 100000000000000000;

// Some Windows programs end a text file with this byte.
inline constexpr char kCtrlZ = '\x1A';

// Advances over one separator. Returns false if a token or the end comes next instead.
inline bool skip_separator(Input& input) {
  const auto [gap, size] = peek_character(input);
  if (gap == Gap::kNone) return false;
  const bool is_break = gap == Gap::kLineBreak || starts_line_break(input.previous(), input.peek());
  input.advance(size, is_break ? 1 : 0);
  return true;
}

// Advances to the next token or the end, and returns the byte there or Input::kEnd.
inline int skip_separators(Input& input) {
  while (skip_separator(input)) continue;
  return input.peek();
}

// Advances over separators as long as the cursor is on `line`. Returns whether that line has no
// further token. Reads nothing after its line break, so a typed line is answered at once.
inline bool skip_to_end_of(uint64_t line, Input& input) {
  while (input.line() == line) {
    if (!skip_separator(input)) return input.peek() == Input::kEnd || input.peek() == kCtrlZ;
  }
  return true;
}

// What stands between two separators.
struct Token {
  // kAmbiguous is a token such as "1,000", which may be one number or two.
  // kWord has no digit, and kOther is any other token that is no number.
  enum class Kind { kEnd, kNumber, kAmbiguous, kWord, kOther };

  Kind kind = Kind::kEnd;
  uint64_t line = 0;
  int64_t number = 0;
  string text;  // as written, but cut soon after kQuotedBytes; empty if a kernel parsed it

  bool is_within(int64_t least, int64_t most) const {
    return kind == Kind::kNumber && least <= number && number <= most;
  }

  bool has_nul() const { return text.find('\0') != string::npos; }

  // Why the token is not in the range, as the words after its name: "is 1001, expected 0..1000".
  string complaint(int64_t least, int64_t most) const {
    if (kind == Kind::kAmbiguous) {
      return "is " + quote(text) + ", which is ambiguous: drop the " +
             (text.find(',') != string::npos
                  ? "comma for one number, or put a space after it for two"
                  : "space for one number, or use a plain one for two");
    }
    const string range = to_string(least) + ".." + to_string(most);
    if (kind != Kind::kNumber) {
      return "is " + quote(text) + ", expected an integer in " + range +
             (has_nul() ? " (a binary file, or UTF-16 without a byte-order mark?)" : "");
    }
    return "is " + shown() + ", expected " + range;
  }

  // The token as a message shows it.
  string shown() const {
    if (kind != Kind::kNumber) return quote(text);
    // A kernel does not keep the spelling, such as "007", and the message must be the same whether
    // a kernel or the scalar reader took the value.
    if (is_within(0, kMaxValue)) return to_string(number);
    return text.size() > kQuotedBytes ? text.substr(0, kQuotedBytes) + "..." : text;
  }
};

// Checks whether the cursor, which has just passed `number`, is at a thousands separator. Returns
// the length in bytes of the separator and its group of three digits, or 0 if it is not one.
// "1,000" looks like one number, because a list would not pad only its second number with zeros.
// A padded list may well hold "100,000", so that looks like one number only if `most` allows it.
inline size_t splits_thousands(Input& input, const string& digits, int64_t number, int64_t most) {
  const Character mark = peek_character(input);
  if (mark.gap != Gap::kGrouping || number <= 0 || number >= 1000) return 0;
  const bool is_padded = digits[digits.find_first_not_of("+-")] == '0';
  if (is_padded || (number >= 100 && number * 1000 > most)) return 0;
  size_t at = mark.size;
  for (;;) {
    const Character next = peek_character(input, at);
    if (next.gap != Gap::kInvisible) break;
    at += next.size;
    if (at + 3 > Input::kMaxAhead) return at;  // The group is too far ahead to see: assume one.
  }
  const bool is_group = input.peek(at) == '0' && is_digit(input.peek(at + 1)) &&
                        is_digit(input.peek(at + 2)) && !is_digit(input.peek(at + 3));
  return is_group ? at + 3 : 0;
}

// Turns commas and semicolons into spaces, so that a kernel can parse the rest of the buffer. Stops
// at a NUL, or at the first comma that might be a thousands separator.
inline void blank_out_commas(char* at) {
  const auto might_be_digit = [](char byte) { return is_digit(byte) || byte == '\0'; };
  for (; *at != '\0'; ++at) {
    // As a signed byte, a NUL or the start of an invisible character is at most 0.
    if (*at == ',' &&
        (static_cast<signed char>(at[1]) <= 0 || (at[1] == '0' && might_be_digit(at[2])))) {
      return;
    }
    if (is_list_mark(*at)) *at = ' ';
  }
}

// Advances over any Ctrl-Zs and separators. Returns whether the input ends there.
inline bool skip_end_mark(Input& input) {
  while (skip_separators(input) == kCtrlZ) input.advance(1);
  return input.peek() == Input::kEnd;
}

// Advances over invisible characters. Returns the first of them, or "" if there are none.
inline string skip_invisible(Input& input) {
  string first;
  for (;;) {
    const Character next = peek_character(input);
    if (next.gap != Gap::kInvisible) return first;
    if (first.empty()) first = input.buffered().substr(0, next.size);
    input.advance(next.size);
  }
}

// Reads the next token; `most` is the largest number that makes sense there. O(its length).
inline Token read_token(Input& input, int64_t most) {
  skip_separators(input);
  Token token;
  token.line = input.line();
  bool has_digit = false;
  bool has_other = false;
  // A token may be endless, as in /dev/zero. So stop once it is long enough to quote and can no
  // longer be a valid number.
  while (token.text.size() <= kQuotedBytes || (!has_other && token.number <= kLargestNumber)) {
    int byte = input.peek();
    if (is_digit(byte)) {
      has_digit = true;
      token.number = std::min(token.number * 10 + (byte - '0'), kLargestNumber + 1);
      if (token.text.size() <= kQuotedBytes) token.text += static_cast<char>(byte);
      input.advance(1);
      continue;
    }
    const string unseen = skip_invisible(input);  // part of the token only if more of it follows
    const size_t group = splits_thousands(input, token.text, token.number, most);
    if (group != 0 && !has_other) {
      token.kind = Token::Kind::kAmbiguous;
      token.text += input.buffered().substr(0, group);
      return token;
    }
    byte = input.peek();
    if (byte == Input::kEnd || peek_character(input).gap != Gap::kNone ||
        (byte == kCtrlZ && skip_end_mark(input))) {
      break;
    }
    has_other = !token.text.empty() || (byte != '+' && byte != '-');
    token.text += unseen + static_cast<char>(byte);
    if (byte == kCtrlZ) break;
    input.advance(1);
  }
  if (token.text.empty()) return token;
  token.kind = Token::Kind::kWord;
  if (has_digit) token.kind = has_other ? Token::Kind::kOther : Token::Kind::kNumber;
  if (token.text[0] == '-') token.number = -token.number;
  return token;
}

}  // namespace subarray::detail
