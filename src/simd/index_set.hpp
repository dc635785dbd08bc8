// A set of indices as one bit each: the form in which candidates and matches travel.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace subarray {

using Word = std::uint64_t;

inline constexpr std::size_t kWordBits = 64;

// Requires word != 0.
inline std::size_t lowest_bit(Word word) { return static_cast<unsigned>(__builtin_ctzll(word)); }

inline std::size_t count_bits(Word word) {
  return static_cast<unsigned>(__builtin_popcountll(word));
}

// The bits below `bit`. Requires bit < 64.
inline Word bits_below(std::size_t bit) { return (Word{1} << bit) - 1; }

// A subset of [0, bound). Index i is bit i % 64 of word i / 64.
class IndexSet {
 public:
  // Sets the bound and calls write(words), which must fill the (bound + 63) / 64 words.
  // Bits that it sets at or past the bound are dropped.
  template <class Write>
  void assign(std::size_t bound, Write write) {
    bound_ = bound;
    if (words_.size() <= bound / kWordBits) words_.resize(bound / kWordBits + 1);
    write(words_.data());
    words_[bound / kWordBits] &= bits_below(bound % kWordBits);
  }

  void clear() { bound_ = 0; }

  std::size_t bound() const { return bound_; }
  std::size_t word_count() const { return (bound_ + kWordBits - 1) / kWordBits; }
  Word word(std::size_t at) const { return words_[at]; }
  Word& word(std::size_t at) { return words_[at]; }

  // The least member that is at least `from`, or the bound if there is none. O(distance / 64).
  std::size_t next(std::size_t from) const {
    if (from >= bound_) return bound_;
    std::size_t at = from / kWordBits;
    Word bits = words_[at] & ~bits_below(from % kWordBits);
    while (bits == 0) {
      if (++at == word_count()) return bound_;
      bits = words_[at];
    }
    return at * kWordBits + lowest_bit(bits);
  }

  // Removes [begin, end). Requires begin <= end <= bound. O(length / 64).
  void erase(std::size_t begin, std::size_t end) {
    Word kept = bits_below(begin % kWordBits);
    for (std::size_t at = begin / kWordBits; at < end / kWordBits; ++at) {
      words_[at] &= kept;
      kept = 0;
    }
    words_[end / kWordBits] &= kept | ~bits_below(end % kWordBits);
  }

 private:
  std::vector<Word> words_;
  std::size_t bound_ = 0;
};

}  // namespace subarray
