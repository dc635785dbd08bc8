// What the tuned solver says about lines that do not fit n and k, on every kernel and however the
// input arrives. programs/test_miscounts.py has the rules themselves, which plain.cpp shares.
#include <cstddef>
#include <string>

#include "support/reader.hpp"

namespace subarray::detail {
namespace {

using Lines = ReaderTest;
ON_EACH_KERNEL(Lines);

std::string ends_mid_line(const std::string& array, const std::string& cause) {
  return array + " ends in the middle of this line; likely cause: " + cause +
         R"(; if n and k are right, join the lines: tr '\r\n' '  ' < FILE)";
}

TEST_P(Lines, AnArrayThatEndsMidLineGetsNoAnswerHoweverTheFileIsSaved) {
  const std::string input = "2\n1 1\n5\n5\n3 2\n1 2 3 4\n3 4\n";
  const Result result{"0 DONE\n", 1,
                      "line 6, case 2: " + ends_mid_line("A", "line 6 holds 4 values, but n is 3")};
  for (const char* end : {"\n", "\r\n", "\r", " \t\n", ",\n", "\u2028"}) {
    expect(replaced(input, '\n', end), result);
  }
  for (const char* gap : {", ", " +", "\u00A0"}) expect(replaced(input, ' ', gap), result);
}

TEST_P(Lines, TheFirstLineOfTheWrongLengthIsBlamed) {
  const std::string short_text = "line 3 holds 3 values, but n is 4";
  expect_error("1\n4 2\n1 2 3\n1 2\n", "line 4, case 1: " + ends_mid_line("A", short_text));
  expect_error("1\n4 2\n1 2 3\n\n1 2\n", "line 5, case 1: " + ends_mid_line("A", short_text));
  expect_error("2\n4 1\n1 2 3\n1\n1 1\n5\n5\n",
               "line 5, case 1: " + ends_mid_line("B", short_text));
  expect_error("1\n4 1\n1 2 3\n1\n",
               "line 4, case 1: input ends early: expected 1 value in B, found 0; likely cause: " +
                   short_text);
  expect_error("1\n1 1\n5\n5 6 7000 8\n9",
               "line 4, case 1: " + ends_mid_line("B", "line 4 holds 4 values, but k is 1"));
  expect_error("2\n2 2\n5 6\n5\n5000 1\n",
               "line 5, case 1: B[1] is 5000, expected 0..1000; likely cause: line 4 holds 1 "
               "value, but k is 2");
  expect_error("1\n2 2\n5 6\n5\nx\n",
               "line 5, case 1: B[1] is \"x\", expected an integer in 0..1000");
  expect_error("1\n7 1\n1 2\n3 4\n5 6\n7 8\n1\n",
               "line 6, case 1: " + ends_mid_line("A", "n or k is wrong"));
  expect_error("1\n1 1\n5\n5 end\n",
               "line 4, case 1: \"end\" follows B, expected the end of the line");
}

TEST_P(Lines, ASwappedHeaderIsNamed) {
  const std::string swapped = " (are n and k swapped?)";
  expect_error(
      "1\n2 4\n1 2 3 4\n1 2\n",
      "line 3, case 1: " + ends_mid_line("A", "line 3 holds 4 values, but n is 2" + swapped));
  expect_error(
      "1\n3 1\n7\n8 9 7\n",
      "line 4, case 1: " + ends_mid_line("A", "line 3 holds 1 value, but n is 3" + swapped));
}

TEST_P(Lines, ALineIsCountedAsFarAsASwapCouldExplainIt) {
  const auto message = [&](std::size_t k, std::size_t values) {
    const std::string header = "1\n3 " + std::to_string(k) + "\n";
    return solve(kernel(), header + replaced(std::string(values, 'x'), 'x', "7 ")).message;
  };
  const std::string place = "line 3, case 1: ";
  EXPECT_EQ(message(1, 500'000),
            place + ends_mid_line("A", "line 3 holds 500000 values, but n is 3"));
  EXPECT_EQ(message(1, 1'100'000), place + ends_mid_line("A", "n or k is wrong"));
  EXPECT_NE(message(1'100'000, 1'100'000).find("swapped?"), std::string::npos);
}

TEST_P(Lines, EachOtherRuleNamesItsLikelyCause) {
  expect_error("1\n4\n1 2 3 4\n1\n3\n",
               "line 3, case 1: n ends its line but k does not; likely cause: A comes before k, "
               "or a line is doubled");
  expect("1\n3 2 1 2 1 2 1 2\n",
         {"1 DONE\n", 1,
          "line 2: data after the last case, from 2 on; the input announced 1 case; a count is "
          "likely wrong, so the answers above may be wrong"});
  expect("2\n1 1\n5\n5\n1 0 1\n",
         {"0 DONE\n", 1,
          "line 5, case 2: n and k do not stand alone on this line; likely cause: a line is "
          "missing, or the case before is miscounted"});
  expect_error("Input\n500000 2000\n1 2 3",
               "line 2, case 1: the first line holds two numbers; likely cause: the number of "
               "cases is missing");
}

TEST_P(Lines, AKThatIsNoNumberIsNamedBeforeTheLayout) {
  expect_error("1\n4\nx 1\n", "line 3, case 1: k is \"x\", expected an integer in 1..100000000");
}

TEST_P(Lines, ArraysMayWrapAndACtrlZEndsALine) {
  for (const char* input : {"1\n\n4 2\n1\n2 1\n\n2\n1\n2", "1\n4 2\n1 2 1 2\n1 2 \x1A"}) {
    expect(input, {"0 2 DONE\n"});
  }
}

}  // namespace
}  // namespace subarray::detail
