// Times subarray::find_all beside a plain KMP, within one process. Its arguments are the number of
// rounds and a seed. It prints the rows of a Markdown table, and exits with 1 if the answers
// differ.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "search/find_all.hpp"

namespace {

template <class Sequence>
using Search = std::vector<int> (*)(const Sequence&, const Sequence&);

// Texts, each with its pattern.
template <class Sequence>
using Calls = std::vector<std::pair<Sequence, Sequence>>;

template <class Sequence>
std::vector<int> kmp(const Sequence& text, const Sequence& pattern) {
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

template <class Sequence>
double seconds(Search<Sequence> search, const Calls<Sequence>& calls,
               const std::vector<std::vector<int>>& answers) {
  bool agree = true;
  std::vector<int> found;
  const auto start = std::chrono::steady_clock::now();
  for (std::size_t at = 0; at < calls.size(); ++at) {
    found = search(calls[at].first, calls[at].second);
    agree = agree && found.size() == answers[at].size();
  }
  const auto end = std::chrono::steady_clock::now();
  if (!agree || found != answers.back()) {
    std::fputs("find_all and KMP give different answers\n", stderr);
    std::exit(1);
  }
  return std::chrono::duration<double>(end - start).count();
}

class Table {
 public:
  Table(int rounds, int seed) : rounds_(rounds), random_(seed) {}

  // Prints one row. `element` turns a random number into an element.
  template <class Sequence, class Element>
  void row(const char* name, Element element) {
    std::printf("| %s |", name);
    for (const int k : {10, 10'000, 500'000})
      cell(Calls<Sequence>{call<Sequence>(element, 1'000'000, k)});
    Calls<Sequence> short_calls;
    while (short_calls.size() < 20'000) {
      const auto n = static_cast<int>(10 + random_() % 31);
      short_calls.push_back(call<Sequence>(element, n, static_cast<int>(1 + random_() % n)));
    }
    cell(short_calls);
    std::printf("\n");
  }

 private:
  // The pattern is a piece of the text.
  template <class Sequence, class Element>
  std::pair<Sequence, Sequence> call(Element element, int n, int k) {
    Sequence text(n, 0);
    for (auto& each : text) each = static_cast<typename Sequence::value_type>(element(random_()));
    const auto start = text.begin() + static_cast<int>(random_() % (n - k + 1));
    return {text, Sequence(start, start + k)};
  }

  // Prints the median of the rounds' ratios.
  template <class Sequence>
  void cell(const Calls<Sequence>& calls) const {
    std::vector<std::vector<int>> answers;
    for (const auto& [text, pattern] : calls) answers.push_back(kmp(text, pattern));
    std::vector<double> ratios;
    for (int round = 0; round < rounds_; ++round) {
      const double theirs = seconds<Sequence>(kmp, calls, answers);
      ratios.push_back(theirs / seconds<Sequence>(subarray::find_all, calls, answers));
    }
    std::sort(ratios.begin(), ratios.end());
    std::printf(" %.1f |", ratios[ratios.size() / 2]);
  }

  int rounds_;
  std::mt19937_64 random_;
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  Table table(std::atoi(argv[1]), std::atoi(argv[2]));
  table.row<std::string>("26 letters", [](auto random) { return 'a' + random % 26; });
  table.row<std::string>("Two letters", [](auto random) { return 'a' + random % 2; });
  table.row<std::string>("One letter", [](auto /*random*/) { return 'a'; });
  table.row<std::vector<std::int32_t>>("32-bit integers", [](auto random) { return random; });
  table.row<std::vector<std::int64_t>>("64-bit integers", [](auto random) { return random; });
  table.row<std::vector<std::int32_t>>("32 bits, all -1", [](auto /*random*/) { return -1; });
  table.row<std::vector<std::int64_t>>("64 bits, all -1", [](auto /*random*/) { return -1; });
}
