// Searches integers of any size, by probes as far as those pay, and then by the hash. For the hash,
// each integer is folded to a 16-bit Value, and RabinKarp searches the folds. If folding has lost
// any bits, the matches are then verified on the integers themselves.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "../simd/vectorised.hpp"
#include "element_verifier.hpp"
#include "probe_search.hpp"
#include "rabin_karp.hpp"

namespace subarray::detail {

// Stores the fold of each element minus `least`. Returns whether all those differences fit a Value.
template <class Bits, class Sequence>
bool store_folds(Sequence elements, Bits least, Value* __restrict folds) {
  Bits all_bits = 0;
  const auto fold_at = [&](size_t at) {
    // NOLINTNEXTLINE(bugprone-signed-char-misuse): a negative int8_t must get its high bits.
    auto bits = static_cast<Bits>(static_cast<Bits>(elements[at]) - least);
    all_bits |= bits;
    // Sum the 16-bit parts in the highest one, so that the vectors are narrowed only once.
    if constexpr (sizeof(Bits) > 4) bits += bits << 32;
    if constexpr (sizeof(Bits) > 2) bits += bits << 16;
    return static_cast<Value>(bits >> (8 * sizeof(Bits) - 16));
  };

  size_t at = 0;
  // Fixed lengths, and the `__restrict` above, let GCC vectorise these two loops even with -O2.
  for (constexpr size_t kLong = 256; at + kLong <= elements.size; at += kLong) {
    for (size_t j = 0; j < kLong; ++j) folds[at + j] = fold_at(at + j);
  }
  for (constexpr size_t kShort = 16; at + kShort <= elements.size; at += kShort) {
    for (size_t j = 0; j < kShort; ++j) folds[at + j] = fold_at(at + j);
  }
  for (; at < elements.size; ++at) folds[at] = fold_at(at);
  return all_bits >> 16 == 0;
}

// Folds the integers of a text and of its pattern alike.
template <class Integer>
class Folding {
 public:
  // The 65,536 integers around `middle` all get different folds.
  explicit Folding(Integer middle)
      : least_(static_cast<Bits>(static_cast<Bits>(middle) - 0x8000)) {}

  // The folds, which it stores at `folds`. The caller provides the padding after them.
  template <class Sequence>
  Span fold(const Sequence& elements, Value* folds) {
    if (!detail::vectorised<store_folds<Bits, Sequence>>(elements, least_, folds)) {
      is_exact_ = false;
    }
    return {folds, elements.size};
  }

  // Whether equal folds have so far meant equal integers.
  bool is_exact() const { return is_exact_; }

 private:
  static constexpr size_t kBytes = sizeof(Integer);
  using Bits =
      std::conditional_t<kBytes <= 2, Value, std::conditional_t<kBytes <= 4, uint32_t, uint64_t>>;

  Bits least_;
  bool is_exact_ = kBytes <= sizeof(Bits);
};

// One bit for each window of the text, which is set if its folds equal the pattern's.
//
// Copying a whole text to fresh memory costs more than searching it, so it is searched in pieces
// that share one buffer. Every piece but the last fills whole words, and has about 8 * k windows
// or more, so that the pieces overlap little and the total time is O(n + k).
template <class Text, class Pattern, class AnyFolding>
std::vector<Word> find_folds(const Kernel& kernel, const Text& text, const Pattern& pattern,
                             AnyFolding& folding) {
  constexpr size_t kLeastWords = 256;  // A piece of this size stays in the CPU's fastest cache.
  const size_t windows = std::max(kLeastWords, 8 * (pattern.size / kWordBits)) * kWordBits;
  RabinKarp search(kernel);
  const size_t piece = std::min(windows + pattern.size - 1, text.size);
  // It holds a piece's folds and then the pattern's, which also serve as the piece's padding.
  std::vector<Value> buffer(piece + pattern.size + kValuePadding);
  const Span wanted = folding.fold(pattern, &buffer[piece]);
  std::vector<Word> words;
  words.reserve(text.size / kWordBits + 1);
  for (size_t from = 0, to = 0; to < text.size; from += windows) {
    to = std::min(from + piece, text.size);
    const IndexSet& found = search.find(folding.fold(text.slice(from, to), buffer.data()), wanted);
    for (size_t at = 0; at < found.word_count(); ++at) words.push_back(found.word(at));
  }
  return words;
}

// Appends `start` plus the position of each set bit, in ascending order.
template <class Index>
void append_positions(const std::vector<Word>& words, size_t start, std::vector<Index>& result) {
  size_t count = 0;
  for (const Word word : words) count += word == 0 ? 0 : count_bits(word);
  result.resize(result.size() + count);
  Index* next = result.data() + result.size() - count;
  for (size_t at = 0; at < words.size(); ++at) {
    const auto first = static_cast<Index>(start + at * kWordBits);
    if (words[at] == ~Word{0}) {  // as in a run of one letter, where this step is most of the cost
      std::iota(next, next + kWordBits, first);
      next += kWordBits;
    } else {
      for (Word bits = words[at]; bits != 0; bits &= bits - 1) {
        *next++ = first + static_cast<Index>(lowest_bit(bits));
      }
    }
  }
}

// Appends the matches from the window `start` on, which must exist. O(n + k).
template <class Index, class Text, class Pattern>
void append_by_hash(const Kernel& kernel, const Text& text, const Pattern& pattern, size_t start,
                    std::vector<Index>& matches) {
  Folding<ElementOf<Text>> folding(pattern[0]);
  const auto earlier = static_cast<ptrdiff_t>(matches.size());
  detail::append_positions(
      detail::find_folds(kernel, text.slice(start, text.size), pattern, folding), start, matches);
  if (folding.is_exact()) return;
  ElementVerifier verifier(text, pattern);
  auto kept = matches.begin() + earlier;
  for (auto each = kept, end = matches.end(); each != end; ++each) {
    if (verifier.matches(static_cast<size_t>(*each))) *kept++ = *each;
  }
  // A new vector, since the result must not keep the room of the false candidates.
  if (kept != matches.end()) matches = std::vector<Index>(matches.begin(), kept);
}

// Every index at which the pattern occurs. Requires 0 < k <= n, and the same type of integer in
// both. O(n + k).
template <class Index, class Text, class Pattern>
std::vector<Index> find_integers(const Kernel& kernel, const Text& text, const Pattern& pattern) {
  std::vector<Index> matches;
  size_t done = 0;  // windows
  if constexpr (can_probe<Text>() && can_probe<Pattern>()) {
    done = detail::append_by_probes(kernel, text, pattern, matches);
  }
  const size_t windows = text.size - pattern.size + 1;
  if (done < windows) detail::append_by_hash(kernel, text, pattern, done, matches);
  return matches;
}

}  // namespace subarray::detail
