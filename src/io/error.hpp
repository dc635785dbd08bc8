// The ways in which a run fails, and how input appears in a message.
#pragma once

#include <stdexcept>

#include "../std_names.hpp"

namespace subarray::detail {

// Bad input, or a failed read or write: exit status 1.
struct Error : std::runtime_error {
  using runtime_error::runtime_error;
};

// A bad argument or setting: exit status 2.
struct UsageError : std::runtime_error {
  using runtime_error::runtime_error;
};

// The reader of the output has closed the pipe, as `head` does: exit status 1, without a message.
struct ClosedPipe : std::exception {};

// The most bytes of input that a message quotes.
inline constexpr size_t kQuotedBytes = 32;

// Returns `text` in quotes, cut to `limit` bytes. Bytes that are not printable ASCII are escaped,
// so that invisible characters show.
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

// The count with its noun in the singular or the plural: "1 value", "2 values".
inline string counted(uint64_t count, const string& noun) {
  return to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace subarray::detail
