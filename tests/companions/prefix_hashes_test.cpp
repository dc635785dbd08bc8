#include "companions/prefix_hashes.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "companions/stream_counter.hpp"
#include "support/sequences.hpp"

namespace subarray::detail {
namespace {

using mersenne::kPrime;
using mersenne::Residue;

constexpr Residue kFixedBase = 0x0123'4567'89AB'CDEF;

std::string letters(const Sequence& values) {
  std::string text;
  for (const Value value : values) text += static_cast<char>('a' + value);
  return text;
}

TEST(Mersenne, MultiplyAgreesWithDoublingAndAdding) {
  std::vector<Residue> values{0, 1, (1U << 31) - 1, 1U << 31, kPrime / 2, kPrime - 2, kPrime - 1};
  std::mt19937_64 random(1);
  while (values.size() < 150) values.push_back(random() % kPrime);
  for (const Residue a : values) {
    for (const Residue b : values) {
      Residue product = 0;
      for (int bit = 60; bit >= 0; --bit) product = (2 * product + (b >> bit & 1) * a) % kPrime;
      ASSERT_EQ(mersenne::multiply(a, b), product) << a << " * " << b;
    }
  }
}

TEST(Mersenne, TheBaseVariesUnlessSeeded) {
  setenv("SUBARRAY_HASH_SEED", "1", 1);
  EXPECT_EQ(mersenne::random_base(), mersenne::random_base());
  unsetenv("SUBARRAY_HASH_SEED");
  EXPECT_NE(mersenne::random_base(), mersenne::random_base());
}

TEST(PrefixHashes, AreEqualExactlyForEqualSubstrings) {
  const std::string text = letters(fibonacci(30)) + std::string("\0\0a\xFF\0", 5);
  const PrefixHashes hashes(text, kFixedBase);
  std::vector<std::pair<std::string, Residue>> all;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    for (std::size_t size = 0; at + size <= text.size(); ++size) {
      all.emplace_back(text.substr(at, size), hashes.of(at, size));
    }
  }
  for (const auto& [a, hash_a] : all) {
    for (const auto& [b, hash_b] : all) ASSERT_EQ(hash_a == hash_b, a == b);
  }
}

// From length 2^10 on, these pairs collide modulo 2^64 under every odd base.
TEST(PrefixHashes, TellThueMorseBlocksFromTheirComplements) {
  const PrefixHashes hashes(letters(thue_morse(1 << 18)), kFixedBase);
  for (std::size_t size = 1; size <= 1 << 16; size *= 2) {
    EXPECT_NE(hashes.of(0, size), hashes.of(size, size));
    EXPECT_EQ(hashes.of(0, size), hashes.of(3 * size, size));
  }
}

void expect_count(const Sequence& text, const Sequence& pattern) {
  StreamCounter counter(pattern.size(), kFixedBase);
  for (const char letter : letters(pattern)) counter.add_to_pattern(letter);
  std::size_t most = 0;
  for (const char letter : letters(text)) {
    counter.add_to_text(letter);
    most = std::max(most, counter.progressions());
  }
  ASSERT_EQ(counter.matches(), naive_matches(text, pattern).size())
      << letters(pattern) << " in " << letters(text);
  ASSERT_LE(static_cast<double>(most), 2 * std::sqrt(pattern.size()) + 1);
}

TEST(StreamCounter, CountsLikeTheOracleOnNearlyPeriodicText) {
  Random random(1);
  for (int round = 0; round < 20'000 && !HasFailure(); ++round) {
    const std::size_t size = 1 + below(random, 150);
    Sequence whole = repeated(random_sequence(random, 1 + below(random, 9), 2), size);
    for (std::size_t left = below(random, 4); left > 0; --left) whole[below(random, size)] ^= 1;
    const std::size_t at = below(random, size);
    const Sequence piece = slice(whole, at, 1 + below(random, size - at));
    expect_count(whole, piece);
    expect_count(piece, whole);
  }
}

TEST(StreamCounter, KeepsFewProgressionsOnSelfSimilarText) {
  for (const Sequence& text : {fibonacci(60'000), thue_morse(60'000), Sequence(20'000, 0)}) {
    for (const std::size_t n : Indices{1, 100, 4096, 10'946}) expect_count(text, slice(text, 0, n));
  }
}

}  // namespace
}  // namespace subarray::detail
