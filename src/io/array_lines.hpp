// Notes how an array lies on the lines of the input, so that an error can name its likely cause.
#pragma once

#include "error.hpp"

namespace subarray::detail {

class ArrayLines {
 public:
  // Records that `count` more values were read, the last of them on `line`. While is_on_one_line()
  // holds, all of them must be on that line.
  void add(uint64_t line, size_t count) {
    if (first_line_ == 0) first_line_ = line;
    last_line_ = line;
    if (is_on_one_line()) on_first_line_ += count;
  }

  bool is_on_one_line() const { return first_line_ == last_line_; }
  size_t on_first_line() const { return on_first_line_; }

  // Says that the array's first line does not hold `size` values, if that looks like a mistake, and
  // otherwise returns "". A short line is no mistake if the array goes on for many more lines.
  string misfit(const char* size_name, size_t size) const {
    constexpr uint64_t kNextLine = 2;  // at most this far on, since lines may be double-spaced
    const bool is_too_short = !is_on_one_line() && last_line_ - first_line_ <= kNextLine;
    if (!is_too_short && on_first_line_ <= size) return "";
    return "line " + to_string(first_line_) + " holds " + counted(on_first_line_, "value") +
           ", but " + size_name + " is " + to_string(size);
  }

 private:
  uint64_t first_line_ = 0;
  uint64_t last_line_ = 0;
  size_t on_first_line_ = 0;
};

}  // namespace subarray::detail
