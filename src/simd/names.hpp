// Standard names that the solver uses on most lines. Written short, they keep the bundle in bounds.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <string>
#include <string_view>

namespace subarray {

using std::FILE, std::memcpy, std::string, std::string_view, std::to_string;
using std::int64_t, std::ptrdiff_t, std::size_t, std::uint32_t, std::uint64_t;

}  // namespace subarray
