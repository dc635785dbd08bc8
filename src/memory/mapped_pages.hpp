// Memory for long arrays from mmap. As an array grows, one call makes Linux supply the next kStep
// bytes or more, which is cheaper than a page fault for each page.
#pragma once

// Builds with sanitizers define SUBARRAY_HEAP_ONLY, since those check only the heap's bounds.
#if defined(__linux__) && !defined(SUBARRAY_HEAP_ONLY)
#define SUBARRAY_MMAP
#include <sys/mman.h>
#endif

#include <new>

#include "../std_names.hpp"
#include "../throw_or_abort.hpp"

namespace subarray::detail::pages {

// An array of at least this many bytes is large: it starts as address space, and gets its pages as
// it is extended.
inline constexpr size_t kLarge = 1 << 18;

#ifdef SUBARRAY_MMAP

inline constexpr size_t kMapped = 1 << 15;  // A smaller array comes from the heap.
inline constexpr size_t kStep = 1 << 17;    // a multiple of any page size
inline constexpr size_t kHugePage = 1 << 21;

// Without `at`, reserves new address space. With `at`, which must lie in such space, puts zeroed
// pages there at once.
inline void* map(size_t size, void* at = nullptr) {
  const int flags = at == nullptr ? 0 : MAP_FIXED | MAP_POPULATE;
  at = mmap(at, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | flags, -1, 0);
  if (at == MAP_FAILED) throw_or_abort(std::bad_alloc());  // NOLINT(performance-no-int-to-ptr)
  return at;
}

// Requires that `unit` is a power of two.
inline size_t round_up(size_t size, size_t unit) { return size + -size % unit; }

inline size_t mapped_size(size_t size) { return size < kLarge ? size : round_up(size, kHugePage); }

// An allocator of zeroed memory. It skips the construction of new elements, which is correct only
// for an array that never shrinks.
template <class T, class Pages>
struct Zeroed {
  using value_type = T;

  T* allocate(size_t count) {
    const size_t size = count * sizeof(T);
    return size < kMapped ? new T[count]() : static_cast<T*>(Pages::take(size));
  }
  void deallocate(T* begin, size_t count) {
    if (count * sizeof(T) < kMapped) {
      delete[] begin;
    } else {
      Pages::give_back(begin, count * sizeof(T));
    }
  }
  void construct(T* /*element*/) {}
  bool operator==(Zeroed /*other*/) const { return true; }
  bool operator!=(Zeroed /*other*/) const { return false; }
};

struct Mapped {
  template <class T>
  using Allocator = Zeroed<T, Mapped>;

  static void* take(size_t size) {
    // A small array gets all its pages now, and a large one its first step. fill() cannot supply
    // that step later, because it would erase the elements that a reallocation has moved there.
    return map(size < kLarge ? size : kStep, map(mapped_size(size)));
  }

  static void give_back(void* begin, size_t size) { munmap(begin, mapped_size(size)); }

  static void fill(void* array, size_t begin, size_t end) {
    begin = round_up(begin, kStep);
    if (begin < end) map(round_up(end, kStep) - begin, static_cast<char*>(array) + begin);
  }
};

#endif

}  // namespace subarray::detail::pages
