// Turns UTF-16, as PowerShell and Notepad write it, into UTF-8.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "io/stream.hpp"

namespace subarray {

// A lone surrogate or a last odd byte becomes U+FFFD, which no reader takes for a number.
class Utf16Source final : public Source {
 public:
  // `unread` is what was already taken from the source after its byte-order mark.
  Utf16Source(Source& source, bool big_endian, std::string_view unread)
      : source_(source), high_byte_(big_endian ? 0 : 1), raw_(unread) {}

  // Requires size >= 4, the longest character.
  std::size_t read(char* bytes, std::size_t size) override {
    while (!has_character() && !ended_) refill();
    char* end = bytes;
    while (has_character() && end + 4 <= bytes + size) end = encode(take_character(), end);
    return static_cast<std::size_t>(end - bytes);
  }

  bool is_terminal() const override { return source_.is_terminal(); }

 private:
  static constexpr std::size_t kBlock = 1 << 16;
  static constexpr unsigned kReplacement = 0xFFFD;

  static bool is_lead(unsigned unit) { return unit >> 10 == 0xD800 >> 10; }
  static bool is_trail(unsigned unit) { return unit >> 10 == 0xDC00 >> 10; }

  static char* encode(unsigned code, char* to) {
    const unsigned extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    *to++ = static_cast<char>(extra == 0 ? code : 0xFF80U >> extra | code >> 6 * extra);
    for (unsigned left = extra; left-- > 0;) {
      *to++ = static_cast<char>(0x80 | (code >> 6 * left & 0x3F));
    }
    return to;
  }

  std::size_t left() const { return raw_.size() - next_; }

  unsigned next_unit() const {
    return 256U * static_cast<unsigned char>(raw_[next_ + high_byte_]) +
           static_cast<unsigned char>(raw_[next_ + 1 - high_byte_]);
  }

  bool has_character() const {
    return left() >= 4 || (left() >= 2 && !is_lead(next_unit())) || (ended_ && left() > 0);
  }

  unsigned take_character() {
    if (left() == 1) {
      ++next_;
      return kReplacement;
    }
    const unsigned unit = next_unit();
    next_ += 2;
    if (!is_lead(unit)) return is_trail(unit) ? kReplacement : unit;
    if (left() < 2 || !is_trail(next_unit())) return kReplacement;
    const unsigned trail = next_unit();
    next_ += 2;
    return 0x10000 + ((unit & 0x3FF) << 10 | (trail & 0x3FF));
  }

  void refill() {
    raw_.erase(0, next_);
    next_ = 0;
    const std::size_t kept = raw_.size();
    raw_.resize(kept + kBlock);
    raw_.resize(kept + source_.read(&raw_[kept], kBlock));
    ended_ = raw_.size() == kept;
  }

  Source& source_;
  std::size_t high_byte_;
  std::string raw_;
  std::size_t next_ = 0;
  bool ended_ = false;
};

}  // namespace subarray
