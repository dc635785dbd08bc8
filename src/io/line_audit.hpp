// Finds the first line that holds more or fewer values than it should. Line breaks mean nothing
// to the answer, but when the input goes wrong later, that line is the likely cause.
#pragma once

#include <cstdint>
#include <string>

#include "io/error.hpp"

namespace subarray {

class LineAudit {
 public:
  // What a line holds in the usual layout.
  enum class Part { kNothing, kCount, kHeader, kText, kPattern };

  // Announces a part of `size` values, which is audited if it turns out to begin a line.
  void expect(Part part, std::uint64_t size) { next_ = {part, size}; }

  // Records values that were read on a line. Requires that lines do not decrease.
  void add(std::uint64_t line, std::uint64_t count) {
    if (line != current_.line) {
      if (!suspect_.is_wrong()) suspect_ = current_;
      current_ = {next_, line, 0};
    }
    next_ = {};
    current_.found += count;
  }

  // The line of the last value, or 1.
  std::uint64_t last_line() const { return current_.line == 0 ? 1 : current_.line; }

  // Whether more values on the last line could change likely_cause().
  bool is_counting() const {
    return current_.expected.part != Part::kNothing && !suspect_.is_wrong();
  }

  // A clause to end a message with, or nothing. The last line counts only if it was read whole.
  std::string likely_cause(bool last_line_is_whole) const {
    const Line& line = suspect_.is_wrong() || !last_line_is_whole ? suspect_ : current_;
    if (!line.is_wrong()) return "";
    const auto [part, size] = line.expected;
    return "; likely cause: line " + std::to_string(line.line) + " holds " +
           counted(line.found, "value") + ", but " +
           (part == Part::kCount    ? "should hold only the number of cases"
            : part == Part::kHeader ? "should hold only n and k"
            : part == Part::kText   ? "n is " + std::to_string(size)
                                    : "k is " + std::to_string(size));
  }

 private:
  struct Expected {
    Part part = Part::kNothing;
    std::uint64_t size = 0;
  };

  struct Line {
    Expected expected;
    std::uint64_t line = 0;
    std::uint64_t found = 0;

    // A count or header with one value too many is a slip; any other excess is just a layout.
    bool is_wrong() const {
      if (expected.part == Part::kNothing) return false;
      const bool is_array = expected.part == Part::kText || expected.part == Part::kPattern;
      return is_array ? found != expected.size : found == expected.size + 1;
    }
  };

  Expected next_;
  Line current_;
  Line suspect_;  // the first wrong line before the current one, if there is any
};

}  // namespace subarray
