// Finding a subarray by Rabin-Karp, in standard C++11: submit this file as it is.
// In:   the number of cases; for each, n and k, the n values of A, and the k values of B.
// Out:  for each case, every index at which B (the pattern) occurs in A (the text), then DONE.
// Time: O(n + k) on every input. A sliding hash picks the candidates, and their elements decide.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <vector>

using Array = std::vector<short>;
constexpr unsigned kBase = 1021;        // c
constexpr unsigned kModulus = 1 << 15;  // m, which divides 2^32: unsigned sums may wrap freely

// Calls report(i) for every i at which the pattern occurs in the text. Requires 0 < k <= n.
void search(const Array& text, int n, const Array& pattern, int k, void (*report)(unsigned)) {
  static std::vector<int> z;  // z[s] is how far the pattern from s on agrees with the pattern.
  int begin = 0;              // values[begin, end) is known to equal a prefix of the pattern.
  int end = 0;
  // How far the values from `start` on agree with the pattern, up to `most`. Starts must ascend.
  // Amortised O(1), since each comparison that succeeds moves `end` forward.
  const auto agreement = [&](const Array& values, int start, int most) -> int {
    if (start < end && z[start - begin] < end - start) return z[start - begin];
    begin = start;
    end = std::max(end, start);
    while (end - begin < most && values[end] == pattern[end - begin]) ++end;
    return end - begin;
  };
  z.resize(k);
  for (int s = 1; s < k; ++s) z[s] = agreement(pattern, s, k - s);
  end = 0;

  unsigned target = 0;  // A window a[0, k) hashes to the sum of a[j] * c^(k-1-j), modulo m.
  unsigned hash = 0;
  unsigned leaving_weight = 1;  // c^k
  for (int j = 0; j < k; ++j, leaving_weight *= kBase) {
    target = target * kBase + pattern[j];
    hash = hash * kBase + text[j];
  }
  for (int i = 0; i + k <= n; ++i) {
    if ((hash - target) % kModulus == 0 && agreement(text, i, k) == k) report(i);
    if (i + k < n) hash = hash * kBase + (text[i + k] - text[i] * leaving_weight);
  }
}

char output[1 << 16];
std::size_t used = 0;

void flush() {
  const bool is_written = std::fwrite(output, 1, used, stdout) == used && std::fflush(stdout) == 0;
  if (!is_written) std::perror("plain: cannot write"), std::exit(1);
  used = 0;
}

inline void write_byte(char byte) {
  if (used == sizeof output) flush();
  output[used++] = byte;
}

void write_index(unsigned index) {
  char digits[12] = {' '};  // backwards
  int count = 1;
  for (; count == 1 || index != 0; index /= 10) digits[count++] = "0123456789"[index % 10];
  while (count > 0) write_byte(digits[--count]);
}

inline int next_byte() {
  static unsigned char block[1 << 16];
  static unsigned char* next = block;
  static unsigned char* end = block;
  if (next == end) end = block + std::fread(next = block, 1, sizeof block, stdin);
  return next == end ? EOF : *next++;
}

inline int read_number(const char* name, int least, int most) {
  const auto is_space = [](int byte) { return byte == ' ' || ('\t' <= byte && byte <= '\r'); };
  int byte = next_byte();
  while (is_space(byte)) byte = next_byte();
  int value = byte == EOF ? -1 : 0;
  for (; '0' <= byte && byte <= '9' && value <= most; byte = next_byte()) {
    value = value * 10 + (byte - '0');
  }
  if ((is_space(byte) || byte == EOF) && least <= value && value <= most) return value;
  flush();
  const char* fault = value < 0 ? "input ends early" : "bad input";
  std::fprintf(stderr, "plain: %s: expected %s, an integer in %d..%d\n", fault, name, least, most);
  std::exit(1);
}

void read_array(const char* name, int size, Array& values) {
  values.clear();
  values.reserve(std::min(size, 500000));  // No more than the exercise needs: a header may lie.
  for (; size > 0; --size) values.push_back(static_cast<short>(read_number(name, 0, 1000)));
}

int main() {
  Array text;
  Array pattern;
  for (int cases = read_number("the number of cases", 0, 100000000); cases > 0; --cases) {
    const int n = read_number("n", 0, 100000000);
    const int k = read_number("k", 1, 100000000);
    read_array("a value of A", n, text);
    read_array("a value of B", k, pattern);
    if (k <= n) search(text, n, pattern, k, write_index);
    for (const char letter : {'D', 'O', 'N', 'E', '\n'}) write_byte(letter);
  }
  flush();
}
