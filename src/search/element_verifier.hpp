// The verifier of plain.cpp, for elements of any type. src/README.md has the proof that it is
// linear, with the same names.
#pragma once

#include <algorithm>
#include <vector>

#include "elements.hpp"

namespace subarray::detail {

template <class Text, class Pattern>
class ElementVerifier {
 public:
  ElementVerifier(const Text& text, const Pattern& pattern) : text_(text), pattern_(pattern) {}

  // Whether the window at i equals the pattern. Each call must have a larger i than the one before.
  // find_all.hpp says what == must ensure, and when all calls together take O(n + k).
  bool matches(size_t i) {
    // Few windows overlap a known stretch in most texts, and rereading those costs less than the Z
    // table. So the table is built only once the overlaps come to more than i + k elements.
    if (i < known_.r && z_.empty()) {
      reread_ += known_.r - i;
      if (reread_ > i + pattern_.size) {
        build_z_table();
      } else {
        known_ = {};
      }
    }
    return common_prefix(text_, i, known_) == pattern_.size;
  }

 private:
  static constexpr size_t kBlock = 64;  // Integers are compared this many at a time.

  // The known stretch: elements[l, r) equals pattern[0, r - l).
  struct Stretch {
    size_t l = 0;
    size_t r = 0;
  };

  // How many elements agree when those from position i on are compared with the pattern.
  template <class Sequence>
  size_t common_prefix(const Sequence& elements, size_t i, Stretch& known) const {
    size_t agreed = 0;
    if (i < known.r) {
      const size_t s = i - known.l;
      const size_t v = known.r - i;
      // The table vouches for z[s] elements. The next one differs too, unless the pattern's own ==
      // is stricter than that between text and pattern, so it has to be compared.
      for (size_t j = z_[s]; j < v; ++j) {
        if (!(elements[i + j] == pattern_[j])) return j;
      }
      agreed = v;
    }
    const size_t most = std::min(pattern_.size, elements.size - i);
    if constexpr (kIsInteger<ElementOf<Sequence>>) {
      while (agreed + kBlock <= most && block_agrees(elements, i, agreed)) agreed += kBlock;
    }
    while (agreed < most && elements[i + agreed] == pattern_[agreed]) ++agreed;
    known = {i, i + agreed};
    return agreed;
  }

  // It has no branch, so that the compiler can vectorise it.
  template <class Sequence>
  bool block_agrees(const Sequence& elements, size_t i, size_t first) const {
    unsigned differences = 0;
    for (size_t j = 0; j < kBlock; ++j) {
      differences += elements[i + first + j] == pattern_[first + j] ? 0U : 1U;
    }
    return differences == 0;
  }

  void build_z_table() {
    z_.resize(pattern_.size);
    Stretch known;
    for (size_t s = 1; s < pattern_.size; ++s) {
      z_[s] = static_cast<uint32_t>(common_prefix(pattern_, s, known));
    }
  }

  Text text_;
  Pattern pattern_;
  std::vector<uint32_t> z_;
  Stretch known_;
  size_t reread_ = 0;
};

}  // namespace subarray::detail
