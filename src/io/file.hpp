// Files, pipes and terminals. The only header that talks to the operating system.
#pragma once

#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>

#include "io/error.hpp"
#include "io/stream.hpp"

#if __has_include(<unistd.h>) && !defined(SUBARRAY_STDIO_ONLY)
#define SUBARRAY_UNISTD
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace subarray {

// Each transfer returns the number of bytes moved, or -1 with errno set.
namespace os {

#ifdef SUBARRAY_UNISTD
inline std::ptrdiff_t read(std::FILE* file, char* bytes, unsigned size) {
  return ::read(fileno(file), bytes, size);
}
inline std::ptrdiff_t write(std::FILE* file, const char* bytes, unsigned size) {
  return ::write(fileno(file), bytes, size);
}
// isatty is an ioctl, for which some judges kill a program, so files and pipes are spared it.
inline bool is_terminal(std::FILE* file) {
  struct stat status {};
  return fstat(fileno(file), &status) == 0 && S_ISCHR(status.st_mode) && isatty(fileno(file)) != 0;
}
#else
// Stops at a line's end, because fread would keep someone who types waiting for a full block.
inline std::ptrdiff_t read(std::FILE* file, char* bytes, unsigned size) {
  unsigned count = 0;
  for (int byte = 0; count < size && byte != '\n' && (byte = std::getc(file)) != EOF;) {
    bytes[count++] = static_cast<char>(byte);
  }
  return count == 0 && std::ferror(file) != 0 ? -1 : static_cast<std::ptrdiff_t>(count);
}
inline std::ptrdiff_t write(std::FILE* file, const char* bytes, unsigned size) {
  const bool done = std::fwrite(bytes, 1, size, file) == size && std::fflush(file) == 0;
  return done ? static_cast<std::ptrdiff_t>(size) : -1;
}
inline bool is_terminal(std::FILE* /*file*/) { return false; }
#endif

// Windows' text mode would rewrite line ends, corrupt UTF-16 and stop at a Ctrl-Z.
inline void use_binary_mode([[maybe_unused]] std::FILE* file) {
#ifdef _WIN32
  _setmode(_fileno(file), _O_BINARY);
#endif
}

}  // namespace os

class File final : public Source, public Sink {
 public:
  // Borrows an open stream. `name` is what messages call it.
  File(std::FILE* file, std::string name) : name_(std::move(name)), file_(file) {
    os::use_binary_mode(file_);
  }

  // Opens a file for reading, or throws Error.
  explicit File(const std::string& path)
      : name_(quote(path, kLongestPath)), file_(std::fopen(path.c_str(), "rb")), owned_(true) {
    if (file_ == nullptr) fail("open");
  }

  File(const File&) = delete;
  File& operator=(const File&) = delete;

  ~File() override {
    if (owned_) std::fclose(file_);
  }

  std::size_t read(char* bytes, std::size_t size) override {
    for (;;) {
      const std::ptrdiff_t count = os::read(file_, bytes, static_cast<unsigned>(size));
      if (count >= 0) return static_cast<std::size_t>(count);
      if (errno != EINTR) fail("read");
    }
  }

  void write(std::string_view bytes) override {
    while (!bytes.empty()) {
      const std::ptrdiff_t count =
          os::write(file_, bytes.data(), static_cast<unsigned>(bytes.size()));
      if (count >= 0) {
        bytes.remove_prefix(static_cast<std::size_t>(count));
      } else if (errno == EPIPE) {
        throw ClosedPipe();
      } else if (errno != EINTR) {
        fail("write");
      }
    }
  }

  bool is_terminal() const override { return os::is_terminal(file_); }

 private:
  static constexpr std::size_t kLongestPath = 4096;

  [[noreturn]] void fail(const char* action) const {
    const char* reason = std::strerror(errno);
    throw Error(std::string("cannot ") + action + " " + name_ + ": " + reason);
  }

  std::string name_;
  std::FILE* file_;
  bool owned_ = false;
};

}  // namespace subarray
