// Grade: wrong, by negative-remainder. Lets the hash go negative, as the remainder in C++ does.
// Not in the packages: it is also too slow, which a wrong_answer submission must not be.
#include "textbook.hpp"

struct Solution final : Textbook {
  int reduce(int hash) const override { return hash % kModulus; }
};

int main() { Solution().solve(); }
