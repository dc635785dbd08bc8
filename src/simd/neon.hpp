// The primitives of vector.hpp in 64-bit ARM's NEON: 16 bytes or 8 values a step.
#pragma once

#include "simd/vector_kernel.hpp"

#if defined(__AARCH64EL__) && defined(__ARM_NEON)
#define SUBARRAY_NEON

#include <arm_neon.h>

namespace subarray::neon {

using Raw = uint8x16_t;
using Lanes = uint16x8_t;

struct Isa {
  using V = generic::Vector<Raw, Lanes>;
  using Mask = V;
  using In = V::In;

  static V each_lane(Hash value) { return {Raw(vdupq_n_u16(static_cast<Value>(value)))}; }
  static V greater(In a, In b) { return {vcgtq_s8(int8x16_t(a.raw), int8x16_t(b.raw))}; }
  static V equal(In a, In b) { return {vceqq_u8(a.raw, b.raw)}; }
  // There is no movemask, so each byte keeps a bit of its own, and each half adds them up.
  static Word bits(In mask) {
    const Raw own = mask.raw & Raw(vdupq_n_u64(0x8040201008040201));
    return vaddv_u8(vget_low_u8(own)) | Word{vaddv_u8(vget_high_u8(own))} << 8;
  }
  static V look_up(const generic::Table& table, In v) {
    return {vqtbl1q_u8(V::load(&table).raw, v.raw & 0x8F)};
  }

  static V sum_bytes(In v, Value weight) { return {Raw(vpaddlq_u8(v.raw) * weight)}; }

  // A marked lane adds its own bit to the sum's low byte, and 1 to its high byte.
  static Value* store_marked(Value* to, In v, In mask) {
    const Lanes terms{0x101, 0x102, 0x104, 0x108, 0x110, 0x120, 0x140, 0x180};
    const unsigned sum = vaddvq_u16(vtstq_u16(Lanes(mask.raw), Lanes(mask.raw)) & terms);
    vst1q_u16(to, Lanes(vqtbl1q_u8(v.raw, V::load(&generic::kCompress[sum % 256]).raw)));
    return to + sum / 256;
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

}  // namespace subarray::neon

#endif
