#include <algorithm>
#include <cstddef>
#include <iterator>
#include <string>
#include <tuple>
#include <vector>

#include "search/rolling_hash.hpp"
#include "search/short_verifier.hpp"
#include "support/each_kernel.hpp"
#include "support/sequences.hpp"

namespace subarray::detail {
namespace {

using Kernels = EachKernel;
ON_EACH_KERNEL(Kernels);

// Bytes taken, values, line ends.
using Parse = std::tuple<std::size_t, Sequence, std::vector<LineEnd>>;

Parse parse_by_contract(const std::string& bytes) {
  Sequence values;
  std::vector<LineEnd> line_ends;
  std::size_t at = 0;
  while (at < bytes.size()) {
    if (is_space(bytes[at])) {
      if (bytes[at] == '\r' || (bytes[at] == '\n' && (at == 0 || bytes[at - 1] != '\r'))) {
        line_ends.push_back(static_cast<LineEnd>(values.size()));
      }
      ++at;
      continue;
    }
    const std::size_t end = bytes.find_first_not_of("0123456789", at);
    if (end == std::string::npos || end - at > 4 || !is_space(bytes[end])) break;
    const int value = std::stoi(bytes.substr(at, end - at));
    if (value > 1000) break;
    values.push_back(static_cast<Value>(value));
    at = end;
  }
  return {at, values, line_ends};
}

// Runs the kernel with no more padding than it is promised, and with digits in that padding.
void expect_contract(const Kernel& kernel, const std::string& bytes) {
  const Parse expected = parse_by_contract(bytes);
  const std::string padded =
      std::string(kBytePadding - 1, '7') + ' ' + bytes + '\0' + std::string(kBytePadding, '7');
  const std::vector<char> exact(padded.begin(), padded.end());
  Sequence values(std::get<1>(expected).size() + kValuePadding);
  std::vector<LineEnd> line_ends(std::get<2>(expected).size() + kLineEndPadding);
  const Parsed parsed = kernel.parse(&exact[kBytePadding], values.data(), line_ends.data());
  values.resize(parsed.values);
  line_ends.resize(parsed.line_breaks);
  ASSERT_EQ(Parse(parsed.bytes, values, line_ends), expected) << testing::PrintToString(bytes);
}

TEST_P(Kernels, ParseTakesExactlyTheNumbersUpTo1000) {
  for (int number = 0; number < 11'000 && !HasFailure(); ++number) {
    const std::string blanks(static_cast<std::size_t>(number % 67), ' ');
    // 64 spaces follow, since a vector kernel leaves the input's last block to the portable kernel.
    expect_contract(kernel(), blanks + std::to_string(number) + " 0" + std::to_string(number) +
                                  "\n" + std::string(64, ' '));
  }
}

TEST_P(Kernels, ParseTreatsEveryByteAlikeAtEveryOffset) {
  std::string clean;
  while (clean.size() < 195) clean += "7 1000 23\r\n456\t";
  for (std::size_t at = 0; at < 135 && !HasFailure(); ++at) {
    for (int byte = 0; byte < 256; ++byte) {
      expect_contract(kernel(), clean.substr(0, at) + static_cast<char>(byte) + clean.substr(at));
    }
  }
}

TEST_P(Kernels, ParseStopsAtALongNumberAtEveryOffset) {
  for (const char* number : {"00000", "10000", "010000", "1001"}) {
    for (std::size_t blanks = 0; blanks < 135; ++blanks) {
      expect_contract(kernel(), std::string(blanks, ' ') + number + std::string(130, ' '));
    }
  }
  expect_contract(kernel(), "1 " + std::string(200, '0') + " 1 ");
}

TEST_P(Kernels, ParseFollowsRandomWhitespace) {
  Random random(1);
  for (int round = 0; round < 3000 && !HasFailure(); ++round) {
    std::string bytes;
    for (std::size_t left = below(random, 200); left > 0; --left) {
      if (below(random, 2) == 0) bytes += std::to_string(below(random, 1001) >> below(random, 10));
      bytes += "  \n\n\r\t\v\f"[below(random, 8)];
    }
    expect_contract(kernel(), bytes);
  }
}

#if defined(SUBARRAY_SSE4) || defined(SUBARRAY_NEON)
#ifdef SUBARRAY_SSE4
using Narrow = sse4::Isa;
#else
using Narrow = neon::Isa;
#endif

Word stops_in_block(const char* bytes) {
  Sequence values(kWordBits);
  generic::Parser<Narrow> last;
  return generic::Parser<Narrow>::store_numbers(bytes, values.data(), last).stops;
}

// A needless stop changes no answer, but leaves the rest of a buffer to the portable kernel.
TEST(NumberStep, StopsOnlyForANumberOver1000WhateverFollowsIt) {
  if (supported_kernels().size() == 1) GTEST_SKIP();
  for (int number = 0; number <= 1001; ++number) {
    for (const std::string before : {"", " "}) {
      for (const char* after : {" 9 ", "  9 ", "\r\n99 ", "   "}) {
        const std::string bytes =
            "999 " + before + std::to_string(number) + after + std::string(kWordBits, ' ');
        ASSERT_EQ(stops_in_block(&bytes[4]) != 0, number > 1000) << bytes;
      }
    }
  }
}
#endif

// The statement's formula, with none of the solver's arithmetic.
std::size_t formula_hash(const Value* window, std::size_t k) {
  std::size_t sum = 0;
  std::size_t weight = 1;
  for (std::size_t j = k; j-- > 0; weight = weight * 1021 % 32768) sum += window[j] * weight;
  return sum % 32768;
}

void expect_formula(const Kernel& kernel, const Sequence& text, const Sequence& pattern) {
  const std::size_t k = pattern.size();
  const std::size_t target = formula_hash(pattern.data(), k);
  std::vector<Word> words((text.size() - k) / kWordBits + 1);
  kernel.mark_candidates(Padded(text).span(), Padded(pattern).span(), words.data());
  for (std::size_t i = 0; i + k <= text.size(); ++i) {
    ASSERT_EQ((words[i / kWordBits] >> i % kWordBits & 1) != 0, formula_hash(&text[i], k) == target)
        << "n = " << text.size() << ", k = " << k << ", window " << i;
  }
}

TEST_P(Kernels, CandidatesAreTheWindowsThatTheFormulaPicks) {
  Random random(2);
  for (std::size_t n = 1; n <= 140 && !HasFailure(); ++n) {
    for (std::size_t k = 1; k <= n; ++k) {
      const Sequence text = repeated(random_sequence(random, 1 + below(random, n), 900), n);
      const Sequence window = slice(text, below(random, n - k + 1), k);
      expect_formula(kernel(), text, k == 1 ? window : twin(window, below(random, k - 1)));
    }
  }
}

TEST_P(Kernels, CandidatesIncludeChanceCollisions) {
  Random random(3);
  const Sequence text = random_sequence(random, 300'000, 1001);
  for (const std::size_t k : Indices{2, 5, 33}) expect_formula(kernel(), text, slice(text, 9, k));
  expect_formula(kernel(), slice(text, 0, 70'200), slice(text, 77, 70'001));
}

TEST_P(Kernels, CommonPrefixStopsAtTheDifferenceOrTheLimit) {
  for (std::size_t limit = 0; limit <= 100; ++limit) {
    for (std::size_t at = 0; at <= limit + 2; ++at) {
      const Sequence a(limit + kValuePadding, 5);
      Sequence b = a;
      b[at] = at % 2 == 0 ? 6 : 5 + 256;
      ASSERT_EQ(kernel().common_prefix(a.data(), b.data(), limit), std::min(at, limit));
    }
  }
}

TEST_P(Kernels, KeepMatchesRemovesExactlyTheCandidatesThatDiffer) {
  const auto keep_matches =
      kernel().keep_matches != nullptr ? kernel().keep_matches : verify_short<64>;
  Random random(4);
  for (int round = 0; round < 4000; ++round) {
    const std::size_t k = 1 + below(random, round % 2 == 0 ? 5 : 64);
    Sequence text =
        repeated(random_sequence(random, 1 + below(random, 12), 2), k + below(random, 200));
    text[below(random, text.size())] = 256;
    const Sequence pattern = slice(text, below(random, text.size() - k + 1), k);
    IndexSet windows;
    windows.assign(text.size() - k + 1, [&](Word* words) {
      for (std::size_t at = 0; at < windows.word_count(); ++at) {
        words[at] = ~Word{0};
        for (std::size_t left = below(random, 4); left > 0; --left)
          words[at] &= Word{random()} << 32 | random();
      }
    });
    const Indices candidates = members(windows);
    const Indices matches = naive_matches(text, pattern);
    Indices expected;
    std::set_intersection(candidates.begin(), candidates.end(), matches.begin(), matches.end(),
                          std::back_inserter(expected));
    keep_matches(Padded(text).span(), Padded(pattern).span(), windows);
    ASSERT_EQ(members(windows), expected) << "round " << round;
  }
}

TEST(Dispatch, PicksTheFastestUnlessNamed) {
  EXPECT_EQ(find_kernel(""), supported_kernels().back());
  EXPECT_EQ(find_kernel("portable"), &portable::kKernel);
  EXPECT_EQ(find_kernel("sse9"), nullptr);
}

}  // namespace
}  // namespace subarray::detail
