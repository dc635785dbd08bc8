// CCPC 2022 Mianyang K: count a pattern's occurrences with too little memory for either string.
#include <cstddef>
#include <cstdint>
#include <string>

#include "companions/filter.hpp"
#include "companions/stream_counter.hpp"

namespace {

using namespace subarray::detail;

constexpr std::int64_t kLongest = 10'000'000;

void solve(FieldReader& fields, Output& output) {
  const auto n = static_cast<std::size_t>(fields.number("n", 1, kLongest));
  const auto m = static_cast<std::size_t>(fields.number("m", 0, kLongest));
  StreamCounter counter(n, mersenne::random_base());
  fields.word("the pattern", FieldReader::kLowercase, n, n,
              [&](char letter) { counter.add_to_pattern(letter); });
  fields.word("the text", FieldReader::kLowercase, m, m,
              [&](char letter) { counter.add_to_text(letter); });
  output.write(std::to_string(counter.matches()) + "\n");
}

}  // namespace

int main(int argc, char** argv) {
  return run_filter("stream_count", "n m, a pattern of n lowercase letters, a text of m", argc,
                    argv, solve);
}
