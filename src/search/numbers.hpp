// Converts a pattern's numbers to the text's type. A number that this would change occurs nowhere
// in the text, so the search itself never has to compare numbers of two types.
#pragma once

#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

namespace subarray::detail {

#ifdef __SIZEOF_INT128__  // Under a strict -std, is_integral leaves these two out.
template <class T>
inline constexpr bool kIsInteger =
    std::is_integral_v<T> || std::is_same_v<T, __int128_t> || std::is_same_v<T, __uint128_t>;
#else
template <class T>
inline constexpr bool kIsInteger = std::is_integral_v<T>;
#endif

template <class T>
inline constexpr bool kIsNumber = kIsInteger<T> || std::is_floating_point_v<T>;

// A cast from a floating-point number to an integer type is undefined outside that type's range.
template <class To, class From>
bool may_cast([[maybe_unused]] From number) {
  if constexpr (kIsInteger<To> && !kIsInteger<From>) {
    // 2^bits, which is too large for a To. A quarter of it fits even a signed one.
    constexpr auto kRange = 4 * static_cast<long double>(To{1} << (8 * sizeof(To) - 2));
    constexpr long double kLeast = static_cast<long double>(To(-1)) < 0 ? -kRange / 2 : 0;
    return kLeast <= number && number < kLeast + kRange;
  }
  return true;
}

// The To with the same mathematical value, if there is one. A char is a byte from 0 to 255, but may
// also be given as a negative number, as in the list that fills a vector<char>.
template <class To, class From>
std::optional<To> exactly(From number) {
  if constexpr (std::is_same_v<From, char>) {
    return detail::exactly<To>(static_cast<unsigned char>(number));
  } else if constexpr (!kIsNumber<From>) {  // such as an enumerator
    return detail::exactly<To>(+number);
  } else if constexpr (std::is_same_v<To, char>) {
    if (const auto byte = detail::exactly<unsigned char>(number)) return static_cast<char>(*byte);
    return detail::exactly<signed char>(number);
  } else {
    if (!detail::may_cast<To>(number)) return std::nullopt;
    // Without `volatile`, GCC for 32-bit x86 may keep more digits than a To has.
    // NOLINTNEXTLINE(bugprone-signed-char-misuse): a negative int8_t keeps its value.
    const volatile auto rounded = static_cast<To>(number);
    const To converted = rounded;
    const bool comes_back =
        detail::may_cast<From>(converted) && static_cast<From>(converted) == number;
    // -1 also comes back from an unsigned type, so the signs must be compared.
    if (!comes_back || (converted > To{0}) != (number > From{0})) return std::nullopt;
    return converted;
  }
}

// Takes any number, and remembers whether a T can hold it.
template <class T>
struct Exact {
  Exact() = default;

  template <class From, class = std::enable_if_t<kIsNumber<decltype(+std::declval<From>())>>>
  Exact(From number) : value(detail::exactly<T>(number)) {}

  operator T() const { return value.value_or(T{}); }

  std::optional<T> value = T{};
};

// Checked<T>::Type is T with an Exact in place of each number. A list in braces has items of that
// type, because C++ would silently cut 1.5 down to 1 on its way into an int or a pair of them.
template <class T>
struct Checked {
  using Type = std::conditional_t<kIsNumber<T>, Exact<T>, T>;
  static bool is_exact([[maybe_unused]] const Type& item) {
    if constexpr (kIsNumber<T>) return item.value.has_value();
    return true;
  }
};

template <class A, class B>
struct Checked<std::pair<A, B>> {
  using Type = std::pair<typename Checked<A>::Type, typename Checked<B>::Type>;
  static bool is_exact(const Type& item) {
    return Checked<A>::is_exact(item.first) && Checked<B>::is_exact(item.second);
  }
};

template <class... Parts>
struct Checked<std::tuple<Parts...>> {
  using Type = std::tuple<typename Checked<Parts>::Type...>;
  static bool is_exact(const Type& item) {
    return std::apply([](const auto&... parts) { return (Checked<Parts>::is_exact(parts) && ...); },
                      item);
  }
};

}  // namespace subarray::detail
