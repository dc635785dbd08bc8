// Finding a subarray by Rabin-Karp, in standard C++11: submit this file as it is.
// In:   the number of cases; for each, n and k, the n values of A, and the k values of B.
// Out:  for each case, every index at which B (the pattern) occurs in A (the text), then DONE.
// Time: O(n + k) on every input.
//
// A window is any k consecutive elements of the text. A window that has the pattern's hash is a
// candidate, and a candidate is a match if its elements equal the pattern's.
#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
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
static_assert(m != 0 && (m & (m - 1)) == 0,
              "m must be a power of two, because the arithmetic wraps modulo 2^64; any c works");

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
inline std::vector<int> z_table(const Array& pattern) {
  const int k = static_cast<int>(pattern.size());
  std::vector<int> z(k);  // z[0] is never read, since a shift is at least 1.
  Verifier verifier(pattern, pattern, z);
  for (int i = 1; i < k; ++i) z[i] = verifier.common_prefix(i);
  return z;
}

// ---- The search ---------------------------------------------------------------------------------

// Returns every index at which the pattern occurs in the text, in ascending order.
// The pattern must not be empty.
inline std::vector<int> find_matches(const Array& text, const Array& pattern) {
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

// ---- Output -------------------------------------------------------------------------------------

// Output and input go through blocks of memory, which is much faster than printf and scanf.
constexpr int kBlockSize = 1 << 16;
constexpr int kMaxDigits = 10;  // of an index

char output[kBlockSize + kMaxDigits];  // The word that fills the block may run past its end.
char* output_end = output;

void flush_output() {
  std::fwrite(output, 1, output_end - output, stdout);
  output_end = output;
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    std::perror("plain: cannot write");
    std::exit(1);
  }
}

inline void write_answer(const std::vector<int>& matches) {
  for (unsigned index : matches) {
    char digits[kMaxDigits];  // from the last to the first
    int count = 0;
    do {
      digits[count++] = static_cast<char>('0' + index % 10);
      index /= 10;
    } while (index != 0);
    output_end = std::reverse_copy(digits, digits + count, output_end);
    *output_end++ = ' ';
    if (output_end >= output + kBlockSize) flush_output();
  }
  output_end = std::copy_n("DONE\n", 5, output_end);
  if (output_end >= output + kBlockSize) flush_output();
}

// ---- Input --------------------------------------------------------------------------------------

bool has_read_failed() { return std::ferror(stdin) != 0; }
int read_errno = 0;  // errno after the latest read, which says why if that one failed

// Returns how many bytes it has read. It reads no more once the input has ended or failed: on a
// terminal, that would wait for a second Ctrl-D.
std::size_t read_block(unsigned char* block) {
  if (std::feof(stdin) != 0 || has_read_failed()) return 0;
  const std::size_t size = std::fread(block, 1, kBlockSize, stdin);
  read_errno = errno;
  return size;
}

// Returns the next byte. As with getchar, EOF means the end of the input or a failed read.
inline int read_byte() {
  static unsigned char block[kBlockSize];
  static const unsigned char* next = block;
  static const unsigned char* end = block;
  if (next == end) {
    next = block;
    end = block + read_block(block);
    if (next == end) return EOF;
  }
  return *next++;
}

// The reader looks ahead: it has always read the first byte of the next number already.
int next_byte = EOF;
long long next_byte_line = 1;
long long number_line = 1;  // the line of the latest number

// Whether the latest number is the last one on its line.
bool is_line_over() { return next_byte_line != number_line || next_byte == EOF; }

void stop_if_a_read_failed() {
  if (!has_read_failed()) return;
  flush_output();
  std::fprintf(stderr, "plain: cannot read: %s\n", std::strerror(read_errno));
  std::exit(1);
}

// Prints the answers that are finished and a message about the latest number, and exits.
[[noreturn]] void stop(const std::string& message, int exit_status = 1) {
  stop_if_a_read_failed();  // After a failed read, even a right input looks broken.
  flush_output();
  std::fprintf(stderr, "plain: line %lld: %s\n", number_line, message.c_str());
  std::exit(exit_status);
}

inline bool is_space(int byte) { return byte == ' ' || ('\t' <= byte && byte <= '\r'); }
inline bool is_digit(int byte) { return '0' <= byte && byte <= '9'; }

// Sets next_byte, by skipping the whitespace from `byte` on. LF, CR and CRLF each end one line.
inline void skip_space(int byte) {
  if (byte == ' ') byte = read_byte();  // the usual gap, which needs no loop
  for (int previous = 0; is_space(byte); previous = byte, byte = read_byte()) {
    if (byte == '\r' || (byte == '\n' && previous != '\r')) ++next_byte_line;
  }
  next_byte = byte;
}

[[noreturn]] void reject_number(int byte, const char* name, long long least, long long most) {
  if (byte == '\0' || byte > 127) stop("the input is not plain ASCII (byte-order mark? UTF-16?)");
  const std::string fault = next_byte == EOF ? "input ends early" : "bad input";
  const std::string range = std::to_string(least) + ".." + std::to_string(most);
  stop(fault + ": expected " + name + ", an integer in " + range);
}

// Reads an integer from `least` to `most`, which an error message calls `name`.
// It is a template so that the bounds are constants, and static so that the compiler inlines it.
template <long long least, long long most>
static long long read_number(const char* name) {
  if (next_byte != EOF) number_line = next_byte_line;  // An early end blames the last number.
  const bool is_negative = least < 0 && next_byte == '-';
  int byte = is_negative ? read_byte() : next_byte;
  if (!is_digit(byte)) reject_number(byte, name, least, most);

  constexpr long long kTooLargeToExtend = 900000000000000000;  // Another digit could overflow.
  long long number = 0;
  for (; is_digit(byte) && number < kTooLargeToExtend; byte = read_byte()) {
    number = number * 10 + (byte - '0');
  }
  if (is_negative) number = -number;

  // This is false for "5x", for too many digits, and if a failed read may have cut them short.
  const bool has_ended = is_space(byte) || (byte == EOF && !has_read_failed());
  if (number < least || number > most || !has_ended) reject_number(byte, name, least, most);
  skip_space(byte);
  return number;
}

// ---- The cases ----------------------------------------------------------------------------------

// Whether the number of cases stands alone on its line, and the first n and k on the next. If so,
// the line breaks must fit every case, which exposes a wrong n or k before it spoils an answer.
bool is_in_lines = false;

struct Header {
  long long n;
  long long k;
};

inline Header read_header(bool is_first_case) {
  const bool n_starts_line = is_line_over();  // The number before n has ended its line.
  const long long n = read_number<0, kMaxLength>("n");
  const bool n_ends_line = is_line_over();
  if (is_first_case && !n_starts_line && n_ends_line) stop("the number of cases is missing");
  if (is_in_lines && n_ends_line) stop("n stands without k; is a line missing?");

  const long long k = read_number<1, kMaxLength>("k");
  const bool k_ends_line = is_line_over();
  if (is_first_case && n_ends_line && !k_ends_line) {
    stop("n ends its line but k does not; does A come before k, or is a line doubled?");
  }
  if (is_first_case) is_in_lines = n_starts_line && !n_ends_line && k_ends_line;
  if (is_in_lines && !k_ends_line) stop("n and k do not stand alone; is a line missing?");
  return {n, k};
}

inline void read_array(char name, long long size, Array& values) {
  const char* value_name = name == 'A' ? "a value of A" : "a value of B";
  values.clear();
  constexpr long long kMostToReserve = 500000;  // A wrong `size` must not exhaust the memory.
  values.reserve(std::min(size, kMostToReserve));
  for (long long i = 0; i < size; ++i) {
    values.push_back(static_cast<Value>(read_number<kMinValue, kMaxValue>(value_name)));
  }
  if (is_in_lines && !is_line_over()) {
    stop(name + std::string(" ends mid-line; are n and k wrong or swapped? If they are right, ") +
         R"(join the lines: tr '\r\n' '  ' < FILE)");
  }
}

// If every case has fitted its lines, further data gets only a warning. The answers may well be
// right, and an online judge would take any exit status but 0 for a crash.
void check_end() {
  stop_if_a_read_failed();
  if (next_byte == EOF) return;
  number_line = next_byte_line;
  if (!is_in_lines) stop("data follows the last case, so the answers above may be wrong");
  const std::string risk = "a wrong count or a doubled line may have spoiled the answers";
  stop("warning: ignored data after the last case; " + risk, /*exit_status=*/0);
}

int main() {
  std::set_new_handler([] { stop("out of memory"); });  // It runs if an allocation fails.
  skip_space(read_byte());
  const long long cases = read_number<0, kMaxCases>("the number of cases");
  Array text;  // The two arrays keep their memory from one case to the next.
  Array pattern;
  for (long long done = 0; done < cases; ++done) {
    const Header header = read_header(done == 0);
    read_array('A', header.n, text);
    read_array('B', header.k, pattern);
    write_answer(find_matches(text, pattern));
  }
  check_end();
  flush_output();
}
