// A sequence of values, padded so that kernels may work in whole vectors.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace subarray {

using Value = std::uint16_t;

inline constexpr Value kMaxValue = 1000;

// How many values past the end of a sequence a kernel may read or overwrite.
inline constexpr std::size_t kValuePadding = 64;

// Storage is kept from one use to the next, and is touched only as values arrive.
class Values {
 public:
  Values() {
    storage_.reserve(kUsualSize + kValuePadding);
    storage_.resize(kValuePadding);
  }

  const Value* data() const { return storage_.data(); }
  std::size_t size() const { return size_; }

  // Returns the place for the next `count` values, padding included. resize() then adopts them.
  Value* make_room(std::size_t count) {
    const std::size_t needed = size_ + count + kValuePadding;
    if (storage_.size() < needed) storage_.resize(needed);
    return storage_.data() + size_;
  }

  // Requires that `size` is at most the present size plus the room last made.
  void resize(std::size_t size) { size_ = size; }

  void push_back(Value value) {
    *make_room(1) = value;
    ++size_;
  }

 private:
  // The exercise's limit. Reserving it costs only address space, and spares regrowth's page faults.
  static constexpr std::size_t kUsualSize = 500'000;

  std::vector<Value> storage_;
  std::size_t size_ = 0;
};

}  // namespace subarray
