// Grade: wrong, by leftovers. Runs past the end of A, into the values of an earlier case.
#include <algorithm>

#include "borders.hpp"

int main() {
  contest::Array kept;
  contest::solve([&](const contest::Array& text, const contest::Array& pattern) {
    kept.resize(std::max(kept.size(), text.size() + pattern.size() - 1), -2);
    std::copy(text.begin(), text.end(), kept.begin());
    contest::Borders()({kept.data(), kept.data() + text.size() + pattern.size() - 1}, pattern);
  });
}
