// A fixture that feeds the solver one input whole, in pieces, and at each offset of a vector.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>

#include "support/each_kernel.hpp"
#include "support/solve.hpp"

namespace subarray::detail {

inline const std::string kClean =
    "2\n26 3\n1000 7 20 300 0 1000 7 20 300 0 1 22 333 1000 7 20 4 55 666 1 22 333 1 1000 7 20\n"
    "1000 7 20\n3 1\n0 5 0\n0\n";
inline const Result kAnswer{"0 5 13 23 DONE\n0 2 DONE\n"};

inline std::string replaced(const std::string& text, char old, const std::string& with) {
  std::string result;
  for (const char byte : text) result += byte == old ? with : std::string(1, byte);
  return result;
}

class ReaderTest : public EachKernel {
 protected:
  void expect(const std::string& input, const Result& result) {
    SCOPED_TRACE(quote(input, 300));
    ASSERT_EQ(solve(kernel(), input), result);
    for (std::size_t piece = 1; piece <= std::min<std::size_t>(input.size(), 70); ++piece) {
      ASSERT_EQ(solve(kernel(), input, piece), result) << "in pieces of " << piece;
    }
  }

  void expect_error(const std::string& input, const std::string& message) {
    expect(input, {"", 1, message});
  }

  // Puts `token` at each offset of a vector, in the second of two cases.
  void expect_bad_value(const std::string& token, const std::string& complaint) {
    const Result result{"0 DONE\n", 1, "line 6, case 2: A[2] " + complaint};
    for (std::size_t blanks = 1; blanks <= 66; ++blanks) {
      const std::string input =
          "2\n1 1\n5\n5\n4 1\n8 9" + std::string(blanks, ' ') + token + " 3\n8\n";
      ASSERT_EQ(solve(kernel(), input), result) << blanks << " blanks";
      if (blanks == 1) expect(input, result);
    }
  }
};

}  // namespace subarray::detail
