// The search in one call, for use in other programs.
#pragma once

#include "macros/hide.hpp"

#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <type_traits>
#include <vector>

#include "search/element_verifier.hpp"
#include "search/elements.hpp"
#include "search/integer_search.hpp"

namespace subarray::detail {

// Up to this length, setting up the hash costs more than it saves, and growing the result one
// element at a time would be much of the cost.
constexpr size_t kShortText = 64;

// These calls name their namespace, or C++ would also try the user's functions of the same names.
template <class Index, class Text, class Pattern>
std::vector<Index> matches_in(const Text& text, const Pattern& pattern) {
  if (pattern.size == 0) throw std::invalid_argument("find_all: the pattern is empty");
  if (text.size > INT32_MAX) {
    throw std::length_error("find_all: the text is too long for its indices to fit an int");
  }
  if (pattern.size > text.size) return {};
  if constexpr (kIsInteger<typename Text::Element> && kIsInteger<typename Pattern::Element>) {
    if (text.size > kShortText) return detail::find_integers<Index>(text, pattern);
  }
  // Without a hash, every window is a candidate.
  std::vector<Index> matches;
  ElementVerifier verifier(text, pattern);
  for (size_t i = 0; i + pattern.size <= text.size; ++i) {
    if (!verifier.matches(i)) continue;
    if (matches.empty()) matches.reserve(kShortText);
    matches.push_back(static_cast<Index>(i));
  }
  return matches;
}

// An argument that cannot work gets one of these errors, and no others.
template <class Index, class Text, class Pattern>
std::vector<Index> checked_find(const Text& text, const Pattern& pattern) {
  constexpr bool kAreSequences = kIsSequence<Text> && kIsSequence<Pattern>;
  static_assert(kAreSequences,
                "find_all: each argument must be a string or a random-access sequence");
  if constexpr (kAreSequences) {
    constexpr bool kCompare = CanCompare<ElementOf<Text>, ElementOf<Pattern>>::value &&
                              CanCompare<ElementOf<Pattern>, ElementOf<Pattern>>::value;
    static_assert(kCompare, "find_all: the elements cannot be compared with ==");
    if constexpr (kCompare) {
      return detail::matches_in<Index>(detail::elements_of(text), detail::elements_of(pattern));
    }
  }
  return {};
}

}  // namespace subarray::detail

#include "macros/restore.hpp"

// From here on, `int` means what it does in the user's program, so the result fits a vector<int>
// even after `#define int long long`.
namespace subarray {

// Every index at which the pattern occurs in the text, in ascending order. Each argument is a
// string or a random-access sequence, and elements.hpp says how their elements compare.
// Throws std::invalid_argument for an empty pattern, and std::length_error for a text of 2^31
// elements or more. O(n + k) comparisons on every input.
template <class Text, class Pattern = std::initializer_list<detail::Listed<detail::StoredIn<Text>>>>
std::vector<int> find_all(const Text& text, const Pattern& pattern) {
  return detail::checked_find<int>(text, pattern);
}

// Integers in braces keep their own type, since the text's might not hold them.
template <class Text, class Integer, class = std::enable_if_t<detail::kIsInteger<Integer>>>
std::vector<int> find_all(const Text& text, const std::initializer_list<Integer>& pattern) {
  return detail::checked_find<int>(text, pattern);
}

}  // namespace subarray
