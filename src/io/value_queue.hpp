// A queue of parsed values. The kernel parses a whole buffer at a time, a batch, across lines and
// cases. The values are handed out in place, so a short case needs no kernel call of its own and a
// long case is not copied. A value that has been taken is held: the queue keeps it until release().
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>

#include "../simd/kernel.hpp"
#include "input.hpp"
#include "token.hpp"

namespace subarray::detail {

class ValueQueue {
 public:
  ValueQueue(Input& input, const Kernel& kernel) : input_(input), kernel_(kernel) {
    input.read_long_blocks();
  }

  // Takes up to `wanted` > 0 values that the kernel can parse, and returns how many. Returns 0 if
  // something else comes next, which take_unusual() can then read.
  size_t take(size_t wanted) {
    if (!has_parsed_value()) return 0;
    const size_t count = std::min(wanted, values_.size() - next_);
    next_ += count;
    move_to_line_of(next_ - batch_ - 1);
    return count;
  }

  // Like take(), but all the values come from one line.
  size_t take_from_one_line(size_t wanted) {
    if (!has_parsed_value()) return 0;
    move_to_line_of(next_ - batch_);
    return take(std::min(wanted, *line_end_ - (next_ - batch_)));
  }

  // Takes a whole case and returns true if the batch has it in the usual layout: n and k > 0 end
  // one line, n values are on the next, and k on the third. Such a case needs no further check.
  // Afterwards only A and B are held.
  bool take_usual_case(size_t& n, size_t& k) {
    if (next_ == values_.size()) return false;
    const size_t header = next_ - batch_;
    move_to_line_of(header);
    const size_t text = header + 2;
    if (line_end_[0] != text) return false;
    n = values_.data()[next_];
    k = values_.data()[next_ + 1];
    if (k == 0 || line_end_[1] != text + n || line_end_[2] != text + n + k) return false;
    held_ = next_ + 2;
    next_ = held_ + n + k;
    line_end_ += 2;
    line_ += 2;
    return true;
  }

  // Releases the held values, and takes the next token of any kind.
  Token take_token(int64_t most) {
    release();
    if (take(1) == 0) return take_unusual(most);
    return {Token::Kind::kNumber, line_, values_.data()[next_ - 1], {}};
  }

  // Takes the token that made take() return 0. `most` is the largest number that is valid there.
  Token take_unusual(int64_t most) {
    Token token = read_token(input_, most);
    if (token.kind != Token::Kind::kEnd) line_ = token.line;
    if (token.is_within(0, kMaxValue)) {
      values_.push_back(static_cast<Value>(token.number));
      ++next_;
    }
    if (is_list_mark(*input_.cursor())) blank_out_commas(input_.cursor());
    return token;
  }

  // The line of the last value or token that was taken.
  uint64_t line() const { return line_; }

  // Whether nothing follows that value or token on its line.
  bool is_at_line_end() {
    if (next_ == values_.size()) return skip_to_end_of(line_, input_);
    return *line_end_ == next_ - batch_;
  }

  // Announces how many values are about to be taken and held.
  void expect(size_t count) { values_.expect(count); }

  // Releases the values taken so far. Those taken from now on form one array, starting at held().
  void release() { held_ = next_; }
  const Value* held() const { return values_.data() + held_; }

 private:
  // Every byte of a buffer may be a line break. A sentinel, larger than any count of values,
  // follows the last entry.
  using LineEnds = std::array<LineEnd, Input::kMaxBuffered + kLineEndPadding>;

  bool has_parsed_value() { return next_ != values_.size() || parse_batch(); }

  // Advances line_ and line_end_ to the line of the batch's value number `at`.
  void move_to_line_of(size_t at) {
    const LineEnd* end = line_end_;
    while (*end <= at) ++end;
    line_ += static_cast<size_t>(end - line_end_);
    line_end_ = end;
  }

  // Drops the released values, and parses the rest of the buffer. Returns whether it got any.
  bool parse_batch() {
    values_.drop_front(held_);
    held_ = 0;
    next_ = batch_ = values_.size();
    if (!is_digit(skip_separators(input_)) || !is_space(input_.previous())) return false;

    Value* room = values_.make_room(input_.buffered().size() / 2);
    const Parsed parsed = kernel_.parse(input_.buffered().data(), room, line_ends_->data());
    values_.adopt(parsed.values);
    (*line_ends_)[parsed.line_breaks] = UINT16_MAX;
    line_end_ = line_ends_->data();
    if (parsed.values != 0) line_ = input_.line();
    input_.advance(parsed.bytes, parsed.line_breaks);
    return parsed.values != 0;
  }

  Input& input_;
  const Kernel& kernel_;
  Values values_;
  size_t held_ = 0;   // the index in values_ of the first held value
  size_t next_ = 0;   // of the next value to take
  size_t batch_ = 0;  // of the last batch's first value
  // Left uninitialised, so that an input with few lines touches only one page of it.
  std::unique_ptr<LineEnds> line_ends_{new LineEnds};
  const LineEnd* line_end_ = nullptr;  // where line_ ends in the batch
  uint64_t line_ = 1;
};

}  // namespace subarray::detail
