// The AVX-512 kernel: 64 bytes or 32 values a step. kernel.hpp has the contracts.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "simd/x86.hpp"

#ifdef SUBARRAY_X86

// GCC 12 takes the don't-care operands inside its own intrinsics for uninitialised variables.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

namespace subarray::avx512 {

using Vector = __m512i;

inline constexpr std::size_t kLanes = 32;

SUBARRAY_AVX512 Vector load(const void* from) { return _mm512_loadu_si512(from); }
SUBARRAY_AVX512 Vector each_byte(char byte) { return _mm512_set1_epi8(byte); }
SUBARRAY_AVX512 Vector each_lane(Hash value) {
  return _mm512_set1_epi16(static_cast<short>(value));
}
SUBARRAY_AVX512 Vector table(const std::array<char, 16>& entries) {
  return _mm512_broadcast_i32x4(_mm_loadu_si128(reinterpret_cast<const __m128i*>(entries.data())));
}
SUBARRAY_AVX512 Vector add(Vector a, Vector b) { return _mm512_add_epi16(a, b); }
SUBARRAY_AVX512 Vector subtract(Vector a, Vector b) { return _mm512_sub_epi16(a, b); }
SUBARRAY_AVX512 Vector multiply(Vector a, Vector b) { return _mm512_mullo_epi16(a, b); }

// Those of `where` that have a digit `back` bytes earlier. Bytes above '9' pass too, which is
// harmless: they stop the parse before any number that they could spoil.
SUBARRAY_AVX512 Word with_digit(Word where, const char* at, int back) {
  return _mm512_mask_cmpge_epi8_mask(where, load(at - back), each_byte('0'));
}

// The two digits before each byte as a number in 0..99; a digit outside its mask counts as 0.
SUBARRAY_AVX512 Vector two_digits(const char* at, Word units, Word tens) {
  return _mm512_add_epi8(_mm512_maskz_sub_epi8(units, load(at - 1), each_byte('0')),
                         _mm512_maskz_shuffle_epi8(tens, table(x86::kTimesTen), load(at - 2)));
}

// Stores the numbers that end in the 64 bytes at `at`, and says what else is there.
SUBARRAY_AVX512 x86::Block parse_block(const char* at, Value* values) {
  const Vector bytes = load(at);
  const Word below_digits = _mm512_cmplt_epi8_mask(bytes, each_byte('0'));
  const Word ends = with_digit(below_digits, at, 1);
  const Word has_two = with_digit(ends, at, 2);
  const Word has_three = with_digit(has_two, at, 3);
  const Word has_four = with_digit(has_three, at, 4);
  const Vector low = two_digits(at, ends, has_two);
  const Vector high = two_digits(at - 2, has_three, has_four);

  // Ends are never adjacent, so each pair of bytes yields at most one 16-bit number.
  const Vector numbers =
      add(_mm512_maddubs_epi16(low, each_byte(1)), _mm512_maddubs_epi16(high, each_byte(100)));
  const auto used = static_cast<__mmask32>(_pext_u64(ends | ends >> 1, 0x5555555555555555));
  _mm512_storeu_si512(values, _mm512_maskz_compress_epi16(used, numbers));

  const Vector hundreds_rounded_up = _mm512_add_epi8(high, _mm512_min_epu8(low, each_byte(1)));
  const Word too_large = _mm512_cmpgt_epi8_mask(hundreds_rounded_up, each_byte(kMaxValue / 100));
  const Word stops =
      too_large | with_digit(has_four, at, 5) | _mm512_cmpgt_epi8_mask(bytes, each_byte('9'));
  const Word rare = _mm512_mask_cmpneq_epi8_mask(below_digits, bytes, each_byte(' '));
  if ((stops | rare) == 0) return {ends, 0, 0};

  const Vector spaces = _mm512_shuffle_epi8(table(x86::kSpaces), bytes);
  const Word not_after_cr = _mm512_cmpneq_epi8_mask(load(at - 1), each_byte('\r'));
  return {ends,
          _mm512_cmpeq_epi8_mask(bytes, each_byte('\r')) |
              _mm512_mask_cmpeq_epi8_mask(not_after_cr, bytes, each_byte('\n')),
          stops | _mm512_mask_cmpneq_epi8_mask(rare, bytes, spaces)};
}

[[gnu::flatten]] SUBARRAY_AVX512 Parsed parse(const char* bytes, Value* values,
                                              LineEnd* line_ends) {
  Parsed parsed;
  for (;;) {
    const x86::Block block = parse_block(bytes + parsed.bytes, values + parsed.values);
    if (!x86::take(block, sizeof(Vector), bytes, line_ends, parsed)) return parsed;
  }
}

// Lane j becomes the sum of lanes 0 to j: within groups of four lanes, then across the groups.
SUBARRAY_AVX512 Vector prefix_sums(Vector sums) {
  const Vector zero = _mm512_setzero_si512();
  sums = add(sums, _mm512_slli_epi64(sums, 16));
  sums = add(sums, _mm512_slli_epi64(sums, 32));
  const Vector own = _mm512_shufflehi_epi16(_mm512_shufflelo_epi16(sums, 0xFF), 0xFF);
  Vector totals = add(own, _mm512_alignr_epi64(own, zero, 7));
  totals = add(totals, _mm512_alignr_epi64(totals, zero, 6));
  totals = add(totals, _mm512_alignr_epi64(totals, zero, 4));
  return add(subtract(sums, own), totals);
}

SUBARRAY_AVX512 Vector last_lane(Vector lanes) {
  return _mm512_permutexvar_epi16(each_lane(kLanes - 1), lanes);
}

// hash_of(values, size) in every lane, by Horner's rule on whole vectors.
SUBARRAY_AVX512 Vector hash_in_lanes(const Value* values, std::size_t size) {
  const std::size_t head = size % kLanes;
  Vector terms = multiply(load(values), load(x86::window_weights(head)));
  for (std::size_t at = head; at < size; at += kLanes) {
    terms = add(multiply(terms, each_lane(x86::kPowers[kLanes])),
                multiply(load(values + at), load(x86::window_weights(kLanes))));
  }
  return last_lane(prefix_sums(terms));
}

SUBARRAY_AVX512 void mark_candidates(Span text, Span pattern, Word* words) {
  const std::size_t k = pattern.size;
  const Vector target = hash_in_lanes(pattern.data, k);
  const Vector leaving_weight = each_lane(x86::leaving_weight(k));
  Vector first_hash = hash_in_lanes(text.data, k);
  Word word = 0;
  for (std::size_t i = 0; i <= text.size - k; i += kLanes) {
    const Value* window = text.data + i;
    const Vector changes = subtract(load(window + k), multiply(load(window), leaving_weight));
    const Vector steps = multiply(changes, load(x86::kInversePowers.data()));
    const Vector sums = prefix_sums(steps);
    const Vector hashes =
        multiply(add(first_hash, subtract(sums, steps)), load(x86::kPowers.data()));
    first_hash = multiply(add(first_hash, last_lane(sums)), each_lane(x86::kPowers[kLanes]));
    const Word bits = _mm512_testn_epi16_mask(subtract(hashes, target), each_lane(kModulus - 1));
    word = i % kWordBits == 0 ? bits : word | bits << kLanes;
    words[i / kWordBits] = word;
  }
}

SUBARRAY_AVX512 std::size_t common_prefix(const Value* a, const Value* b, std::size_t limit) {
  for (std::size_t at = 0; at < limit; at += kLanes) {
    const Word different = _mm512_cmpneq_epi16_mask(load(a + at), load(b + at));
    if (different != 0) return std::min(at + lowest_bit(different), limit);
  }
  return limit;
}

inline constexpr Kernel kKernel{"avx512", parse, mark_candidates, common_prefix};

}  // namespace subarray::avx512

#pragma GCC diagnostic pop
#endif
