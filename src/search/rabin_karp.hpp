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
    if (k <= kFewVectors && kernel_.keep_matches != nullptr) {
      kernel_.keep_matches(text, pattern, windows_);
    } else if (k <= kOneWord) {
      verify_short<kOneWord>(text, pattern, windows_);
    } else if (k <= kShortPattern) {
      verify_short<kShortPattern>(text, pattern, windows_);
    } else {
      Verifier(kernel_, text, pattern).verify(windows_);
    }
    return windows_;
  }

 private:
  static constexpr size_t kOneWord = sizeof(Word) / sizeof(Value);
  // Only a pattern this short can match every few positions without the text being periodic.
  static constexpr size_t kShortPattern = 16;
  // Up to this length, comparing a candidate whole in vectors is cheaper than remembering.
  static constexpr size_t kFewVectors = 64;

  // The same steps in registers, for a text so short that a kernel's latency would be all the cost.
  static Word find_in_few(Span text, Span pattern) {
    const size_t k = pattern.size;
    const Hash target = hash_of(pattern.data, k);
    Hash hash = hash_of(text.data, k);
    const Hash leaving_weight = power(kBase, k);
    const ShortPattern<kOneWord> wanted(pattern);
    Word found = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < kOneWord; ++i) {
      const Word is_candidate = same_hash(hash, target) ? 1 : 0;
      found |= (is_candidate & static_cast<Word>(wanted.is_at(text.data + i))) << i;
      hash = slide(hash, text.data[i], text.data[i + k], leaving_weight);
    }
    return found;
  }

  const Kernel& kernel_;
  IndexSet windows_;
};

}  // namespace subarray
