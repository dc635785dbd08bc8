// The primitives of vector.hpp in 64-bit ARM's NEON: 16 bytes or 8 values a step.
#pragma once

#include "vector_kernel.hpp"

#if defined(__AARCH64EL__) && defined(__ARM_NEON)
#define SUBARRAY_NEON

#include <arm_neon.h>

namespace subarray::detail::neon {

using Raw = uint8x16_t;
using Lanes = uint16x8_t;

struct Isa {
  using V = generic::Vector<Raw, Lanes>;
  using Mask = V;
  using In = V::In;

  static V each_lane(Hash value) { return {Raw(vdupq_n_u16(static_cast<Value>(value)))}; }
  static V greater(In a, In b) { return {vcgtq_s8(int8x16_t(a.raw), int8x16_t(b.raw))}; }
  static V equal(In a, In b) { return {vceqq_u8(a.raw, b.raw)}; }
  // NEON has no movemask, so byte j keeps only bit j % 8. Once the vector's two halves are
  // interleaved, the sum of the lanes has the first half's bits in its low byte and the rest above.
  static Word bits(In mask) {
    const Raw own = mask.raw & Raw(vdupq_n_u64(0x8040201008040201));
    return vaddvq_u16(Lanes(vzip1q_u8(own, vextq_u8(own, own, 8))));
  }
  static V look_up(const generic::Table& table, In v) {
    return {vqtbl1q_u8(V::load(&table).raw, v.raw & 0x8F)};
  }

  static V greater_lanes(In a, In b) { return {Raw(int16x8_t(a.raw) > int16x8_t(b.raw))}; }
  static V max_lanes(In a, In b) { return {Raw(vmaxq_u16(Lanes(a.raw), Lanes(b.raw)))}; }
  static V select(In lanes, In a, In b) { return {vbslq_u8(lanes.raw, a.raw, b.raw)}; }
  // Multiplying a lane by 0x0A01 puts ten times its first digit, plus its second, in the high byte.
  static V two_digits(In v) {
    return {Raw(Lanes(vqsubq_u8(v.raw, vdupq_n_u8('0'))) * 0x0A01 >> 8)};
  }
  static Value* store_lanes(Value* to, In v, Word set) {
    vst1q_u16(to, Lanes(vqtbl1q_u8(v.raw, V::load(&generic::kCompress[set % 256]).raw)));
    return to + count_bits(set % 256);
  }

  static V prefix_sums(V sums) {
    sums = sums + V{vextq_u8(Raw{}, sums.raw, 14)};
    sums = sums + V{vextq_u8(Raw{}, sums.raw, 12)};
    return sums + V{vextq_u8(Raw{}, sums.raw, 8)};
  }
  static V last_lane(In v) { return {Raw(vdupq_laneq_u16(Lanes(v.raw), 7))}; }
  static Word equal_lanes(In a, In b, In to) {
    return bits(
        {vuzp1q_u8(Raw(Lanes(a.raw) == Lanes(to.raw)), Raw(Lanes(b.raw) == Lanes(to.raw)))});
  }

  template <auto kStep, class Result, class... Parts>
  [[gnu::flatten]] static Result run(Parts... parts) {
    return kStep(parts...);
  }
};

inline constexpr Kernel kKernel = generic::make_kernel<Isa>("neon");

}  // namespace subarray::detail::neon

#endif
