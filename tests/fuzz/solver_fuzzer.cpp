// libFuzzer: every kernel, fed whole or in pieces, gives one output, message and exit status.
// The same bytes, read as a text and a pattern, must also give the oracle's matches.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string_view>

#include "simd/dispatch.hpp"
#include "support/oracle.hpp"
#include "support/solve.hpp"

namespace subarray::detail {
namespace {

void require(bool holds, const char* kernel, const char* what) {
  if (holds) return;
  std::cerr << kernel << ": " << what << '\n';
  std::abort();
}

void check_reader(std::string_view bytes) {
  const Result expected = solve(portable::kKernel, bytes, 1);
  const auto is_printable = [](char byte) { return ' ' <= byte && byte <= '~'; };
  require(std::all_of(expected.message.begin(), expected.message.end(), is_printable) &&
              expected.message.size() < 400 && (expected.status == 0 || !expected.message.empty()),
          "portable", "the message is not one short line");
  for (const Kernel* kernel : supported_kernels()) {
    require(solve(*kernel, bytes) == expected, kernel->name, "differs on the whole input");
    require(solve(*kernel, bytes, 2 + bytes.size() % 71) == expected, kernel->name,
            "differs in pieces");
  }
}

// Turns each byte into a run of zeros, which may be followed by a 1 or by the pair 32 96. That pair
// has the hash of two zeros, and so makes false candidates.
void check_search(std::string_view bytes) {
  Sequence values;
  for (const char letter : bytes) {
    const auto byte = static_cast<unsigned char>(letter);
    values.insert(values.end(), byte % 64, 0);
    if (byte / 64 == 1) values.push_back(1);
    if (byte / 64 == 2) values.insert(values.end(), {32, 96});
  }
  if (values.size() < 2) return;
  const auto k =
      static_cast<std::ptrdiff_t>(1 + static_cast<unsigned char>(bytes[0]) % (values.size() / 2));
  const Sequence pattern(values.end() - k, values.end());
  const Indices expected = naive_matches(values, pattern);
  for (const Kernel* kernel : supported_kernels()) {
    RabinKarp search(*kernel);
    require(members(search.find(Padded(values).span(), Padded(pattern).span())) == expected,
            kernel->name, "differs from the oracle");
  }
}

}  // namespace
}  // namespace subarray::detail

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  subarray::detail::check_reader(bytes);
  subarray::detail::check_search(bytes.substr(0, 24));
  return 0;
}
