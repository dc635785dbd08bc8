// Grade: wrong, by borders. Has an `if` where KMP needs a `while`.
#include "borders.hpp"

int main() {
  contest::Borders search;
  search.fallbacks = 1;
  contest::solve(search);
}
