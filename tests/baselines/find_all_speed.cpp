// Times subarray::find_all beside a plain KMP, within one process. Its arguments are the number of
// rounds and a seed. It prints the rows of a Markdown table, and exits with 1 if the answers
// differ.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <string>
#include <vector>

#include "search/find_all.hpp"

namespace {

using Search = std::vector<int> (*)(const std::string&, const std::string&);

std::vector<int> kmp(const std::string& text, const std::string& pattern) {
  const auto n = static_cast<int>(text.size());
  const auto k = static_cast<int>(pattern.size());
  std::vector<int> border(k);
  for (int i = 1, length = 0; i < k; ++i) {
    while (length > 0 && pattern[i] != pattern[length]) length = border[length - 1];
    if (pattern[i] == pattern[length]) ++length;
    border[i] = length;
  }
  std::vector<int> matches;
  for (int i = 0, length = 0; i < n; ++i) {
    while (length > 0 && text[i] != pattern[length]) length = border[length - 1];
    if (text[i] == pattern[length]) ++length;
    if (length == k) {
      matches.push_back(i + 1 - k);
      length = border[k - 1];
    }
  }
  return matches;
}

double milliseconds(Search search, const std::string& text, const std::string& pattern,
                    const std::vector<int>& answer) {
  const auto start = std::chrono::steady_clock::now();
  const std::vector<int> found = search(text, pattern);
  const auto end = std::chrono::steady_clock::now();
  if (found != answer) {
    std::fputs("find_all and KMP give different answers\n", stderr);
    std::exit(1);
  }
  return std::chrono::duration<double, std::milli>(end - start).count();
}

double median(std::vector<double> numbers) {
  std::sort(numbers.begin(), numbers.end());
  return numbers[numbers.size() / 2];
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const int rounds = std::atoi(argv[1]);
  std::mt19937 random(std::atoi(argv[2]));
  for (const int letters : {26, 2, 1}) {
    std::string text(1'000'000, 'a');
    for (char& letter : text) letter = static_cast<char>('a' + random() % letters);
    for (const int k : {10, 10'000, 500'000}) {
      const std::string pattern = text.substr(random() % (text.size() - k), k);
      const std::vector<int> answer = kmp(text, pattern);
      std::vector<double> theirs;
      std::vector<double> ours;
      std::vector<double> ratios;
      for (int round = 0; round < rounds; ++round) {
        theirs.push_back(milliseconds(kmp, text, pattern, answer));
        ours.push_back(milliseconds(subarray::find_all, text, pattern, answer));
        ratios.push_back(theirs.back() / ours.back());
      }
      std::printf("| %d | %d | %.1f | %.1f (%.1fx) |\n", letters, k, median(theirs), median(ours),
                  median(ratios));
    }
  }
}
