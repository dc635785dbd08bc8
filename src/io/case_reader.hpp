// The problem's input format: the number of cases, and then n, k, A and B for each.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <new>
#include <string>
#include <string_view>

#include "io/error.hpp"
#include "io/input.hpp"
#include "io/line_audit.hpp"
#include "io/token.hpp"
#include "simd/kernel.hpp"

namespace subarray {

// The limit on n and on k.
inline constexpr std::int64_t kMaxLength = 100'000'000;

// Holds one case at a time, in memory that follows the data rather than the header.
// Broken input makes it throw an Error that names the line, the case and the cause.
class CaseReader {
 public:
  CaseReader(Input& input, const Kernel& kernel) : input_(input), kernel_(kernel) {
    audit_.expect(Part::kCount, 1);
    cases_ = read_number("the number of cases", 0, kLargestNumber);
  }

  // Reads the next case, or returns false after the last. O(its bytes).
  bool read_case() {
    if (case_ == cases_) return false;
    ++case_;
    audit_.expect(Part::kHeader, 2);
    const auto n = static_cast<std::size_t>(read_number("n", 0, kMaxLength));
    const std::uint64_t header_line = audit_.last_line();
    const auto k = static_cast<std::size_t>(read_number("k", 1, kMaxLength));
    // Whoever splits even the header does not mean each array to have one line.
    const bool has_lines = audit_.last_line() == header_line;
    try {
      audit_.expect(has_lines ? Part::kText : Part::kNothing, n);
      read_array("A", n, text_);
      audit_.expect(has_lines ? Part::kPattern : Part::kNothing, k);
      read_array("B", k, pattern_);
    } catch (const std::bad_alloc&) {
      fail(input_.line(), "out of memory");
    }
    return true;
  }

  const Values& text() const { return text_; }
  const Values& pattern() const { return pattern_; }

  // Call after the last case. Returns a warning if the input goes on, and else nothing.
  std::string check_end() {
    input_.stop_if_terminal();
    const Token first = read_token(input_, kMaxValue);
    if (first.kind == Token::Kind::kEnd) return "";
    for (Token token = first; token.is_within(0, kLargestNumber) && audit_.is_counting() &&
                              token.line == audit_.last_line();
         token = read_token(input_, kMaxValue)) {
      audit_.add(token.line, 1);
    }
    const std::string cause = audit_.likely_cause(true);
    return "line " + std::to_string(first.line) + ": warning: ignored data after the last case, " +
           "from " + first.shown() + " on" +
           (cause.empty() ? "; the input announced " + counted(cases_, "case") : cause);
  }

 private:
  using Part = LineAudit::Part;

  std::uint64_t read_number(const char* name, std::int64_t least, std::int64_t most) {
    const Token token = read_token(input_, most);
    if (!token.is_within(least, most)) reject_number(token, name, least, most);
    audit_.add(token.line, 1);
    return static_cast<std::uint64_t>(token.number);
  }

  // The kernel takes all that it can, and the scalar reader takes the value that stopped it.
  void read_array(const char* name, std::size_t size, Values& values) {
    values.resize(0);
    while (values.size() < size) {
      if (is_digit(skip_separators(input_))) read_plain_values(size - values.size(), values);
      if (values.size() == size) return;
      const Token token = read_token(input_, kMaxValue);
      if (!token.is_within(0, kMaxValue)) reject_value(token, name, values.size(), size);
      audit_.add(token.line, 1);
      values.push_back(static_cast<Value>(token.number));
    }
  }

  void read_plain_values(std::size_t wanted, Values& values) {
    const std::string_view bytes = input_.buffered();
    if (!is_space(*(bytes.data() - 1))) return;
    Value* room = values.make_room(std::min(wanted, bytes.size() / 2));
    const Parsed parsed = kernel_.parse(bytes.data(), room, wanted);
    if (parsed.values == 0) return;
    values.resize(values.size() + parsed.values);
    audit_.add(input_.line(), 1);
    if (parsed.line_breaks != 0 && audit_.is_counting()) {
      audit_.add(input_.line(), values_on_first_line(bytes) - 1);
    }
    input_.advance(parsed.bytes, parsed.line_breaks);
    audit_.add(input_.line(), parsed.values - 1);
  }

  // Requires plain values, and a line break after them.
  static std::size_t values_on_first_line(std::string_view bytes) {
    std::size_t count = 0;
    for (std::size_t at = 0; bytes[at] != '\n' && bytes[at] != '\r'; ++at) {
      if (is_digit(bytes[at]) && !is_digit(bytes[at + 1])) ++count;
    }
    return count;
  }

  [[noreturn]] void reject_number(const Token& token, const std::string& name, std::int64_t least,
                                  std::int64_t most) const {
    if (token.kind != Token::Kind::kEnd) reject(token, name, least, most);
    if (case_ == 0) fail(1, "the input is empty, expected " + name);
    if (name == "k") end_early("2 values in the header (n and k)", 1);
    end_early(counted(cases_, "case"), case_ - 1);
  }

  [[noreturn]] void reject_value(const Token& token, const std::string& name, std::size_t index,
                                 std::size_t size) const {
    if (token.kind == Token::Kind::kEnd) end_early(counted(size, "value") + " in " + name, index);
    reject(token, name + "[" + std::to_string(index) + "]", 0, kMaxValue);
  }

  // A number may be wrong only because an earlier line has put it out of place.
  [[noreturn]] void reject(const Token& token, const std::string& name, std::int64_t least,
                           std::int64_t most) const {
    const bool may_be_misplaced = token.is_within(0, kMaxLength);
    fail(token.line,
         name + " " + token.complaint(least, most) +
             (may_be_misplaced ? audit_.likely_cause(token.line != audit_.last_line()) : ""));
  }

  [[noreturn]] void end_early(const std::string& expected, std::uint64_t found) const {
    fail(audit_.last_line(), "input ends early: expected " + expected + ", found " +
                                 std::to_string(found) + audit_.likely_cause(true));
  }

  [[noreturn]] void fail(std::uint64_t line, const std::string& cause) const {
    const std::string in_case = case_ == 0 ? "" : ", case " + std::to_string(case_);
    throw Error("line " + std::to_string(line) + in_case + ": " + cause);
  }

  Input& input_;
  const Kernel& kernel_;
  LineAudit audit_;
  std::uint64_t cases_ = 0;
  std::uint64_t case_ = 0;  // counted from 1
  Values text_;
  Values pattern_;
};

}  // namespace subarray
