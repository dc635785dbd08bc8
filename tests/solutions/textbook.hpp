// Rabin-Karp with iostreams, as a student writes it. Each known-bad solution replaces one step.
#pragma once

#include <iostream>
#include <vector>

struct Textbook {
  static constexpr int kBase = 1021;
  static constexpr int kModulus = 1 << 15;

  virtual ~Textbook() = default;

  virtual int leaving_weight() const {
    int weight = 1;
    for (int j = 0; j < k; ++j) weight = weight * kBase % kModulus;
    return weight;
  }

  virtual int reduce(int hash) const { return (hash % kModulus + kModulus) % kModulus; }

  virtual int hash_of_first(const std::vector<int>& values) const {
    int hash = 0;
    for (int j = 0; j < k; ++j) hash = reduce(hash * kBase + values[j]);
    return hash;
  }

  virtual int windows() const { return n - k + 1; }

  virtual bool is_match(int start, bool has_the_hash) {
    if (!has_the_hash) return false;
    for (int j = 0; j < k; ++j) {
      if (text[start + j] != pattern[j]) return false;
    }
    return true;
  }

  void search() {
    const int target = hash_of_first(pattern);
    int hash = k <= n ? hash_of_first(text) : 0;
    const int weight = leaving_weight();
    for (int i = 0, count = windows(); i < count; ++i) {
      if (is_match(i, hash == target)) std::cout << i << ' ';
      if (i + k < n) hash = reduce(hash * kBase - text[i] * weight + text[i + k]);
    }
    std::cout << "DONE\n";
  }

  void solve() {
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    int cases = 0;
    for (std::cin >> cases; cases > 0; --cases) {
      std::cin >> n >> k;
      text.resize(n);
      pattern.resize(k);
      for (int& value : text) std::cin >> value;
      for (int& value : pattern) std::cin >> value;
      search();
    }
  }

  int n = 0;
  int k = 0;
  std::vector<int> text;
  std::vector<int> pattern;
};
