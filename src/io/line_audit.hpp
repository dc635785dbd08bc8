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
  void expect(Part part, std::uint64_t size) {
    next_part_ = part;
    next_size_ = size;
  }

  // Records values that were read on a line. Requires that lines do not decrease.
  void add(std::uint64_t line, std::uint64_t count) {
    if (line != line_) {
      if (is_wrong()) cause_ = describe();
      line_ = line;
      part_ = next_part_;
      size_ = next_size_;
      found_ = 0;
    }
    next_part_ = Part::kNothing;
    found_ += count;
  }

  // The line of the last value.
  std::uint64_t last_line() const { return line_; }

  // Whether more values on the last line could change likely_cause().
  bool is_counting() const { return part_ != Part::kNothing && cause_.empty(); }

  // A clause to end a message with, or nothing. The last line counts only if it was read whole.
  std::string likely_cause(bool last_line_is_whole) const {
    return last_line_is_whole && is_wrong() ? describe() : cause_;
  }

 private:
  // A count or header with one value too many is a slip; any other difference is just a layout.
  bool is_wrong() const {
    return found_ != size_ && is_counting() &&
           (part_ == Part::kText || part_ == Part::kPattern || found_ == size_ + 1);
  }

  std::string describe() const {
    return "; likely cause: line " + std::to_string(line_) + " holds " + counted(found_, "value") +
           ", but " +
           (part_ == Part::kCount    ? "should hold only the number of cases"
            : part_ == Part::kHeader ? "should hold only n and k"
            : part_ == Part::kText   ? "n is " + std::to_string(size_)
                                     : "k is " + std::to_string(size_));
  }

  std::uint64_t line_ = 0;
  Part part_ = Part::kNothing;
  std::uint64_t size_ = 0;
  std::uint64_t found_ = 0;
  Part next_part_ = Part::kNothing;
  std::uint64_t next_size_ = 0;
  std::string cause_;  // set by the first wrong line
};

}  // namespace subarray
