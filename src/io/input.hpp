// A cursor that moves through the input, in one reused buffer. It skips a leading byte-order mark,
// and converts UTF-16 to UTF-8.
#pragma once

#include <algorithm>
#include <cstring>
#include <memory>
#include <utility>

#include "../memory/pages.hpp"
#include "../simd/kernel.hpp"
#include "output.hpp"
#include "stream.hpp"
#include "utf16.hpp"

namespace subarray::detail {

class Input {
 public:
  static constexpr int kEnd = -1;
  // The size of the first two reads. It is small so that a long case's n and k are known before its
  // values are allocated. This buffer grows only after that, and so can share their huge page.
  static constexpr size_t kFirstBlock = 1 << 12;
  // The usual size of a read: large enough to make the system call cheap, and small enough to be
  // parsed from the cache.
  static constexpr size_t kBlock = 1 << 16;
  static constexpr size_t kLongBlock = 120 << 10;  // about the most that a kernel may parse
  static constexpr size_t kMaxAhead = 32;
  static constexpr size_t kMaxBuffered = kMaxAhead + kLongBlock;

  // Flushes `answers` before each read, so that a finished answer never waits for more input.
  Input(Source& source, Output& answers) : source_(&source), answers_(answers) {
    next_[-1] = ' ';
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
  int peek(size_t ahead = 0) {
    while (buffered().size() <= ahead) {
      if (!refill()) return kEnd;
    }
    return next_[ahead] & 0xFF;
  }

  // The byte before the cursor.
  int previous() const { return next_[-1] & 0xFF; }

  // The bytes from the cursor to the end of the buffer. A NUL follows them, and kBytePadding
  // readable bytes lie on either side.
  string_view buffered() const { return {next_, static_cast<size_t>(end_ - next_)}; }

  // The start of buffered(), for a reader that rewrites those bytes in place.
  char* cursor() { return next_; }

  // Moves the cursor past `bytes` buffered bytes, which hold that many `line_breaks`.
  void advance(size_t bytes, size_t line_breaks = 0) {
    next_ += bytes;
    line_ += line_breaks;
  }

  // Advances over `bytes` if they come next. Reads no further than the first difference.
  bool skip(string_view bytes) {
    for (size_t at = 0; at < bytes.size(); ++at) {
      if (peek(at) != (bytes[at] & 0xFF)) return false;
    }
    advance(bytes.size());
    return true;
  }

  uint64_t line() const { return line_; }

  // Switches to reads of kLongBlock after the first 4 MB. That halves the system calls, which by
  // then saves more than the larger buffer's pages cost.
  void read_long_blocks() { block_ = kLongBlock; }

  // If the input is a terminal, treats what has been typed so far as all of it.
  void stop_if_terminal() { ended_ = ended_ || source_->is_terminal(); }

 private:
  // The room in front of a block, for the padding and for the unread end of the previous block.
  static constexpr size_t kFront = 2 * kBytePadding;

  // Reads the next block, and keeps the unread bytes and previous(). Returns false at the end.
  bool refill() {
    if (ended_) return false;
    answers_.flush();
    const size_t kept = buffered().size();
    std::memmove(&buffer_[kFront - kept - 1], next_ - 1, kept + 1);
    ++reads_;
    size_t size = kBlock;
    if (reads_ <= 2) size = kFirstBlock;
    if (reads_ > 64) size = block_;
    buffer_.resize(kFront + size + 1 + kBytePadding);
    char* const block = &buffer_[kFront];
    next_ = block - kept;
    end_ = block;  // in case the read throws
    end_ += source_->read(block, size);
    *end_ = '\0';
    ended_ = end_ == block;
    return !ended_;
  }

  Source* source_;
  Output& answers_;
  std::unique_ptr<Utf16Source> utf16_;
  pages::Array<char> buffer_ = pages::Array<char>(kFront + 1 + kBytePadding);
  char* next_ = buffer_.data() + kFront;
  char* end_ = next_;
  size_t block_ = kBlock;
  uint64_t reads_ = 0;
  uint64_t line_ = 1;
  bool ended_ = false;
};

}  // namespace subarray::detail
