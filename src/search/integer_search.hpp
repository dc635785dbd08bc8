// Searches integers of any size. Each is folded to a 16-bit Value, and RabinKarp searches the
// folds. If folding has lost any bits, the matches are then verified on the integers themselves.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "../simd/dispatch.hpp"
#include "../simd/vectorised.hpp"
#include "element_verifier.hpp"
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
  // A fixed length, and the `__restrict` above, let GCC vectorise this even with -O2.
  for (constexpr size_t kBlock = 256; at + kBlock <= elements.size; at += kBlock) {
    for (size_t j = 0; j < kBlock; ++j) folds[at + j] = fold_at(at + j);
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

  // The folds, which are stored in `buffer` with padding.
  template <class Sequence>
  Span fold(const Sequence& elements, std::vector<Value>& buffer) {
    buffer.resize(elements.size + kValuePadding);
    if (!detail::vectorised<store_folds<Bits, Sequence>>(elements, least_, buffer.data())) {
      is_exact_ = false;
    }
    return {buffer.data(), elements.size};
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
std::vector<Word> find_folds(const Text& text, const Pattern& pattern, AnyFolding& folding) {
  constexpr size_t kLeastWords = 256;  // A piece of this size stays in the CPU's fastest cache.
  const size_t windows = std::max(kLeastWords, 8 * (pattern.size / kWordBits)) * kWordBits;
  static const Kernel& fastest = *detail::find_kernel("");
  RabinKarp search(fastest);
  std::vector<Value> pattern_buffer;
  std::vector<Value> text_buffer;
  const Span wanted = folding.fold(pattern, pattern_buffer);
  std::vector<Word> words;
  words.reserve(text.size / kWordBits + 1);
  for (size_t from = 0, to = 0; to < text.size; from += windows) {
    to = std::min(from + windows + pattern.size - 1, text.size);
    const IndexSet& found = search.find(folding.fold(text.slice(from, to), text_buffer), wanted);
    for (size_t at = 0; at < found.word_count(); ++at) words.push_back(found.word(at));
  }
  return words;
}

// The positions of the set bits, in ascending order.
template <class Index>
std::vector<Index> positions(const std::vector<Word>& words) {
  size_t count = 0;
  for (const Word word : words) count += word == 0 ? 0 : count_bits(word);
  std::vector<Index> result(count);
  Index* next = result.data();
  for (size_t at = 0; at < words.size(); ++at) {
    const auto first = static_cast<Index>(at * kWordBits);
    if (words[at] == ~Word{0}) {  // as in a run of one letter, where this step is most of the cost
      std::iota(next, next + kWordBits, first);
      next += kWordBits;
    } else {
      for (Word bits = words[at]; bits != 0; bits &= bits - 1) {
        *next++ = first + static_cast<Index>(lowest_bit(bits));
      }
    }
  }
  return result;
}

// Every index at which the pattern occurs. Requires 0 < k <= n, and the same type of integer in
// both. O(n + k).
template <class Index, class Text, class Pattern>
std::vector<Index> find_integers(const Text& text, const Pattern& pattern) {
  Folding<ElementOf<Text>> folding(pattern[0]);
  std::vector<Index> matches = detail::positions<Index>(detail::find_folds(text, pattern, folding));
  if (!folding.is_exact()) {
    ElementVerifier verifier(text, pattern);
    size_t kept = 0;
    for (const Index i : matches) {
      if (verifier.matches(static_cast<size_t>(i))) matches[kept++] = i;
    }
    matches.resize(kept);
  }
  return matches;
}

}  // namespace subarray::detail
