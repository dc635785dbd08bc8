// Grade: wrong, by one-match. Compares B with A[j], instead of A[i + j].
// Not in the packages: it fails the sample, so it shows nothing about the secret tests.
#include "textbook.hpp"

struct Solution final : Textbook {
  bool is_match(int /*start*/, bool has_the_hash) override {
    return Textbook::is_match(0, has_the_hash);
  }
};

int main() { Solution().solve(); }
