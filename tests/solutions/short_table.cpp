// Grade: wrong, by hard/longest-patterns. Has room for n + k values, but not the separator.
#include "borders.hpp"

int main() {
  contest::Borders search;
  search.room = 1000000;
  contest::solve(search);
}
