// The search in one call, for use in other programs.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <string_view>
#include <type_traits>
#include <vector>

#include "search/rabin_karp.hpp"
#include "simd/dispatch.hpp"

namespace subarray {
namespace detail {

// A string literal or a C string stands for its characters before the NUL.
inline std::string_view elements_of(const char* text) { return text; }

template <class Sequence, class = typename Sequence::value_type>
const Sequence& elements_of(const Sequence& sequence) {
  return sequence;
}

// Copies elements[begin, end) into `buffer`, with padding. Throws if one does not fit a Value.
template <class Sequence>
Span checked_copy(const Sequence& elements, size_t begin, size_t end, std::vector<Value>& buffer) {
  using Element = typename Sequence::value_type;
  static_assert(std::is_integral_v<Element>, "find_all takes strings and vectors of integers");
  using Number = std::conditional_t<std::is_same_v<Element, char>, unsigned char, Element>;
  // In a type that is wider than Value, a negative number has high bits, just as a large one has.
  using Wide = std::common_type_t<Element, unsigned>;

  Wide all_bits = 0;
  const auto value_at = [&](size_t at) {
    // NOLINTNEXTLINE(bugprone-signed-char-misuse): a negative int8_t must get its high bits.
    const auto number = static_cast<Wide>(static_cast<Number>(elements[at]));
    all_bits |= number;
    return static_cast<Value>(number);
  };

  buffer.resize(end - begin + kValuePadding);
  Value* next = buffer.data();
  size_t at = begin;
  // A fixed length and a local array let GCC vectorise this even with -O2.
  for (std::array<Value, 32> block; at + block.size() <= end; at += block.size()) {
    for (size_t j = 0; j < block.size(); ++j) block[j] = value_at(at + j);
    next = std::copy(block.begin(), block.end(), next);
  }
  for (; at < end; ++at) *next++ = value_at(at);
  if (all_bits != static_cast<Value>(all_bits)) {
    throw std::out_of_range("find_all: a value is outside 0..65535; for that, use plain.cpp");
  }
  return {buffer.data(), end - begin};
}

// One bit for each window of the text, which is set if the window equals the pattern.
//
// Copying a whole text to fresh memory costs more than searching it, so it is searched in pieces
// that share one buffer. Every piece but the last has at least k windows, which keeps the total
// time at O(n + k), and fills whole words.
template <class Sequence>
std::vector<Word> match_bits(const Sequence& text, Span pattern) {
  constexpr size_t kLeastWords = 256;  // A piece of this size stays in the CPU's fastest cache.
  const size_t windows = std::max(kLeastWords, pattern.size / kWordBits + 1) * kWordBits;
  static const Kernel& fastest = *find_kernel("");
  RabinKarp search(fastest);
  std::vector<Value> buffer;
  std::vector<Word> words;
  for (size_t begin = 0, end = 0; end < text.size(); begin += windows) {
    end = std::min(begin + windows + pattern.size - 1, text.size());
    const IndexSet& found = search.find(checked_copy(text, begin, end, buffer), pattern);
    for (size_t at = 0; at < found.word_count(); ++at) words.push_back(found.word(at));
  }
  return words;
}

// The positions of the set bits, in ascending order.
inline std::vector<int> positions(const std::vector<Word>& words) {
  size_t count = 0;
  for (const Word word : words) count += count_bits(word);
  std::vector<int> result(count);
  int* next = result.data();
  for (size_t at = 0; at < words.size(); ++at) {
    const auto first = static_cast<int>(at * kWordBits);
    if (words[at] == ~Word{0}) {  // as in a run of one letter, where this step is most of the cost
      std::iota(next, next + kWordBits, first);
      next += kWordBits;
    } else {
      for (Word bits = words[at]; bits != 0; bits &= bits - 1) {
        *next++ = first + static_cast<int>(lowest_bit(bits));
      }
    }
  }
  return result;
}

}  // namespace detail

// Every index at which the pattern occurs in the text, in ascending order.
// Each argument is a string, a string view, or a vector of integers. A char counts as a byte.
// Throws std::out_of_range for a value outside 0..65535, std::invalid_argument for an empty
// pattern, and std::length_error for a text whose length is no int. O(n + k) on every input.
template <class Text, class Pattern = Text>
std::vector<int> find_all(const Text& text, const Pattern& pattern) {
  const auto& text_elements = detail::elements_of(text);
  const auto& pattern_elements = detail::elements_of(pattern);
  if (pattern_elements.empty()) {
    throw std::invalid_argument("find_all: the pattern is empty, which plain.cpp forbids too");
  }
  if (text_elements.size() > size_t{std::numeric_limits<int>::max()}) {
    throw std::length_error("find_all: the text is too long for its indices to fit an int");
  }
  std::vector<Value> buffer;
  const Span values = detail::checked_copy(pattern_elements, 0, pattern_elements.size(), buffer);
  return detail::positions(detail::match_bits(text_elements, values));
}

}  // namespace subarray
