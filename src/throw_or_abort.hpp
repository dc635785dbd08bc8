// How the library reports an error, in a build with or without exceptions.
#pragma once

#include <cstdio>
#include <cstdlib>

namespace subarray::detail {

template <class Exception>
[[noreturn]] void throw_or_abort(const Exception& exception) {
#ifdef __cpp_exceptions
  throw exception;
#else
  std::fprintf(stderr, "%s\n", exception.what());
  std::abort();
#endif
}

}  // namespace subarray::detail
