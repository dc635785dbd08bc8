// Searches integers in place, as bytes. In ordinary text almost no window agrees with the pattern
// in even three bytes, the probes, and a kernel tests those far faster than it hashes. A window
// that survives the probes is compared whole. If that exceeds a budget, the search gives up.
//
// The text and the pattern are views for which can_probe holds, of integers of one size, with
// 0 < k <= n. Nothing outside them is read.
#pragma once

#include <algorithm>
#include <cstring>
#include <type_traits>
#include <vector>

#include "../simd/kernel.hpp"
#include "elements.hpp"

namespace subarray::detail {

// Whether the integers of a view can be searched as the bytes that hold them.
template <class View>
constexpr bool can_probe() {
  using Integer = ElementOf<View>;
  constexpr size_t kWidest = 16;  // A kernel takes the widths that divide this.
  const bool has_usual_width = kWidest % sizeof(Integer) == 0;
  const bool has_no_padding = std::has_unique_object_representations<Integer>::value;
  return View::kIsPointer && has_usual_width && has_no_padding;
}

// Up to this length, setting up a kernel costs more than it saves.
constexpr size_t kShortText = 64;

// Growing the result to 1, 2, 4... indices would be much of a short search's cost, so it grows in
// long steps. The first step is modest, because a program may store many results of one match.
// The attributes keep this rare step out of the search's loop.
template <class Index>
[[gnu::noinline, gnu::cold]] void make_room(std::vector<Index>& matches) {
  constexpr size_t kFirstRoom = 8;
  constexpr size_t kSecondRoom = 64;
  matches.reserve(matches.empty() ? kFirstRoom : std::max(kSecondRoom, 2 * matches.size()));
}

template <class Index>
inline void append_match(size_t window, std::vector<Index>& matches) {
  if (matches.size() == matches.capacity()) detail::make_room(matches);
  matches.push_back(static_cast<Index>(window));
}

// Probes three whole elements, and needs no kernel or budget. Requires n <= kShortText.
template <class Index, class Text, class Pattern>
std::vector<Index> find_in_short_text(const Text& text, const Pattern& pattern) {
  const size_t k = pattern.size;
  Index matches[kShortText];
  Index* end = matches;
  for (size_t i = 0; i + k <= text.size; ++i) {
    const auto difference_at = [&](size_t j) { return text[i + j] ^ pattern[j]; };
    if ((difference_at(0) | difference_at(k / 2) | difference_at(k - 1)) != 0) continue;
    const bool is_all_probed = k <= 3;
    if (is_all_probed || std::memcmp(text.first + i, pattern.first, k * sizeof(text[0])) == 0) {
      *end++ = static_cast<Index>(i);
    }
  }
  return std::vector<Index>(matches, end);
}

// How many leading bytes, at most `size`, agree. O(size).
inline size_t common_bytes(const char* a, const char* b, size_t size) {
  constexpr size_t kLong = 64;  // From here on, the library's vectors are worth a call.
  if (size >= kLong && std::memcmp(a, b, size) == 0) return size;
  size_t at = 0;
  while (at + sizeof(Word) <= size && std::memcmp(a + at, b + at, sizeof(Word)) == 0) {
    at += sizeof(Word);
  }
  while (at < size && a[at] == b[at]) ++at;
  return at;
}

// Counts what the survivors cost. The unit is the time to hash one window, so each window that the
// probes scan earns one unit. All the work is paid for, which makes it O(n). A block is 64 bytes of
// the text that hold a survivor, and a miss is a survivor that is no match.
class ProbeBudget {
 public:
  // The first survivors come before any earnings, so they need an advance. It is small, since on a
  // periodic text it is wasted.
  explicit ProbeBudget(size_t windows)
      : advance_(kLeastAdvance + windows / kWindowsPerUnitOfAdvance) {}

  // Call with the number of windows that have been scanned so far. At most an eighth of their
  // earnings is saved up, since a text that turns periodic would waste all the savings.
  void earn_up_to(size_t scanned) {
    earned_ = scanned;
    spent_ = std::max(spent_, earned_ - earned_ / kUnitsPerSavedUnit);
  }

  // Whether to compare a block's survivors, of `bytes` each. It is not yet known which are matches,
  // so each is priced at kBlockCost, which lies between the costs of a match and a miss. At a
  // miss's price, a short text could not afford even its one match. At a match's price, a text
  // with a small alphabet would reach the hash too late. The first miss ends the block, so an
  // overdraft stays small.
  bool allows(size_t survivors, size_t bytes) const {
    return spent_ + survivors * (kBlockCost + bytes / kBytesPerUnit) <= earned_ + advance_;
  }

  void pay_for_block() { spent_ += kBlockCost; }
  void pay_for_match(size_t bytes) { spent_ += kMatchCost + bytes / kBytesPerUnit; }
  void pay_for_miss(size_t bytes) { spent_ += kMissCost + bytes / kBytesPerUnit; }

 private:
  // All these constants affect only speed. With any positive values, the search is exact and O(n).
  // The costs were measured with AVX-512, whose hash is the fastest. A miss costs most, because the
  // CPU cannot predict where it ends.
  static constexpr uint64_t kBlockCost = 48;
  static constexpr uint64_t kMatchCost = 16;
  static constexpr uint64_t kMissCost = 272;
  static constexpr uint64_t kBytesPerUnit = 16;
  static constexpr uint64_t kLeastAdvance = 128;  // buys two short survivors in the first block
  static constexpr uint64_t kWindowsPerUnitOfAdvance = 64;  // wastes under 2% of the hash's time
  static constexpr uint64_t kUnitsPerSavedUnit = 8;

  uint64_t advance_;
  uint64_t earned_ = 0;
  uint64_t spent_ = 0;
};

// Appends the matches among the first windows, and returns how many windows it has searched.
template <class Index, class Text, class Pattern>
size_t append_by_probes(const Kernel& kernel, const Text& text, const Pattern& pattern,
                        std::vector<Index>& matches) {
  constexpr size_t kWidth = sizeof(text[0]);
  constexpr Word kStarts = ~Word{0} / ((Word{1} << kWidth) - 1);
  const size_t size = pattern.size * kWidth;
  const size_t windows = text.size - pattern.size + 1;
  // The first probes are the lowest bytes of the first, middle and last elements.
  Probing probing{reinterpret_cast<const char*>(text.first),
                  reinterpret_cast<const char*>(pattern.first),
                  {0, pattern.size / 2 * kWidth, size - kWidth},
                  kWidth,
                  kStarts,
                  (windows - 1) * kWidth + 1};
  if (kernel.next_survivors == nullptr || probing.end < kWordBits) return 0;

  ProbeBudget budget(windows);
  size_t misses = 0;
  for (size_t from = 0; from < probing.end;) {
    const Survivors block = kernel.next_survivors(probing, from);
    if (block.bits == 0) break;
    const size_t scanned = block.first / kWidth;
    budget.earn_up_to(scanned);
    if (!budget.allows(count_bits(block.bits), size)) return scanned;
    budget.pay_for_block();
    from = block.first + kWordBits;
    for (Word bits = block.bits; bits != 0; bits &= bits - 1) {
      const size_t place = block.first + lowest_bit(bits);
      const char* window = probing.text + place;
      const size_t agreed = common_bytes(window, probing.pattern, size);
      if (agreed < size) {
        // The oldest probe moves to the next byte that differs, wrapping round at the end. Good
        // probes have few misses, and so stay longest: that finds rare bytes without a table.
        size_t& probe = probing.probes[misses++ % probing.probes.size()];
        const size_t step = common_bytes(window + probe, probing.pattern + probe, size - probe);
        probe = probe + step < size ? probe + step : agreed;
        budget.pay_for_miss(agreed + step);
        from = place + kWidth;
        break;
      }
      budget.pay_for_match(size);
      detail::append_match(place / kWidth, matches);
    }
  }
  return windows;
}

}  // namespace subarray::detail
