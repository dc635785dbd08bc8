#include "search/rabin_karp.hpp"

#include <algorithm>
#include <cstddef>

#include "search/rolling_hash.hpp"
#include "support/each_kernel.hpp"
#include "support/sequences.hpp"

namespace subarray::detail {
namespace {

class Search : public EachKernel {
 protected:
  static void expect_oracle(RabinKarp& search, const Sequence& text, const Sequence& pattern) {
    ASSERT_EQ(members(search.find(Padded(text).span(), Padded(pattern).span())),
              naive_matches(text, pattern))
        << testing::PrintToString(text) << testing::PrintToString(pattern);
  }
};
ON_EACH_KERNEL(Search);

// The bits of `code` below its highest set bit. Counting `code` up from 1 thus visits every
// sequence of zeros and ones, shortest first.
Sequence two_letter_sequence(unsigned code) {
  Sequence values;
  for (; code > 1; code /= 2) values.push_back(static_cast<Value>(code % 2));
  return values;
}

TEST_P(Search, AgreesWithTheOracleOnAllShortTwoLetterInputs) {
  RabinKarp search(kernel());
  for (unsigned text = 1; text < 1U << 10 && !HasFailure(); ++text) {
    for (unsigned pattern = 2; pattern < 1U << 10 && pattern < 4 * text; ++pattern) {
      expect_oracle(search, two_letter_sequence(text), two_letter_sequence(pattern));
    }
  }
}

TEST_P(Search, AgreesWithTheOracleAcrossVectorEdges) {
  RabinKarp search(kernel());
  Random random(1);
  for (std::size_t n = 1; n <= 200 && !HasFailure(); ++n) {
    for (std::size_t k = 1; k <= n; ++k) {
      const Sequence text = repeated(random_sequence(random, 1 + below(random, n), 2), n);
      const Sequence window = slice(text, below(random, n - k + 1), k);
      expect_oracle(search, text, window);
      if (k > 1) expect_oracle(search, text, twin(window, below(random, k - 1)));
    }
  }
}

// The answers are right without any hash, so this test takes the hash's candidates away.
TEST_P(Search, VerifiesOnlyTheCandidates) {
  Kernel blind = kernel();
  blind.mark_candidates = [](Span text, Span pattern, Word* words) {
    std::fill_n(words, (text.size - pattern.size) / kWordBits + 1, 0);
  };
  RabinKarp search(blind);
  for (const std::size_t n : Indices{5, 64, 200}) {
    for (std::size_t k = 1; k <= n; ++k) {
      EXPECT_EQ(members(search.find(Padded(Sequence(n, 7)).span(), Padded(Sequence(k, 7)).span())),
                Indices{});
    }
  }
}

// Values that differ only in the top bit give their windows the same hash.
TEST_P(Search, AgreesWithTheOracleOnValuesUpTo65535) {
  const Sequence letters = {0, 255, 32767, 32768, 65535};
  RabinKarp search(kernel());
  Random random(3);
  for (std::size_t round = 0; round < 2000 && !HasFailure(); ++round) {
    const std::size_t k = 1 + below(random, 80);
    Sequence text = repeated(random_sequence(random, 1 + below(random, 9), 5), k + round % 200);
    for (Value& value : text) value = letters[value];
    const Sequence pattern = slice(text, 0, k);
    text[below(random, text.size())] ^= 1U << 15;
    expect_oracle(search, text, pattern);
  }
}

// The two letters are equal modulo m, so the hash hides none of the verifier's mistakes.
TEST_P(Search, AgreesWithTheOracleWhenEveryWindowIsACandidate) {
  RabinKarp search(kernel());
  Random random(6);
  for (int round = 0; round < 3000 && !HasFailure(); ++round) {
    const std::size_t k = 1 + below(random, 150);
    const std::size_t n = k + below(random, 400);
    Sequence text = repeated(random_sequence(random, 1 + below(random, 4), 2), n);
    // Each flaw is followed by a gap that is either short or long.
    for (std::size_t at = below(random, n); at < n;
         at += 1 + below(random, below(random, 2) == 0 ? 4 : 200)) {
      text[at] ^= 1U;
    }
    for (Value& value : text) value = static_cast<Value>(value * kModulus);
    expect_oracle(search, text, slice(text, below(random, n - k + 1), k));
  }
}

// twin() changes two values but keeps the hash of every window that covers both, so true and false
// candidates interleave.
TEST_P(Search, AgreesWithTheOracleOnPeriodicTextWithHiddenFlaws) {
  RabinKarp search(kernel());
  Random random(2);
  for (int round = 0; round < 6000 && !HasFailure(); ++round) {
    const std::size_t k = 2 + below(random, 200);
    const std::size_t n = k + below(random, 600);
    Sequence text = repeated(random_sequence(random, 1 + below(random, 6), 2), n);
    for (std::size_t left = below(random, 5); left > 0; --left) {
      text = twin(text, below(random, n - 1));
    }
    if (below(random, 3) == 0) text[below(random, n)] = 2;
    expect_oracle(search, text, slice(text, below(random, n - k + 1), k));
  }
}

// So many false candidates that the verifier sifts them, with matches before and after it does.
TEST_P(Search, AgreesWithTheOracleAmongDenseFalseCandidatesWithoutAPeriod) {
  RabinKarp search(kernel());
  Random random(5);
  for (int round = 0; round < 450 && !HasFailure(); ++round) {
    const std::size_t k = 5 + below(random, 160);
    Sequence text;
    while (text.size() < 3000) {
      text.insert(text.end(), below(random, below(random, 30) == 0 ? 300 : 12), 0);
      text.insert(text.end(), {32, 96});
    }
    expect_oracle(search, text, Sequence(k, 0));
    expect_oracle(search, text, slice(text, below(random, text.size() - k), k));
  }
}

// Sets the last two of k values so that all k have the given hash.
void aim_hash(Value* window, std::size_t k, Hash target) {
  window[k - 2] = window[k - 1] = 0;
  const Hash missing = (target - hash_of(window, k)) % kModulus;
  window[k - 2] = static_cast<Value>(missing / kBase);
  window[k - 1] = static_cast<Value>(missing % kBase);
}

// False candidates a period apart use up the budget for rereading, and the verifier then rejects a
// whole range of windows at once. That range must stop short of the match.
TEST_P(Search, FindsAMatchWhereARejectedPeriodBreaks) {
  RabinKarp search(kernel());
  Random random(4);
  constexpr std::size_t kK = 1000;
  for (int round = 0; round < 2000 && !HasFailure(); ++round) {
    const Sequence unit = random_sequence(random, 2 + below(random, 4), 2);
    const std::size_t match = 450 + below(random, 10);
    Sequence text = repeated(unit, match);
    const Sequence pattern = repeated(unit, kK);
    text.insert(text.end(), pattern.begin(), pattern.end());
    for (std::size_t periods = 1; periods <= 3; ++periods) {
      aim_hash(&text[periods * unit.size()], kK, hash_of(text.data(), kK));
    }
    aim_hash(&text[match], kK, hash_of(text.data(), kK));
    expect_oracle(search, text, slice(text, match, kK));
  }
}

// The last window is the first that does not repeat an earlier one.
TEST_P(Search, FindsAMatchJustPastRepeatedFalseCandidates) {
  RabinKarp search(kernel());
  constexpr std::size_t kK = 40;
  int collisions = 0;
  for (Value letter = 1; letter <= kMaxValue; ++letter) {
    Sequence text = repeated({0, letter}, 9 + kK);
    text.back() = 0;
    const Hash last = (hash_of(text.data(), kK) - hash_of(&text[9], kK)) % kModulus;
    if (last > kMaxValue) continue;
    text.back() = static_cast<Value>(last);
    expect_oracle(search, text, slice(text, 9, kK));
    ++collisions;
  }
  EXPECT_GT(collisions, 0);
}

TEST_P(Search, AgreesWithTheOracleOnLongRandomInputs) {
  RabinKarp search(kernel());
  Random random(3);
  for (const std::size_t alphabet : Indices{2, 3, 1001}) {
    const Sequence text = random_sequence(random, 200'000, alphabet);
    for (const std::size_t k : Indices{1, 2, 4, 5, 16, 17, 1000, 150'000}) {
      expect_oracle(search, text, slice(text, below(random, text.size() - k), k));
    }
  }
}

}  // namespace
}  // namespace subarray::detail
