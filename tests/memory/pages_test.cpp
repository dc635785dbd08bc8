#include "memory/pages.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace subarray::detail::pages {
namespace {

TEST(Pages, ArraysStartAsZerosAndStayApartWhileOthersComeAndGo) {
  std::vector<Array<char>> kept;
  for (int round = 0; round < 4; ++round) {
    for (const std::size_t size : {8 * kLarge, kLarge / 4 + 1, kLarge - 1, kLarge, kLarge / 8}) {
      Array<char> array;
      array.reserve(size);
      extend(array, size / 2);
      extend(array, size);
      ASSERT_EQ(std::count(array.begin(), array.end(), 0), array.end() - array.begin());
      std::fill(array.begin(), array.end(), static_cast<char>(kept.size() + 1));
      if (round != 0) kept.push_back(std::move(array));
    }
  }
  char mark = 0;
  for (const Array<char>& array : kept) {
    EXPECT_EQ(std::count(array.begin(), array.end(), ++mark), array.end() - array.begin());
  }
}

#if defined(SUBARRAY_MMAP) && defined(SUBARRAY_MEMORY_HINTS)

TEST(Arena, TakesOneLargeArrayThatFitsAndNothingBeforeIt) {
  Arena fresh;
  EXPECT_FALSE(fresh.holds(nullptr));
  EXPECT_EQ(fresh.take(kMapped), nullptr);
  EXPECT_EQ(fresh.take(2 * kHugePage - kLarge + 1), nullptr);
  const std::size_t size = 2 * kHugePage - kLarge;
  char* large = static_cast<char*>(fresh.take(size));
  ASSERT_NE(large, nullptr);
  std::fill_n(large, size, 1);
  EXPECT_TRUE(fresh.holds(large + size - 1));
  EXPECT_FALSE(fresh.holds(large + size));
  EXPECT_EQ(fresh.take(kLarge), nullptr);
}

TEST(Arena, PutsShortArraysBeforeTheLargeOneUntilTheRoomIsUsed) {
  Arena fresh;
  char* large = static_cast<char*>(fresh.take(kLarge));
  if (!are_huge) GTEST_SKIP() << "needs huge pages";
  EXPECT_EQ(fresh.take(kLarge / 2 - 1), large - kLarge);
  EXPECT_EQ(fresh.take(kLarge / 2), large - kLarge / 2);
  EXPECT_EQ(fresh.take(1), nullptr);
  EXPECT_TRUE(fresh.holds(large - kLarge));
}

#endif

}  // namespace
}  // namespace subarray::detail::pages
