// Codeforces 1553B: can t be spelled by walking right and then left along s?
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>

#include "companions/filter.hpp"
#include "companions/prefix_hashes.hpp"

namespace {

using namespace subarray::detail;

constexpr std::size_t kLongestS = 500;
constexpr std::size_t kLongestT = 100'000;

// Tries every walk that spells `right` letters, ending on s[turn], and then spells the other `left`
// letters of t leftward from s[turn - 1]. O(|s|^2 + |t|).
//
// Equal hashes are trusted. There are at most 500 * 501 / 2 walks, with two comparisons each. With
// the random base, one is wrong with a probability below 500 / 2^61, which adds up to less than
// 10^-10.
bool can_spell(const std::string& s, const std::string& t, mersenne::Residue base) {
  const PrefixHashes rightward(s, base);
  const PrefixHashes leftward(std::string(s.rbegin(), s.rend()), base);
  const PrefixHashes wanted(t, base);
  for (std::size_t turn = 0; turn < s.size(); ++turn) {
    for (std::size_t right = 1; right <= std::min(turn + 1, t.size()); ++right) {
      const std::size_t left = t.size() - right;
      if (left <= turn && rightward.of(turn + 1 - right, right) == wanted.of(0, right) &&
          leftward.of(s.size() - turn, left) == wanted.of(right, left)) {
        return true;
      }
    }
  }
  return false;
}

void solve(FieldReader& fields, Output& output) {
  const std::int64_t queries = fields.number("q", 0, kLargestNumber);
  if (queries > 0) fields.finish_line("q");
  const mersenne::Residue base = mersenne::random_base();
  for (std::int64_t query = 0; query < queries; ++query) {
    const std::string s = fields.line("s", 1, kLongestS);
    const std::string t = fields.line("t", 1, kLongestT);
    output.write(can_spell(s, t, base) ? "YES\n" : "NO\n");
  }
}

}  // namespace

int main(int argc, char** argv) {
  return run_filter("reverse_string", "q, then q pairs of lines s and t", argc, argv, solve);
}
