// Verifies the candidates of a short pattern. Comparing each of them whole is cheaper than keeping
// track of earlier comparisons, as verifier.hpp does.
#pragma once

#include <array>

#include "../simd/index_set.hpp"
#include "../simd/values.hpp"

namespace subarray::detail {

// Compares windows a word at a time, without a branch. Requires k <= kWidth.
template <size_t kWidth>
class ShortPattern {
 public:
  explicit ShortPattern(Span pattern)
      : wanted_(window_at(pattern.data)),
        first_k_(window_at(&kOnesThenZeros[kWidth - pattern.size])) {}

  // Whether the k values from `values` on equal the pattern. Reads kWidth values.
  bool is_at(const Value* values) const {
    const Window window = window_at(values);
    Word difference = 0;
    for (size_t j = 0; j < window.size(); ++j) {
      difference |= (window[j] ^ wanted_[j]) & first_k_[j];
    }
    return difference == 0;
  }

 private:
  using Window = std::array<Word, kWidth * sizeof(Value) / sizeof(Word)>;

  static constexpr auto kOnesThenZeros = [] {
    std::array<Value, 2 * kWidth> values{};
    for (size_t j = 0; j < kWidth; ++j) values[j] = 0xFFFF;
    return values;
  }();

  static Window window_at(const Value* values) {
    Window window;
    memcpy(window.data(), values, sizeof window);
    return window;
  }

  Window wanted_;
  Window first_k_;  // a mask: all ones in the first k values, and zeros after them
};

// Removes the candidates that differ from the pattern. Requires k <= kWidth. O(kWidth * n).
template <size_t kWidth>
void verify_short(Span text, Span pattern, IndexSet& candidates) {
  const ShortPattern<kWidth> wanted(pattern);
  for (size_t at = 0, count = candidates.word_count(); at < count; ++at) {
    for (Word bits = candidates.word(at); bits != 0; bits &= bits - 1) {
      if (!wanted.is_at(text.data + at * kWordBits + lowest_bit(bits))) {
        candidates.word(at) ^= Word{1} << lowest_bit(bits);
      }
    }
  }
}

}  // namespace subarray::detail
