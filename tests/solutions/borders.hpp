// Solutions that find the borders of B, a separator and A, joined.
#pragma once

#include <vector>

#include "contest_io.hpp"

namespace contest {

// Each known-bad solution changes one of these.
struct Borders {
  short separator = -1;
  unsigned room = ~0U;       // for the joined values
  unsigned fallbacks = ~0U;  // the most for one value

  void operator()(const Array& text, const Array& pattern) const {
    Array joined = pattern;
    joined.push_back(separator);
    joined.insert(joined.end(), text.begin(), text.end());
    const auto k = static_cast<unsigned>(pattern.size());
    std::vector<unsigned> border(joined.size());
    for (unsigned i = 1, j = 0; i < joined.size() && i < room; border[i++] = j) {
      for (unsigned left = fallbacks; left != 0 && j != 0 && joined[i] != joined[j]; --left) {
        j = border[j - 1];
      }
      if (joined[i] == joined[j]) ++j;
      if (j == k && i >= 2 * k) write_index(i - 2 * k);
    }
  }
};

}  // namespace contest
