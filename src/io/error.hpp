// The ways in which a run fails, and how input appears in a message.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "simd/names.hpp"

namespace subarray {

// Bad input, or a failed read or write: exit status 1.
struct Error : std::runtime_error {
  using runtime_error::runtime_error;
};

// A bad argument or setting: exit status 2.
struct UsageError : std::runtime_error {
  using runtime_error::runtime_error;
};

// Nobody reads the output any more, which calls for no message.
struct ClosedPipe : std::exception {};

// How much of a piece of input a message shows.
inline constexpr size_t kQuotedBytes = 32;

// `text` in quotes, cut to `limit` bytes, as printable ASCII so that invisible bytes show.
inline string quote(string_view text, size_t limit = kQuotedBytes) {
  constexpr string_view kHex = "0123456789abcdef";
  string quoted = "\"";
  for (const char letter : text.substr(0, limit)) {
    const auto byte = static_cast<unsigned char>(letter);
    if (byte == '"' || byte == '\\') quoted += '\\';
    if (' ' <= byte && byte <= '~') {
      quoted += letter;
    } else {
      quoted += {'\\', 'x', kHex[byte / 16], kHex[byte % 16]};
    }
  }
  return quoted + (text.size() > limit ? "...\"" : "\"");
}

// "1 value", "2 values".
inline string counted(uint64_t count, const string& noun) {
  return to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace subarray
