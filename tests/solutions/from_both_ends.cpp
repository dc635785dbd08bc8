// Grade: slow, by hard/near-misses-inside. Compares every window from its ends inwards.
#include "windows.hpp"

int main() {
  contest::solve_by_windows([](contest::Place window, contest::Place pattern, std::size_t k) {
    std::size_t j = 0;
    while (j < k && window[j] == pattern[j] && window[k - 1] == pattern[k - 1]) ++j, --k;
    return j >= k;
  });
}
