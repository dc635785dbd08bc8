// Sequences of values, padded so that kernels may work in whole vectors.
#pragma once

#include "../macros/hide.hpp"

#include <algorithm>
#include <cstdint>
#include <new>

#include "../memory/pages.hpp"

namespace subarray::detail {

using Value = std::uint16_t;

inline constexpr Value kMaxValue = 1000;

// How many values past the end of a sequence a kernel may read or overwrite.
inline constexpr size_t kValuePadding = 64;

// A view of values that it does not own. Another kValuePadding values, of any content, must be
// readable after them.
struct Span {
  const Value* data = nullptr;
  size_t size = 0;
};

// A growing array of values, with the padding that a Span needs. Its storage is reused, and is
// touched only as values arrive.
class Values {
 public:
  const Value* data() const { return storage_.data(); }
  size_t size() const { return size_; }
  Span span() const { return {data(), size_}; }

  // A hint of how many values will be stored at once. It comes from the input and may be wrong, so
  // it costs at most pages::kLarge bytes or one huge page, and nothing until more room is needed.
  void expect(size_t size) { expected_ = size; }

  // Returns the place for up to `count` more values and their padding.
  Value* make_room(size_t count) {
    const size_t needed = size_ + count + kValuePadding;
    if (storage_.size() < needed) grow(needed);
    return storage_.data() + size_;
  }

  // Appends the `count` values that the caller has stored at the place from make_room().
  void adopt(size_t count) { size_ += count; }

  void push_back(Value value) {
    *make_room(1) = value;
    adopt(1);
  }

  // Removes the first `count` values. O(the values that remain).
  void drop_front(size_t count) {
    if (count != 0) std::copy(data() + count, data() + size_, storage_.data());
    size_ -= count;
  }

 private:
  static constexpr size_t kUsualSize = 1'100'000;  // the exercise's largest case
  static constexpr size_t kSlack = 1 << 16;        // for what a reader parses ahead of a case

  // Reallocating touches new pages, which is slow. Address space is cheap, so reserve plenty.
  void grow(size_t needed) {
    if (storage_.capacity() < needed) {
      const size_t enough = std::max(needed, storage_.capacity() * 3 / 2);
#ifdef __cpp_exceptions  // Without them, a refusal would end the program.
      // A reader asks for room for the most values that its bytes could hold, which is more than it
      // will store, so leave a margin above the hint.
      const size_t likely = std::max(enough, expected_ * 3 / 2);
      try {
        storage_.reserve(likely * sizeof(Value) < pages::kLarge
                             ? likely
                             : std::max({enough, expected_ + kSlack, kUsualSize}));
      } catch (const std::bad_alloc&) {
        storage_.reserve(enough);
      }
#else
      storage_.reserve(enough);
#endif
    }
    pages::extend(storage_, needed);
  }

  pages::Array<Value> storage_ = pages::Array<Value>(kValuePadding);
  size_t expected_ = 0;
  size_t size_ = 0;
};

}  // namespace subarray::detail

namespace subarray {
using detail::Span, detail::Value, detail::Values;
}  // namespace subarray

#include "../macros/restore.hpp"
