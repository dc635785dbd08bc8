// The problem's input format: the number of cases, and then n, k, A and B for each.
#pragma once

#include <new>

#include "../simd/kernel.hpp"
#include "array_lines.hpp"
#include "error.hpp"
#include "input.hpp"
#include "token.hpp"
#include "value_queue.hpp"

namespace subarray::detail {

// The limit on n and on k.
inline constexpr int64_t kMaxLength = 100'000'000;

// Holds one case at a time. Its memory grows with the values that arrive, not with the n and k that
// the case's header announces.
// Broken input makes it throw an Error that names the line, the case and the cause.
// README.md says when an input is *in lines*, and which checks follow from that.
class CaseReader {
 public:
  CaseReader(Input& input, const Kernel& kernel) : input_(input), queue_(input, kernel) {
    const Token count = take_token_after_title();
    if (count.kind == Token::Kind::kEnd) {
      fail(1, "the input is empty, expected the number of cases");
    }
    cases_ = checked(count, "the number of cases", 0, kLargestNumber);
    count_line_ = count.line;
  }

  // Reads the next case, or returns false after the last. O(its bytes).
  bool read_case() {
    if (case_ == cases_) return false;
    ++case_;
    // The first case decides whether the input is in lines, so it always takes the general path.
    if (case_ == 1 || !queue_.take_usual_case(n_, k_)) read_any_case();
    return true;
  }

  // A and B, valid until the next call that reads.
  Span text() const { return {queue_.held(), n_}; }
  Span pattern() const { return {queue_.held() + n_, k_}; }

  // Call after the last case. Returns a warning if more data follows an input that is in lines, and
  // otherwise "".
  string check_end() {
    input_.stop_if_terminal();
    const Token token = take_n();
    if (token.kind == Token::Kind::kEnd) return "";
    const string data = "data after the last case, from " + token.shown() +
                        " on; the input announced " + counted(cases_, "case");
    const string place = "line " + to_string(token.line) + ": ";
    if (is_in_lines_) {
      return place + "warning: ignored " + data +
             "; a wrong count or a doubled line may have spoiled the answers";
    }
    throw Error(place + data + "; a count is likely wrong, so the answers above may be wrong");
  }

 private:
  // Skips the lines that hold only words. If nothing follows them, this returns the last one's
  // first word, for the caller to reject.
  Token take_token_after_title() {
    Token title;
    for (;;) {
      Token token = queue_.take_token(kLargestNumber);
      if (token.kind == Token::Kind::kEnd) return title;
      const bool is_word = token.kind == Token::Kind::kWord;
      if (token.has_nul() || (!is_word && token.line != title.line)) return token;
      if (!is_word) {
        fail(title.line,
             title.shown() + " stands before the number of cases, and a title must have no digit");
      }
      if (token.line != title.line) title = token;
    }
  }

  // Takes the token that begins a case, and refuses a first line of exactly two numbers.
  Token take_n() {
    Token token = queue_.take_token(kMaxLength);
    const bool is_second = k_ == 0 && token.kind == Token::Kind::kNumber;
    if (is_second && token.line == count_line_ && queue_.is_at_line_end()) {
      fail(token.line,
           "the first line holds two numbers; likely cause: the number of cases is missing");
    }
    return token;
  }

  // The general path, for a case in any layout and of any length.
  void read_any_case() {
    text_lines_ = pattern_lines_ = {};
    read_header();
    queue_.release();
    queue_.expect(n_ + k_);
    try {
      read_array("A", n_, text_lines_);
      read_array("B", k_, pattern_lines_);
    } catch (const std::bad_alloc&) {
      fail(input_.line(), "out of memory");
    }
  }

  void read_header() {
    const Token n = take_n();
    if (n.kind == Token::Kind::kEnd) end_early(counted(cases_, "case"), case_ - 1);
    n_ = static_cast<size_t>(checked(n, "n", 0, kMaxLength));

    const Token k = queue_.take_token(kMaxLength);
    if (k.kind == Token::Kind::kEnd) end_early("2 values in the header (n and k)", 1);
    if (k.kind == Token::Kind::kNumber) check_header_lines(n.line, k.line);
    k_ = static_cast<size_t>(checked(k, "k", 1, kMaxLength));
  }

  // Call right after k.
  void check_header_lines(uint64_t line_of_n, uint64_t line_of_k) {
    const bool n_ends_line = line_of_n != line_of_k;
    const bool k_ends_line = queue_.is_at_line_end();
    const bool are_alone = !n_ends_line && k_ends_line;
    if (case_ == 1) {
      if (n_ends_line && !k_ends_line) {
        fail(line_of_k,
             "n ends its line but k does not; likely cause: A comes before k, or a line is "
             "doubled");
      }
      is_in_lines_ = line_of_n != count_line_ && are_alone;
    }
    if (is_in_lines_ && !are_alone) {
      fail(line_of_n,
           "n and k do not stand alone on this line; likely cause: a line is missing, or the case "
           "before is miscounted");
    }
  }

  void read_array(const char* name, size_t size, ArrayLines& lines) {
    for (size_t found = 0; found < size;) {
      const size_t wanted = size - found;
      size_t count =
          lines.is_on_one_line() ? queue_.take_from_one_line(wanted) : queue_.take(wanted);
      if (count == 0) {
        const Token token = queue_.take_unusual(kMaxValue);
        if (!token.is_within(0, kMaxValue)) reject_value(token, name, found, size, lines);
        count = 1;
      }
      lines.add(queue_.line(), count);
      found += count;
    }
    if (is_in_lines_ && !queue_.is_at_line_end()) reject_rest_of_line(name, lines);
  }

  uint64_t checked(const Token& token, const string& name, int64_t least, int64_t most) const {
    if (!token.is_within(least, most)) fail(token.line, name + " " + token.complaint(least, most));
    return static_cast<uint64_t>(token.number);
  }

  // A value may be out of range only because it is really the next case's n.
  [[noreturn]] void reject_value(const Token& token, const string& name, size_t index, size_t size,
                                 ArrayLines& lines) const {
    if (token.kind == Token::Kind::kEnd) end_early(counted(size, "value") + " in " + name, index);
    lines.add(token.line, 1);
    fail(token.line, name + "[" + to_string(index) + "] " + token.complaint(0, kMaxValue) +
                         (token.is_within(0, kMaxLength) ? likely_cause() : ""));
  }

  // Reads on to the end of the line, so that the message can say how many values it holds. The line
  // may be endless, so this gives up once it is far too long even for a swapped n and k.
  [[noreturn]] void reject_rest_of_line(const string& name, ArrayLines& lines) {
    constexpr size_t kMostSurplus = 1'000'000;
    const uint64_t line = queue_.line();
    for (size_t surplus = 0; surplus < k_ + kMostSurplus && !queue_.is_at_line_end(); ++surplus) {
      const Token token = queue_.take_token(kMaxValue);
      if (token.kind != Token::Kind::kNumber) {
        fail(line, token.shown() + " follows " + name + ", expected the end of the line");
      }
      lines.add(line, 1);
    }
    string cause = queue_.is_at_line_end() ? likely_cause() : "";
    if (cause.empty()) cause = "; likely cause: n or k is wrong";
    fail(line, name + " ends in the middle of this line" + cause +
                   R"(; if n and k are right, join the lines: tr '\r\n' '  ' < FILE)");
  }

  [[noreturn]] void end_early(const string& expected, uint64_t found) const {
    fail(queue_.line(),
         "input ends early: expected " + expected + ", found " + to_string(found) + likely_cause());
  }

  // A clause to append to a message, which names the case's first line of the wrong length.
  string likely_cause() const {
    string misfit = text_lines_.misfit("n", n_);
    if (!misfit.empty() && text_lines_.on_first_line() == k_) misfit += " (are n and k swapped?)";
    if (misfit.empty()) misfit = pattern_lines_.misfit("k", k_);
    return is_in_lines_ && !misfit.empty() ? "; likely cause: " + misfit : "";
  }

  [[noreturn]] void fail(uint64_t line, const string& cause) const {
    const string in_case = case_ == 0 ? "" : ", case " + to_string(case_);
    throw Error("line " + to_string(line) + in_case + ": " + cause);
  }

  Input& input_;
  ValueQueue queue_;
  uint64_t cases_ = 0;
  uint64_t count_line_ = 0;  // the line with the number of cases
  bool is_in_lines_ = false;
  uint64_t case_ = 0;  // counted from 1
  size_t n_ = 0;
  size_t k_ = 0;  // 0 until the first header has been read
  ArrayLines text_lines_;
  ArrayLines pattern_lines_;
};

}  // namespace subarray::detail
