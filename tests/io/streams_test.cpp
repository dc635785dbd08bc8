// Decoding, printing, and what happens when reading or writing fails.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "simd/portable.hpp"
#include "support/solve.hpp"

namespace subarray::detail {
namespace {

using namespace std::string_literals;

std::string decoded(const std::string& bytes, std::size_t piece) {
  StringSource source(bytes, piece);
  StringSink sink;
  Output output(sink);
  Input input(source, output);
  std::string text;
  for (; input.peek() != Input::kEnd; input.advance(1)) text += static_cast<char>(input.peek());
  return text;
}

TEST(Input, DecodesUtf16OfEveryLength) {
  for (std::size_t piece = 1; piece <= 12; ++piece) {
    const std::string expected = "A\xC3\xA9\xE2\x82\xAC\xF0\x9F\x98\x80";
    EXPECT_EQ(decoded("\xFF\xFE\x41\0\xE9\0\xAC\x20\x3D\xD8\0\xDE"s, piece), expected);
    EXPECT_EQ(decoded("\xFE\xFF\0\x41\0\xE9\x20\xAC\xD8\x3D\xDE\0"s, piece), expected);
  }
}

TEST(Input, ReplacesBrokenUtf16) {
  const std::string mark = "\xEF\xBF\xBD";
  const std::string expected = mark + "1" + mark + mark;
  for (std::size_t piece = 1; piece <= 8; ++piece) {
    EXPECT_EQ(decoded("\xFF\xFE\x3D\xD8\x31\0\0\xDE\x32"s, piece), expected);
    EXPECT_EQ(decoded("\xFF\xFE\x3D\xD8", piece), mark);
  }
}

TEST(Input, DecodesUtf16ThatOutgrowsTheBuffer) {
  std::string bytes = "\xFF\xFE";
  std::string expected;
  for (std::size_t i = 0; i < Input::kBlock; ++i) {
    bytes += "\xAC\x20";
    expected += "\xE2\x82\xAC";
  }
  EXPECT_EQ(decoded(bytes, kWhole), expected);
}

TEST(Input, HoldsOneBlockUnlessAskedForLongOnes) {
  const std::string bytes(100 * Input::kBlock, 'a');
  StringSource source(bytes);
  StringSink sink;
  Output output(sink);
  Input input(source, output);
  for (int block = 0; block < 90; ++block, input.advance(input.buffered().size())) {
    ASSERT_EQ(input.peek(), 'a');
    ASSERT_LE(input.buffered().size(), Input::kBlock);
  }
  input.read_long_blocks();
  ASSERT_EQ(input.peek(), 'a');
  EXPECT_EQ(input.buffered().size(), Input::kLongBlock);
}

TEST(Input, GrowsItsBlocksOnlyAsMuchDataArrives) {
  const std::string bytes(100 * Input::kBlock, 'a');
  StringSource source(bytes);
  StringSink sink;
  Output output(sink);
  Input input(source, output);
  input.read_long_blocks();
  std::vector<std::size_t> expected(2, Input::kFirstBlock);
  expected.resize(64, Input::kBlock);
  expected.resize(66, Input::kLongBlock);
  for (const std::size_t size : expected) {
    ASSERT_EQ(input.peek(), 'a');
    ASSERT_EQ(input.buffered().size(), size);
    input.advance(size);
  }
}

TEST(Answer, FormatsIndicesOfEveryLength) {
  IndexFormatter formatter;
  for (std::size_t round = 10; round <= 100'000'000; round *= 10) {
    const std::size_t end = std::min<std::size_t>(round + 2000, 100'000'000);
    for (std::size_t index = round - 10; index < end && index < round * 10 - 10; ++index) {
      std::string bytes(IndexFormatter::kRoom + 4, '?');
      ASSERT_EQ(std::string(bytes.data(), formatter.format(index, bytes.data())),
                std::to_string(index) + " ");
      ASSERT_EQ(bytes.substr(IndexFormatter::kRoom), "????");
    }
  }
}

TEST(Answer, FormatsFullAndSparseWordsOfIndicesOfEveryLength) {
  for (const Word bits : {~Word{0}, Word{1}, Word{1} << 63, Word{0x9249'0000'FF00'0105}, Word{0}}) {
    IndexFormatter formatter;
    for (const std::size_t start : {0U, 9600U, 99'200U, 998'400U, 9'998'400U, 99'992'000U}) {
      // 125 words of 64 indices span 8000, so they begin at every possible offset within a
      // thousand.
      for (std::size_t first = start; first < start + 125 * kWordBits; first += kWordBits) {
        std::string expected;
        for (std::size_t j = 0; j < kWordBits; ++j) {
          if ((bits >> j & 1) != 0) expected += std::to_string(first + j) + " ";
        }
        std::string bytes(kWordBits * IndexFormatter::kRoom, '?');
        ASSERT_EQ(std::string(bytes.data(), formatter.format_each(first, bits, bytes.data())),
                  expected);
      }
    }
  }
}

TEST(Answer, SpansManyBuffers) {
  std::string input = "1 100000 1";
  std::string expected;
  for (int i = 0; i < 100'000; ++i) {
    input += " 7";
    expected += std::to_string(i) + " ";
  }
  EXPECT_EQ(solve(portable::kKernel, input + " 7"), Result{expected + "DONE\n"});
}

// Fails where a StringSource would end.
struct BrokenSource : StringSource {
  using StringSource::StringSource;

  std::size_t read(char* bytes, std::size_t size) override {
    const std::size_t count = StringSource::read(bytes, size);
    if (count == 0) throw Error("cannot read");
    return count;
  }
};

TEST(Program, KeepsFinishedAnswersWhenAReadFails) {
  BrokenSource source("2\n1 1\n5\n5\n2 1\n5 5\n5");
  StringSink sink;
  const Outcome outcome = solve(portable::kKernel, source, sink);
  EXPECT_EQ((Result{sink.bytes, outcome.status, outcome.message}),
            (Result{"0 DONE\n", 1, "cannot read"}));
}

TEST(Program, ReportsAFailedWriteOnce) {
  struct BrokenSink : Sink {
    void write(std::string_view /*bytes*/) override {
      ++attempts;
      throw Error("cannot write");
    }
    int attempts = 0;
  } sink;
  StringSource source("1\n1 1\n5\n5\n");
  const Outcome outcome = solve(portable::kKernel, source, sink);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.message, "cannot write");
  EXPECT_EQ(sink.attempts, 1);
}

}  // namespace
}  // namespace subarray::detail
