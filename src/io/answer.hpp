// The problem's output format: the indices in ascending order, and then DONE.
#pragma once

#include <array>

#include "../simd/index_set.hpp"
#include "output.hpp"

namespace subarray::detail {

// Writes ascending indices below 10^8, each with a space after it. The last three digits and the
// space come from a table. The digits before them, the head, rarely change, and so are cached.
class IndexFormatter {
 public:
  // The most bytes that formatting one index stores.
  static constexpr size_t kRoom = 9;

  // Stores the index and a space at `to`, and returns the place after the space.
  char* format(size_t index, char* to) {
    if (index < 1000) {
      const size_t zeros = kLeadingZeros[index];
      memcpy(to, &kGroups[4 * index + zeros], 4);
      return to + 4 - zeros;
    }
    if (index - thousand_ >= 1000) start_thousand(index / 1000);
    memcpy(to, &head_, sizeof head_);
    memcpy(to + head_size_, &kGroups[4 * (index - thousand_)], 4);
    return to + head_size_ + 4;
  }

  // Formats first + j for each set bit j of `bits`, and returns the place after the last space.
  char* format_each(size_t first, Word bits, char* to) {
    if (bits == ~Word{0} && head_size_ != 0 && first - thousand_ <= 1000 - kWordBits) {
      // These are 64 consecutive indices with the same head, so the loop needs no branch. The
      // members are copied because the compiler must assume that a store to `to` changes them.
      const Word head = head_;
      const size_t size = head_size_;
      const char* group = &kGroups[4 * (first - thousand_)];
#pragma GCC unroll 8
      for (size_t j = 0; j < kWordBits; ++j, to += size + 4) {
        memcpy(to, &head, sizeof head);
        memcpy(to + size, group + 4 * j, 4);
      }
      return to;
    }
    for (; bits != 0; bits &= bits - 1) to = format(first + lowest_bit(bits), to);
    return to;
  }

 private:
  // "000 001 ... 999 ".
  static constexpr std::array<char, 4000> kGroups = [] {
    std::array<char, 4000> groups{};
    for (size_t at = 0; at < 4000; at += 4) {
      groups[at + 3] = ' ';
      for (size_t place = 3, rest = at / 4; place-- > 0; rest /= 10) {
        groups[at + place] = "0123456789"[rest % 10];
      }
    }
    return groups;
  }();

  // How many zeros begin each entry of kGroups. It is a table because GCC compiles the comparisons
  // into branches, which the CPU mispredicts on short cases.
  static constexpr std::array<unsigned char, 1000> kLeadingZeros = [] {
    std::array<unsigned char, 1000> zeros{};
    for (size_t value = 0; value < 100; ++value) zeros[value] = value < 10 ? 2 : 1;
    return zeros;
  }();

  void start_thousand(size_t thousands) {
    thousand_ = thousands * 1000;
    const string digits = to_string(thousands);
    head_size_ = digits.size();
    memcpy(&head_, digits.data(), head_size_);
  }

  size_t thousand_ = 0;  // the last index, rounded down to a multiple of 1000
  Word head_ = 0;        // its digits before the last three, as bytes
  size_t head_size_ = 0;
};

// Writes one case's line. Requires indices below 10^8. O(bound / 64 + indices).
inline void write_answer(const IndexSet& indices, Output& output) {
  static_assert(kWordBits * IndexFormatter::kRoom <= Output::kRoom);
  IndexFormatter formatter;
  for (size_t at = 0, count = indices.word_count(); at < count; ++at) {
    Word bits = indices.word(at);
    if (at != 0 && bits == 0) continue;
    char* end = output.cursor();
    // A short case has few matches, and a loop over them would be mispredicted. So the first word
    // always formats two indices. If `bits` has run out, bit 63 stands in as a dummy, and the mask
    // keeps `end` from moving past it.
    for (int spare = 0; at == 0 && spare < 2; ++spare, bits &= bits - 1) {
      const char* after = formatter.format(lowest_bit(bits | Word{1} << 63), end);
      end += (after - end) & -static_cast<ptrdiff_t>(bits != 0);
    }
    output.advance_to(formatter.format_each(at * kWordBits, bits, end));
  }
  output.write("DONE\n");
}

}  // namespace subarray::detail
