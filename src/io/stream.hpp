// Where a program's bytes come from and go to. These are interfaces so that tests can use strings
// in place of files.
#pragma once

#include "../std_names.hpp"

namespace subarray::detail {

class Source {
 public:
  virtual ~Source() = default;

  // Waits until at least one byte is available, stores up to `size` bytes, and returns how many.
  // Returns 0 at the end of the input. Throws Error.
  virtual size_t read(char* bytes, size_t size) = 0;

  virtual bool is_terminal() const = 0;
};

class Sink {
 public:
  virtual ~Sink() = default;

  // Writes all the bytes, or throws Error or ClosedPipe.
  virtual void write(string_view bytes) = 0;
};

}  // namespace subarray::detail
