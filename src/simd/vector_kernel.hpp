// Makes a kernel from an instruction set's primitives.
#pragma once

#include "vector_parse.hpp"
#include "vector_probe.hpp"
#include "vector_search.hpp"

namespace subarray::detail::generic {

template <class Isa, class Numbers = Parser<Isa>>
constexpr Kernel make_kernel(const char* name) {
  return {name,
          Isa::template run<Parser<Isa>::template parse<Numbers>>,
          Isa::template run<Searcher<Isa>::mark_candidates>,
          Isa::template run<Searcher<Isa>::common_prefix>,
          Isa::template run<Searcher<Isa>::keep_matches>,
          Isa::template run<Prober<Isa>::next_survivors>};
}

}  // namespace subarray::detail::generic
