// Rabin-Karp. Each window of the text that has the pattern's hash is a candidate, and a candidate
// is a match if its elements equal the pattern's. The text has n elements and the pattern k.
#pragma once

#include "../macros/hide.hpp"

#include "../simd/kernel.hpp"
#include "rolling_hash.hpp"
#include "short_verifier.hpp"
#include "verifier.hpp"

namespace subarray::detail {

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
  static constexpr size_t kOneWord = sizeof(Word) / sizeof(Value);  // values in a Word
  // Up to this length, each candidate is simply compared whole. Only such a short pattern can match
  // every few positions in a text that is not periodic, which is where Verifier would be slow.
  static constexpr size_t kShortPattern = 16;

  // Hashes and compares without a kernel, for a text so short that calling one would be most of the
  // cost. Returns one bit for each window.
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
    // `| 1` rounds the number of windows up to even, and `&` avoids a branch: both help the CPU's
    // branch predictor. The caller drops the extra window's bit.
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

}  // namespace subarray::detail

namespace subarray {
using detail::RabinKarp;
}  // namespace subarray

#include "../macros/restore.hpp"
