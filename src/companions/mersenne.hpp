// Polynomial hashing modulo the prime 2^61 - 1, for the companions that trust equal hashes
// without comparing the strings.
// Two different strings of length at most L collide for at most L - 1 of the bases.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <random>
#include <string>

#ifdef __linux__
#include <sys/auxv.h>
#endif

namespace subarray::detail::mersenne {

// Always below kPrime.
using Residue = std::uint64_t;

inline constexpr Residue kPrime = (Residue{1} << 61) - 1;

// value mod kPrime. Since 2^61 mod kPrime = 1, the bits above the low 61 are added to those.
constexpr Residue reduce(std::uint64_t value) {
  const std::uint64_t folded = (value >> 61) + (value & kPrime);
  return folded >= kPrime ? folded - kPrime : folded;
}

// a * b mod kPrime, in halves of 30 and 31 bits, since 32-bit judges have no 128-bit integer.
constexpr Residue multiply(Residue a, Residue b) {
  constexpr std::uint64_t kLow31 = (std::uint64_t{1} << 31) - 1;
  const std::uint64_t high = (a >> 31) * (b >> 31);
  const std::uint64_t middle = (a >> 31) * (b & kLow31) + (a & kLow31) * (b >> 31);
  const std::uint64_t low = (a & kLow31) * (b & kLow31);
  return reduce(2 * high + (middle >> 30) + ((middle & kLow31 >> 1) << 31) + low);
}

// The hash of a string with `symbol` appended. Each symbol counts as its byte plus 1, since with a
// symbol worth 0, "\0a" would have the hash of "a".
constexpr Residue append(Residue hash, char symbol, Residue base) {
  return reduce(multiply(hash, base) + static_cast<unsigned char>(symbol) + 1);
}

// The hash of what remains of `whole` without `prefix`, given weight = base^(the rest's length).
constexpr Residue without_prefix(Residue whole, Residue prefix, Residue weight) {
  return reduce(whole + kPrime - multiply(prefix, weight));
}

inline std::string random_bytes() {
#ifdef __linux__
  // Linux gives every process 16 random bytes at start-up. Other sources may make a system call
  // that a judge forbids.
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  const auto* bytes = reinterpret_cast<const char*>(getauxval(AT_RANDOM));
  static std::atomic<unsigned> calls{0};
  if (bytes != nullptr) return std::string(bytes, 16) + std::to_string(++calls);
#endif
  // The clock is there because random_device is a fixed sequence in old MinGW.
  return std::to_string(std::random_device()()) + " " + std::to_string(std::random_device()()) +
         " " + std::to_string(std::chrono::steady_clock::now().time_since_epoch().count());
}

// A base that the input's author cannot know. To repeat a run, set the environment variable
// SUBARRAY_HASH_SEED to any text.
inline Residue random_base() {
  const char* fixed = std::getenv("SUBARRAY_HASH_SEED");
  const std::string seed = fixed != nullptr ? fixed : random_bytes();
  std::seed_seq sequence(seed.begin(), seed.end());
  std::mt19937_64 generator(sequence);
  return std::uniform_int_distribution<Residue>(2, kPrime - 2)(generator);
}

}  // namespace subarray::detail::mersenne
