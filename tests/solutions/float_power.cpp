// Grade: wrong, by floating-point. Computes c^k in floating point, which is inexact from k = 6.
#include <cmath>

#include "textbook.hpp"

struct Solution final : Textbook {
  int leaving_weight() const override {
    const double weight = std::fmod(std::pow(kBase, k), kModulus);
    return std::isnan(weight) ? 0 : static_cast<int>(weight);
  }
};

int main() { Solution().solve(); }
