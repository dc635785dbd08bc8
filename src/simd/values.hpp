// Sequences of values, padded so that kernels may work in whole vectors.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace subarray {

using Value = std::uint16_t;

inline constexpr Value kMaxValue = 1000;

// How many values past the end of a sequence a kernel may read or overwrite.
inline constexpr std::size_t kValuePadding = 64;

// Borrowed values. kValuePadding more, of any content, must be readable after them.
struct Span {
  const Value* data = nullptr;
  std::size_t size = 0;
};

// Owned values. Storage is reused, and is touched only as values arrive.
class Values {
 public:
  const Value* data() const { return storage_.data(); }
  std::size_t size() const { return size_; }
  Span span() const { return {data(), size_}; }

  // Returns the place for up to `count` more values and their padding.
  Value* make_room(std::size_t count) {
    const std::size_t needed = size_ + count + kValuePadding;
    if (storage_.size() < needed) {
      if (needed > kSmallSize) storage_.reserve(kUsualSize);
      storage_.resize(needed);
    }
    return storage_.data() + size_;
  }

  // Appends the first `count` values of the room last made.
  void adopt(std::size_t count) { size_ += count; }

  void push_back(Value value) {
    *make_room(1) = value;
    adopt(1);
  }

  // O(the values that remain).
  void drop_front(std::size_t count) {
    if (count != 0) std::copy(data() + count, data() + size_, storage_.data());
    size_ -= count;
  }

 private:
  // Once past a small size, reserve enough for the exercise's largest case. That costs only
  // address space, and spares the page faults of growing step by step.
  static constexpr std::size_t kSmallSize = 4096;
  static constexpr std::size_t kUsualSize = 1'100'000;

  std::vector<Value> storage_ = std::vector<Value>(kValuePadding);
  std::size_t size_ = 0;
};

}  // namespace subarray
