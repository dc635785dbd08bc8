// Memory for long arrays in huge pages, with mapped_pages.hpp as the fallback. Only this file calls
// madvise. Some judges kill a program for that call, so the CMake build includes this header and
// the bundle does not.
#pragma once

#include <atomic>
#include <cstdint>

#include "mapped_pages.hpp"

#ifdef SUBARRAY_MMAP
#define SUBARRAY_HUGE_PAGES

namespace subarray::detail::pages {

inline std::atomic<bool> are_huge{false};  // whether the system accepted the madvise call

// Maps `size` bytes that start on a huge page's boundary, by mapping one huge page too many and
// trimming both ends. Requires that `size` is a multiple of kHugePage.
inline void* map_huge(size_t size) {
  char* begin = static_cast<char*>(map(size + kHugePage));
  const size_t skipped = -reinterpret_cast<std::uintptr_t>(begin) % kHugePage;
  if (skipped != 0) munmap(begin, skipped);
  begin += skipped;
  munmap(begin + size, kHugePage - skipped);
  are_huge = madvise(begin, size, MADV_HUGEPAGE) == 0;
  return begin;
}

// Two huge pages for the first large array, which seldom needs more than the first of them. It
// starts kLarge bytes in. Shorter arrays that are allocated later go into those first bytes, and so
// need no pages of their own. No byte is handed out twice, or freed before the program ends.
class Arena {
 public:
  // Returns `size` zeroed bytes, or null if the arena has no place for them. Thread-safe.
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

struct Huge {
  template <class T>
  using Allocator = Zeroed<T, Huge>;

  static void* take(size_t size) {
    if (void* shared = arena.take(size)) return shared;
    return size < kLarge ? Mapped::take(size) : map_huge(mapped_size(size));
  }

  static void give_back(void* begin, size_t size) {
    if (!arena.holds(begin)) Mapped::give_back(begin, size);
  }

  static void fill(void* array, size_t begin, size_t end) {
    if (!are_huge) Mapped::fill(array, begin, end);
  }
};

}  // namespace subarray::detail::pages

#endif
