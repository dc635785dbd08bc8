// Grade: slow, by hard/anagrams. A hash that ignores the order of values: the sum of squares.
#include "windows.hpp"

int main() {
  contest::solve([](const contest::Array& text, const contest::Array& pattern) {
    const auto k = static_cast<unsigned>(pattern.size());
    long long excess = 0;  // of the window's squares over the pattern's
    for (const short value : pattern) excess -= value * value;
    for (unsigned end = 0; end < text.size(); ++end) {
      excess += text[end] * text[end] - (end < k ? 0 : text[end - k] * text[end - k]);
      if (end + 1 >= k && excess == 0 &&
          contest::from_the_start(&text[end + 1 - k], pattern.data(), k)) {
        contest::write_index(end + 1 - k);
      }
    }
  });
}
