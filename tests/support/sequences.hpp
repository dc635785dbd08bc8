// Seeded and structured sequences for the in-process tests.
#pragma once

#include <cstddef>
#include <random>
#include <utility>

#include "support/oracle.hpp"

namespace subarray::detail {

using Random = std::mt19937;

// A random number in [0, bound).
inline std::size_t below(Random& random, std::size_t bound) { return random() % bound; }

inline Sequence random_sequence(Random& random, std::size_t size, std::size_t alphabet) {
  Sequence values(size);
  for (Value& value : values) value = static_cast<Value>(below(random, alphabet));
  return values;
}

inline Sequence slice(const Sequence& values, std::size_t begin, std::size_t size) {
  return {values.data() + begin, values.data() + begin + size};
}

inline Sequence repeated(const Sequence& unit, std::size_t size) {
  Sequence values(size);
  for (std::size_t i = 0; i < size; ++i) values[i] = unit[i % unit.size()];
  return values;
}

// A prefix of the Fibonacci word, which has many overlapping repeats but no period.
inline Sequence fibonacci(std::size_t size) {
  Sequence word{0, 1};
  std::size_t shorter = 1;  // the length of the previous word, which is a prefix of this one
  while (word.size() < size) {
    const Sequence tail = slice(word, 0, std::exchange(shorter, word.size()));
    word.insert(word.end(), tail.begin(), tail.end());
  }
  return slice(word, 0, size);
}

inline Sequence thue_morse(std::size_t size) {
  Sequence values(size);
  for (std::size_t i = 0; i < size; ++i) values[i] = static_cast<Value>(count_bits(i) % 2);
  return values;
}

// A different sequence with the same hash: adding 32 and 96 to two neighbouring values adds a
// multiple of 32 * 1021 + 96 = 2^15. Requires at + 1 < size.
inline Sequence twin(Sequence values, std::size_t at) {
  values[at] = static_cast<Value>(values[at] + 32);
  values[at + 1] = static_cast<Value>(values[at + 1] + 96);
  return values;
}

}  // namespace subarray::detail
