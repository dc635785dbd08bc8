#include "simd/index_set.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>

#include "support/oracle.hpp"

namespace subarray {
namespace {

TEST(IndexSet, EraseRemovesExactlyItsRangeAndNextSkipsIt) {
  for (const std::size_t bound : Indices{1, 63, 64, 65, 128, 140}) {
    for (std::size_t begin = 0; begin <= bound; ++begin) {
      for (std::size_t end = begin; end <= bound; ++end) {
        IndexSet set;
        set.assign(bound, [&](Word* words) { std::fill_n(words, (bound + 63) / 64, ~Word{0}); });
        set.erase(begin, end);
        Indices expected;
        for (std::size_t i = 0; i < bound; ++i) {
          if (i < begin || i >= end) expected.push_back(i);
        }
        ASSERT_EQ(members(set), expected);
        ASSERT_EQ(set.next(begin), end);
      }
    }
  }
}

}  // namespace
}  // namespace subarray
