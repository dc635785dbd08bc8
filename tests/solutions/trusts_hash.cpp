// Grade: wrong, by hash-collision. Reports every candidate without verifying it.
#include "textbook.hpp"

struct Solution final : Textbook {
  bool is_match(int /*start*/, bool has_the_hash) override { return has_the_hash; }
};

int main() { Solution().solve(); }
