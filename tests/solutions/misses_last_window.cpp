// Verdict: WA. Stops one window early.
#include "textbook.hpp"

struct Solution final : Textbook {
  int windows() const override { return n - k; }
};

int main() { Solution().solve(); }
