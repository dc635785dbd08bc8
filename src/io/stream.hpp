// The two ends of a program, as interfaces so that tests can stand in for files.
#pragma once

#include <cstddef>
#include <string_view>

#include "simd/names.hpp"

namespace subarray {

class Source {
 public:
  virtual ~Source() = default;

  // Waits for one byte, stores up to `size`, and returns how many; 0 at the end. Throws Error.
  virtual size_t read(char* bytes, size_t size) = 0;

  virtual bool is_terminal() const = 0;
};

class Sink {
 public:
  virtual ~Sink() = default;

  // Writes all the bytes, or throws Error or ClosedPipe.
  virtual void write(string_view bytes) = 0;
};

}  // namespace subarray
