// Rabin-Karp: the hash picks the candidates, and their elements decide.
#pragma once

#include <cstddef>

#include "search/rolling_hash.hpp"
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
    const size_t n = text.size;
    const size_t k = pattern.size;
    if (k > n) {
      windows_.clear();
      return windows_;
    }
    if (n <= kOneWord) {
      windows_.assign(n - k + 1, [&](Word* words) { *words = find_in_few(text, pattern); });
      return windows_;
    }
    windows_.assign(n - k + 1, [&](Word* words) { kernel_.mark_candidates(text, pattern, words); });
    if (k > kShortPattern) {
      Verifier(kernel_, text, pattern).verify(windows_);
    } else if (kernel_.keep_matches != nullptr) {
      kernel_.keep_matches(text, pattern, windows_);
    } else if (k <= kOneWord) {
      verify_short<kOneWord>(text, pattern, windows_);
    } else {
      verify_short<kShortPattern>(text, pattern, windows_);
    }
    return windows_;
  }

 private:
  static constexpr size_t kOneWord = sizeof(Word) / sizeof(Value);
  // Only a pattern this short can match every few positions without the text being periodic.
  static constexpr size_t kShortPattern = 16;

  // The same steps in registers, for a text so short that a kernel's latency would be all the cost.
  static Word find_in_few(Span text, Span pattern) {
    const size_t k = pattern.size;
    Hash target = 0;
    Hash hash = 0;
    Hash leaving_weight = 1;
    for (size_t j = 0; j < k; ++j, leaving_weight *= kBase) {
      target = target * kBase + pattern.data[j];
      hash = hash * kBase + text.data[j];
    }
    const ShortPattern<kOneWord> wanted(pattern);
    Word found = 0;
    // An even number of windows, so that the loop's end is easier to predict.
    for (size_t i = 0; i <= ((text.size - k) | 1); ++i) {
      found |= (static_cast<Word>(same_hash(hash, target)) &
                static_cast<Word>(wanted.is_at(text.data + i)))
               << i;
      hash = slide(hash, text.data[i], text.data[i + k], leaving_weight);
    }
    return found;
  }

  const Kernel& kernel_;
  IndexSet windows_;
};

}  // namespace subarray
