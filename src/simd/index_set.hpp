// A set of indices, stored as one bit each. It holds the candidates, and then the matches.
#pragma once

#include "../macros/hide.hpp"

#include "../memory/pages.hpp"

namespace subarray::detail {

using Word = uint64_t;

inline constexpr size_t kWordBits = 64;

// The position of the lowest set bit. Requires word != 0.
inline size_t lowest_bit(Word word) { return static_cast<unsigned>(__builtin_ctzll(word)); }

inline size_t count_bits(Word word) { return static_cast<unsigned>(__builtin_popcountll(word)); }

// A mask of the bits below `bit`. Requires bit < 64.
inline Word bits_below(size_t bit) { return (Word{1} << bit) - 1; }

// A subset of [0, bound). Index i is bit i % 64 of word i / 64.
class IndexSet {
 public:
  // Sets the bound and calls write(words), which must fill the (bound + 63) / 64 words.
  // Bits that it sets at or past the bound are dropped.
  template <class Write>
  void assign(size_t bound, Write write) {
    bound_ = bound;
    if (words_.size() <= bound / kWordBits) words_.resize(bound / kWordBits + 1);
    write(words_.data());
    words_[bound / kWordBits] &= bits_below(bound % kWordBits);
  }

  void clear() { bound_ = 0; }

  size_t bound() const { return bound_; }
  size_t word_count() const { return (bound_ + kWordBits - 1) / kWordBits; }
  Word word(size_t at) const { return words_[at]; }
  Word& word(size_t at) { return words_[at]; }

  // The least member that is at least `from`, or the bound if there is none. O(distance / 64).
  size_t next(size_t from) const {
    if (from >= bound_) return bound_;
    size_t at = from / kWordBits;
    Word bits = words_[at] & ~bits_below(from % kWordBits);
    while (bits == 0) {
      if (++at == word_count()) return bound_;
      bits = words_[at];
    }
    return at * kWordBits + lowest_bit(bits);
  }

  // Removes [begin, end). Requires begin <= end <= bound. O(length / 64).
  void erase(size_t begin, size_t end) {
    Word kept = bits_below(begin % kWordBits);
    for (size_t at = begin / kWordBits; at < end / kWordBits; ++at) {
      words_[at] &= kept;
      kept = 0;
    }
    words_[end / kWordBits] &= kept | ~bits_below(end % kWordBits);
  }

 private:
  pages::Array<Word> words_;
  size_t bound_ = 0;
};

}  // namespace subarray::detail

namespace subarray {
using detail::IndexSet;
}  // namespace subarray

#include "../macros/restore.hpp"
