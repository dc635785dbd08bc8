// Grade: wrong, by int-overflow. Takes a hash modulo m only at the end, after it has overflowed.
// Not in the packages: its behaviour is undefined, so another compiler may give another verdict.
#include "textbook.hpp"

struct Solution final : Textbook {
  int hash_of_first(const std::vector<int>& values) const override {
    int hash = 0;
    for (int j = 0; j < k; ++j) hash = hash * kBase + values[j];
    return hash % kModulus;
  }
};

int main() { Solution().solve(); }
