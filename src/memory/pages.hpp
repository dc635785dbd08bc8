// Memory for long arrays, and the one place that picks where it comes from. A page's first touch
// costs more than parsing the values that fill it, so on Linux pages are asked for in bulk.
#pragma once

#include <memory>
#include <vector>

#include "mapped_pages.hpp"
#ifdef SUBARRAY_MEMORY_HINTS
#include "huge_pages.hpp"
#endif

namespace subarray::detail::pages {

// The source of memory that works on any system. Mapped and Huge have the same two members.
struct Heap {
  template <class T>
  using Allocator = std::allocator<T>;

  // Says that the bytes [begin, end) of a large array are about to be used for the first time.
  static void fill(void* /*array*/, size_t /*begin*/, size_t /*end*/) {}
};

#if defined(SUBARRAY_HUGE_PAGES)
using Chosen = Huge;
#elif defined(SUBARRAY_MMAP)
using Chosen = Mapped;
#else
using Chosen = Heap;
#endif

template <class T>
using Allocator = Chosen::Allocator<T>;

template <class T>
using Array = std::vector<T, Allocator<T>>;

// array.resize(size), with the new pages asked for at once. Requires that `size` is between the
// array's size and its capacity.
template <class T>
void extend(Array<T>& array, size_t size) {
  if (array.capacity() * sizeof(T) >= kLarge) {
    Chosen::fill(array.data(), array.size() * sizeof(T), size * sizeof(T));
  }
  array.resize(size);
}

}  // namespace subarray::detail::pages
