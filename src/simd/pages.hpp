// Memory for long arrays. A page's first touch costs more than parsing the values that fill it, so
// on Linux pages are asked for in bulk. The only header that gives the system memory hints.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>
#include <vector>

#include "simd/names.hpp"

// Sanitizers set SUBARRAY_HEAP_ONLY, since they know the bounds of heap blocks alone.
#if defined(__linux__) && !defined(SUBARRAY_HEAP_ONLY)
#define SUBARRAY_MMAP
#include <sys/mman.h>
#endif

namespace subarray::pages {

// From this many bytes on, an array is only address space until it is extended.
inline constexpr size_t kLarge = 1 << 18;

#ifdef SUBARRAY_MMAP

inline constexpr size_t kMapped = 1 << 15;  // Fewer bytes come from the heap.
inline constexpr size_t kStep = 1 << 17;    // a multiple of any page size
inline constexpr size_t kHugePage = 1 << 21;

inline void* map(void* at, size_t size, int flags) {
  at = mmap(at, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | flags, -1, 0);
  if (at == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr)
  return at;
}

inline size_t round_up(size_t size, size_t unit) { return size + -size % unit; }

inline size_t mapped_size(size_t size) { return size < kLarge ? size : round_up(size, kHugePage); }

#ifdef SUBARRAY_MEMORY_HINTS
// CMake defines it, and the bundler leaves it out: some judges kill a program for madvise.
inline bool are_huge = false;  // whether the system took the hint

// Cuts whole huge pages out of a range with one more.
inline void* map_huge(size_t size) {
  char* begin = static_cast<char*>(map(nullptr, size + kHugePage, 0));
  const size_t skipped = -reinterpret_cast<std::uintptr_t>(begin) % kHugePage;
  if (skipped != 0) munmap(begin, skipped);
  begin += skipped;
  munmap(begin + size, kHugePage - skipped);
  are_huge = madvise(begin, size, MADV_HUGEPAGE) == 0;
  return begin;
}
#endif

// Hands out zeroed memory, so new elements need no construction in an array that never shrinks.
template <class T>
struct Allocator {
  using value_type = T;

  T* allocate(size_t count) {
    const size_t size = count * sizeof(T);
#ifdef SUBARRAY_MEMORY_HINTS
    if (size >= kLarge) return static_cast<T*>(map_huge(mapped_size(size)));
#endif
    if (size < kMapped) return new T[count]();
    return static_cast<T*>(map(nullptr, mapped_size(size), size < kLarge ? MAP_POPULATE : 0));
  }
  void deallocate(T* begin, size_t count) {
    if (count * sizeof(T) < kMapped) return delete[] begin;
    munmap(begin, mapped_size(count * sizeof(T)));
  }
  void construct(T* /*element*/) {}
  bool operator==(Allocator /*other*/) const { return true; }
  bool operator!=(Allocator /*other*/) const { return false; }
};

template <class T>
using Array = std::vector<T, Allocator<T>>;

#else

template <class T>
using Array = std::vector<T>;

#endif

// array.resize(size), with the new pages asked for at once. Requires that it grows within capacity.
template <class T>
void extend(Array<T>& array, size_t size) {
#ifdef SUBARRAY_MMAP
#ifdef SUBARRAY_MEMORY_HINTS
  if (are_huge) return array.resize(size);
#endif
  const size_t begin = round_up(array.size() * sizeof(T), kStep);
  const size_t end = round_up(size * sizeof(T), kStep);
  if (array.capacity() * sizeof(T) >= kLarge && begin < end) {
    map(array.data() + begin / sizeof(T), end - begin, MAP_FIXED | MAP_POPULATE);
  }
#endif
  array.resize(size);
}

}  // namespace subarray::pages
