// Grade: wrong, by int-overflow. Clamps c^k to an int, as Java's (int) Math.pow(c, k) does.
// Not in the packages: float_power.cpp stands for this mistake there.
#include <algorithm>
#include <climits>
#include <cmath>

#include "textbook.hpp"

struct Solution final : Textbook {
  int leaving_weight() const override {
    return static_cast<int>(std::min<double>(std::pow(kBase, k), INT_MAX)) % kModulus;
  }
};

int main() { Solution().solve(); }
