// Codeforces gym 101466E: the longest prefix of a pattern that occurs at least c times in a text.
#include <cstddef>
#include <cstdint>
#include <string>

#include "companions/filter.hpp"
#include "search/rabin_karp.hpp"
#include "simd/dispatch.hpp"

namespace {

using namespace subarray::detail;

constexpr std::size_t kLongest = 100'000;

// A prefix occurs wherever a longer one does, so binary search applies. O((n + k) log k).
std::size_t longest_frequent_prefix(Span text, Span pattern, std::uint64_t wanted) {
  RabinKarp search(*find_kernel(""));
  std::size_t frequent = 0;             // Prefixes up to this length occur often enough.
  std::size_t rare = pattern.size + 1;  // Prefixes from this length on do not.
  while (rare - frequent > 1) {
    const std::size_t length = (frequent + rare) / 2;
    const IndexSet& matches = search.find(text, {pattern.data, length});
    std::size_t count = 0;
    for (std::size_t at = 0; at < matches.word_count(); ++at) count += count_bits(matches.word(at));
    if (count >= wanted) {
      frequent = length;
    } else {
      rare = length;
    }
  }
  return frequent;
}

void solve(FieldReader& fields, Output& output) {
  const Values text = to_values(fields.line("the text", 0, kLongest));
  const std::string pattern = fields.line("the pattern", 1, kLongest);
  const auto wanted = static_cast<std::uint64_t>(fields.number("the count", 0, kLargestNumber));
  const std::size_t length =
      longest_frequent_prefix(text.span(), to_values(pattern).span(), wanted);
  output.write(length == 0 ? "IMPOSSIBLE\n" : pattern.substr(0, length) + "\n");
}

}  // namespace

int main(int argc, char** argv) {
  return run_filter("text_editor", "a text line, a pattern line, a count", argc, argv, solve);
}
