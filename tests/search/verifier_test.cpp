// Linear work, shown by counting the elements that the verifier compares.
#include "search/verifier.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>

#include "search/rabin_karp.hpp"
#include "support/each_kernel.hpp"
#include "support/sequences.hpp"

namespace subarray::detail {
namespace {

constexpr std::size_t kN = 40'000;

const Kernel* counted_kernel = nullptr;
Span counted_pattern;
std::size_t compared = 0;
std::size_t table_steps = 0;  // comparisons of the pattern with itself
int sifts = 0;

std::size_t counting_common_prefix(const Value* a, const Value* b, std::size_t limit) {
  const std::size_t length = counted_kernel->common_prefix(a, b, limit);
  compared += std::min(length + 1, limit);
  const std::less_equal<> ordered;
  if (ordered(counted_pattern.data, a) && ordered(a, counted_pattern.data + counted_pattern.size)) {
    ++table_steps;
  }
  return length;
}

void counting_keep_matches(Span text, Span pattern, IndexSet& candidates) {
  ++sifts;
  EXPECT_LE(pattern.size, kFewVectors);  // It takes n * k steps.
  counted_kernel->keep_matches(text, pattern, candidates);
}

class LinearWork : public EachKernel {
 protected:
  // The input must have at least `least_candidates` candidates, or it is too easy to prove
  // anything.
  void expect_linear(const Sequence& text, const Sequence& pattern, std::size_t least_candidates) {
    const Padded padded_text(text);
    const Padded padded_pattern(pattern);
    IndexSet windows;
    windows.assign(text.size() - pattern.size() + 1, [&](Word* words) {
      kernel().mark_candidates(padded_text.span(), padded_pattern.span(), words);
    });
    EXPECT_GE(members(windows).size(), least_candidates);

    Kernel counting = kernel();
    counting.common_prefix = counting_common_prefix;
    if (counting.keep_matches != nullptr) counting.keep_matches = counting_keep_matches;
    counted_kernel = &kernel();
    counted_pattern = padded_pattern.span();
    compared = 0;
    table_steps = 0;
    sifts = 0;
    EXPECT_EQ(members(RabinKarp(counting).find(padded_text.span(), padded_pattern.span())),
              naive_matches(text, pattern));
    EXPECT_GT(compared, 0U);
    EXPECT_LE(sifts, 1);
    EXPECT_LE(compared, 20 * text.size() + 2 * pattern.size()) << "k = " << pattern.size();
  }
};
ON_EACH_KERNEL(LinearWork);

TEST_P(LinearWork, OnAllEqualAndPeriodicText) {
  Random random(1);
  for (const std::size_t period : Indices{1, 2, 7, 100}) {
    const Sequence text = repeated(random_sequence(random, period, 1001), kN);
    for (const std::size_t k : Indices{17, 1000, kN / 2}) {
      expect_linear(text, slice(text, 0, k), (kN - k) / period);
    }
  }
}

TEST_P(LinearWork, AMidSizedPatternIsSiftedOnlyIfItsCandidatesHaveNoPeriod) {
  for (const std::size_t k : Indices{17, 41, kFewVectors}) {
    const Sequence periodic = repeated({0, 0, 1}, kN);
    for (const Sequence& pattern : {slice(periodic, 0, k), twin(slice(periodic, 0, k), k - 3)}) {
      expect_linear(periodic, pattern, (kN - k) / 3);
      EXPECT_EQ(sifts, 0);
      EXPECT_LE(compared, 2 * kN);
    }
    const Sequence aperiodic = fibonacci(kN);
    expect_linear(aperiodic, slice(aperiodic, 0, k), kN / k / 4);
    EXPECT_EQ(sifts, kernel().keep_matches == nullptr ? 0 : 1);
  }
}

TEST_P(LinearWork, OnFibonacciAndThueMorseText) {
  for (const Sequence& text : {fibonacci(kN), thue_morse(kN)}) {
    for (const std::size_t k : Indices{17, 64, 987, 4096}) {
      expect_linear(text, slice(text, 0, k), kN / k / 4);
    }
  }
}

TEST_P(LinearWork, TheTableIsBuiltOnlyWhenRereadingWouldCostTooMuch) {
  const Sequence sparse = thue_morse(kN);
  expect_linear(sparse, slice(sparse, 0, kN / 2), 100);
  EXPECT_EQ(table_steps, 0U);

  // Every third window matches for thousands of elements, and one collision breaks the period.
  Sequence dense = repeated({1, 2, 3}, kN);
  const Sequence pattern = slice(dense, 0, kN / 4);
  dense = twin(dense, kN / 8);
  expect_linear(dense, pattern, kN / 8);
  EXPECT_GT(table_steps, 0U);
}

TEST_P(LinearWork, OnEvenlySpacedCollisionsThatDifferEarlyMidwayAndLate) {
  constexpr std::size_t kK = 10'000;
  for (const Sequence& unit : {Sequence{5}, Sequence{1, 2, 3}}) {
    const Sequence text = repeated(unit, kN);
    for (const std::size_t at : Indices{0, kK / 2, kK - 2}) {
      expect_linear(text, twin(slice(text, 0, kK), at), (kN - kK) / unit.size());
    }
  }
}

// Changes that keep the hash break the text's period, so that no two stretches of candidates are
// alike.
TEST_P(LinearWork, OnUnevenlySpacedCollisionsThatDifferEarlyMidwayAndLate) {
  constexpr std::size_t kK = 4000;
  Random random(2);
  for (const std::size_t gap : Indices{10, 300, kK}) {
    Sequence text(kN, 5);
    for (std::size_t at = gap; at + 1 < kN; at += 2 + gap / 2 + below(random, gap)) {
      text[at] += 32;
      text[at + 1] += 96;
    }
    expect_linear(text, Sequence(kK, 5), kN / 2);
    for (const std::size_t at : Indices{0, kK / 2, kK - 2}) {
      expect_linear(text, twin(Sequence(kK, 5), at), kN / 2);
    }
  }
}

TEST_P(LinearWork, TheZTableFollowsItsDefinition) {
  for (const Sequence& pattern : {fibonacci(300), thue_morse(300), Sequence(300, 1)}) {
    const Padded padded(pattern);
    ZTable z_table(kernel(), padded.span());
    for (std::size_t shift = 1; shift < pattern.size(); ++shift) {
      std::size_t length = 0;
      while (shift + length < pattern.size() && pattern[length] == pattern[shift + length]) {
        ++length;
      }
      ASSERT_EQ(z_table.at(shift), length);
    }
  }
  EXPECT_EQ(ZTable(kernel(), Padded(Sequence(100'000, 1)).span()).at(1), 99'999U);
}

}  // namespace
}  // namespace subarray::detail
