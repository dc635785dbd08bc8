// Settles candidates by their elements, in O(n + k) however many there are.
// src/README.md has the proof.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>

#include "search/self_overlaps.hpp"
#include "simd/kernel.hpp"

namespace subarray {

// Up to this length, comparing a whole window costs less than remembering anything about it.
inline constexpr std::size_t kShortPattern = 8;

// Removes the candidates that differ from the pattern. Requires k <= kShortPattern. O(n).
inline void verify_short(const Values& text, const Values& pattern, IndexSet& candidates) {
  using Window = std::array<Word, kShortPattern * sizeof(Value) / sizeof(Word)>;
  const auto window_at = [](const Value* values) {
    Window window;
    std::memcpy(window.data(), values, sizeof window);
    return window;
  };
  static constexpr auto kOnesThenZeros = [] {
    std::array<Value, 2 * kShortPattern> values{};
    for (std::size_t j = 0; j < kShortPattern; ++j) values[j] = 0xFFFF;
    return values;
  }();
  const Window wanted = window_at(pattern.data());
  const Window first_k = window_at(&kOnesThenZeros[kShortPattern - pattern.size()]);

  for (std::size_t at = 0, count = candidates.word_count(); at < count; ++at) {
    for (Word bits = candidates.word(at); bits != 0; bits &= bits - 1) {
      const Window window = window_at(text.data() + at * kWordBits + lowest_bit(bits));
      Word difference = 0;
      for (std::size_t j = 0; j < window.size(); ++j) {
        difference |= (window[j] ^ wanted[j]) & first_k[j];
      }
      if (difference != 0) candidates.word(at) ^= Word{1} << lowest_bit(bits);
    }
  }
}

// Serves one text and one pattern, once.
class Verifier {
 public:
  // Comparing an element again is far cheaper than making an entry of the Z table, so up to this
  // many are compared again for each position that the window has moved.
  static constexpr std::size_t kRereadsPerShift = 8;

  Verifier(const Kernel& kernel, const Values& text, const Values& pattern)
      : kernel_(kernel), text_(text), pattern_(pattern), overlaps_(kernel, pattern) {}

  // Removes the candidates that differ from the pattern. Requires that they are all the windows
  // with the pattern's hash. Compares at most 12n + 2k elements.
  void verify(IndexSet& candidates) {
    for (std::size_t start = candidates.next(0); start < candidates.bound();) {
      const bool is_match = matches(start);
      std::size_t next = candidates.next(start + 1);
      std::size_t last = start;
      if (next < candidates.bound()) last = last_repeat(start, next);
      if (!is_match) candidates.erase(start, last + 1);
      start = last < next ? next : candidates.next(last + 1);
    }
  }

 private:
  // Whether the window at `start` equals the pattern. Requires ascending starts.
  bool matches(std::size_t start) {
    const std::size_t shift = start - known_begin_;
    std::size_t length = 0;
    if (known_end_ > start && (known_end_ - start) / kRereadsPerShift > shift) {
      // The window begins with pattern[shift, shift + length), so the pattern can speak for it.
      length = known_end_ - start;
      if (overlaps_.at(shift) < length) return false;
    }
    length += kernel_.common_prefix(text_.data() + start + length, pattern_.data() + length,
                                    pattern_.size() - length);
    known_begin_ = start;
    known_end_ = start + length;
    return length == pattern_.size();
  }

  // While the text keeps the period of two neighbouring candidates, its windows repeat, so every
  // candidate among them is a copy of the one at `start`. Returns the last such window, or `start`.
  std::size_t last_repeat(std::size_t start, std::size_t next) {
    const std::size_t k = pattern_.size();
    if (next - start >= k || next < measured_end_) return start;
    const Value* text = text_.data();
    measured_end_ = next + kernel_.common_prefix(text + start, text + next, text_.size() - next);
    return measured_end_ >= next + k ? measured_end_ - k : start;
  }

  const Kernel& kernel_;
  const Values& text_;
  const Values& pattern_;
  SelfOverlaps overlaps_;
  // text[known_begin_, known_end_) equals a prefix of the pattern.
  std::size_t known_begin_ = 0;
  std::size_t known_end_ = 0;
  // No period is measured twice over the text before this position.
  std::size_t measured_end_ = 0;
};

}  // namespace subarray
