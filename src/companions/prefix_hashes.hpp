// The hash of any substring in O(1), after O(n) to build.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "mersenne.hpp"

namespace subarray::detail {

class PrefixHashes {
 public:
  // Hashes of different strings can be compared if they share the base.
  PrefixHashes(std::string_view text, mersenne::Residue base) {
    for (const char symbol : text) {
      hashes_.push_back(mersenne::append(hashes_.back(), symbol, base));
      weights_.push_back(mersenne::multiply(weights_.back(), base));
    }
  }

  // The hash of text[begin, begin + length). Requires begin + length <= n.
  mersenne::Residue of(std::size_t begin, std::size_t length) const {
    return mersenne::without_prefix(hashes_[begin + length], hashes_[begin], weights_[length]);
  }

  // base^length. Requires length <= n.
  mersenne::Residue weight(std::size_t length) const { return weights_[length]; }

 private:
  std::vector<mersenne::Residue> hashes_{0};
  std::vector<mersenne::Residue> weights_{1};
};

}  // namespace subarray::detail
