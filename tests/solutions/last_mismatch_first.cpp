// Grade: slow, by hard/near-misses-inside. Tries first the last few places of a mismatch.
#include <array>

#include "windows.hpp"

int main() {
  std::array<std::size_t, 4> places{};
  contest::solve_by_windows([&](contest::Place window, contest::Place pattern, std::size_t k) {
    for (const std::size_t place : places) {
      if (place < k && window[place] != pattern[place]) return false;
    }
    std::rotate(places.begin(), places.end() - 1, places.end());
    places[0] = std::mismatch(pattern, pattern + k, window).first - pattern;
    return places[0] == k;
  });
}
