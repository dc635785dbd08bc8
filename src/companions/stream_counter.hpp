// Counts a pattern's occurrences in one pass over the pattern and then the text. Memory is
// O(sqrt(n)), where n is the pattern's length.
//
// The head is the pattern's first sqrt(n) letters, and a candidate is a place where the text has
// the head's hash. A candidate waits until n letters from its start have arrived, and is then
// checked against the whole pattern's hash. By the periodicity lemma, two neighbouring candidates
// are either the head's shortest period apart or more than half the head apart. So the waiting ones
// form at most 2 sqrt(n) + 1 arithmetic progressions, all with that period as their step.
//
// Equal hashes are trusted. With a random base, a comparison of L letters is wrong with a
// probability below L / 2^61. A text of m letters takes about m comparisons with the head, and at
// most m - n + 1 with the whole pattern. For n and m up to 10^7, the probabilities add up to
// less than 2 * 10^-5.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <string>
#include <vector>

#include "mersenne.hpp"
#include "prefix_hashes.hpp"

namespace subarray::detail {

// O(1) for each letter. Requires a text of fewer than 2^32 letters.
class StreamCounter {
 public:
  using Residue = mersenne::Residue;

  // Requires n > 0, the pattern's length.
  StreamCounter(std::size_t n, Residue base)
      : base_(base), recent_(static_cast<std::size_t>(std::ceil(std::sqrt(n)))), n_(n) {}

  // Call n times, before any text.
  void add_to_pattern(char letter) {
    pattern_ = {mersenne::append(pattern_.hash, letter, base_),
                mersenne::multiply(pattern_.weight, base_)};
    if (head_letters_.size() == recent_.size()) return;
    head_letters_ += letter;
    if (head_letters_.size() == recent_.size()) study_head();
  }

  void add_to_text(char letter) {
    const Residue before_window = recent_[oldest_];
    recent_[oldest_] = text_hash_ = mersenne::append(text_hash_, letter, base_);
    if (++oldest_ == recent_.size()) oldest_ = 0;
    if (++length_ >= recent_.size() && text_ends_with(head_, before_window)) {
      add_candidate(static_cast<std::uint32_t>(length_ - recent_.size()), before_window);
    }
    if (!waiting_.empty() && waiting_.front().start + n_ == length_) settle_first();
  }

  std::size_t matches() const { return matches_; }
  std::size_t progressions() const { return waiting_.size(); }

 private:
  struct Piece {
    Residue hash = 0;
    Residue weight = 1;  // base^length
  };

  // The candidates start, start + period, ..., `count` of them.
  struct Progression {
    std::uint32_t start;
    std::uint32_t count;
    Residue hash_before;  // of the text before `start`
  };

  // Finds the head's shortest period, and hashes the head and its first period.
  void study_head() {
    const std::size_t size = head_letters_.size();
    const PrefixHashes hashes(head_letters_, base_);
    while (hashes.of(0, size - period_) != hashes.of(period_, size - period_)) ++period_;
    head_ = {hashes.of(0, size), hashes.weight(size)};
    step_ = {hashes.of(0, period_), hashes.weight(period_)};
  }

  bool text_ends_with(const Piece& piece, Residue hash_before) const {
    return mersenne::without_prefix(text_hash_, hash_before, piece.weight) == piece.hash;
  }

  void add_candidate(std::uint32_t start, Residue hash_before) {
    if (!waiting_.empty() && waiting_.back().start + waiting_.back().count * period_ == start) {
      ++waiting_.back().count;
    } else {
      waiting_.push_back({start, 1, hash_before});
    }
  }

  // Checks the oldest candidate and drops it. The next one's hash_before can be computed, because
  // the text between the two is the head's first period.
  void settle_first() {
    Progression& first = waiting_.front();
    if (text_ends_with(pattern_, first.hash_before)) ++matches_;
    first.start += period_;
    first.hash_before =
        mersenne::reduce(mersenne::multiply(first.hash_before, step_.weight) + step_.hash);
    if (--first.count == 0) waiting_.pop_front();
  }

  Residue base_;
  std::vector<Residue> recent_;  // a ring: the text's hash at each of the last sqrt(n) lengths
  std::size_t oldest_ = 0;
  std::size_t n_;
  std::string head_letters_;
  std::uint32_t period_ = 1;
  Piece pattern_;
  Piece head_;
  Piece step_;
  std::size_t length_ = 0;
  Residue text_hash_ = 0;
  std::deque<Progression> waiting_;
  std::size_t matches_ = 0;
};

}  // namespace subarray::detail
