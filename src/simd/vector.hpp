// The vector type, and what the vector algorithms ask of an instruction set.
//
// An instruction set is a struct `Isa` of static members:
//   Vector, Mask             a Vector<...>, and one mark for each of its bytes, with & | ~
//   each_lane(value)         the value in every lane
//   greater, equal           compare signed bytes, giving a Mask
//   bits(mask)               one bit for each byte
//   look_up(table, bytes)    table[byte % 16] for each ASCII byte, and 0 for any other
//   sum_bytes(v, weight)     in each lane, the sum of its two bytes, times the weight
//   store_marked(to, v, m)   stores side by side the lanes with a marked byte, and returns the
//                            place after them; may overwrite a whole vector
//   prefix_sums(vector)      in lane j, the sum of lanes 0 to j
//   last_lane(vector)        the last lane, in every lane
//   equal_lanes(a, b, to)    one bit for each lane of a and then of b that equals its lane in `to`
//   run<function>            the function, compiled for the instruction set with all inlined
#pragma once

#include <array>
#include <cstddef>
#include <cstring>

#include "simd/kernel.hpp"

// A step of an algorithm has no target of its own: it takes that of the `run` that it ends up in.
#define SUBARRAY_STEP [[gnu::always_inline]] static

namespace subarray::generic {

// 16-bit lanes that wrap. `Raw` is the compiler's vector type that intrinsics take, and `Lanes`
// the one of that size with a Value in each lane.
template <class Raw, class Lanes = Raw>
struct alignas(sizeof(Raw)) Vector {
  using In = const Vector&;

  // Not trivial, so that it is passed in memory. Functions with different targets disagree on
  // registers, and do call each other when nothing is inlined.
  ~Vector() {}  // NOLINT(modernize-use-equals-default)

  SUBARRAY_STEP Vector load(const void* from) {
    Vector loaded{};
    memcpy(&loaded.raw, from, sizeof(Raw));
    return loaded;
  }

  Vector operator+(In b) const { return {Raw(Lanes(raw) + Lanes(b.raw))}; }
  Vector operator-(In b) const { return {Raw(Lanes(raw) - Lanes(b.raw))}; }
  Vector operator*(In b) const { return {Raw(Lanes(raw) * Lanes(b.raw))}; }
  Vector operator&(In b) const { return {raw & b.raw}; }
  Vector operator|(In b) const { return {raw | b.raw}; }
  Vector operator~() const { return {~raw}; }

  Raw raw;
};

using Table = std::array<char, 16>;

// For each subset of eight lanes, the byte shuffle that moves it to the front.
inline constexpr auto kCompress = [] {
  std::array<std::array<Value, 8>, 256> shuffles{};
  for (unsigned subset = 0; subset < 256; ++subset) {
    for (unsigned lane = 0, to = 0; lane < 8; ++lane) {
      if ((subset >> lane & 1) != 0)
        shuffles[subset][to++] = static_cast<Value>(0x0100 + 0x0202 * lane);
    }
  }
  return shuffles;
}();

}  // namespace subarray::generic
