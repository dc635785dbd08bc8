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
#ifdef SUBARRAY_MEMORY_HINTS
#include <atomic>
#endif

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

#ifdef SUBARRAY_MEMORY_HINTS
// CMake defines it, and the bundler leaves it out: some judges kill a program for madvise.
inline std::atomic<bool> are_huge{false};  // whether the system took the hint

// Cuts whole huge pages out of a range with one more.
inline void* map_huge(size_t size) {
  char* begin = static_cast<char*>(map(size + kHugePage));
  const size_t skipped = -reinterpret_cast<std::uintptr_t>(begin) % kHugePage;
  if (skipped != 0) munmap(begin, skipped);
  begin += skipped;
  munmap(begin + size, kHugePage - skipped);
  are_huge = madvise(begin, size, MADV_HUGEPAGE) == 0;
  return begin;
}

// Two huge pages for the first large array, which seldom fills the first of them. Shorter arrays
// that come after it take the room before it, and so need no pages of their own.
// No byte is handed out twice, and none goes back before the program ends.
class Arena {
 public:
  // Zeroed memory, or null if the array must have its own. Any thread may call it.
  void* take(size_t size) {
    if (size >= kLarge) {
      if (size > kSize - kLarge || has_large_.exchange(true)) return nullptr;
      begin_ = static_cast<char*>(map_huge(kSize));
      return begin_ + kLarge;
    }
    if (begin_ == nullptr || !are_huge) return nullptr;
    const size_t at = taken_.fetch_add(round_up(size, kCacheLine));
    return at + size <= kLarge ? begin_ + at : nullptr;
  }

  bool holds(const void* place) const {
    const auto begin = reinterpret_cast<std::uintptr_t>(begin_.load());
    return begin != 0 && reinterpret_cast<std::uintptr_t>(place) - begin < kSize;
  }

 private:
  static constexpr size_t kSize = 2 * kHugePage;
  static constexpr size_t kCacheLine = 64;

  std::atomic<bool> has_large_{false};
  std::atomic<char*> begin_{nullptr};
  std::atomic<size_t> taken_{0};
};

inline Arena arena;
#endif

// Hands out zeroed memory, so new elements need no construction in an array that never shrinks.
template <class T>
struct Allocator {
  using value_type = T;

  T* allocate(size_t count) {
    const size_t size = count * sizeof(T);
    if (size < kMapped) return new T[count]();
#ifdef SUBARRAY_MEMORY_HINTS
    if (void* shared = arena.take(size)) return static_cast<T*>(shared);
    if (size >= kLarge) return static_cast<T*>(map_huge(mapped_size(size)));
#endif
    void* begin = map(mapped_size(size));
    // A large array's first step too: extend() must spare it, once old elements have moved in.
    map(size < kLarge ? size : kStep, begin);
    return static_cast<T*>(begin);
  }
  void deallocate(T* begin, size_t count) {
    if (count * sizeof(T) < kMapped) return delete[] begin;
#ifdef SUBARRAY_MEMORY_HINTS
    if (arena.holds(begin)) return;
#endif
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
    map(end - begin, array.data() + begin / sizeof(T));
  }
#endif
  array.resize(size);
}

}  // namespace subarray::pages
