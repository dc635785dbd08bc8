// Grade: slow, by hard/near-misses. The C++ library's search, which tries every window.
#include <algorithm>

#include "contest_io.hpp"

int main() {
  contest::solve([](const contest::Array& text, const contest::Array& pattern) {
    for (auto at = text.begin();; ++at) {
      at = std::search(at, text.end(), pattern.begin(), pattern.end());
      if (at == text.end()) break;
      contest::write_index(static_cast<unsigned>(at - text.begin()));
    }
  });
}
