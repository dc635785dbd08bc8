// Standard names that the solver uses on most lines. Written short, they keep the bundle in bounds.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace subarray {

using std::int64_t, std::size_t, std::string, std::string_view, std::to_string, std::uint64_t;

}  // namespace subarray
