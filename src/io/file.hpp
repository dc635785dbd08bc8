// A file, pipe or terminal, as a Source to read from or a Sink to write to.
#pragma once

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <utility>

#include "error.hpp"
#include "os.hpp"
#include "stream.hpp"

namespace subarray::detail {

class File final : public Source, public Sink {
 public:
  // Uses a stream that is already open, and does not close it. `name` is what messages call it.
  File(FILE* file, string name) : name_(std::move(name)), file_(file) {
    os::use_binary_mode(file_);
  }

  // Opens a file for reading, or throws Error. On Windows it may also throw UsageError.
  explicit File(const string& path)
      : name_(quote(os::shown(path), kLongestPath)), file_(os::open(path)), owned_(true) {
    if (file_ == nullptr) fail("open");
  }

  File(const File&) = delete;
  File& operator=(const File&) = delete;

  ~File() override {
    if (owned_) std::fclose(file_);
  }

  size_t read(char* bytes, size_t size) override {
    for (;;) {
      const ptrdiff_t count = os::read(file_, bytes, static_cast<unsigned>(size));
      if (count >= 0) return static_cast<size_t>(count);
      if (!os::may_retry(file_, false)) fail("read");
    }
  }

  void write(string_view bytes) override {
    while (!bytes.empty()) {
      const ptrdiff_t count = os::write(file_, bytes.data(), static_cast<unsigned>(bytes.size()));
      if (count >= 0) {
        bytes.remove_prefix(static_cast<size_t>(count));
      } else if (os::is_closed_pipe(file_)) {
        throw ClosedPipe();
      } else if (!os::may_retry(file_, true)) {
        fail("write");
      }
    }
  }

  bool is_terminal() const override { return os::is_terminal(file_); }

 private:
  static constexpr size_t kLongestPath = 4096;

  [[noreturn]] void fail(const char* action) const {
    const char* reason = std::strerror(errno);
    throw Error(string("cannot ") + action + " " + name_ + ": " + reason);
  }

  string name_;
  FILE* file_;
  bool owned_ = false;
};

}  // namespace subarray::detail
