// Verifies candidates by their elements, in O(n + k) however many there are. src/README.md has the
// proof, with the same names: the known stretch text[l, r), and a candidate at i whose shift is s
// and whose overlap is v. It also defines the words reread and sift.
#pragma once

#include <algorithm>

#include "../simd/kernel.hpp"
#include "z_table.hpp"

namespace subarray::detail {

// Make a new one for each text and pattern, and call verify() once.
class Verifier {
 public:
  Verifier(const Kernel& kernel, Span text, Span pattern)
      : kernel_(kernel), text_(text), pattern_(pattern), z_table_(kernel, pattern) {}

  // Removes the candidates that differ from the pattern. Requires that they are all the windows
  // with the pattern's hash. Compares at most 20n + 2k elements, and sifts at most once.
  void verify(IndexSet& candidates) {
    const size_t k = pattern_.size;
    const size_t bound = candidates.bound();
    auto sift = kernel_.keep_matches;
    // The cost so far of the steps that a sift would have saved. The unit is the cost of sifting
    // one window, so a sift pays once this is well above the number of windows passed.
    size_t cost = 0;
    for (size_t i = candidates.next(0); i < bound;) {
      const bool is_match = matches(i);
      const size_t next = candidates.next(i + 1);
      // Every candidate in [i, end) has the same verdict as the one at i.
      size_t end = (next < bound ? last_repeat(i, next) : i) + 1;
      if (!is_match) {
        end = std::clamp(rejected_end_, end, bound);
        candidates.erase(i, end);
      }
      i = end <= next ? next : candidates.next(end);
      if (k <= kFewVectors) {
        cost += 8 * kDense;
      } else if (!is_match) {
        cost += kDense;
      }
      if (sift != nullptr && cost > i + kDense * kDense) {
        // The candidates are dense and share no period, so the kernel verifies them faster.
        const size_t head = std::min(k, kFewVectors);
        sift({text_.data, bound - 1 + head}, {pattern_.data, head}, candidates);
        if (head == k) return;
        sift = nullptr;
        i = candidates.next(i);
      }
    }
  }

 private:
  // Rereading an element is far cheaper than computing an entry of the Z table. So the verifier may
  // reread k elements, plus this many for each position that the window has moved.
  static constexpr size_t kRereads = 8;
  // A period is worth measuring only if it fits into the pattern at least this many times.
  static constexpr size_t kLeastRepeats = 2;
  // If false candidates are on average fewer than this many windows apart, a sift is cheaper than
  // taking them one by one. A sift that covers the whole pattern confirms the matches too, and so
  // pays even when the candidates are eight times as far apart.
  static constexpr size_t kDense = 32;

  // Whether the window at i equals the pattern. Each call must have a larger i than the one before.
  bool matches(size_t i) {
    const Value* window = text_.data + i;
    const size_t v = std::max(r_, i) - i;  // the overlap with the known stretch
    size_t agreed = 0;                     // how many elements are known to agree with the pattern
    if (reread_ + v <= kRereads * i + pattern_.size) {
      reread_ += v;
    } else {
      // Most false candidates differ within a few elements, and are not worth extending the Z table
      // for. An overlap that exceeds the budget is longer than kRereads, so the window is too.
      if (kernel_.common_prefix(window, pattern_.data, kRereads) < kRereads) return false;
      // The window begins with pattern[s, s + v), so Z[s] says how much of that agrees with the
      // pattern.
      const size_t s = i - l_;  // the shift from the start of the known stretch
      const size_t z = z_table_.at(s);
      // If the pattern keeps the period s beyond the known stretch, text[r] breaks that period. It
      // then rules out every window that begins a period or more before it.
      if (z > v) rejected_end_ = r_ - s + 1;
      if (z != v) return false;
      agreed = v;
    }
    agreed +=
        kernel_.common_prefix(window + agreed, pattern_.data + agreed, pattern_.size - agreed);
    l_ = i;
    r_ = i + agreed;
    return agreed == pattern_.size;
  }

  // While the text keeps the period of two neighbouring candidates, its windows repeat, so every
  // candidate among them is a copy of the one at i. Returns the last such window, or i.
  size_t last_repeat(size_t i, size_t next) {
    const size_t k = pattern_.size;
    if (next - i > k / kLeastRepeats || next < measured_end_) return i;
    const Value* text = text_.data;
    measured_end_ = next + kernel_.common_prefix(text + i, text + next, text_.size - next);
    return measured_end_ >= next + k ? measured_end_ - k : i;
  }

  const Kernel& kernel_;
  Span text_;
  Span pattern_;
  ZTable z_table_;
  // The known stretch: text[l, r) equals pattern[0, r - l).
  size_t l_ = 0;
  size_t r_ = 0;
  // How many elements have been reread.
  size_t reread_ = 0;
  // Windows from the present one up to here are known to differ from the pattern.
  size_t rejected_end_ = 0;
  // Where the last measured period ended. No new measurement starts before it.
  size_t measured_end_ = 0;
};

}  // namespace subarray::detail
