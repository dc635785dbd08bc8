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
#include <new>
#include <string>
#include <vector>

// For a problem with other limits, change only these five lines.
using Value = int;  // an element of A or B; long long allows values from -10^18 to 10^18
constexpr Value kMinValue{0};
constexpr Value kMaxValue{1000};
constexpr int kMaxLength{100000000};                // of A and of B
constexpr long long kMaxCases{100000000000000000};  // 10^17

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

// Returns the place for the next `size` bytes of output.
inline char* make_room(std::size_t size) {
  if (output_size + size > kBlockSize) flush_output();
  output_size += size;
  return output + output_size - size;
}

void write_index(unsigned index) {
  char digits[10];  // from the last to the first
  int count = 0;
  do {
    digits[count++] = static_cast<char>('0' + index % 10);
    index /= 10;
  } while (index != 0);
  char* place = make_room(count + 1);
  while (count > 0) *place++ = digits[--count];
  *place = ' ';
}

void write_answer(const std::vector<int>& matches) {
  for (const int index : matches) write_index(index);
  std::copy_n("DONE\n", 5, make_room(5));
}

unsigned char input[kBlockSize];
std::size_t input_size = 0;
std::size_t input_position = 0;
long long line = 1;

// The byte at input_position, or EOF.
inline int peek() {
  if (input_position == input_size) {
    input_size = std::fread(input, 1, kBlockSize, stdin);
    input_position = 0;
    if (input_size == 0) return EOF;
  }
  return input[input_position];
}

// Moves past the byte that peek() has just returned, and returns the one after it.
inline int advance() {
  ++input_position;
  return peek();
}

inline bool is_space(int byte) { return byte == ' ' || ('\t' <= byte && byte <= '\r'); }
inline bool is_line_break(int byte) { return byte == '\n' || byte == '\r'; }
inline bool is_digit(int byte) { return '0' <= byte && byte <= '9'; }

// Returns the first byte that is not whitespace. LF, CR and CRLF each count as one line break.
int skip_space() {
  int byte = peek();
  while (is_space(byte)) {
    const int next = advance();
    if (byte == '\n' || (byte == '\r' && next != '\n')) ++line;
    byte = next;
  }
  return byte;
}

// Whether only whitespace is left on this line.
inline bool is_at_line_end() {
  int byte = peek();
  if (byte == '\n') return true;
  while (!is_line_break(byte) && is_space(byte)) byte = advance();
  return is_line_break(byte) || byte == EOF;
}

// Prints the answers that are finished, and then a message about the current line.
void report(const std::string& message) {
  flush_output();
  std::fprintf(stderr, "plain: line %lld: %s\n", line, message.c_str());
}

[[noreturn]] void fail(const std::string& message) {
  report(message);
  std::exit(1);
}

[[noreturn]] void reject_number(const char* fault, const char* name, long long least,
                                long long most) {
  const int byte = peek();
  if (byte == '\0' || byte > 127) fail("the input is not plain ASCII (byte-order mark? UTF-16?)");
  fail(std::string(fault) + ": expected " + name + ", an integer in " + std::to_string(least) +
       ".." + std::to_string(most));
}

// Reads an integer from `least` to `most`. An error message calls it `name`.
inline long long read_number(const char* name, long long least, long long most) {
  const long long previous_line = line;
  int byte = peek();
  // One space or one LF is the usual gap, and is quicker to skip without a loop.
  if (byte == ' ' || byte == '\n') {
    line += static_cast<int>(byte == '\n');
    byte = advance();
  }
  if (!is_digit(byte)) byte = skip_space();
  if (byte == EOF) {
    line = previous_line;
    reject_number("input ends early", name, least, most);
  }

  const bool is_negative = least < 0 && byte == '-';
  if (is_negative) byte = advance();
  if (!is_digit(byte)) reject_number("bad input", name, least, most);

  constexpr long long kTooLargeToExtend = 900000000000000000;  // Another digit could overflow.
  long long number = 0;
  while (is_digit(byte) && number < kTooLargeToExtend) {
    number = number * 10 + (byte - '0');
    byte = advance();
  }
  if (is_negative) number = -number;

  const bool has_ended = is_space(byte) || byte == EOF;
  if (!has_ended || number < least || number > most) reject_number("bad input", name, least, most);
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

// ---- The layout ---------------------------------------------------------------------------------

namespace {  // The compiler then knows that each method has one caller, and inlines it.

struct Header {
  long long n;
  long long k;
};

// Reads the parts of the input, and checks that its line breaks fit them. Without that check, a
// wrong count or a missing line would shift values into the wrong array.
//
// The input is "in lines" if the number of cases stands alone on its line, and the first n and k
// stand alone on the next. Then every n and k must stand alone, and A and B must each end a line.
// In any other input, only the first header and the end are checked.
class LayoutReader {
 public:
  long long read_count() {
    const long long count = read_number("the number of cases", 0, kMaxCases);
    count_is_alone_ = is_at_line_end();
    return count;
  }

  Header read_header() {
    const long long n = read_number("n", 0, kMaxLength);
    const bool n_ends_line = is_at_line_end();
    if (is_first_case_ && !count_is_alone_ && n_ends_line) fail("the number of cases is missing");
    if (is_in_lines_ && n_ends_line) fail("n stands without k; is a line missing?");

    const long long k = read_number("k", 1, kMaxLength);
    const bool k_ends_line = is_at_line_end();
    if (is_in_lines_ && !k_ends_line) fail("n and k do not stand alone; is a line missing?");

    if (is_first_case_) {
      if (n_ends_line && !k_ends_line) {
        fail("n ends its line but k does not; does A come before k, or is a line doubled?");
      }
      is_in_lines_ = count_is_alone_ && !n_ends_line && k_ends_line;
      is_first_case_ = false;
    }
    return {n, k};
  }

  void read_a(const Header& header, Array& text) const {
    read_array("a value of A", header.n, text);
    if (is_in_lines_ && !is_at_line_end()) reject_rest_of_line("A");
  }

  void read_b(const Header& header, Array& pattern) const {
    read_array("a value of B", header.k, pattern);
    if (is_in_lines_ && !is_at_line_end()) reject_rest_of_line("B");
  }

  void check_end() const {
    if (skip_space() == EOF) return;
    // Without lines to check, this is the only sign of a miscount.
    if (!is_in_lines_) fail("data follows the last case, so the answers above may be wrong");
    // The answers are right all the same, and an online judge would call another status a crash.
    report("warning: ignored data after the last case");
  }

 private:
  [[noreturn]] static void reject_rest_of_line(const std::string& array) {
    fail(array + " ends mid-line; are n and k wrong or swapped? If they are right, " +
         R"(join the lines: tr '\r\n' '  ' < FILE)");
  }

  bool count_is_alone_ = false;
  bool is_first_case_ = true;
  bool is_in_lines_ = false;
};

}  // namespace

// ---- The program --------------------------------------------------------------------------------

void solve_cases() {
  LayoutReader reader;
  Array text;  // The two arrays keep their memory from one case to the next.
  Array pattern;
  for (long long cases = reader.read_count(); cases > 0; --cases) {
    const Header header = reader.read_header();
    reader.read_a(header, text);
    reader.read_b(header, pattern);
    write_answer(find_matches(text, pattern));
  }
  reader.check_end();
}

int main() {
  try {
    solve_cases();
  } catch (const std::bad_alloc&) {
    fail("out of memory");
  }
  flush_output();
}
