// The solver's command line and environment.
#pragma once

#include <cstdlib>
#include <optional>

#include "../simd/dispatch.hpp"
#include "error.hpp"

namespace subarray::detail {

// CMakeLists.txt takes the project's version from this line.
inline constexpr string_view kVersion = "2.3.0";

inline constexpr string_view kHelp = R"(Usage: subarray [FILE]
Find every occurrence of an array B in an array A.
Reads standard input if FILE is absent or is -.

Input: the number of cases, then three lines for each case:
  n k    the lengths of A and B, up to 100000000, with k at least 1
  A      n integers in 0..1000
  B      k integers in 0..1000
Output: one line for each case: the 0-based indices at which B occurs, then DONE.

Example:
  $ printf '1\n5 2\n7 8 7 8 9\n7 8\n' | subarray
  0 2 DONE

Options:
  -h, --help  show this text
  --version   show the version and the kernel in use

A kernel is the code for one instruction set; the fastest is the default.
SUBARRAY_KERNEL=portable|sse4|avx2|avx512|neon forces a kernel.
Exit status: 0 on success, 1 on bad input or an I/O error, 2 on bad usage.
)";

struct Options {
  std::optional<string> path;  // absent if the input is standard input
  string reply;                // the text for --help or --version, to print instead of solving
};

// The kernel that SUBARRAY_KERNEL names, or else the fastest. Throws UsageError.
inline const Kernel& chosen_kernel() {
  const char* setting = std::getenv("SUBARRAY_KERNEL");
  const string_view name = setting == nullptr ? "" : setting;
  if (const Kernel* kernel = find_kernel(name)) return *kernel;
  string message = "SUBARRAY_KERNEL is " + quote(name) + ", but the kernels that run here are:";
  for (const Kernel* kernel : supported_kernels()) message.append(" ").append(kernel->name);
  throw UsageError(message);
}

// Throws UsageError for an unknown option or a second FILE.
inline Options parse_options(int argc, const char* const* argv) {
  Options options;
  bool has_file = false;
  bool only_files = false;
  for (int at = 1; at < argc; ++at) {
    const string_view argument = argv[at];
    if (only_files || argument.size() < 2 || argument[0] != '-') {
      if (has_file) throw UsageError("more than one FILE; try --help");
      has_file = true;
      if (argument != "-") options.path = argument;
    } else if (argument == "--") {
      only_files = true;
    } else if (argument == "--help" || argument == "-h") {
      options.reply = kHelp;
    } else if (argument == "--version") {
      options.reply = "subarray " + string(kVersion) + " (kernel: " + chosen_kernel().name + ")\n";
    } else {
      throw UsageError("unknown option " + quote(argument) + "; try --help");
    }
  }
  return options;
}

}  // namespace subarray::detail
