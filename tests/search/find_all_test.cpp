#include "search/find_all.hpp"

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <iterator>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <valarray>
#include <vector>

#include "support/sequences.hpp"

namespace subarray::detail {
namespace {

using Places = std::vector<int>;

TEST(FindAll, TakesEveryKindOfString) {
  std::string text = "banana";
  const char buffer[9] = "ana";
  EXPECT_EQ(find_all(text, "ana"), (Places{1, 3}));
  EXPECT_EQ(find_all("banana", std::string_view("anagram", 3)), (Places{1, 3}));
  EXPECT_EQ(find_all(text.data(), buffer), (Places{1, 3}));
  EXPECT_EQ(find_all(std::u16string(u"\u20ac1\u20ac"), {u'\u20ac'}), (Places{0, 2}));
  EXPECT_EQ(find_all(std::u32string(U"a\U0001F600").c_str(), U"\U0001F600"), Places{1});
  EXPECT_EQ(find_all(L"banana", L"ana"), (Places{1, 3}));
  EXPECT_EQ(find_all("", "a"), Places{});
  EXPECT_EQ(find_all("a", "aa"), Places{});
}

TEST(FindAll, CountsCharactersAsBytes) {
  const std::string text("\xff\0\xff\x7f", 4);
  EXPECT_EQ(find_all(text, "\xff"), (Places{0, 2}));
  EXPECT_EQ(find_all(text, std::vector<int>{0, 255}), Places{1});
  EXPECT_EQ(find_all(text, std::vector<int>{0, -1}), Places{});
  EXPECT_EQ(find_all(std::vector<char>(text.begin(), text.end()), "\xff\x7f"), Places{2});
}

TEST(FindAll, EndsOnlyAnArrayOfCharactersAtANulAndNeverReadsPastOne) {
  const char grid[2][3] = {{'a', 'b', 'a'}, {'a', 'b', '\0'}};
  EXPECT_EQ(find_all(grid[0], "a"), (Places{0, 2}));
  EXPECT_EQ(find_all("abaab", grid[0]), Places{0});
  EXPECT_EQ(find_all("abaab", grid[1]), (Places{0, 3}));
  const std::uint8_t bytes[] = {1, 0, 1, 0};
  EXPECT_EQ(find_all(bytes, {1, 0}), (Places{0, 2}));
}

TEST(FindAll, TakesAPatternInBracesAsItIsWritten) {
  EXPECT_EQ(find_all(std::array<int, 6>{1, 2, 3, 1, 2, 3}, {1, 2}), (Places{0, 3}));
  const std::int64_t large = (std::int64_t{1} << 32) + 5;
  EXPECT_EQ(find_all(std::vector<std::int64_t>{1, large, 1}, {large, 1}), Places{1});
  EXPECT_EQ(find_all(std::vector<std::int64_t>{0, 1, -1}, {1, -1}), Places{1});
  EXPECT_EQ(find_all(std::vector<double>{0, 1, 2.5}, {1, 2.5}), Places{1});
  EXPECT_EQ(find_all(std::vector<int>{0, 1, 2}, {1.0, 2U}), Places{1});
  EXPECT_EQ(find_all(std::vector<bool>{true, false, true}, {true}), (Places{0, 2}));
}

TEST(FindAll, NeverCutsANumberInBracesToFitTheText) {
  const std::int64_t large = (std::int64_t{1} << 32) + 5;
  EXPECT_EQ(find_all(std::vector<int>{5}, {large}), Places{});
  EXPECT_EQ(find_all(std::vector<int>{5, 1}, {large, 1}), Places{});
  EXPECT_EQ(find_all(std::vector<int>{1, 2}, {1.5}), Places{});
  EXPECT_EQ(find_all(std::vector<int>{-1, 1}, {~0ULL, 1}), Places{});
  EXPECT_EQ(find_all(std::vector<std::uint64_t>{~0ULL, 1}, {-1, 1U}), Places{});
  EXPECT_EQ(find_all(std::vector<float>{0.5F, 0.1F}, {0.1}), Places{});
  EXPECT_EQ(find_all(std::vector<bool>{true}, {2}), Places{});
}

TEST(FindAll, NeverCutsANumberInAPairOrATupleEither) {
  const std::vector<std::pair<int, int>> pairs{{1, 2}, {3, 4}, {0, 0}};
  EXPECT_EQ(find_all(pairs, {{3, 4}}), Places{1});
  EXPECT_EQ(find_all(pairs, {pairs[0], {3.0, 4}}), Places{0});
  EXPECT_EQ(find_all(pairs, {{3.5, 4}}), Places{});
  EXPECT_EQ(find_all(pairs, {{0.5, 0}}), Places{});
  EXPECT_EQ(find_all(pairs, {std::pair{0, 0.5}}), Places{});
  EXPECT_EQ(find_all(std::vector<std::tuple<int, int>>{{0, 0}}, {{0, 0.5}}), Places{});
  const std::vector<std::tuple<std::string, std::pair<int, char>>> nested{{"a", {1, 'b'}}};
  EXPECT_EQ(find_all(nested, {{"a", {1, 'b'}}}), Places{0});
  EXPECT_EQ(find_all(nested, {{"a", {1, 'b' + 256}}}), Places{});
}

TEST(FindAll, TakesACharInBracesWithOrWithoutASign) {
  const std::vector<char> steps{1, '\xff', 1, '\xff'};
  EXPECT_EQ(find_all(steps, {1, -1}), (Places{0, 2}));
  EXPECT_EQ(find_all("\x80\xff\x01", {255, 1}), Places{1});
  EXPECT_EQ(find_all("\x80\xff\x01", {-128, '\xff', 1.0}), Places{0});
  EXPECT_EQ(find_all(steps, {257}), Places{});
  EXPECT_EQ(find_all(steps, {-255}), Places{});
  EXPECT_EQ(find_all(std::vector<std::uint8_t>{255}, {-1}), Places{});
  EXPECT_EQ(find_all(std::vector<int>{-1, 255}, {'\xff'}), Places{1});
}

TEST(FindAll, ComparesEnumeratorsWithNumbersInBraces) {
  enum Colour { kRed = 1, kGreen = 257 };
  EXPECT_EQ(find_all(std::vector<Colour>{kRed, kGreen}, {257}), Places{1});
  EXPECT_EQ(find_all(std::vector<int>{1, 257}, {kGreen}), Places{1});
  EXPECT_EQ(find_all(std::vector<std::uint8_t>{1}, {kGreen}), Places{});
}

template <class Integer>
void expect_only_its_own_values(double least, double beyond_most) {
  using Limits = std::numeric_limits<Integer>;
  const std::vector<Integer> text{Limits::min(), Limits::max()};
  EXPECT_EQ(find_all(text, {least}), Places{0});
  for (const double other : {beyond_most, 2 * least - 1, 0.5, 1e300, -HUGE_VAL, double{NAN}}) {
    EXPECT_EQ(find_all(text, {other}), Places{}) << other;
  }
  EXPECT_EQ(find_all(std::vector<double>{beyond_most}, {Limits::max()}), Places{});
}

TEST(FindAll, ComparesIntegersWithFloatingPointWithoutRounding) {
  expect_only_its_own_values<std::int8_t>(-128, 128);
  expect_only_its_own_values<std::uint32_t>(0, 0x1p32);
  expect_only_its_own_values<std::int64_t>(-0x1p63, 0x1p63);
  expect_only_its_own_values<std::uint64_t>(0, 0x1p64);
  EXPECT_EQ(find_all(std::vector<std::uint64_t>{0, 1ULL << 63}, {-0.0, 0x1p63}), Places{0});
#ifdef __SIZEOF_INT128__
  const std::vector<__int128_t> wide{(__int128_t{1} << 100) + 1, __int128_t{1} << 100};
  EXPECT_EQ(find_all(wide, std::vector<double>{0x1p100}), Places{1});
  EXPECT_EQ(find_all(std::vector<double>{0x1p100}, {wide[0]}), Places{});
#endif
}

TEST(FindAll, TakesAnyElementThatHasEquality) {
  EXPECT_EQ(find_all(std::deque<std::pair<int, int>>{{1, 2}, {2, 1}, {1, 2}}, {{1, 2}}),
            (Places{0, 2}));
  EXPECT_EQ(find_all(std::vector<std::string>{"to", "be", "to"}, {"be", "to"}), Places{1});
  EXPECT_EQ(find_all(std::valarray<double>{-0.0, NAN, 0.0}, {0.0}), (Places{0, 2}));
  EXPECT_EQ(find_all(std::vector<double>{1, NAN}, std::vector<double>{1, NAN}), Places{});
  EXPECT_EQ(find_all(std::vector<double>{0x1p53}, {(std::int64_t{1} << 53) + 1}), Places{});
}

TEST(FindAll, ComparesWordsByTheirCharactersAndNotByTheirAddresses) {
  const char rows[3][3] = {"to", {'n', 'o', 't'}, "to"};
  const std::vector<const char*> words{rows[0], rows[2], rows[0]};
  EXPECT_EQ(find_all(words, {"to", "to"}), (Places{0, 1}));
  EXPECT_EQ(find_all(rows, std::vector<std::string>{"not", "to"}), Places{1});
}

// The values are the types' extremes, and others that share their bits or their folds.
template <class A, class B>
void expect_mathematical_equality() {
  const auto pick = [](auto type, std::size_t which) {
    using Limits = std::numeric_limits<decltype(type)>;
    const std::int64_t values[] = {0, -1, 0xFFFF, 0x1FFFF, 0x80, -0x8000};
    if (which < std::size(values)) return static_cast<decltype(type)>(values[which]);
    return which % 2 == 0 ? Limits::min() : Limits::max();
  };
  Random random(1);
  for (std::size_t round = 0; round < 200; ++round) {
    const std::size_t letters[] = {below(random, 8), below(random, 8)};
    std::vector<A> text(round % 2 == 0 ? 40 : 600);
    std::vector<B> pattern(1 + below(random, 3));
    for (A& value : text) value = pick(A{}, letters[below(random, 2)]);
    for (B& value : pattern) value = pick(B{}, letters[below(random, 2)]);
    Places expected;
    for (std::size_t i = 0; i + pattern.size() <= text.size(); ++i) {
      const auto is_same = [](B b, A a) { return std::to_string(+a) == std::to_string(+b); };
      if (std::equal(pattern.begin(), pattern.end(), &text[i], is_same)) {
        expected.push_back(static_cast<int>(i));
      }
    }
    ASSERT_EQ(find_all(text, pattern), expected) << round;
  }
}

TEST(FindAll, ComparesIntegersByTheirMathematicalValue) {
  expect_mathematical_equality<std::int8_t, std::uint8_t>();
  expect_mathematical_equality<std::uint16_t, std::int16_t>();
  expect_mathematical_equality<std::int32_t, std::int32_t>();
  expect_mathematical_equality<std::int32_t, std::uint32_t>();
  expect_mathematical_equality<std::int64_t, std::int8_t>();
  expect_mathematical_equality<std::uint32_t, std::uint64_t>();
  expect_mathematical_equality<std::uint64_t, std::int64_t>();
#ifdef __SIZEOF_INT128__
  std::vector<__int128_t> wide(100, __int128_t{1} << 64);
  wide[7] = 0;
  EXPECT_EQ(find_all(wide, {0}), Places{7});
#endif
}

// The two letters have the same fold, so the verifier alone decides.
TEST(FindAll, VerifiesWideIntegersWhoseFoldsAgree) {
  const auto widened = [](const Sequence& letters) {
    std::vector<std::int64_t> values;
    for (const Value letter : letters) values.push_back(letter == 0 ? 1 : 0x10000);
    return values;
  };
  Random random(1);
  for (std::size_t round = 0; round < 2000; ++round) {
    Sequence text = repeated(random_sequence(random, 1 + below(random, 5), 2), 1 + round % 400);
    if (round % 3 == 0) text = fibonacci(text.size());
    const Sequence pattern = slice(text, 0, 1 + below(random, text.size()));
    text[below(random, text.size())] ^= 1;
    const Places found = find_all(widened(text), widened(pattern));
    ASSERT_EQ(Indices(found.begin(), found.end()), naive_matches(text, pattern)) << round;
  }
}

// Its == with an int is looser than that between two ints.
struct ModuloSeven {
  bool operator==(int other) const { return value % 7 == other % 7; }
  int value;
};

TEST(FindAll, AgreesWithANaiveSearchIfThePatternsOwnEqualityIsStricter) {
  EXPECT_EQ(find_all(std::vector<ModuloSeven>(8, {2}), {2, 9, 2}), (Places{0, 1, 2, 3, 4, 5}));
  Random random(1);
  for (std::size_t round = 0; round < 5000; ++round) {
    const Sequence unit = random_sequence(random, 1 + below(random, 4), 2);
    Sequence text = repeated(unit, 1 + below(random, 99));
    const Sequence pattern = slice(text, 0, 1 + below(random, text.size()));
    text[below(random, text.size())] ^= 1;
    std::vector<ModuloSeven> residues;
    for (const Value value : text) residues.push_back({value});
    std::vector<int> numbers;
    for (const Value value : pattern) numbers.push_back(value + (below(random, 4) == 0 ? 7 : 0));
    const Places found = find_all(residues, numbers);
    ASSERT_EQ(Indices(found.begin(), found.end()), naive_matches(text, pattern)) << round;
  }
}

std::size_t comparisons = 0;

struct Counted {
  bool operator==(Counted other) const {
    ++comparisons;
    return value == other.value;
  }
  Value value;
};

TEST(FindAll, MakesLinearlyManyComparisons) {
  const auto counted = [](const Sequence& values) {
    std::vector<Counted> elements;
    for (const Value value : values) elements.push_back({value});
    return elements;
  };
  constexpr std::size_t kLength = 3000;
  for (const Sequence& text : {Sequence(kLength), fibonacci(kLength), thue_morse(kLength)}) {
    for (const std::size_t k : Indices{2, 50, 1500}) {
      for (const Sequence& pattern : {slice(text, 0, k), twin(slice(text, 0, k), k - 2)}) {
        comparisons = 0;
        const Places found = find_all(counted(text), counted(pattern));
        EXPECT_EQ(Indices(found.begin(), found.end()), naive_matches(text, pattern));
        EXPECT_LE(comparisons, 3 * kLength + 2 * k);
      }
    }
  }
}

std::size_t reads = 0;

// Zeros, which count how often they are read.
template <class Element>
struct CountedZeros {
  struct Iterator : std::iterator_traits<const Element*> {
    Element operator[](std::ptrdiff_t /*offset*/) const {
      ++reads;
      return Element{0};
    }
    Iterator operator+(std::ptrdiff_t offset) const { return {{}, at + offset}; }
    std::ptrdiff_t operator-(Iterator other) const { return at - other.at; }
    std::ptrdiff_t at;
  };

  static Iterator begin() { return {{}, 0}; }
  Iterator end() const { return {{}, static_cast<std::ptrdiff_t>(size)}; }
  std::size_t size;
};

std::size_t reads_to_find_ones(std::size_t n, std::size_t k) {
  reads = 0;
  EXPECT_EQ(find_all(CountedZeros<int>{n}, std::vector<int>(k, 1)), Places{});
  return reads;
}

// The hash reads the whole text. The verifier alone reads only the first element of each window.
TEST(FindAll, HashesOnlyATextOfMoreThan64Integers) {
  EXPECT_EQ(reads_to_find_ones(64, 60), 5U);
  EXPECT_EQ(reads_to_find_ones(65, 60), 65U);
}

TEST(FindAll, HashesBytesAsItDoesIntegers) {
  reads = 0;
  EXPECT_EQ(find_all(CountedZeros<std::byte>{65}, std::vector(60, std::byte{1})), Places{});
  EXPECT_EQ(reads, 65U);
}

// It equals each byte that has one of its bits.
struct AnyBitOf {
  friend bool operator==(std::byte byte, AnyBitOf any) { return (byte & any.bits) != std::byte{0}; }
  bool operator==(AnyBitOf other) const { return bits == other.bits; }
  std::byte bits;
};

enum class Parity : unsigned char { kZero, kOne, kTwo };
bool operator==(Parity a, Parity b) { return static_cast<int>(a) % 2 == static_cast<int>(b) % 2; }

TEST(FindAll, ComparesBytesByValueButKeepsAnyOtherTypesEquality) {
  for (const std::size_t n : Indices{9, 999}) {
    std::vector<std::byte> text(n);
    text[5] = std::byte{0xff};
    EXPECT_EQ(find_all(text, {std::byte{0}, std::byte{0xff}}), Places{4});
    EXPECT_EQ(find_all(std::deque(text.begin(), text.end()), text), Places{0});
    EXPECT_EQ(find_all(text, std::vector{AnyBitOf{std::byte{4}}}), Places{5});
    EXPECT_EQ(find_all(std::vector(n, Parity::kTwo), {Parity::kZero}).size(), n);
  }
}

TEST(FindAll, KeepsRoomForAtMostEightIndicesWithOneMatch) {
  const auto expect_little_room = [](auto text) {
    text[5] = 1;
    const Places found = find_all(text, {1});
    EXPECT_EQ(found, Places{5});
    EXPECT_LE(found.capacity(), 8U);
  };
  for (const std::size_t n : Indices{9, 999}) {
    expect_little_room(std::string(n, 'a'));
    expect_little_room(std::vector<int>(n));
    expect_little_room(std::vector<double>(n));
    expect_little_room(std::deque<std::int64_t>(n, 0x10000));  // It has the same fold as 1.
  }
}

TEST(FindAll, ReadsALongTextInPiecesThatOverlapLittle) {
  constexpr std::size_t kLength = 2'000'000;
  for (const std::size_t k : Indices{2, 63, 2000, 20'000, 200'000}) {
    EXPECT_LE(reads_to_find_ones(kLength, k), kLength + kLength / 7) << k;
  }
  // That there are pieces at all shows in their overlaps.
  EXPECT_GE(reads_to_find_ones(kLength, 2), kLength + kLength / 20'000);
}

TEST(FindAll, RefusesAnEmptyPatternAndATextWhoseIndicesWouldNotFit) {
  EXPECT_THROW(find_all("abc", ""), std::invalid_argument);
  EXPECT_THROW(find_all(Places{}, {}), std::invalid_argument);
  EXPECT_THROW(find_all(std::vector<bool>(std::size_t{1} << 31), {true}), std::length_error);
}

TEST(FindAll, AgreesWithTheOracleWhereThePiecesMeet) {
  constexpr std::size_t kPiece = 16'384;  // windows, for a pattern of up to an eighth of that
  Random random(1);
  for (const std::size_t k : Indices{1, 2, 65, kPiece / 8, kPiece / 8 + 64}) {
    for (const std::size_t windows : Indices{1, kPiece - 1, kPiece, kPiece + 1, 3 * kPiece + 70}) {
      const std::size_t period = k < 100 ? 1 + below(random, 3) : 512;
      const Sequence text = repeated(random_sequence(random, period, 65'536), windows + k - 1);
      const Sequence pattern = slice(text, windows - 1, k);
      const Places found = find_all(text, pattern);
      EXPECT_EQ(Indices(found.begin(), found.end()), naive_matches(text, pattern));
    }
  }
}

}  // namespace
}  // namespace subarray::detail
