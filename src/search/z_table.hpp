// The pattern's Z table, which says how far the pattern agrees with itself at each shift. Entries
// are computed only up to the largest shift that is asked for.
#pragma once

#include <algorithm>
#include <vector>

#include "../simd/kernel.hpp"

namespace subarray::detail {

class ZTable {
 public:
  ZTable(const Kernel& kernel, Span pattern) : kernel_(kernel), pattern_(pattern) {}

  // Z[s]: how many elements agree when the pattern from position s on is compared with the pattern
  // from its start. Requires 0 < s < k < 2^32. All calls together compare fewer than 2k elements.
  size_t at(size_t s) {
    while (z_.size() < s) extend();
    return z_[s - 1];
  }

 private:
  // Computes the next entry, by verifying the pattern from position i on against the pattern.
  void extend() {
    const size_t i = z_.size() + 1;
    size_t agreed = 0;
    if (i < r_) agreed = std::min<size_t>(r_ - i, z_[i - l_ - 1]);
    if (i + agreed >= r_) {
      const Value* prefix_end = pattern_.data + agreed;
      agreed += kernel_.common_prefix(prefix_end, prefix_end + i, pattern_.size - i - agreed);
      l_ = i;
      r_ = i + agreed;
    }
    z_.push_back(static_cast<uint32_t>(agreed));
  }

  const Kernel& kernel_;
  Span pattern_;
  std::vector<uint32_t> z_;  // Z[1], Z[2], ...
  // The known stretch: pattern[l, r) equals pattern[0, r - l).
  size_t l_ = 0;
  size_t r_ = 0;
};

}  // namespace subarray::detail
