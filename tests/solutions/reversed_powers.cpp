// Grade: wrong, by one-match. Gives a[j] the weight c^j in the first hash, instead of c^(k-1-j).
// Not in the packages: it fails the sample, so it shows nothing about the secret tests.
#include "textbook.hpp"

struct Solution final : Textbook {
  int hash_of_first(const std::vector<int>& values) const override {
    int hash = 0;
    for (int j = k - 1; j >= 0; --j) hash = reduce(hash * kBase + values[j]);
    return hash;
  }
};

int main() { Solution().solve(); }
