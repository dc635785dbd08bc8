// Reads the fields of the companion problems' inputs: numbers, words and whole lines.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "../io/error.hpp"
#include "../io/input.hpp"
#include "../io/token.hpp"
#include "../simd/values.hpp"

namespace subarray::detail {

// Broken input makes it throw an Error that names the line and the field. In each method, `name` is
// what that message calls the field, and `least` and `most` bound the field's value or length.
class FieldReader {
 public:
  // The letters that a word may hold.
  struct Alphabet {
    char first;
    char last;
  };
  static constexpr Alphabet kLowercase{'a', 'z'};

  explicit FieldReader(Input& input) : input_(input) {}

  int64_t number(const string& name, int64_t least, int64_t most) {
    const Token token = read_token(input_, most);
    if (token.kind == Token::Kind::kEnd) fail("input ends early: expected " + name);
    if (!token.is_within(least, most)) fail(name + " " + token.complaint(least, most), token.line);
    return token.number;
  }

  // Passes each letter of the next word to take(char), without storing the word.
  template <class Take>
  void word(const string& name, Alphabet alphabet, size_t least, size_t most, Take take) {
    size_t length = 0;
    for (int byte = skip_separators(input_); byte != Input::kEnd && !is_space(byte);
         byte = input_.peek()) {
      if (byte < alphabet.first || byte > alphabet.last) {
        fail(name + " holds " + quote(input_.buffered().substr(0, 1)) + " at offset " +
             to_string(length) + ", expected " + alphabet.first + ".." + alphabet.last);
      }
      if (++length > most) fail_long(name, most);
      take(static_cast<char>(byte));
      input_.advance(1);
    }
    if (length < least) fail_short(name, length, least);
  }

  string word(const string& name, Alphabet alphabet, size_t least, size_t most) {
    string letters;
    word(name, alphabet, least, most, [&](char letter) { letters += letter; });
    return letters;
  }

  // Passes the rest of the line to take(string_view), in pieces. The line ends at an LF or at the
  // end of the input, and a CR just before either is dropped.
  template <class Take>
  void line(const string& name, size_t least, size_t most, Take take) {
    if (input_.peek() == Input::kEnd) fail("input ends early: expected " + name);
    size_t length = 0;
    while (!is_at_line_end()) {
      string_view piece = input_.buffered().substr(0, input_.buffered().find('\n'));
      // A CR at the end of a piece may end the line, which the loop's condition decides.
      if (piece.size() > 1 && piece.back() == '\r') piece.remove_suffix(1);
      length += piece.size();
      if (length > most) fail_long(name, most);
      take(piece);
      input_.advance(piece.size());
    }
    if (length < least) fail_short(name, length, least);
    input_.skip("\r");
    if (input_.peek() == '\n') input_.advance(1, 1);
  }

  string line(const string& name, size_t least, size_t most) {
    string bytes;
    line(name, least, most, [&](string_view piece) { bytes += piece; });
    return bytes;
  }

  // Moves to the next line. Fails if anything but separators follows the number just read.
  void finish_line(const string& name) {
    const uint64_t number_line = input_.line();
    string rest;  // for the message
    while (input_.peek() != '\n') {
      const Character next = peek_character(input_);
      if (next.gap == Gap::kNone) break;
      if (rest.size() <= kQuotedBytes) rest += input_.buffered().substr(0, next.size);
      input_.advance(next.size);
    }
    if (const string more = line("a line after " + name, 0, Input::kBlock); !more.empty()) {
      fail(quote(rest + more) + " follows " + name + ", expected the end of the line", number_line);
    }
  }

  // Call after the last field. Returns a warning if more data follows, and otherwise "".
  string check_end() {
    input_.stop_if_terminal();
    const Token token = read_token(input_, 0);
    if (token.kind == Token::Kind::kEnd) return "";
    return "line " + to_string(token.line) + ": warning: ignored data after the last field, from " +
           token.shown() + " on";
  }

 private:
  bool is_at_line_end() {
    const int byte = input_.peek(input_.peek() == '\r' ? 1 : 0);
    return byte == '\n' || byte == Input::kEnd;
  }

  [[noreturn]] void fail_long(const string& name, size_t most) const {
    fail(name + " is longer than " + counted(most, "character"));
  }

  [[noreturn]] void fail_short(const string& name, size_t length, size_t least) const {
    fail(name + " has " + counted(length, "character") + ", expected at least " + to_string(least));
  }

  [[noreturn]] void fail(const string& cause) const { fail(cause, input_.line()); }

  [[noreturn]] static void fail(const string& cause, uint64_t line) {
    throw Error("line " + to_string(line) + ": " + cause);
  }

  Input& input_;
};

// Appends one value for each byte, so that RabinKarp can search a string.
inline void append_bytes(string_view bytes, Values& values) {
  Value* to = values.make_room(bytes.size());
  values.adopt(bytes.size());
  // The bytes pass through a local block because -O2 vectorises a copy only if its size is fixed
  // and its source cannot alias the values.
  std::array<unsigned char, 16> block{};
  for (; bytes.size() >= block.size(); bytes.remove_prefix(block.size())) {
    memcpy(block.data(), bytes.data(), block.size());
    to = std::copy(block.begin(), block.end(), to);
  }
  for (const char byte : bytes) *to++ = static_cast<unsigned char>(byte);
}

inline Values to_values(string_view bytes) {
  Values values;
  append_bytes(bytes, values);
  return values;
}

}  // namespace subarray::detail
