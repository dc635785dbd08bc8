// Settles the candidates of a short pattern, which is cheaper to compare whole than to remember.
#pragma once

#include <array>
#include <cstddef>
#include <cstring>

#include "simd/index_set.hpp"
#include "simd/values.hpp"

namespace subarray {

// Removes the candidates that differ from the pattern. Requires k <= kWidth. O(kWidth * n).
template <std::size_t kWidth>
void verify_short(Span text, Span pattern, IndexSet& candidates) {
  using Window = std::array<Word, kWidth * sizeof(Value) / sizeof(Word)>;
  const auto window_at = [](const Value* values) {
    Window window;
    std::memcpy(window.data(), values, sizeof window);
    return window;
  };
  static constexpr auto kOnesThenZeros = [] {
    std::array<Value, 2 * kWidth> values{};
    for (std::size_t j = 0; j < kWidth; ++j) values[j] = 0xFFFF;
    return values;
  }();
  const Window wanted = window_at(pattern.data);
  const Window first_k = window_at(&kOnesThenZeros[kWidth - pattern.size]);

  for (std::size_t at = 0, count = candidates.word_count(); at < count; ++at) {
    for (Word bits = candidates.word(at); bits != 0; bits &= bits - 1) {
      const Window window = window_at(text.data + at * kWordBits + lowest_bit(bits));
      Word difference = 0;
      for (std::size_t j = 0; j < window.size(); ++j) {
        difference |= (window[j] ^ wanted[j]) & first_k[j];
      }
      if (difference != 0) candidates.word(at) ^= Word{1} << lowest_bit(bits);
    }
  }
}

}  // namespace subarray
