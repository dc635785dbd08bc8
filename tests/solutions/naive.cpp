// Grade: slow, by hard/near-misses. Compares every window, whatever its hash: O(n * k).
#include "textbook.hpp"

struct Solution final : Textbook {
  bool is_match(int start, bool /*has_the_hash*/) override {
    return Textbook::is_match(start, true);
  }
};

int main() { Solution().solve(); }
