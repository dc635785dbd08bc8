// The file operations that differ between operating systems.
#pragma once

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>

#include "../std_names.hpp"
#include "error.hpp"

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>

#include <cstdlib>

// MinGW-w64's start-up code gets the arguments with these, and no public header declares them.
extern "C" int _dowildcard;  // whether this program's runtime expands wildcards
extern "C" int __wgetmainargs(int*, wchar_t***, wchar_t***, int, int*);
#else
#include <poll.h>
#endif
#ifdef __NEWLIB__
extern "C" int fileno(std::FILE*);  // Cygwin's C library hides it under a strict -std.
#endif

namespace subarray::detail::os {

// read and write return the number of bytes moved, or -1 with errno set.
inline ptrdiff_t read(FILE* file, char* bytes, unsigned size) {
  return ::read(fileno(file), bytes, size);
}
inline ptrdiff_t write(FILE* file, const char* bytes, unsigned size) {
  return ::write(fileno(file), bytes, size);
}
// Some judges kill a program for the ioctl that isatty makes, so only a device is asked.
inline bool is_terminal(FILE* file) {
  struct stat status {};
  return fstat(fileno(file), &status) == 0 && S_ISCHR(status.st_mode) && isatty(fileno(file)) != 0;
}

// Windows' text mode would rewrite line ends, corrupt UTF-16 and stop at a Ctrl-Z.
inline void use_binary_mode([[maybe_unused]] FILE* file) {
#ifdef _WIN32
  _setmode(_fileno(file), _O_BINARY);
#endif
}

// Whether a read or write that has just failed is worth another try. If it failed because a
// non-blocking file was not ready, this waits until the file is.
inline bool may_retry([[maybe_unused]] FILE* file, [[maybe_unused]] bool is_write) {
#ifndef _WIN32
  pollfd wanted{fileno(file), is_write ? short{POLLOUT} : short{POLLIN}, 0};
  if (errno == EAGAIN && poll(&wanted, 1, -1) > 0) return true;
#endif
  return errno == EINTR;
}

// Whether a write has just failed because the reader has closed the pipe.
inline bool is_closed_pipe([[maybe_unused]] FILE* file) {
#ifdef _WIN32
  // Windows has several codes for it, and its C library turns them into EINVAL.
  struct stat status {};
  if (errno == EINVAL) return fstat(_fileno(file), &status) == 0 && S_ISFIFO(status.st_mode);
#endif
  return errno == EPIPE;
}

#ifdef _WIN32
// Windows converts main's arguments to the code page, and replaces each character that the code
// page lacks with a look-alike or with `?`. The result may be the name of another file.
// Returns the unconverted (wide) form of the argument `path`, with wildcards expanded if the
// runtime expands them, or null if `path` is not one of main's arguments. Throws UsageError.
inline const wchar_t* typed(const string& path) {
  const int count = __argc;
  int at = count - 1;  // from the end, because a file's name may equal an option before it
  while (at > 0 && path != __argv[at]) --at;
  if (at <= 0) return nullptr;

  int wide_count = 0;
  int new_mode = 0;
  wchar_t** wide = nullptr;
  wchar_t** environment = nullptr;
  __wgetmainargs(&wide_count, &wide, &environment, _dowildcard, &new_mode);
  __argc = count;  // The call has overwritten it.
  // The two lists do not line up if the conversion changed what a wildcard matches, or made a
  // space or a quotation mark.
  if (wide_count != count) throw UsageError("FILE is ambiguous; give it as standard input");
  return wide[at];
}
#endif

// The file's name for a message. On Windows, what is not ASCII shows as `?`, not as a look-alike.
inline string shown(string path) {
#ifdef _WIN32
  if (const wchar_t* wide = typed(path)) {
    path.clear();
    for (; *wide != 0; ++wide) path += *wide < 128 ? static_cast<char>(*wide) : '?';
  }
#endif
  return path;
}

// Opens a file for reading. Returns null, with errno set, if that fails.
inline FILE* open(const string& path) {
#ifdef _WIN32
  if (const wchar_t* wide = typed(path)) return _wfopen(wide, L"rb");
#endif
#if defined(__GLIBC__) && defined(_LARGEFILE64_SOURCE)
  return fopen64(path.c_str(), "rb");  // On a 32-bit system, fopen refuses a file over 2 GiB.
#else
  return std::fopen(path.c_str(), "rb");
#endif
}

}  // namespace subarray::detail::os
