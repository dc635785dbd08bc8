// Grade: wrong, by first-and-last. Stops one window early.
#include "textbook.hpp"

struct Solution final : Textbook {
  int windows() const override { return n - k; }
};

int main() { Solution().solve(); }
