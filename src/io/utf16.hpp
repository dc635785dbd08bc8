// Turns UTF-16, as PowerShell and Notepad write it, into UTF-8.
#pragma once

#include "stream.hpp"

namespace subarray::detail {

// A lone surrogate or a leftover last byte becomes U+FFFD, which the readers then reject.
class Utf16Source final : public Source {
 public:
  // `unread` is what was already taken from the source after its byte-order mark.
  Utf16Source(Source& source, bool big_endian, string_view unread)
      : source_(source), high_byte_(big_endian ? 0 : 1), raw_(unread) {}

  // Requires size >= 4, the longest character.
  size_t read(char* bytes, size_t size) override {
    while (!has_character() && !ended_) refill();
    size_t count = 0;
    while (has_character() && count + 4 <= size) {
      const unsigned code = take_character();
      // The first byte has a 1 bit for each byte of the character, then a 0, then the code's top
      // bits. Each of the `extra` bytes is 10 and six more bits.
      unsigned extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      bytes[count++] = static_cast<char>(extra == 0 ? code : 0xFF80U >> extra | code >> 6 * extra);
      while (extra-- > 0) bytes[count++] = static_cast<char>(0x80 | (code >> 6 * extra & 0x3F));
    }
    return count;
  }

  bool is_terminal() const override { return source_.is_terminal(); }

 private:
  static constexpr size_t kBlock = 1 << 16;
  static constexpr unsigned kReplacement = 0xFFFD;
  // A character beyond 16 bits is a lead surrogate and a trail surrogate. Each kind has 1024 codes,
  // which start here.
  static constexpr unsigned kLead = 0xD800;
  static constexpr unsigned kTrail = 0xDC00;

  unsigned next_unit() const {
    if (next_ + 2 > raw_.size()) return kReplacement;
    return 256U * static_cast<unsigned char>(raw_[next_ + high_byte_]) +
           static_cast<unsigned char>(raw_[next_ + 1 - high_byte_]);
  }

  // Whether a whole character has arrived, or the input has ended with part of one.
  bool has_character() const {
    if (ended_) return next_ < raw_.size();
    const bool is_lead = next_unit() - kLead < 1024;
    return next_ + (is_lead ? 4 : 2) <= raw_.size();
  }

  unsigned take_character() {
    const unsigned unit = next_unit();
    next_ += 2;
    if (unit - kLead >= 2048) return unit;  // not a surrogate
    const unsigned trail = next_unit() - kTrail;
    if (unit >= kTrail || trail >= 1024) return kReplacement;
    next_ += 2;
    return 0x10000 + (unit - kLead) * 1024 + trail;
  }

  void refill() {
    const size_t kept = raw_.erase(0, next_).size();
    next_ = 0;
    raw_.resize(kept + kBlock);
    raw_.resize(kept + source_.read(&raw_[kept], kBlock));
    ended_ = raw_.size() == kept;
  }

  Source& source_;
  size_t high_byte_;
  string raw_;
  size_t next_ = 0;
  bool ended_ = false;
};

}  // namespace subarray::detail
