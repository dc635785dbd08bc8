// The standard names that our headers use most, and take from here. Dropping their `std::` helps
// the bundle to stay within a judge's size limit.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <string>
#include <string_view>

namespace subarray::detail {

using std::FILE, std::memcpy, std::string, std::string_view, std::to_string;
using std::int64_t, std::ptrdiff_t, std::size_t, std::uint32_t, std::uint64_t;

}  // namespace subarray::detail
