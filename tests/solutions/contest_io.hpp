// A strong contestant's I/O: blocks, a hand-written number parser, and no checks.
#pragma once

#include <cstdio>
#include <vector>

namespace contest {

inline char input[1 << 16];
inline char output[(1 << 16) + 32];
inline char* next = input;
inline char* end = input;
inline char* written = output;

inline int get() {
  if (next == end) {
    next = input;
    end = input + std::fread(input, 1, sizeof input, stdin);
    if (next == end) return -1;
  }
  return *next++;
}

inline int read_number() {
  int byte = get();
  int value = 0;
  while (byte != -1 && byte < '0') byte = get();
  for (; byte >= '0'; byte = get()) value = value * 10 + (byte - '0');
  return value;
}

inline void flush() {
  std::fwrite(output, 1, written - output, stdout);
  written = output;
}

inline void write_index(unsigned index) {
  if (written > output + (1 << 16)) flush();
  char digits[10];
  int count = 0;
  do {
    digits[count++] = static_cast<char>('0' + index % 10);
  } while ((index /= 10) != 0);
  while (count != 0) *written++ = digits[--count];
  *written++ = ' ';
}

using Array = std::vector<short>;

// Calls search(text, pattern) on each case; it reports matches through write_index.
template <class Search>
void solve(Search search) {
  Array text;
  Array pattern;
  for (int cases = read_number(); cases > 0; --cases) {
    text.resize(read_number());
    pattern.resize(read_number());
    for (short& value : text) value = static_cast<short>(read_number());
    for (short& value : pattern) value = static_cast<short>(read_number());
    search(text, pattern);
    if (written > output + (1 << 16)) flush();
    for (const char letter : {'D', 'O', 'N', 'E', '\n'}) *written++ = letter;
  }
  flush();
}

}  // namespace contest
