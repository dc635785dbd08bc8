// The byte offset of every occurrence of a pattern in a text, by the solver's Rabin-Karp.
#include <cstddef>

#include "io/answer.hpp"
#include "io/filter.hpp"
#include "search/rabin_karp.hpp"
#include "simd/portable.hpp"

namespace {

using namespace subarray;

constexpr std::size_t kLongest = 100'000'000;

void solve(FieldReader& fields, Output& output) {
  const Values text = to_values(fields.line("the text", 0, kLongest));
  const Values pattern = to_values(fields.line("the pattern", 1, kLongest));
  RabinKarp search(portable::kKernel);  // The others would crowd the comments out of the bundle.
  write_answer(search.find(text.span(), pattern.span()), output);
}

}  // namespace

int main(int argc, char** argv) {
  return run_filter("find_text", "a text line, then a pattern line", argc, argv, solve);
}
