// The length of the longest common subsequence of two lines.
#include <cstddef>
#include <string>
#include <vector>

#include "companions/filter.hpp"
#include "simd/index_set.hpp"

namespace {

using namespace subarray::detail;

constexpr std::size_t kLongest = 100'000;

// The usual table has a column for each letter of a, and a row for each letter of b. Along a row,
// the value either stays flat or steps up by 1, so `flat` holds a whole row in one bit per column.
// In the next row, each step moves left to the first column of the flat run before it that matches
// the new letter of b, if there is one. A match in the last flat run adds a step. The carries of
// one long addition do this for all runs at once. O(|a| |b| / 64) time, O(|a|) memory.
std::size_t lcs_length(const std::string& a, const std::string& b) {
  const std::size_t words = a.size() / kWordBits + 1;
  // For each byte, a bit for each place where a has it.
  std::vector<std::vector<Word>> places(256, std::vector<Word>(words));
  for (std::size_t at = 0; at < a.size(); ++at) {
    places[static_cast<unsigned char>(a[at])][at / kWordBits] |= Word{1} << at % kWordBits;
  }
  std::vector<Word> flat(words, ~Word{0});
  for (const char letter : b) {
    const std::vector<Word>& matches = places[static_cast<unsigned char>(letter)];
    Word carry = 0;
    for (std::size_t at = 0; at < words; ++at) {
      const Word flat_matches = flat[at] & matches[at];
      const Word sum = flat[at] + flat_matches + carry;
      carry = (flat_matches | (flat[at] & ~sum)) >> (kWordBits - 1);
      flat[at] = sum | (flat[at] & ~matches[at]);
    }
  }
  std::size_t length = 0;
  for (const Word word : flat) length += count_bits(~word);
  return length;
}

void solve(FieldReader& fields, Output& output) {
  const std::string a = fields.line("the first string", 0, kLongest);
  const std::string b = fields.line("the second string", 0, kLongest);
  output.write(std::to_string(lcs_length(a, b)) + "\n");
}

}  // namespace

int main(int argc, char** argv) { return run_filter("lcs", "two lines", argc, argv, solve); }
