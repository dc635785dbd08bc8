// Sequences of values, padded so that kernels may work in whole vectors.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <new>

#include "simd/pages.hpp"

namespace subarray {

using Value = std::uint16_t;

inline constexpr Value kMaxValue = 1000;

// How many values past the end of a sequence a kernel may read or overwrite.
inline constexpr size_t kValuePadding = 64;

// Borrowed values. kValuePadding more, of any content, must be readable after them.
struct Span {
  const Value* data = nullptr;
  size_t size = 0;
};

// Owned values. Storage is reused, and is touched only as values arrive.
class Values {
 public:
  const Value* data() const { return storage_.data(); }
  size_t size() const { return size_; }
  Span span() const { return {data(), size_}; }

  // Announces how many values are to be held at once. It may be a lie, so it costs little
  // memory: at most pages::kLarge bytes or a huge page, and only once more room is needed.
  void expect(size_t size) { expected_ = size; }

  // Returns the place for up to `count` more values and their padding.
  Value* make_room(size_t count) {
    const size_t needed = size_ + count + kValuePadding;
    if (storage_.size() < needed) grow(needed);
    return storage_.data() + size_;
  }

  // Appends the first `count` values of the room last made.
  void adopt(size_t count) { size_ += count; }

  void push_back(Value value) {
    *make_room(1) = value;
    adopt(1);
  }

  // O(the values that remain).
  void drop_front(size_t count) {
    if (count != 0) std::copy(data() + count, data() + size_, storage_.data());
    size_ -= count;
  }

 private:
  static constexpr size_t kUsualSize = 1'100'000;  // the exercise's largest case
  static constexpr size_t kSlack = 1 << 16;        // for what a reader parses ahead of a case

  // Moving to a new place touches new pages, so it is made rare with address space, which is cheap.
  void grow(size_t needed) {
    if (storage_.capacity() < needed) {
      const size_t enough = std::max(needed, storage_.capacity() * 3 / 2);
      // A reader asks for room for as many values as its bytes could hold, which is too many.
      const size_t likely = std::max(enough, expected_ * 3 / 2);
      try {
        storage_.reserve(likely * sizeof(Value) < pages::kLarge
                             ? likely
                             : std::max({enough, expected_ + kSlack, kUsualSize}));
      } catch (const std::bad_alloc&) {
        storage_.reserve(enough);
      }
    }
    pages::extend(storage_, needed);
  }

  pages::Array<Value> storage_ = pages::Array<Value>(kValuePadding);
  size_t expected_ = 0;
  size_t size_ = 0;
};

}  // namespace subarray
