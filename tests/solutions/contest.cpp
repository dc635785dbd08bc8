// Grade: linear. What a strong contestant submits: KMP with a failure table, O(n + k).
#include <vector>

#include "contest_io.hpp"

int main() {
  std::vector<int> border;
  contest::solve([&](const contest::Array& text, const contest::Array& pattern) {
    const auto n = static_cast<int>(text.size());
    const auto k = static_cast<int>(pattern.size());
    border.resize(k + 1);
    border[0] = -1;
    for (int i = 0, j = -1; i < k; border[++i] = ++j) {
      while (j >= 0 && pattern[i] != pattern[j]) j = border[j];
    }
    for (int i = 0, j = 0; i < n; ++i) {
      while (j >= 0 && text[i] != pattern[j]) j = border[j];
      if (++j == k) {
        contest::write_index(i + 1 - k);
        j = border[k];
      }
    }
  });
}
