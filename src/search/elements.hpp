// A view of what find_all takes for a sequence.
#pragma once

#include <algorithm>
#include <iterator>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "../std_names.hpp"
#include "numbers.hpp"

namespace subarray::detail {

template <class T, class... Others>
inline constexpr bool kIsOneOf = (std::is_same_v<std::remove_cv_t<T>, Others> || ...);

// A u8 literal is a char8_t from C++20 on.
template <class T>
inline constexpr bool kIsCharacter =
    kIsOneOf<T, char, wchar_t, char16_t, decltype(u8' '), char32_t>;

// A pointer to characters, or a built-in array of them.
template <class T>
inline constexpr bool kIsCString =
    !kIsCharacter<T> && kIsCharacter<std::remove_pointer_t<std::decay_t<T>>>;

// Its characters up to the first NUL, or up to the end of its array.
template <class CString>
auto characters_of(const CString& c_string) {
  if constexpr (std::is_array_v<CString>) {
    const auto size = static_cast<size_t>(std::find(c_string, std::end(c_string), 0) - c_string);
    return std::basic_string_view(&c_string[0], size);
  } else {
    return std::basic_string_view(&c_string[0]);
  }
}

// If kAsBytes, each element is read as an unsigned char.
template <class Iterator, bool kAsBytes = false>
struct Elements {
  using Stored = std::remove_cv_t<typename std::iterator_traits<Iterator>::value_type>;
  // Whether the elements lie side by side in ordinary memory, which volatile memory is not.
  static constexpr bool kIsPointer = std::is_convertible_v<Iterator, const Stored*>;

  // A char counts as a byte, and a C string as its characters, not as its address.
  decltype(auto) operator[](size_t at) const {
    const auto offset = static_cast<ptrdiff_t>(at);
    if constexpr (kAsBytes || std::is_same_v<Stored, char>) {
      return static_cast<unsigned char>(first[offset]);
    } else if constexpr (kIsCString<Stored>) {
      return detail::characters_of(first[offset]);
    } else if constexpr (kIsNumber<Stored>) {
      return static_cast<Stored>(first[offset]);  // vector<bool> may give a proxy.
    } else {
      return first[offset];
    }
  }

  Elements slice(size_t from, size_t to) const {
    return {first + static_cast<ptrdiff_t>(from), to - from};
  }

  Elements<Iterator, true> as_bytes() const { return {first, size}; }

  Iterator first;
  size_t size;
};

// The type that a view's operator[] gives.
template <class View>
using ElementOf = std::remove_cv_t<std::remove_reference_t<decltype(std::declval<View>()[0])>>;

using std::begin, std::end;  // A type may also bring its own, as std::valarray does.

template <class T, class = void>
inline constexpr bool kIsRandomAccess = false;
template <class T>
inline constexpr bool
    kIsRandomAccess<T, std::void_t<decltype(begin(std::declval<const T&>())[0])>> = true;

// Whether a sequence's iterators are pointers in all but name. Before C++20 only its type shows
// that. Having a data() does not, since a ring buffer may have one too.
template <class Sequence, class Iterator>
#ifdef __cpp_lib_concepts
inline constexpr bool kIsContiguous = std::contiguous_iterator<Iterator>;
#else
inline constexpr bool kIsContiguous = false;
#endif
template <class T, class Allocator, class Iterator>
inline constexpr bool kIsContiguous<std::vector<T, Allocator>, Iterator> = !std::is_same_v<T, bool>;
template <class T, class Traits, class Allocator, class Iterator>
inline constexpr bool kIsContiguous<std::basic_string<T, Traits, Allocator>, Iterator> = true;

// The view of anything else. It lets a wrong call compile as far as find_all's own error.
struct NoSequence : Elements<const int*> {};

template <class Sequence>
auto elements_of([[maybe_unused]] const Sequence& sequence) {
  if constexpr (kIsCString<Sequence>) {
    return detail::elements_of(detail::characters_of(sequence));
  } else if constexpr (kIsRandomAccess<Sequence>) {
    auto first = begin(sequence);
    const auto size = static_cast<size_t>(end(sequence) - first);
    if constexpr (kIsContiguous<Sequence, decltype(first)>) {
      auto* address = size == 0 ? nullptr : std::addressof(*first);
      return Elements<decltype(address)>{address, size};
    } else {
      return Elements<decltype(first)>{first, size};
    }
  } else {
    return NoSequence{};
  }
}

}  // namespace subarray::detail
