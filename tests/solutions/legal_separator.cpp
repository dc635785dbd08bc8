// Grade: wrong, by every-separator. Joins B and A with '#', which is the legal value 35.
#include "borders.hpp"

int main() {
  contest::Borders search;
  search.separator = '#';
  contest::solve(search);
}
