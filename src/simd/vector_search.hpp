// Hashing and comparing on vectors of any width. kernel.hpp has the contracts.
#pragma once

#include <algorithm>
#include <array>

#include "../search/rolling_hash.hpp"
#include "vector.hpp"

namespace subarray::detail::generic {

constexpr size_t kMaxLanes = 32;
using Weights = std::array<Value, 2 * kMaxLanes>;

// `count` terms of first, first * ratio, ..., and then zeros.
constexpr Weights geometric(Hash first, Hash ratio, size_t count) {
  Weights weights{};
  for (size_t j = 0; j < count; ++j, first *= ratio) weights[j] = static_cast<Value>(first);
  return weights;
}

// 1/c modulo m. c is odd, so by Euler's theorem c^(m/2) = 1 modulo m.
constexpr Hash kInverse = power(kBase, kModulus / 2 - 1);

// 1, 1/c, 1/c^2, ...
inline constexpr Weights kInversePowers = geometric(1, kInverse, kMaxLanes + 1);
// 2c^31, 2c^30, ..., 2. Lanes hold twice the hash, so that wrapping at 2^16 reduces the hash
// modulo m = 2^15.
inline constexpr Weights kWindowWeights =
    geometric(2 * power(kBase, kMaxLanes - 1), kInverse, kMaxLanes);

template <class Isa>
class Searcher {
 public:
  // With d[i] = a[i+k] - c^k a[i], sliding j times gives
  //   H[i+j] / c^j = H[i] + the sum over t < j of d[i+t] / c^(t+1),
  // so one prefix sum yields a whole vector of hashes, to compare with target / c^j.
  SUBARRAY_STEP void mark_candidates(Span text, Span pattern, Word* words) {
    const size_t k = pattern.size;
    if (is_short(text, pattern)) {
      *words = agreeing</*kByHash=*/true>(text, pattern);
      return;
    }
    const V targets = hash_in_lanes(pattern.data, k) * V::load(&kInversePowers);
    const V leaving_weight = Isa::each_lane(power(kBase, k));
    V hash = hash_in_lanes(text.data, k);
    Word word = 0;
    for (size_t i = 0; i <= text.size - k; i += 2 * kLanes) {
      const V first = slide(text.data + i, k, leaving_weight, hash);
      const V second = slide(text.data + i + kLanes, k, leaving_weight, hash);
      const Word bits = Isa::equal_lanes(first, second, targets);
      word = (word & bits_below(i % kWordBits)) | bits << i % kWordBits;
      words[i / kWordBits] = word;
    }
  }

  SUBARRAY_STEP size_t common_prefix(const Value* a, const Value* b, size_t limit) {
    for (size_t at = 0; at < limit; at += kLanes) {
      const Word different = Isa::bits(~Isa::equal(V::load(a + at), V::load(b + at)));
      if (different != 0) return std::min(at + lowest_bit(different) / sizeof(Value), limit);
    }
    return limit;
  }

  SUBARRAY_STEP void keep_matches(Span text, Span pattern, IndexSet& candidates) {
    const size_t k = pattern.size;
    if (is_short(text, pattern)) {
      candidates.word(0) &= agreeing</*kByHash=*/false>(text, pattern);
      return;
    }
    // The pattern's element to compare first. The one that ruled out the last 64 windows usually
    // rules out the next 64 too.
    size_t turn = 0;
    for (size_t at = 0, count = candidates.word_count(); at < count; ++at) {
      const Value* first = text.data + at * kWordBits;
      Word kept = candidates.word(at);
      // Candidates this dense are compared all at once, an element at a time.
      if (count_bits(kept) > k * kWordBits / (4 * kLanes)) {
        for (size_t left = k; left != 0; --left) {
          kept &= places_of(pattern.data[turn], first + turn);
          if (kept == 0) break;
          if (++turn == k) turn = 0;
        }
      } else {
        for (Word left = kept; left != 0; left &= (left - 1) & kept) {
          const size_t j = common_prefix(first + lowest_bit(left), pattern.data, k);
          // The element that rules out one candidate usually rules out its neighbours too.
          if (j != k) kept &= places_of(pattern.data[j], first + j);
        }
      }
      candidates.word(at) = kept;
    }
  }

 private:
  using V = typename Isa::V;
  static constexpr size_t kLanes = sizeof(V) / sizeof(Value);
  static constexpr Hash kShift = power(kBase, kLanes);  // moves a hash past a whole vector

  // In a short case, each window is summed directly, always in this many terms. Setting up the
  // slide, or mispredicting a loop over k, would cost more than the rest of the case.
  static constexpr size_t kFewTerms = 4;

  static bool is_short(Span text, Span pattern) {
    return pattern.size <= kFewTerms && text.size <= kWordBits;
  }

  // Lane j is 0 if the window at `window + j` agrees with the pattern: in its hash if kByHash, and
  // otherwise in all its elements.
  template <bool kByHash>
  SUBARRAY_STEP V difference(const Value* window, Span pattern) {
    V sum{};
#pragma GCC unroll 4
    for (size_t step = 0; step < kFewTerms; ++step) {
      // Past k, the last element is loaded again, to stay within the padding. Its weight is 0.
      const size_t j = std::min(step, pattern.size - 1);
      const V gap = V::load(window + j) - Isa::each_lane(pattern.data[j]);
      sum = kByHash ? sum + gap * Isa::each_lane(kWindowWeights[kMaxLanes - pattern.size + step])
                    : sum | gap;
    }
    return sum;
  }

  // One bit for each window of a short case, set if its difference() is 0.
  template <bool kByHash>
  SUBARRAY_STEP Word agreeing(Span text, Span pattern) {
    Word word = 0;
    for (size_t i = 0; i <= text.size - pattern.size; i += 2 * kLanes) {
      word |= Isa::equal_lanes(difference<kByHash>(text.data + i, pattern),
                               difference<kByHash>(text.data + i + kLanes, pattern), V{})
              << i;
    }
    return word;
  }

  // The hash of the values in every lane, by Horner's rule on whole vectors.
  SUBARRAY_STEP V hash_in_lanes(const Value* values, size_t size) {
    const size_t head = size % kLanes;
    V terms = V::load(values) * V::load(&kWindowWeights[kMaxLanes - head]);
    for (size_t at = head; at < size; at += kLanes) {
      terms = terms * Isa::each_lane(kShift) +
              V::load(values + at) * V::load(&kWindowWeights[kMaxLanes - kLanes]);
    }
    return Isa::last_lane(Isa::prefix_sums(terms));
  }

  // Returns in lane j the hash of the window at `window + j`, divided by c^j. `hash` comes in as
  // the hash of the window at `window`, and leaves as that of the window at `window + kLanes`.
  SUBARRAY_STEP V slide(const Value* window, size_t k, const V& leaving_weight, V& hash) {
    const V weights = V::load(&kInversePowers[1]);
    const V steps = (V::load(window + k) - V::load(window) * leaving_weight) * (weights + weights);
    const V sums = Isa::prefix_sums(steps);
    const V hashes = hash + (sums - steps);
    hash = (hash + Isa::last_lane(sums)) * Isa::each_lane(kShift);
    return hashes;
  }

  // Bit j is set if values[j] equals `value`, for j < 64.
  SUBARRAY_STEP Word places_of(Value value, const Value* values) {
    Word places = 0;
#pragma GCC unroll 4
    for (size_t at = 0; at < kWordBits; at += 2 * kLanes) {
      places |= Isa::equal_lanes(V::load(values + at), V::load(values + at + kLanes),
                                 Isa::each_lane(value))
                << at;
    }
    return places;
  }
};

}  // namespace subarray::detail::generic
