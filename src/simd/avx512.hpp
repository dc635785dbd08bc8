// The primitives of vector.hpp in AVX-512: 64 bytes or 32 values a step.
#pragma once

#include "sse4.hpp"

#ifdef SUBARRAY_AVX_KERNELS

namespace subarray::detail::avx512 {

using Raw [[gnu::vector_size(64)]] = long long;
using Lanes [[gnu::vector_size(64)]] = Value;

// Some intrinsics are used in their maskz form with a full mask, because the plain form draws a
// warning from inside GCC 12's own header.
struct Isa {
  using V = generic::Vector<Raw, Lanes>;
  using Mask = Word;
  using In = V::In;

  SUBARRAY_AVX512 V each_lane(Hash value) { return {_mm512_set1_epi16(static_cast<short>(value))}; }
  SUBARRAY_AVX512 Mask greater(In a, In b) { return _mm512_cmpgt_epi8_mask(a.raw, b.raw); }
  SUBARRAY_AVX512 Mask equal(In a, In b) { return _mm512_cmpeq_epi8_mask(a.raw, b.raw); }
  static Word bits(Mask mask) { return mask; }
  SUBARRAY_AVX512 V look_up(const generic::Table& table, In v) {
    return {_mm512_shuffle_epi8(
        _mm512_maskz_broadcast_i32x4(0xFFFF, sse4::Vector::load(&table).raw), v.raw)};
  }

  // j in lane j.
  SUBARRAY_AVX512 V places() {
    return {Raw(Lanes{0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 12, 13, 14, 15,
                      16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31})};
  }
  // First sums within groups of four lanes. Then, as the groups double in size, every second group
  // adds the total of the one before it.
  SUBARRAY_AVX512 V prefix_sums(V sums) {
    sums = sums + V{_mm512_maskz_slli_epi64(0xFF, sums.raw, 16)};
    sums = sums + V{_mm512_maskz_slli_epi64(0xFF, sums.raw, 32)};
#pragma GCC unroll 3
    for (unsigned size = 4; size < 32; size *= 2) {
      const __mmask32 second_groups = ~0U / ((1U << size) + 1) << size;
      const V before = (places() | each_lane(size - 1)) - each_lane(size);
      sums = sums + V{_mm512_maskz_permutexvar_epi16(second_groups, before.raw, sums.raw)};
    }
    return sums;
  }
  SUBARRAY_AVX512 V last_lane(In v) { return {_mm512_permutexvar_epi16(each_lane(31).raw, v.raw)}; }
  SUBARRAY_AVX512 Word equal_lanes(In a, In b, In to) {
    return _mm512_cmpeq_epi16_mask(a.raw, to.raw) | Word{_mm512_cmpeq_epi16_mask(b.raw, to.raw)}
                                                        << 32;
  }

  template <auto kStep, class Result, class... Parts>
  [[gnu::flatten]] SUBARRAY_AVX512 Result run(Parts... parts) {
    return kStep(parts...);
  }
};

inline constexpr generic::Table kTimesTen{0, 10, 20, 30, 40, 50, 60, 70, 80, 90};

// Replaces Parser::store_numbers, which is why Isa lacks the primitives that only that function
// uses. AVX-512 has mask registers and can shift across a whole vector, so this needs fewer loads.
class Numbers : Isa {
 public:
  SUBARRAY_AVX512 generic::Block store_numbers(const char* at, Value* values, Numbers& last) {
    const Raw nine = _mm512_set1_epi8(9);
    const Word digits = _mm512_cmple_epu8_mask(less_zero(at), nine);
    const Word after_digits = _mm512_cmple_epu8_mask(less_zero(at - 1), nine);
    const Word ends = _kandn_mask64(digits, after_digits);
    const Word has_two = _mm512_mask_cmple_epu8_mask(ends, less_zero(at - 2), nine);

    // The number that the one or two digits before each byte spell. Whitespace looks up 0.
    const Raw tens = look_up(kTimesTen, {less_zero(at - 2)}).raw;
    const Raw low = _mm512_maskz_add_epi8(after_digits, less_zero(at - 1), tens);
    const Raw high = _mm512_maskz_mov_epi8(
        has_two, _mm512_permutex2var_epi16(last.low_.raw, (places() + each_lane(31)).raw, low));
    const Raw minus_ones = _mm512_movm_epi8(ends);
    const V numbers = V{_mm512_maddubs_epi16(high, _mm512_set1_epi8(100))} -
                      V{_mm512_maddubs_epi16(low, minus_ones)};
    const __mmask32 used = _mm512_test_epi16_mask(minus_ones, minus_ones);
    _mm512_storeu_si512(values, _mm512_maskz_compress_epi16(used, numbers.raw));

    const Word twos = digits & after_digits;
    const Word fives = twos & (twos << 2 | last.twos_ >> 62) & (twos << 3 | last.twos_ >> 61);
    last.twos_ = twos;
    last.low_ = {low};
    return {values + count_bits(used),
            fives | _mm512_cmpgt_epi16_mask(numbers.raw, each_lane(kMaxValue).raw),
            ~(digits | equal(V::load(at), each_lane(0x2020)))};
  }

 private:
  // Each byte minus '0', which for a digit is its value.
  SUBARRAY_AVX512 Raw less_zero(const char* at) {
    return _mm512_sub_epi8(V::load(at).raw, _mm512_set1_epi8('0'));
  }

  V low_{};
  Word twos_ = 0;  // the digits that follow a digit
};

inline constexpr Kernel kKernel = generic::make_kernel<Isa, Numbers>("avx512");

}  // namespace subarray::detail::avx512

#endif
