// Codeforces 271D: the number of distinct substrings with at most k bad letters.
#include <cstddef>
#include <cstdint>
#include <string>
#include <unordered_set>
#include <vector>

#include "companions/filter.hpp"
#include "companions/prefix_hashes.hpp"

namespace {

using namespace subarray::detail;

constexpr std::size_t kLongest = 1500;

// O(n^2) expected time. Substrings of different lengths cannot be equal, so each length gets its
// own set of hashes, and only one set is in memory at a time.
//
// Equal hashes are trusted. There are fewer than (n - L + 1)^2 / 2 pairs of substrings of length L,
// and the random base makes a pair collide with a probability below L / 2^61. For n = 1500, that
// adds up to less than 10^-7 over all lengths.
std::size_t count_good(const std::string& text, const std::string& is_good, std::int64_t most_bad) {
  std::vector<int> bad_before{0};
  for (const char letter : text) {
    const bool is_bad = is_good[static_cast<std::size_t>(letter - 'a')] == '0';
    bad_before.push_back(bad_before.back() + (is_bad ? 1 : 0));
  }
  const PrefixHashes hashes(text, mersenne::random_base());
  std::size_t count = 0;
  for (std::size_t length = 1; length <= text.size(); ++length) {
    std::unordered_set<mersenne::Residue> seen(text.size());
    for (std::size_t at = 0; at + length <= text.size(); ++at) {
      if (bad_before[at + length] - bad_before[at] <= most_bad) seen.insert(hashes.of(at, length));
    }
    count += seen.size();
  }
  return count;
}

void solve(FieldReader& fields, Output& output) {
  const std::string text = fields.word("the string", FieldReader::kLowercase, 1, kLongest);
  const std::string is_good = fields.word("the row of digits", {'0', '1'}, 26, 26);
  const std::int64_t most_bad = fields.number("k", 0, kLargestNumber);
  output.write(std::to_string(count_good(text, is_good, most_bad)) + "\n");
}

}  // namespace

int main(int argc, char** argv) {
  return run_filter("good_substrings", "a lowercase string, 26 digits (1 marks a good letter), k",
                    argc, argv, solve);
}
