// Probing a text in place, on vectors of any width. kernel.hpp has the contract.
#pragma once

#include "vector.hpp"

namespace subarray::detail::generic {

template <class Isa>
class Prober {
 public:
  SUBARRAY_STEP Survivors next_survivors(const Probing& probing, size_t from) {
    const size_t last = probing.end - kWordBits;  // A later block would run past the text.
    if (from <= last) {
      if (has_survivors(probing, from)) return {from, survivors(probing, from) & probing.starts};
      // Step back a little, so that the first probe's loads do not straddle cache lines.
      const auto address =
          reinterpret_cast<std::uintptr_t>(probing.text + from + probing.probes[0]);
      from += kWordBits - (address % kWordBits & ~(probing.width - 1));
    }
    for (; from <= last; from += kWordBits) {
      if (has_survivors(probing, from)) return {from, survivors(probing, from) & probing.starts};
    }
    if (from >= probing.end) return {from, 0};
    return {from, survivors(probing, last) >> (from - last) & probing.starts};
  }

 private:
  using V = typename Isa::V;
  using Mask = typename Isa::Mask;

  // Flags each byte of the vector at `place` where all the probes agree. Joining the differences
  // and comparing once is faster than three comparisons.
  SUBARRAY_STEP Mask agreeing(const Probing& probing, size_t place) {
    V differences{};
#pragma GCC unroll 3
    for (const size_t probe : probing.probes) {
      const V wanted = Isa::each_lane(0x0101U * static_cast<unsigned char>(probing.pattern[probe]));
      differences = differences | (V::load(probing.text + probe + place) ^ wanted);
    }
    return Isa::equal(differences, V{});
  }

  // Turning a mask into bits is slow on some CPUs, so this does it only once for the whole block.
  SUBARRAY_STEP bool has_survivors(const Probing& probing, size_t block) {
    Mask any{};
#pragma GCC unroll 4
    for (size_t at = 0; at < kWordBits; at += sizeof(V)) any = any | agreeing(probing, block + at);
    return (Isa::bits(any) & probing.starts) != 0;
  }

  // One bit for each byte of the block, whether or not an element starts there.
  SUBARRAY_STEP Word survivors(const Probing& probing, size_t block) {
    Word bits = 0;
#pragma GCC unroll 4
    for (size_t at = 0; at < kWordBits; at += sizeof(V)) {
      bits |= Isa::bits(agreeing(probing, block + at)) << at;
    }
    return bits;
  }
};

}  // namespace subarray::detail::generic
