#include "search/find_all.hpp"

#include <gtest/gtest.h>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "support/sequences.hpp"

namespace subarray {
namespace {

using Places = std::vector<int>;

// The message of the Error that the search throws, or "" if it throws none.
template <class Error, class Text, class Pattern>
std::string refusal(const Text& text, const Pattern& pattern) {
  try {
    find_all(text, pattern);
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

TEST(FindAll, TakesEveryKindOfString) {
  std::string text = "banana";
  const char buffer[9] = "ana";
  EXPECT_EQ(find_all(text, "ana"), (Places{1, 3}));
  EXPECT_EQ(find_all("banana", std::string_view("anagram", 3)), (Places{1, 3}));
  EXPECT_EQ(find_all(text.data(), buffer), (Places{1, 3}));
  EXPECT_EQ(find_all(std::u16string(u"\u20ac1\u20ac"), {u'\u20ac'}), (Places{0, 2}));
  EXPECT_EQ(find_all("", "a"), Places{});
  EXPECT_EQ(find_all("a", "aa"), Places{});
}

TEST(FindAll, CountsCharactersAsBytes) {
  const std::string text("\xff\0\xff\x7f", 4);
  EXPECT_EQ(find_all(text, "\xff"), (Places{0, 2}));
  EXPECT_EQ(find_all(text, std::vector<int>{0, 255}), Places{1});
  EXPECT_EQ(find_all(std::vector<char>(text.begin(), text.end()), "\xff\x7f"), Places{2});
}

template <class Integer>
void expect_whole_values() {
  using Limits = std::numeric_limits<Integer>;
  const auto most = static_cast<Integer>(std::min<std::uint64_t>(Limits::max(), 65535));
  const std::vector<Integer> legal{0, most, 0, most};
  EXPECT_EQ(find_all(legal, {0, most}), (Places{0, 2}));

  std::vector<Integer> illegal;
  if (Limits::is_signed) illegal = {static_cast<Integer>(-1), Limits::min()};
  if (Limits::max() > most) {
    illegal.push_back(static_cast<Integer>(most + 1));
    illegal.push_back(static_cast<Integer>(Limits::max() / 2 + 1));  // only its highest bit is set
  }
  for (const Integer value : illegal) {
    const std::vector<Integer> one{value};
    std::vector<Integer> long_text(100'000);
    long_text.back() = value;
    for (const std::string& message :
         {refusal<std::out_of_range>(long_text, legal), refusal<std::out_of_range>(legal, one),
          refusal<std::out_of_range>(one, legal)}) {
      EXPECT_NE(message.find("plain.cpp"), std::string::npos) << +value;
    }
  }
}

TEST(FindAll, TakesEveryIntegerTypeAndCutsNoValue) {
  expect_whole_values<std::int8_t>();
  expect_whole_values<std::uint8_t>();
  expect_whole_values<std::int16_t>();
  expect_whole_values<std::uint16_t>();
  expect_whole_values<std::int32_t>();
  expect_whole_values<std::uint32_t>();
  expect_whole_values<std::int64_t>();
  expect_whole_values<std::uint64_t>();
  EXPECT_EQ(find_all(std::vector<bool>{true, false, true}, {true}), (Places{0, 2}));
}

TEST(FindAll, RefusesAnEmptyPattern) {
  EXPECT_NE(refusal<std::invalid_argument>("abc", ""), "");
  EXPECT_NE(refusal<std::invalid_argument>(Places{}, Places{}), "");
}

// It claims that length without needing the memory.
struct TooLongText : std::string {
  static std::size_t size() { return std::size_t{1} << 31; }
};

TEST(FindAll, RefusesATextWhoseIndicesWouldNotFit) {
  EXPECT_NE(refusal<std::length_error>(TooLongText(), "a"), "");
}

struct CountingText : std::string {
  char operator[](std::size_t at) const {
    ++reads;
    return std::string::operator[](at);
  }
  mutable std::size_t reads = 0;
};

TEST(FindAll, ReadsTheTextAtMostTwiceHoweverLongThePatternIs) {
  CountingText text;
  text.assign(300'000, 'a');
  EXPECT_EQ(find_all(text, std::string(100'000, 'b')), Places{});
  EXPECT_GE(text.reads, text.size());
  EXPECT_LE(text.reads, 2 * text.size());
}

TEST(FindAll, AgreesWithTheOracleWhereThePiecesMeet) {
  constexpr std::size_t kPiece = 16'384;  // windows
  Random random(1);
  for (const std::size_t k : Indices{1, 2, 65, kPiece - 1, kPiece, kPiece + 1}) {
    for (const std::size_t windows : Indices{1, kPiece - 1, kPiece, kPiece + 1, 3 * kPiece + 70}) {
      const std::size_t period = k < 100 ? 1 + below(random, 3) : 4096;
      const Sequence text = repeated(random_sequence(random, period, 65'536), windows + k - 1);
      const Sequence pattern = slice(text, windows - 1, k);
      const Places found = find_all(text, pattern);
      EXPECT_EQ(Indices(found.begin(), found.end()), naive_matches(text, pattern));
    }
  }
}

}  // namespace
}  // namespace subarray
