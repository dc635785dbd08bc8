// Finding a subarray by Rabin-Karp, in standard C++11: submit this file as it is.
// In:   the number of cases; for each, n and k, the n values of A, and the k values of B.
// Out:  for each case, every index at which B (the pattern) occurs in A (the text), then DONE.
// Time: O(n + k) on every input.
//
// A window is any k consecutive elements of the text. A window that has the pattern's hash is a
// candidate, and a candidate is a match if its elements equal the pattern's.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <vector>

// For a problem with other limits, change only these five lines.
using Value = int;  // an element of A or B; long long allows values from -10^18 to 10^18
constexpr Value kMinValue{0};
constexpr Value kMaxValue{1000};
constexpr int kMaxLength{100000000};  // of A and of B
constexpr int kMaxCases{100000000};

using Array = std::vector<Value>;

// ---- The hash -----------------------------------------------------------------------------------

// A window a[0, k) hashes to the sum of a[j] * c^(k-1-j), modulo m.
// find_matches, below, computes that for the first window, and slides it to each of the others.
//
// Unsigned arithmetic wraps modulo 2^64, which is a multiple of m. So a remainder modulo m is right
// even if a product overflows or a difference falls below zero.
using Hash = unsigned long long;
constexpr Hash c = 1021;
constexpr Hash m = 1 << 15;

// ---- Verification -------------------------------------------------------------------------------

// Compares the text with the pattern, element by element.
//
// It never compares an element of the text again once that element has agreed. It remembers the
// known stretch text[l, r), which equals pattern[0, r - l). Inside that stretch the text is a copy
// of the pattern, so it is enough to know how the pattern compares with itself. The Z table holds
// that: z[s] is how many elements agree when the pattern from position s on is compared with the
// pattern from its start.
//
// That makes it linear, even if every window is a candidate. Each comparison that succeeds moves r
// to the right, which can happen only n times, and each one that fails ends a call.
class Verifier {
 public:
  Verifier(const Array& text, const Array& pattern, const std::vector<int>& z)
      : text_(text), pattern_(pattern), z_(z) {}

  // How many elements agree when the text from position i on is compared with the pattern.
  // Each call must have a larger i than the one before.
  int common_prefix(int i) {
    if (i < r_) {
      // i lies in the known stretch, so text[i, r) is a copy of pattern[s, s + v).
      const int s = i - l_;  // the shift from the start of the stretch
      const int v = r_ - i;  // the overlap with the stretch
      // If the pattern from s on differs from its own start within the overlap, so does the copy.
      if (z_[s] < v) return z_[s];
      // Otherwise the whole overlap agrees, and the comparisons resume at r.
    } else {
      r_ = i;  // Nothing is known here, so the comparisons begin at i.
    }
    l_ = i;
    // Compare up to the end of the window. Only in z_table can the text end before that.
    const int end = static_cast<int>(std::min(text_.size(), i + pattern_.size()));
    while (r_ < end && text_[r_] == pattern_[r_ - l_]) ++r_;
    return r_ - l_;
  }

 private:
  const Array& text_;
  const Array& pattern_;
  const std::vector<int>& z_;
  int l_ = 0;
  int r_ = 0;
};

// Builds the Z table in O(k), by verifying the pattern against itself. The verifier can use the
// table while it is being filled, because the call for z[i] reads only z[i - l], and l >= 1.
std::vector<int> z_table(const Array& pattern) {
  const int k = static_cast<int>(pattern.size());
  std::vector<int> z(k);  // z[0] is never read, since a shift is at least 1.
  Verifier verifier(pattern, pattern, z);
  for (int i = 1; i < k; ++i) z[i] = verifier.common_prefix(i);
  return z;
}

// ---- The search ---------------------------------------------------------------------------------

// Returns every index at which the pattern occurs in the text, in ascending order.
// The pattern must not be empty.
std::vector<int> find_matches(const Array& text, const Array& pattern) {
  const int n = static_cast<int>(text.size());
  const int k = static_cast<int>(pattern.size());
  if (k > n) return {};

  // Hash the pattern and the first window.
  Hash pattern_hash = 0;
  Hash window_hash = 0;
  Hash c_to_the_k = 1;
  for (int j = 0; j < k; ++j) {
    pattern_hash = (pattern_hash * c + pattern[j]) % m;
    window_hash = (window_hash * c + text[j]) % m;
    c_to_the_k = c_to_the_k * c % m;
  }

  const std::vector<int> z = z_table(pattern);
  Verifier verifier(text, pattern, z);
  std::vector<int> matches;
  for (int i = 0; i + k <= n; ++i) {
    // 1. Compare the hashes.
    if (window_hash == pattern_hash) {
      // 2. Verify the candidate, element by element.
      if (verifier.common_prefix(i) == k) matches.push_back(i);
    }
    // 3. Slide the hash to the next window: multiply it by c, which gives text[i] the weight c^k.
    //    Then text[i + k] enters, and text[i] leaves.
    if (i + k < n) window_hash = (window_hash * c + text[i + k] - text[i] * c_to_the_k) % m;
  }
  return matches;
}

// ---- Input and output ---------------------------------------------------------------------------

// Both go through blocks of memory, which is several times faster than scanf and printf.
constexpr int kBlockSize = 1 << 16;

char output[kBlockSize];
std::size_t output_size = 0;

void flush_output() {
  if (std::fwrite(output, 1, output_size, stdout) != output_size || std::fflush(stdout) != 0) {
    std::perror("plain: cannot write");
    std::exit(1);
  }
  output_size = 0;
}

inline void write_byte(char byte) {
  if (output_size == kBlockSize) flush_output();
  output[output_size++] = byte;
}

void write_index(unsigned index) {
  char digits[10];  // from the last to the first
  int count = 0;
  do {
    digits[count++] = static_cast<char>('0' + index % 10);
    index /= 10;
  } while (index != 0);
  while (count > 0) write_byte(digits[--count]);
}

void write_answer(const std::vector<int>& matches) {
  for (const int index : matches) {
    write_index(index);
    write_byte(' ');
  }
  for (const char letter : {'D', 'O', 'N', 'E', '\n'}) write_byte(letter);
}

unsigned char input[kBlockSize];
std::size_t input_size = 0;
std::size_t input_position = 0;

// The next byte of the input, or EOF.
inline int read_byte() {
  if (input_position == input_size) {
    input_size = std::fread(input, 1, kBlockSize, stdin);
    input_position = 0;
    if (input_size == 0) return EOF;
  }
  return input[input_position++];
}

inline bool is_space(int byte) { return byte == ' ' || ('\t' <= byte && byte <= '\r'); }
inline bool is_digit(int byte) { return '0' <= byte && byte <= '9'; }

// Prints the answers that are finished, says what is wrong with the input, and exits.
[[noreturn]] void reject(const char* fault, const char* name, long long least, long long most) {
  flush_output();
  std::fprintf(stderr, "plain: %s: expected %s, an integer in %lld..%lld\n", fault, name, least,
               most);
  std::exit(1);
}

// Reads an integer from `least` to `most`. An error message calls it `name`.
inline long long read_number(const char* name, long long least, long long most) {
  int byte = read_byte();
  while (is_space(byte)) byte = read_byte();
  const bool is_negative = least < 0 && byte == '-';
  if (is_negative) byte = read_byte();
  if (byte == EOF) reject("input ends early", name, least, most);
  if (!is_digit(byte)) reject("bad input", name, least, most);

  constexpr long long kTooLargeToExtend = 900000000000000000;  // Another digit could overflow.
  long long number = 0;
  while (is_digit(byte) && number < kTooLargeToExtend) {
    number = number * 10 + (byte - '0');
    byte = read_byte();
  }
  if (is_negative) number = -number;

  const bool has_ended = is_space(byte) || byte == EOF;
  if (!has_ended || number < least || number > most) reject("bad input", name, least, most);
  return number;
}

void read_array(const char* name, long long size, Array& values) {
  // A wrong `size` must not exhaust the memory, so a longer array grows only as its values arrive.
  const long long most_to_reserve = 500000;  // the exercise's largest n
  values.clear();
  values.reserve(std::min(size, most_to_reserve));
  for (long long i = 0; i < size; ++i) {
    values.push_back(static_cast<Value>(read_number(name, kMinValue, kMaxValue)));
  }
}

int main() {
  Array text;  // The two arrays keep their memory from one case to the next.
  Array pattern;
  for (long long cases = read_number("the number of cases", 0, kMaxCases); cases > 0; --cases) {
    const long long n = read_number("n", 0, kMaxLength);
    const long long k = read_number("k", 1, kMaxLength);
    read_array("a value of A", n, text);
    read_array("a value of B", k, pattern);
    write_answer(find_matches(text, pattern));
  }
  flush_output();
}
