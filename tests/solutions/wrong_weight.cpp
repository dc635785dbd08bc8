// Grade: wrong, by leaving-value. Gives the value that leaves the weight c^(k-1) instead of c^k.
// Not in the packages: float_power.cpp stands for a wrong weight there.
#include "textbook.hpp"

struct Solution final : Textbook {
  int leaving_weight() const override {
    int weight = 1;
    for (int j = 1; j < k; ++j) weight = weight * kBase % kModulus;
    return weight;
  }
};

int main() { Solution().solve(); }
