// A cursor in the input: one reused buffer, free of byte-order marks and UTF-16.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <string_view>
#include <vector>

#include "io/output.hpp"
#include "io/stream.hpp"
#include "io/utf16.hpp"
#include "simd/kernel.hpp"

namespace subarray {

class Input {
 public:
  static constexpr int kEnd = -1;
  // Large enough to make the system call cheap, small enough to be parsed from the cache.
  static constexpr std::size_t kBlock = 1 << 16;
  static constexpr std::size_t kMaxAhead = 8;
  static constexpr std::size_t kMaxBuffered = kMaxAhead + kBlock;

  // Flushes `answers` before each read, so that nobody waits for an answer that is finished.
  Input(Source& source, Output& answers) : source_(&source), answers_(answers) {
    const bool big_endian = skip("\xFE\xFF");
    if (big_endian || skip("\xFF\xFE")) {
      utf16_ = std::make_unique<Utf16Source>(source, big_endian, buffered());
      source_ = utf16_.get();
      next_ = end_;
      next_[-1] = ' ';
    }
    skip("\xEF\xBB\xBF");
  }

  // The byte `ahead` <= kMaxAhead places after the cursor, or kEnd. Reads only if it must.
  int peek(std::size_t ahead = 0) {
    while (buffered().size() <= ahead) {
      if (!refill()) return kEnd;
    }
    return static_cast<unsigned char>(next_[ahead]);
  }

  // The byte before the cursor.
  int previous() const { return static_cast<unsigned char>(next_[-1]); }

  // The bytes at hand. A NUL follows them, and kBytePadding readable bytes lie on either side.
  std::string_view buffered() const { return {next_, static_cast<std::size_t>(end_ - next_)}; }

  // The first of them, for a reader that respells what lies ahead.
  char* cursor() { return next_; }

  // Requires that the bytes are buffered.
  void advance(std::size_t bytes, std::size_t line_breaks = 0) {
    next_ += bytes;
    line_ += line_breaks;
  }

  // Advances over `bytes` if they come next. Reads no further than the first difference.
  bool skip(std::string_view bytes) {
    for (std::size_t at = 0; at < bytes.size(); ++at) {
      if (peek(at) != static_cast<unsigned char>(bytes[at])) return false;
    }
    advance(bytes.size());
    return true;
  }

  std::uint64_t line() const { return line_; }

  // Makes a terminal's input end with what has been typed so far.
  void stop_if_terminal() { ended_ = ended_ || source_->is_terminal(); }

 private:
  // Before the block come the padding and the few bytes that peek() looked ahead from.
  static constexpr std::size_t kFront = 2 * kBytePadding;

  bool refill() {
    if (ended_) return false;
    answers_.flush();
    char* const block = buffer_.data() + kFront;
    const std::size_t kept = buffered().size();
    std::memmove(block - kept - 1, next_ - 1, kept + 1);
    next_ = block - kept;
    end_ = block + source_->read(block, kBlock);
    *end_ = '\0';
    ended_ = end_ == block;
    return !ended_;
  }

  Source* source_;
  Output& answers_;
  std::unique_ptr<Utf16Source> utf16_;
  std::vector<char> buffer_ = std::vector<char>(kFront + kBlock + 1 + kBytePadding, ' ');
  char* next_ = buffer_.data() + kFront;
  char* end_ = next_;
  std::uint64_t line_ = 1;
  bool ended_ = false;
};

}  // namespace subarray
