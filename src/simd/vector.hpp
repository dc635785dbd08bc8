// The vector type, and the primitives that the vector algorithms need from an instruction set.
// A vector is read as bytes or as lanes. A lane is 16 bits: one Value, or two bytes of input.
//
// An instruction set is a struct `Isa` with these types and static functions:
//   V                        its Vector<...>
//   Mask                     one flag for each byte of a V, with the operators & | ~
//   each_lane(value)         the value in every lane
//   greater, equal           compare signed bytes, giving a Mask
//   bits(mask)               the mask as a Word, with one bit for each byte
//   look_up(table, bytes)    table[byte % 16] for each ASCII byte, and 0 for any other
//   greater_lanes(a, b)      compares signed lanes, giving all ones or 0 in each
//   max_lanes(a, b)          the greater in each lane
//   select(lanes, a, b)      a where the lane is all ones, and b where it is 0
//   two_digits(v)            in each lane, the number that its two bytes spell; whitespace is 0
//   store_lanes(to, v, set)  stores side by side the lanes that `set`, from fold_lanes, selects,
//                            and returns the place after them; may overwrite a whole vector
//   prefix_sums(vector)      in lane j, the sum of lanes 0 to j
//   last_lane(vector)        the last lane, in every lane
//   equal_lanes(a, b, to)    a bit for each lane of a and then of b, set if it equals that of `to`
//   run<function>            the function, compiled for this instruction set with all calls inlined
#pragma once

#include <array>

#include "kernel.hpp"

// Marks a step of a vector algorithm. A step names no instruction set: it is always inlined, and so
// is compiled for the instruction set of the `run` that calls it.
#define SUBARRAY_STEP [[gnu::always_inline]] static

namespace subarray::detail::generic {

// 16-bit lanes that wrap. `Raw` is the compiler's vector type that intrinsics take, and `Lanes`
// the one of that size with a Value in each lane.
template <class Raw, class Lanes>
struct alignas(sizeof(Raw)) Vector {
  using In = const Vector&;

  // A user-written destructor makes the compiler pass a Vector in memory. At -O0, functions that
  // are compiled for different instruction sets call each other, and would disagree on the
  // registers.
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
  Vector operator^(In b) const { return {raw ^ b.raw}; }
  Vector operator~() const { return {~raw}; }

  Raw raw;
};

using Table = std::array<char, 16>;

// Turns one bit for each byte into one bit for each lane, set if either of the lane's bytes is set.
// In each 16 bits of the result, the low byte holds the bits of eight lanes. Their order is
// 0 4 1 5 2 6 3 7, because that needs only shifts.
constexpr Word fold_lanes(Word bits) {
  const Word even = (bits | bits >> 1) & 0x5555555555555555;
  return even | even >> 7;
}

// For each such byte, the byte shuffle that moves the selected lanes to the front of a vector.
inline constexpr auto kCompress = [] {
  std::array<std::array<Value, 8>, 256> shuffles{};
  for (unsigned subset = 0; subset < 256; ++subset) {
    for (unsigned lane = 0, to = 0; lane < 8; ++lane) {
      if ((subset & fold_lanes(1U << 2 * lane)) != 0) {
        shuffles[subset][to++] = static_cast<Value>(0x0100 + 0x0202 * lane);
      }
    }
  }
  return shuffles;
}();

}  // namespace subarray::detail::generic
