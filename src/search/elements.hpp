// What find_all takes for a sequence, and when two elements are equal.
#pragma once

#include <algorithm>
#include <iterator>
#include <string_view>
#include <type_traits>
#include <utility>

#include "std_names.hpp"

namespace subarray::detail {

template <class T, class... Others>
constexpr bool kIsOneOf = (std::is_same_v<std::remove_cv_t<T>, Others> || ...);

// The fourth is char8_t from C++20 on.
template <class T>
constexpr bool kIsCharacter = kIsOneOf<T, char, wchar_t, char16_t, decltype(u8' '), char32_t>;

#ifdef __SIZEOF_INT128__  // Under a strict -std, is_integral leaves these two out.
template <class T>
constexpr bool kIsInteger = std::is_integral_v<T> || kIsOneOf<T, __int128_t, __uint128_t>;
#else
template <class T>
constexpr bool kIsInteger = std::is_integral_v<T>;
#endif

// A pointer to characters, or a built-in array of them.
template <class T>
constexpr bool kIsCString =
    !kIsCharacter<T> && kIsCharacter<std::remove_pointer_t<std::decay_t<T>>>;

// A C string as its characters up to the first NUL, or up to the end of its array. Anything else as
// it is.
template <class T>
decltype(auto) viewed(const T& item) {
  if constexpr (!kIsCString<T>) {
    return (item);
  } else if constexpr (std::is_array_v<T>) {
    const auto size = static_cast<size_t>(std::find(item, std::end(item), 0) - item);
    return std::basic_string_view(&item[0], size);
  } else {
    return std::basic_string_view(&item[0]);
  }
}

template <class T>
using Viewed = std::remove_reference_t<decltype(detail::viewed(std::declval<T&>()))>;

using std::begin, std::end;  // A type may also bring its own, as std::valarray does.

template <class T>
using IteratorOf = decltype(begin(std::declval<Viewed<T>&>()));

struct NoElement {};

// The type of a sequence's elements, or NoElement if T is no random-access sequence.
template <class T, class = void>
struct Stored {
  using Type = NoElement;
};
template <class T>
struct Stored<T, std::void_t<decltype(std::declval<IteratorOf<T>>()[0])>> {
  using Type = typename std::iterator_traits<IteratorOf<T>>::value_type;
};

template <class T>
using StoredIn = typename Stored<T>::Type;

template <class T>
constexpr bool kIsSequence = !std::is_same_v<StoredIn<T>, NoElement>;

// The type that a list in braces takes if its own elements have no common integer type. GCC would
// cut an integer to a narrower type with only a warning.
template <class T>
using Listed = std::conditional_t<kIsInteger<T> && !kIsCharacter<T> && sizeof(T) < 8, int64_t, T>;

// A char counts as a byte, and a C string as its characters, not as its address.
template <class T>
using Compared = std::conditional_t<kIsOneOf<T, char>, unsigned char, std::remove_cv_t<Viewed<T>>>;

template <class T>
using ElementOf = Compared<StoredIn<T>>;

template <class A, class B, class = bool>
struct CanCompare : std::false_type {};
// Built-in arrays have ==, but it compares their addresses.
template <class A, class B>
struct CanCompare<A, B, decltype(bool(std::declval<const A&>() == std::declval<const B&>()))>
    : std::bool_constant<!std::is_array_v<A> && !std::is_array_v<B>> {};

// A view of a sequence.
template <class Iterator>
struct Elements {
  using Stored = typename std::iterator_traits<Iterator>::value_type;
  using Element = Compared<Stored>;

  decltype(auto) operator[](size_t at) const {
    const auto offset = static_cast<ptrdiff_t>(at);
    if constexpr (kIsInteger<Element>) {
      return static_cast<Element>(first[offset]);
    } else if constexpr (kIsCString<Stored>) {
      return detail::viewed(first[offset]);
    } else {
      return first[offset];
    }
  }

  Elements slice(size_t from, size_t to) const {
    return {first + static_cast<ptrdiff_t>(from), to - from};
  }

  Iterator first;
  size_t size;
};

template <class Sequence>
Elements<IteratorOf<Sequence>> elements_of(const Sequence& sequence) {
  const auto& items = detail::viewed(sequence);
  return {begin(items), static_cast<size_t>(end(items) - begin(items))};
}

// Numbers compare by their mathematical value, whereas C++ would find -1 equal to 0xFFFFFFFF.
template <class A, class B>
bool are_equal(const A& a, const B& b) {
  if constexpr (kIsInteger<A> && kIsInteger<B>) {
    using Both = decltype(a + b);
    constexpr bool kIsSigned = Both(-1) < Both(0);
    const bool signs_agree = kIsSigned || std::is_same_v<A, B> || (a > A{0}) == (b > B{0});
    // NOLINTNEXTLINE(bugprone-signed-char-misuse): a negative int8_t must differ from any byte.
    return signs_agree && static_cast<Both>(a) == static_cast<Both>(b);
  } else if constexpr (std::is_arithmetic_v<A> && std::is_arithmetic_v<B> &&
                       !std::is_same_v<A, B>) {
    // Rounding would let one double equal two different integers, which misleads the verifier.
    return static_cast<long double>(a) == static_cast<long double>(b);
  } else {
    return a == b;
  }
}

}  // namespace subarray::detail
