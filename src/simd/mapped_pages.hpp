// Long arrays in pages that Linux fills in one call for each step, as the data arrives.
#pragma once

// Sanitizers set SUBARRAY_HEAP_ONLY, since they know the bounds of heap blocks alone.
#if defined(__linux__) && !defined(SUBARRAY_HEAP_ONLY)
#define SUBARRAY_MMAP
#include <sys/mman.h>
#endif

#include <cstddef>
#include <new>

#include "simd/names.hpp"

namespace subarray::pages {

// From this many bytes on, an array is only address space until it is extended.
inline constexpr size_t kLarge = 1 << 18;

#ifdef SUBARRAY_MMAP

inline constexpr size_t kMapped = 1 << 15;  // Fewer bytes come from the heap.
inline constexpr size_t kStep = 1 << 17;    // a multiple of any page size
inline constexpr size_t kHugePage = 1 << 21;

// New address space. Or, at a place within some, zeroed pages that are all present.
inline void* map(size_t size, void* at = nullptr) {
  const int flags = at == nullptr ? 0 : MAP_FIXED | MAP_POPULATE;
  at = mmap(at, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | flags, -1, 0);
  if (at == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr)
  return at;
}

inline size_t round_up(size_t size, size_t unit) { return size + -size % unit; }

inline size_t mapped_size(size_t size) { return size < kLarge ? size : round_up(size, kHugePage); }

// Hands out zeroed memory, so new elements need no construction in an array that never shrinks.
template <class T, class Pages>
struct Zeroed {
  using value_type = T;

  T* allocate(size_t count) {
    const size_t size = count * sizeof(T);
    return size < kMapped ? new T[count]() : static_cast<T*>(Pages::take(size));
  }
  void deallocate(T* begin, size_t count) {
    if (count * sizeof(T) < kMapped) return delete[] begin;
    Pages::give_back(begin, count * sizeof(T));
  }
  void construct(T* /*element*/) {}
  bool operator==(Zeroed /*other*/) const { return true; }
  bool operator!=(Zeroed /*other*/) const { return false; }
};

struct Mapped {
  template <class T>
  using Allocator = Zeroed<T, Mapped>;

  static void* take(size_t size) {
    // A large array's first step too: fill() must spare it, once old elements have moved in.
    return map(size < kLarge ? size : kStep, map(mapped_size(size)));
  }

  static void give_back(void* begin, size_t size) { munmap(begin, mapped_size(size)); }

  static void fill(void* array, size_t begin, size_t end) {
    begin = round_up(begin, kStep);
    if (begin < end) map(round_up(end, kStep) - begin, static_cast<char*>(array) + begin);
  }
};

#endif

}  // namespace subarray::pages
