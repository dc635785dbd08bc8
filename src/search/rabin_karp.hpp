// Rabin-Karp: the hash picks the candidates, and their elements decide.
#pragma once

#include <cstddef>

#include "search/verifier.hpp"
#include "simd/kernel.hpp"

namespace subarray {

class RabinKarp {
 public:
  explicit RabinKarp(const Kernel& kernel) : kernel_(kernel) {}

  // Every index at which the pattern occurs in the text; valid until the next call.
  // Requires a pattern that is not empty. O(n + k) on every input.
  const IndexSet& find(const Values& text, const Values& pattern) {
    const std::size_t n = text.size();
    const std::size_t k = pattern.size();
    if (k > n) {
      windows_.clear();
      return windows_;
    }
    windows_.assign(n - k + 1, [&](Word* words) {
      kernel_.mark_candidates(text.data(), n, pattern.data(), k, words);
    });
    if (k <= kShortPattern) {
      verify_short(text, pattern, windows_);
    } else {
      Verifier(kernel_, text, pattern).verify(windows_);
    }
    return windows_;
  }

 private:
  const Kernel& kernel_;
  IndexSet windows_;
};

}  // namespace subarray
