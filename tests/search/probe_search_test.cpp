// find_all's search of integers in place, and its hand-over to the hash.
#include "search/probe_search.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <string>
#include <vector>

#include "search/find_all.hpp"
#include "support/each_kernel.hpp"
#include "support/sequences.hpp"

namespace subarray::detail {
namespace {

// Memory with an unreadable page on either side.
class Fenced {
 public:
  Fenced() : fence_(static_cast<char*>(mmap(nullptr, 3 * page_, PROT_NONE, kFlags, -1, 0))) {
    EXPECT_EQ(mprotect(fence_ + page_, page_, PROT_READ | PROT_WRITE), 0);
  }
  Fenced(const Fenced&) = delete;
  ~Fenced() { munmap(fence_, 3 * page_); }

  // Copies the values to `gap` elements from the first fence, or from the second.
  template <class Integer>
  Elements<const Integer*> hold(const std::vector<Integer>& values, bool is_first, size_t gap = 0) {
    auto* first = reinterpret_cast<Integer*>(fence_ + page_);
    first += is_first ? gap : page_ / sizeof(Integer) - values.size() - gap;
    std::copy(values.begin(), values.end(), first);
    return {first, values.size()};
  }

 private:
  static constexpr int kFlags = MAP_PRIVATE | MAP_ANONYMOUS;
  size_t page_ = static_cast<size_t>(sysconf(_SC_PAGESIZE));
  char* fence_;
};

// Each letter goes into byte `byte` of an integer, whose other bytes are 0.
template <class Integer>
std::vector<Integer> spread(const Sequence& letters, size_t byte) {
  std::vector<Integer> values;
  for (const Value letter : letters) {
    values.push_back(static_cast<Integer>(static_cast<Integer>(letter) << 8 * byte));
  }
  return values;
}

class Probes : public EachKernel {
 protected:
  // A text of every length, at every alignment, with matches or near misses at both ends.
  template <class Integer>
  void expect_naive_matches_between_fences() {
    constexpr size_t kInBlock = kWordBits / sizeof(Integer);
    for (size_t n = 1; n <= 3 * kInBlock + 30; ++n) {
      for (size_t round = 0; round < 8 * kInBlock; ++round) {
        Sequence text = random_sequence(random_, n, 2 << below(random_, 8));
        const size_t k = 1 + below(random_, std::min<size_t>(n, 30));
        Sequence pattern = slice(text, n - k, k);
        std::copy(pattern.begin(), pattern.end(), text.begin());
        if (below(random_, 2) == 0) pattern[below(random_, k)] ^= 1;

        const size_t byte = below(random_, sizeof(Integer));
        const size_t gap = round % 2 == 0 ? 0 : round / 8;
        const auto held = text_page_.hold(spread<Integer>(text, byte), round % 4 < 2, gap);
        const auto wanted = pattern_page_.hold(spread<Integer>(pattern, byte), round % 8 < 4);
        const Indices expected = naive_matches(text, pattern);
        ASSERT_EQ(find_integers<size_t>(kernel(), held, wanted), expected) << n << ' ' << round;
        if (n <= kShortText) {
          ASSERT_EQ(find_in_short_text<size_t>(held, wanted), expected);
        }
      }
    }
  }

  // How many windows the probes search before they give up. Also checks the whole search.
  template <class Integer>
  size_t windows_probed(const std::vector<Integer>& text, const std::vector<Integer>& pattern,
                        const Indices& expected) {
    EXPECT_EQ(find_integers<size_t>(kernel(), elements_of(text), elements_of(pattern)), expected);
    Indices matches;
    return append_by_probes(kernel(), elements_of(text), elements_of(pattern), matches);
  }

  bool has_probes() const { return kernel().next_survivors != nullptr; }

  Random random_{1};
  Fenced text_page_;
  Fenced pattern_page_;
};
ON_EACH_KERNEL(Probes);

TEST_P(Probes, FindTheNaiveMatchesAndReadNothingOutsideTheTextOrThePattern) {
  expect_naive_matches_between_fences<std::uint8_t>();
  expect_naive_matches_between_fences<std::uint16_t>();
  expect_naive_matches_between_fences<std::uint32_t>();
  expect_naive_matches_between_fences<std::uint64_t>();
#ifdef __SIZEOF_INT128__
  expect_naive_matches_between_fences<__uint128_t>();
#endif
}

TEST_P(Probes, IgnoreEqualBytesThatStraddleElements) {
  std::vector<std::uint32_t> text(1000, 0x09090909);
  for (size_t i = 7; i + 1 < text.size(); i += 31) text[i] = text[i + 1] = 0x04030201;
  EXPECT_EQ(windows_probed(text, {0x01040302}, {}), has_probes() ? text.size() : 0);
}

TEST_P(Probes, SearchAllOfAVariedTextWhicheverByteVaries) {
  const Sequence text = random_sequence(random_, 200'000, 26);
  for (const size_t k : Indices{10, 300}) {
    const Sequence pattern = slice(text, 123'456, k);
    for (size_t byte = 0; byte < 4; ++byte) {
      EXPECT_EQ(windows_probed(spread<std::uint32_t>(text, byte),
                               spread<std::uint32_t>(pattern, byte), {123'456}),
                has_probes() ? text.size() - k + 1 : 0);
    }
  }
}

// As in source code. The first byte to differ is nearly always one of the indentation.
TEST_P(Probes, MoveAwayFromACommonStartOfThePattern) {
  Sequence text;
  while (text.size() < 500'000) {
    text.resize(text.size() + below(random_, 60), 30);
    for (const Value letter : random_sequence(random_, 30, 10)) text.push_back(letter);
  }
  const auto indented = std::search_n(text.begin() + 9999, text.end(), 40, 30);
  const Sequence pattern(indented, indented + 300);
  EXPECT_EQ(windows_probed(spread<std::uint8_t>(text, 0), spread<std::uint8_t>(pattern, 0),
                           naive_matches(text, pattern)),
            has_probes() ? text.size() - pattern.size() + 1 : 0);
}

// Every window of the run matches, so there is a match on either side of the hand-over.
TEST_P(Probes, HandOverSoonAfterATextTurnsPeriodicAndLoseNoMatch) {
  for (size_t turn = 20'000; turn < 20'070; ++turn) {
    Sequence text = random_sequence(random_, turn, 200);
    text.resize(2 * turn, 255);
    const Sequence pattern(1 + turn % 7, 255);
    const Indices expected = naive_matches(text, pattern);
    for (const size_t probed :
         {windows_probed(spread<std::uint8_t>(text, 0), spread<std::uint8_t>(pattern, 0), expected),
          windows_probed(spread<std::uint64_t>(text, 0), spread<std::uint64_t>(pattern, 0),
                         expected)}) {
      EXPECT_LT(probed, turn + 300);
      EXPECT_EQ(probed + kWordBits > turn, has_probes());
    }
  }
}

TEST_P(Probes, KeepTheirMatchesWhenTheHashDropsFalseOnes) {
  std::vector<std::int64_t> text(3000, 7);
  text[100] = 1;
  Indices expected{100};
  for (size_t i = 1000; i < text.size(); ++i) {
    text[i] = i % 3 == 0 ? 0x10000 : 1;  // The two have the same fold.
    if (text[i] == 1) expected.push_back(i);
  }
  const size_t probed = windows_probed(text, {1}, expected);
  EXPECT_LT(probed, 2000U);
  EXPECT_EQ(probed > 1000, has_probes());
}

const Kernel* probing_kernel = nullptr;
size_t pattern_size = 0;
size_t work = 0;

// Adds to `work` the bytes that the kernel passes, and those that agree in each survivor.
Survivors watched_survivors(const Probing& probing, size_t from) {
  const Survivors block = probing_kernel->next_survivors(probing, from);
  work += block.first + kWordBits - from;
  if (block.bits != 0) {
    work += common_bytes(probing.text + block.first + lowest_bit(block.bits), probing.pattern,
                         pattern_size);
  }
  return block;
}

TEST_P(Probes, DoLinearWorkOnPeriodicTextsAndNearMisses) {
  constexpr size_t kLength = 300'000;
  probing_kernel = &kernel();
  Kernel watching = kernel();
  if (has_probes()) watching.next_survivors = watched_survivors;
  // In this text, each survivor of a long pattern differs far from its start, and in a new place.
  Sequence flawed = repeated(random_sequence(random_, 500, 256), kLength);
  for (size_t at = 30'000; at < kLength; at += 29'999) flawed[at] ^= 1;
  for (const Sequence& text : {flawed, Sequence(kLength), fibonacci(kLength), thue_morse(kLength),
                               repeated(random_sequence(random_, 100, 256), kLength),
                               repeated(random_sequence(random_, 500, 256), kLength)}) {
    for (const size_t k : Indices{10, 3000, 30'000}) {
      for (const Sequence& pattern : {slice(text, 0, k), twin(slice(text, 0, k), k - 3)}) {
        const auto text_bytes = spread<std::uint8_t>(text, 0);
        const auto pattern_bytes = spread<std::uint8_t>(pattern, 0);
        pattern_size = k;
        work = 0;
        Indices matches;
        const size_t probed = append_by_probes(watching, elements_of(text_bytes),
                                               elements_of(pattern_bytes), matches);
        // A unit of the budget buys 16 bytes. Only one survivor of each block was counted above.
        EXPECT_LE(std::max(work, matches.size() * k), 18 * (probed + kLength / 50) + k) << k;
      }
    }
  }
}

template <class Sequence>
constexpr bool kIsProbed = can_probe<decltype(elements_of(std::declval<const Sequence&>()))>();

// Its data() is not in the order of its elements.
struct Backwards {
  auto begin() const { return values.rbegin(); }
  auto end() const { return values.rend(); }
  const int* data() const { return values.data(); }
  size_t size() const { return values.size(); }
  std::vector<int> values;
};

TEST(ProbedTexts, AreThoseWhoseElementsLieInOrder) {
  EXPECT_TRUE(kIsProbed<std::string> && kIsProbed<std::u16string> && kIsProbed<std::string_view>);
  EXPECT_TRUE((kIsProbed<std::vector<int>> && kIsProbed<std::array<int, 9>> && kIsProbed<int[9]>));
  EXPECT_FALSE(kIsProbed<std::deque<int>> || kIsProbed<std::vector<bool>>);
  Backwards backwards{std::vector<int>(200)};
  backwards.values[0] = 1;
  EXPECT_EQ(find_all(backwards, {0, 1}), std::vector<int>{198});
}

TEST(ProbedTexts, AreNeverVolatile) {
  volatile int text[99] = {0, 0, 7};
  volatile int short_text[9] = {0, 7};
  volatile int pattern[] = {7, 0};
  EXPECT_EQ(find_all(text, pattern), std::vector<int>{2});
  EXPECT_EQ(find_all(text, {7, 0}), std::vector<int>{2});
  EXPECT_EQ(find_all(short_text, pattern), std::vector<int>{1});
  EXPECT_EQ(find_all(std::vector<int>{7, 0}, pattern), std::vector<int>{0});
}

TEST(ProbedTexts, MayHoldCharsWhileThePatternHoldsBytes) {
  for (const size_t n : Indices{9, 999}) {
    std::string text(n, 'a');
    text[5] = '\xff';
    const std::vector<unsigned char> pattern{'a', 'a', 255, 'a'};
    EXPECT_EQ(find_all(text, pattern), std::vector<int>{3});
  }
}

}  // namespace
}  // namespace subarray::detail
