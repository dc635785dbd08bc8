// The search in one call, for use in other programs.
#pragma once

#include "../macros/hide.hpp"

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

#include "../simd/dispatch.hpp"
#include "../throw_or_abort.hpp"
#include "element_verifier.hpp"
#include "elements.hpp"
#include "integer_search.hpp"
#include "numbers.hpp"
#include "probe_search.hpp"

namespace subarray::detail {

// These calls name their namespace, or C++ would also try the user's functions of the same names.
template <class Index, class Text, class Pattern>
std::vector<Index> matches_in(const Text& text, const Pattern& pattern) {
  if (pattern.size == 0) {
    detail::throw_or_abort(std::invalid_argument("find_all: the pattern is empty"));
  }
  if (text.size > INT32_MAX) {
    detail::throw_or_abort(
        std::length_error("find_all: the text is too long for its indices to fit an int"));
  }
  if (pattern.size > text.size) return {};
  if constexpr (kIsInteger<ElementOf<Text>> && kIsInteger<ElementOf<Pattern>>) {
    if (text.size > kShortText) {
      static const Kernel& fastest = *detail::find_kernel("");
      return detail::find_integers<Index>(fastest, text, pattern);
    }
    if constexpr (can_probe<Text>() && can_probe<Pattern>()) {
      return detail::find_in_short_text<Index>(text, pattern);
    }
  }
  // Without a hash, every window is a candidate.
  std::vector<Index> matches;
  ElementVerifier verifier(text, pattern);
  for (size_t i = 0; i + pattern.size <= text.size; ++i) {
    if (verifier.matches(i)) detail::append_match(i, matches);
  }
  return matches;
}

// Converts the pattern's elements to T, and then searches.
template <class Index, class T, class Text, class Pattern>
std::vector<Index> matches_as(const Text& text, const Pattern& pattern) {
  std::vector<T> converted;
  converted.reserve(pattern.size);
  for (size_t j = 0; j < pattern.size; ++j) {
    const typename Checked<T>::Type& item = pattern[j];  // Here a number becomes an Exact<T>.
    if (!Checked<T>::is_exact(item)) return {};
    converted.emplace_back(item);
  }
  return detail::matches_in<Index>(text, detail::elements_of(converted));
}

template <class A, class B, class = bool>
inline constexpr bool kCanCompare = false;
// Built-in arrays have ==, but it compares their addresses.
template <class A, class B>
inline constexpr bool
    kCanCompare<A, B, decltype(bool(std::declval<const A&>() == std::declval<const B&>()))> =
        !std::is_array_v<A> && !std::is_array_v<B>;

// Takes two views. An argument that cannot work gets one of these errors, and no others.
template <class Index, class Text, class Pattern>
std::vector<Index> checked_find(const Text& text, const Pattern& pattern) {
  using Stored = typename Text::Stored;
  using Element = ElementOf<Text>;
  using Wanted = ElementOf<Pattern>;
  constexpr bool kAreSequences = !kIsOneOf<NoSequence, Text, Pattern>;
  constexpr bool kHasExactItems =
      std::is_same_v<Wanted, typename Checked<Stored>::Type> && !std::is_same_v<Wanted, Stored>;

  if constexpr (!kAreSequences) {
    static_assert(kAreSequences,
                  "find_all: each argument must be a string or a random-access sequence");
  } else if constexpr (kHasExactItems) {  // from braces, where a char may have a sign
    return detail::matches_as<Index, Stored>(text, pattern);
  } else if constexpr (kIsNumber<Element> && kIsNumber<Wanted> &&
                       !std::is_same_v<Element, Wanted>) {
    return detail::matches_as<Index, Element>(text, pattern);
  } else if constexpr (std::is_same_v<Element, std::byte> && std::is_same_v<Wanted, std::byte>) {
    // Any other enumeration, or any other type beside a byte, may have an == of its own.
    return detail::matches_in<Index>(text.as_bytes(), pattern.as_bytes());
  } else {
    constexpr bool kCompare = kCanCompare<Element, Wanted> && kCanCompare<Wanted, Wanted>;
    static_assert(kCompare, "find_all: the elements cannot be compared with ==");
    if constexpr (kCompare) return detail::matches_in<Index>(text, pattern);
  }
  return {};
}

template <class Sequence>
using StoredIn = typename decltype(detail::elements_of(std::declval<const Sequence&>()))::Stored;

}  // namespace subarray::detail

#include "../macros/restore.hpp"

// From here on, `int` means what it does in the user's program, so the result fits a vector<int>
// even after `#define int long long`.
namespace subarray {

// Every index at which the pattern occurs in the text, in ascending order. Each argument is a
// string or a random-access sequence, and the pattern may be a list in braces. Numbers compare by
// their mathematical value, and other elements by text[i + j] == pattern[j].
// Requires that two elements of the pattern that equal each other also equal the same elements of
// the text, which a comparison with a tolerance does not ensure.
// O(n + k), unless an element of the text equals two of the pattern that differ from each other, as
// 'a' and 'A' do; then up to O(nk).
// Throws std::invalid_argument for an empty pattern, and std::length_error for a text of 2^31
// elements or more; without exceptions, it aborts.
// No type is deduced from braces, so they take the default one.
template <class Text, class Pattern = std::initializer_list<
                          typename detail::Checked<detail::StoredIn<Text>>::Type>>
std::vector<int> find_all(const Text& text, const Pattern& pattern) {
  return detail::checked_find<int>(detail::elements_of(text), detail::elements_of(pattern));
}

// Numbers in braces stay as they are if the text has other elements that compare with them, such
// as enumerators.
template <class Text, class Number, class Stored = detail::StoredIn<Text>,
          class = std::enable_if_t<detail::kIsNumber<Number> && !detail::kIsNumber<Stored> &&
                                   detail::kCanCompare<Stored, Number>>>
std::vector<int> find_all(const Text& text, const std::initializer_list<Number>& pattern) {
  return detail::checked_find<int>(detail::elements_of(text), detail::elements_of(pattern));
}

}  // namespace subarray
