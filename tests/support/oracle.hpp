// The problem's definition, against which every kernel is tested.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "simd/index_set.hpp"
#include "simd/values.hpp"

namespace subarray::detail {

using Sequence = std::vector<Value>;
using Indices = std::vector<std::size_t>;

inline Indices naive_matches(const Sequence& text, const Sequence& pattern) {
  Indices matches;
  for (std::size_t i = 0; i + pattern.size() <= text.size(); ++i) {
    if (std::equal(pattern.begin(), pattern.end(), &text[i])) matches.push_back(i);
  }
  return matches;
}

inline Indices members(const IndexSet& set) {
  Indices indices;
  for (std::size_t i = 0; i < set.word_count() * kWordBits; ++i) {
    if ((set.word(i / kWordBits) >> i % kWordBits & 1) != 0) indices.push_back(i);
  }
  return indices;
}

// A copy with exactly the promised padding, so that AddressSanitizer sees any read beyond it.
// The padding repeats the last value, which invites a kernel to run on into it.
class Padded {
 public:
  explicit Padded(const Sequence& values)
      : storage_(values.size() + kValuePadding, values.empty() ? Value{0} : values.back()) {
    std::copy(values.begin(), values.end(), storage_.begin());
  }

  Span span() const { return {storage_.data(), storage_.size() - kValuePadding}; }

 private:
  Sequence storage_;
};

}  // namespace subarray::detail
