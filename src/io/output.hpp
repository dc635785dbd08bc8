// Output through one reused buffer.
#pragma once

#include <memory>
#include <utility>

#include "stream.hpp"

namespace subarray::detail {

class Output {
 public:
  // How many bytes a caller may store at cursor().
  static constexpr size_t kRoom = 1024;

  explicit Output(Sink& sink) : sink_(sink) {}

  // Where the next bytes go. Store up to kRoom bytes there, and pass their end to advance_to().
  char* cursor() {
    if (used_ >= kBlock) flush();
    return buffer_->bytes + used_;
  }

  void advance_to(const char* end) { used_ = static_cast<size_t>(end - buffer_->bytes); }

  void write(string_view text) {
    if (text.size() > kRoom) {
      flush();
      sink_.write(text);
    } else {
      text.copy(cursor(), text.size());
      used_ += text.size();
    }
  }

  // Empties the buffer even if the write fails, so that no byte is written twice.
  void flush() {
    if (used_ != 0) sink_.write({buffer_->bytes, std::exchange(used_, 0)});
  }

 private:
  static constexpr size_t kBlock = 1 << 16;

  struct Buffer {
    char bytes[kBlock + kRoom];
  };

  Sink& sink_;
  // Left uninitialised, so that a short answer touches only one page of it.
  std::unique_ptr<Buffer> buffer_{new Buffer};
  size_t used_ = 0;
};

}  // namespace subarray::detail
