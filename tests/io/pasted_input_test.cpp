// Text from a PDF or a web page.
#include <string>

#include "support/reader.hpp"

namespace subarray::detail {
namespace {

using Pasted = ReaderTest;
ON_EACH_KERNEL(Pasted);

TEST_P(Pasted, TakesUnicodesWhitespaceAndCountsItsLineBreaks) {
  for (const char* gap : {"\u0085", "\u1680", "\u2000", "\u2003", "\u2009", "\u200A", "\u2028",
                          "\u2029", "\u205F", "\u3000"}) {
    expect(replaced(kClean, ' ', gap), kAnswer);
  }
  expect_error(
      "1\u2028"
      "1 1\u0085"
      "5\u2029"
      "1001",
      "line 4, case 1: B[0] is 1001, expected 0..1000");
}

TEST_P(Pasted, TakesInvisibleCharactersBesideANumberButNotInside) {
  for (const std::string mark : {"\uFEFF", "\u200B", "\u200E\u2060", "\u00AD", "\U000E0001"}) {
    for (const std::string& gap :
         {mark + " ", " " + mark, mark + ",", "," + mark, "\n" + mark + "\n"}) {
      expect(replaced(kClean, ' ', gap) + mark, kAnswer);
    }
  }
  const std::string expected = "\", expected an integer in 0..1000";
  expect_bad_value("1\u200B2", R"(is "1\xe2\x80\x8b2)" + expected);
  expect_bad_value("+\uFEFF2", R"(is "+\xef\xbb\xbf2)" + expected);
  expect_bad_value("\u200B1001\u200B", "is 1001, expected 0..1000");
  // An ellipsis in Windows-1252, a cut-off space, and an overlong one.
  expect_bad_value("1\x85", R"(is "1\x85)" + expected);
  expect_bad_value("1\xE2\x80", R"(is "1\xe2\x80)" + expected);
  expect_bad_value("1\xE0\x82\x85", R"(is "1\xe0\x82\x85)" + expected);
}

TEST_P(Pasted, CallsAnySpaceThatGroupsThousandsAmbiguous) {
  const std::string advice =
      ", which is ambiguous: drop the space for one number, or use a plain one for two";
  for (const std::string gap : {"\u00A0", "\xA0", "\u202F", "\u2007", "\u2009", "\u2009\u2060"}) {
    const std::string thousand = "1" + gap + "000";
    expect_bad_value(thousand, "is " + quote(thousand) + advice);
    expect("1\n2 1\n1" + gap + "200\n200\n", {"1 DONE\n"});
  }
  expect_error("1\n500\u202F000 3\n", R"(line 2, case 1: n is "500\xe2\x80\xaf000")" + advice);
  expect_bad_value("1\u2060\u00A0000", R"(is "1\xc2\xa0000")" + advice);
  EXPECT_EQ(solve(kernel(), "1\n4 1\n8,9,1,\u200B000\n8\n").status, 1);
  for (const std::string gap : {" ", ";", "\u3000", "\u2028"}) {
    expect("1\n2 1\n1" + gap + "000\n0\n", {"1 DONE\n"});
  }
}

TEST_P(Pasted, SkipsTitleLinesUnlessTheyHoldADigit) {
  for (const char* title : {"Input\n", "Sample input:\r\n-----\r\n\r\n", "\uFEFFEingabe \u2192\n",
                            "```\n", "==========================================\n"}) {
    expect(title + kClean, kAnswer);
  }
  const std::string expected = "\", expected an integer in 0..100000000000000000";
  expect_error(
      "Input 1\n" + kClean,
      "line 1: \"Input\" stands before the number of cases, and a title must have no digit");
  expect_error("Input\nP10.1\n" + kClean, "line 2: the number of cases is \"P10.1" + expected);
  expect_error("Only words\n", "line 1: the number of cases is \"Only" + expected);
  expect("Input\n\n1\n1 1\n5\n1001", {"", 1, "line 6, case 1: B[0] is 1001, expected 0..1000"});
}

}  // namespace
}  // namespace subarray::detail
