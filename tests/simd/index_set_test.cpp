#include "simd/index_set.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>

#include "support/oracle.hpp"

namespace subarray::detail {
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

TEST(Values, KeepTheirContentsAsTheyGrowAndAreCopied) {
  for (const std::size_t announced : Indices{0, 200'000, 90'000'000}) {
    Values values;
    values.expect(announced);
    Sequence expected;
    for (std::size_t count = 1; count < 2'000'000; count = count * 3 / 2 + 1) {
      const auto value = static_cast<Value>(1 + count % kMaxValue);
      std::fill_n(values.make_room(count), count, value);
      values.adopt(count);
      expected.insert(expected.end(), count, value);
      if (count % 2 == 0) values = Values(values);
    }
    EXPECT_TRUE(Sequence(values.data(), values.data() + values.size()) == expected);
  }
}

TEST(Values, MoveOnlyOnceIfTheyAreAnnounced) {
  constexpr std::size_t kBatch = 16'000;
  for (const std::size_t announced : Indices{40'000, 60'000, 87'000, 88'000, 125'000, 1'000'000}) {
    Values values;
    values.expect(announced);
    const Value* place = values.make_room(2000);
    while (values.size() < announced) {
      const std::size_t count = std::min(kBatch, announced - values.size());
      values.make_room(2 * count);
      values.adopt(count);
    }
    EXPECT_EQ(values.data(), place) << announced;
  }
}

}  // namespace
}  // namespace subarray::detail
