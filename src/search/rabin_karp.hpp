// Rabin-Karp: the hash picks the candidates, and their elements decide.
#pragma once

#include <cstddef>

#include "search/short_verifier.hpp"
#include "search/verifier.hpp"
#include "simd/kernel.hpp"

namespace subarray {

class RabinKarp {
 public:
  explicit RabinKarp(const Kernel& kernel) : kernel_(kernel) {}

  // Every index at which the pattern occurs in the text; valid until the next call.
  // Requires a pattern that is not empty. O(n + k) on every input.
  const IndexSet& find(Span text, Span pattern) {
    const std::size_t n = text.size;
    const std::size_t k = pattern.size;
    if (k > n) {
      windows_.clear();
      return windows_;
    }
    windows_.assign(n - k + 1, [&](Word* words) { kernel_.mark_candidates(text, pattern, words); });
    if (k <= kOneWord) {
      verify_short<kOneWord>(text, pattern, windows_);
    } else if (k <= kShortPattern) {
      verify_short<kShortPattern>(text, pattern, windows_);
    } else {
      Verifier(kernel_, text, pattern).verify(windows_);
    }
    return windows_;
  }

 private:
  static constexpr std::size_t kOneWord = sizeof(Word) / sizeof(Value);
  // Only a pattern this short can match every few positions without the text being periodic.
  static constexpr std::size_t kShortPattern = 16;

  const Kernel& kernel_;
  IndexSet windows_;
};

}  // namespace subarray
