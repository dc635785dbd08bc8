// Times subarray::find_all beside a plain KMP, and then beside std::string::find and memmem, within
// one process. Its arguments are the number of rounds and a seed, and its input is a line of prose.
// It prints three Markdown tables, and exits with 1 if the answers differ.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <optional>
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

std::vector<int> string_find(const std::string& text, const std::string& pattern) {
  std::vector<int> matches;
  for (auto i = text.find(pattern); i != std::string::npos; i = text.find(pattern, i + 1)) {
    matches.push_back(static_cast<int>(i));
  }
  return matches;
}

std::vector<int> by_memmem(const std::string& text, const std::string& pattern) {
  std::vector<int> matches;
  std::size_t from = 0;
  while (const void* found =
             memmem(&text[from], text.size() - from, pattern.data(), pattern.size())) {
    matches.push_back(static_cast<int>(static_cast<const char*>(found) - text.data()));
    from = matches.back() + 1;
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
    std::fputs("the searches give different answers\n", stderr);
    std::exit(1);
  }
  return std::chrono::duration<double>(end - start).count();
}

class Table {
 public:
  Table(int rounds, int seed) : rounds_(rounds), random_(seed) {}

  // Prints one row. `element` turns a random number into the text's next element.
  template <class Sequence, class Element>
  void kmp_row(const char* name, Element element) {
    std::printf("| %s |", name);
    for (const int k : {10, 1000, 500'000}) {
      std::printf(" %.1f |", speedup<Sequence>(kmp, {call<Sequence>(element, kLongText, k)}));
    }
    std::printf(" %.1f |\n", speedup<Sequence>(kmp, short_calls<Sequence>(element)));
  }

  // The speed of string::find depends on the pattern's first letter, so a cell may have several
  // patterns, and `first` may replace that letter. They are shorter than KMP's, since on a text of
  // one letter both rivals take n * k steps.
  template <class Element>
  void string_row(const char* name, Element element, std::size_t patterns = kManyTexts,
                  std::optional<char> first = {}) {
    std::printf("| %s |", name);
    const auto cell_of = [&](Calls<std::string> calls) {
      for (auto& each : calls) each.second[0] = first.value_or(each.second[0]);
      string_cell(calls);
    };
    for (const int k : {10, 1000}) cell_of(long_calls(element, patterns, k));
    cell_of(short_calls<std::string>(element));
    std::printf("\n");
  }

  // For one character, both rivals call memchr. A single text stays in the CPU's cache.
  template <class Element>
  void character_row(const char* name, Element element, char character) {
    std::printf("| %s |", name);
    for (Calls<std::string> calls : {long_calls(element, 1, 1), long_calls(element, kManyTexts, 1),
                                     short_calls<std::string>(element)}) {
      for (auto& each : calls) each.second = character;
      string_cell(calls);
    }
    std::printf("\n");
  }

  static constexpr std::size_t kManyTexts = 20;

 private:
  static constexpr int kLongText = 1'000'000;

  void string_cell(const Calls<std::string>& calls) const {
    std::printf(" %.1f / %.1f |", speedup<std::string>(string_find, calls),
                speedup<std::string>(by_memmem, calls));
  }

  // The pattern is a piece of the text.
  template <class Sequence, class Element>
  std::pair<Sequence, Sequence> call(Element element, int n, int k) {
    Sequence text(n, 0);
    for (auto& each : text) each = static_cast<typename Sequence::value_type>(element(random_()));
    const auto start = text.begin() + static_cast<int>(random_() % (n - k + 1));
    return {text, Sequence(start, start + k)};
  }

  template <class Element>
  Calls<std::string> long_calls(Element element, std::size_t count, int k) {
    Calls<std::string> calls;
    while (calls.size() < count) calls.push_back(call<std::string>(element, kLongText, k));
    return calls;
  }

  template <class Sequence, class Element>
  Calls<Sequence> short_calls(Element element) {
    Calls<Sequence> calls;
    while (calls.size() < 20'000) {
      const auto n = static_cast<int>(10 + random_() % 31);
      calls.push_back(call<Sequence>(element, n, static_cast<int>(1 + random_() % n)));
    }
    return calls;
  }

  // How many times as fast find_all is: the median of the rounds' ratios.
  template <class Sequence>
  double speedup(Search<Sequence> rival, const Calls<Sequence>& calls) const {
    std::vector<std::vector<int>> answers;
    for (const auto& [text, pattern] : calls) answers.push_back(kmp(text, pattern));
    std::vector<double> ratios;
    for (int round = 0; round < rounds_; ++round) {
      const double theirs = seconds<Sequence>(rival, calls, answers);
      ratios.push_back(theirs / seconds<Sequence>(subarray::find_all, calls, answers));
    }
    std::sort(ratios.begin(), ratios.end());
    return ratios[ratios.size() / 2];
  }

  int rounds_;
  std::mt19937_64 random_;
};

}  // namespace

int main(int argc, char** argv) {
  std::string prose;
  if (argc != 3 || !std::getline(std::cin, prose) || prose.empty()) return 2;
  std::size_t at = 0;
  const auto next_of_prose = [&](auto /*random*/) { return prose[at++ % prose.size()]; };
  const auto any_letter = [](auto random) { return 'a' + random % 26; };
  const auto two_letters = [](auto random) { return 'a' + random % 2; };
  const auto one_letter = [](auto /*random*/) { return 'a'; };

  Table table(std::atoi(argv[1]), std::atoi(argv[2]));
  std::puts("\nTimes faster than KMP, for one search in a million elements or many short ones:\n");
  std::puts("| text | k = 10 | k = 1,000 | k = 500,000 | n = 10 to 40 |\n|---|--:|--:|--:|--:|");
  table.kmp_row<std::string>("26 letters", any_letter);
  table.kmp_row<std::string>("Two letters", two_letters);
  table.kmp_row<std::string>("One letter", one_letter);
  table.kmp_row<std::vector<std::int32_t>>("32-bit integers", [](auto random) { return random; });
  table.kmp_row<std::vector<std::int64_t>>("64-bit integers", [](auto random) { return random; });
  table.kmp_row<std::vector<std::int32_t>>("32 bits, all -1", [](auto /*random*/) { return -1; });
  table.kmp_row<std::vector<std::int64_t>>("64 bits, all -1", [](auto /*random*/) { return -1; });
  std::puts("\nTimes faster than std::string::find / than memmem:\n");
  std::puts("| text | k = 10 | k = 1,000 | n = 10 to 40 |\n|---|--:|--:|--:|");
  table.string_row("Made-up prose", next_of_prose);
  table.string_row("Made-up prose, with an absent first letter", next_of_prose, Table::kManyTexts,
                   'Z');
  table.string_row("26 letters", any_letter);
  table.string_row("Two letters", two_letters);
  table.string_row("One letter", one_letter, 1);
  std::puts("\nThe same for one character in made-up prose:\n");
  std::puts("| pattern | 1 text | 20 texts | n = 10 to 40 |\n|---|--:|--:|--:|");
  table.character_row("One common character, e", next_of_prose, 'e');
  table.character_row("One rare character, z", next_of_prose, 'z');
  table.character_row("One absent character, Z", next_of_prose, 'Z');
}
