// Each accepted form and each error, on each kernel, wherever reads and vectors cut the input.
#include <cstddef>
#include <string>

#include "support/each_kernel.hpp"
#include "support/solve.hpp"

namespace subarray {
namespace {

using namespace std::string_literals;

const std::string kClean =
    "2\n26 3\n1000 7 20 300 0 1000 7 20 300 0 1 22 333 1000 7 20 4 55 666 1 22 333 1 1000 7 20\n"
    "1000 7 20\n3 1\n0 5 0\n0\n";
const Result kAnswer{"0 5 13 23 DONE\n0 2 DONE\n"};

std::string replaced(const std::string& text, char old, const std::string& with) {
  std::string result;
  for (const char byte : text) result += byte == old ? with : std::string(1, byte);
  return result;
}

// From Latin-1.
std::string utf16(const std::string& text, bool big_endian) {
  std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char byte : text) bytes += big_endian ? std::string{0, byte} : std::string{byte, 0};
  return bytes;
}

class Reader : public EachKernel {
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
ON_EACH_KERNEL(Reader);

TEST_P(Reader, TakesAnyLineEnd) {
  for (const char* end : {"\n", "\r\n", "\r", "\n\r", "  \n", "\n\n\n", "\r\n \t\r\n", " "}) {
    expect(replaced(kClean, '\n', end), kAnswer);
  }
}

TEST_P(Reader, TakesAnySeparator) {
  for (const char* gap : {"\t", "    ", "\n", "\r\n", "\v\f", ",", ", ", ";", " ; ", ",,",
                          "\xC2\xA0", "\xA0", "\xE2\x80\xAF", "\xE2\x80\x87"}) {
    expect(replaced(kClean, ' ', gap), kAnswer);
  }
}

TEST_P(Reader, TakesAnyEndOfFile) {
  for (const char* end : {"", "\r", "\x1A", "\r\n\x1A", "\n\x1A\r\n", ",", "\n\n  "}) {
    expect(kClean.substr(0, kClean.size() - 1) + end, kAnswer);
  }
}

TEST_P(Reader, TakesByteOrderMarksAndUtf16) {
  expect("\xEF\xBB\xBF" + kClean, kAnswer);
  for (const bool big_endian : {false, true}) {
    expect(utf16(replaced(kClean, '\n', "\r\n"), big_endian), kAnswer);
    expect(utf16(replaced(kClean, ' ', "\xA0") + "\x1A", big_endian), kAnswer);
  }
}

TEST_P(Reader, TakesLeadingZerosAndPlusSigns) {
  for (const std::string& gap : {" 0"s, " 000"s, " +"s, " +00"s, " " + std::string(50, '0')}) {
    expect(replaced(kClean, ' ', gap), kAnswer);
  }
  expect("1\n4,1\n001,000,100,000\n000\n", {"1 3 DONE\n"});
  expect("1\n4,1\n1,200,1,0\n1\n", {"0 2 DONE\n"});
}

TEST_P(Reader, TakesLongPatternsEmptyTextsAndNoCases) {
  expect("2\n2 3\n1 1\n1 1 1\n0 1\n\n4\n", {"DONE\nDONE\n"});
  expect("0\n", {""});
  expect("0", {""});
}

TEST_P(Reader, TakesInputThatEndsOnEitherSideOfABufferEdge) {
  const std::string input = replaced(kClean, '\n', "\r\n") + "\x1A";
  for (std::size_t before = 0; before <= input.size() + 2; ++before) {
    for (const std::size_t edge : {Input::kFirstBlock, Input::kFirstBlock + Input::kBlock}) {
      ASSERT_EQ(solve(kernel(), std::string(edge - before, '\n') + input), kAnswer);
    }
  }
  std::string densest = "1 70000 2";
  for (int i = 0; i < 69'999; ++i) densest += " 0";
  EXPECT_EQ(solve(kernel(), densest + " 1 0 1"), Result{"69998 DONE\n"});
}

TEST_P(Reader, TakesLongBlocksFullOfValuesOrOfLineBreaks) {
  const std::size_t n = (Input::kLongInput + 4 * Input::kLongBlock) / 2;
  std::string input = "1 " + std::to_string(n + 1) + " 1\n";
  for (std::size_t i = 0; i < n; ++i) input += "0 ";
  input += std::string(3 * Input::kLongBlock, '\n') + "1 ";
  EXPECT_EQ(solve(kernel(), input + "1"), Result{std::to_string(n) + " DONE\n"});
  EXPECT_EQ(
      solve(kernel(), input).message.find("line " + std::to_string(3 * Input::kLongBlock + 2)), 0U);
}

TEST_P(Reader, TakesUnicodesWhitespaceAndCountsItsLineBreaks) {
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

TEST_P(Reader, TakesInvisibleCharactersBesideANumberButNotInside) {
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

TEST_P(Reader, CallsAnySpaceThatGroupsThousandsAmbiguous) {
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

TEST_P(Reader, WarnsOnceOfASwappedHeader) {
  const std::string warning =
      ": warning: the next two lines hold 4 and 2 values; likely cause: n and k are swapped";
  const std::string swapped = "2 4\n1 2 3 4\n1 2\n";
  const std::string usual = "1 1\n5\n5\n";
  expect("1\n" + swapped, {"DONE\n", 0, "line 2" + warning});
  expect("1\r\n2 4\r\n\r\n1 +2 3 4\r\n\r\n1,2", {"DONE\n", 0, "line 2" + warning});
  expect("4\n" + usual + swapped + swapped + usual,
         {"0 DONE\nDONE\nDONE\n0 DONE\n", 0, "line 5" + warning});
  expect("1\n3 1\n7\n8 9 7\n", {"0 DONE\n", 0,
                                "line 2: warning: the next two lines hold 1 and 3 values; likely "
                                "cause: n and k are swapped"});
  expect("2\n" + swapped + "x",
         {"DONE\n", 1,
          "line 5, case 2: n is \"x\", expected an integer in 0..100000000; line 2" + warning});
}

TEST_P(Reader, IsQuietAboutAnyOtherLayout) {
  for (const char* rest : {"2 4\n1 2\n1 2 3 4\n", "2 4 1 2 3 4\n1 2\n", "2 4\n1 2 3 4\n1\n2\n",
                           "2 4\n1 2 3\n4 1 2\n", "2 2\n1 2\n2 1\n", "3 1\n1\n2\n3\n4\n"}) {
    expect("1\n"s + rest, {"DONE\n"});
  }
  expect("2\n2 4\n1 2 3 4\n1 2 1 1\n5\n6\n", {"DONE\nDONE\n"});
}

TEST_P(Reader, RejectsValuesOutOfRangeWithoutWrappingThem) {
  for (const std::string& token : {"1001"s, "9999"s, "10005"s, "65541"s, "-1"s, "01001"s,
                                   "4294967301"s, "18446744073709551621"s, std::string(30, '1')}) {
    expect_bad_value(token, "is " + token + ", expected 0..1000");
  }
  expect_bad_value(std::string(99, '9'), "is " + std::string(32, '9') + "..., expected 0..1000");
}

TEST_P(Reader, RejectsWhatIsNoInteger) {
  const std::string expected = "\", expected an integer in 0..1000";
  for (const char* token : {"abc", "1.5", "12x", "1e3", "0x1", "+", "-", "1-2", "++1", "5:", "/"}) {
    expect_bad_value(token, "is \""s + token + expected);
  }
  expect_bad_value("\x1B[0m\xFF", "is \"\\x1b[0m\\xff" + expected);
  expect_bad_value("7\x1A", "is \"7\\x1a" + expected);
  expect_bad_value(std::string(99, 'x'), "is \"" + std::string(32, 'x') + "..." + expected);
  expect_bad_value(
      "1\0"s, "is \"1\\x00" + expected + " (a binary file, or UTF-16 without a byte-order mark?)");
  expect_error("Sample input\n" + kClean,
               "line 1: the number of cases is \"Sample\", expected an integer in "
               "0..100000000000000000");
}

TEST_P(Reader, CallsAThousandsSeparatorAmbiguous) {
  const std::string advice =
      "\", which is ambiguous: drop the comma for one number, or put a space after it for two";
  expect_bad_value("1,000", "is \"1,000" + advice);
  expect_error("1\n500,000 3\n", "line 2, case 1: n is \"500,000" + advice);
  expect_error("1\n4,1\n5,6,1,000\n1\n", "line 3, case 1: A[2] is \"1,000" + advice);
  expect_error("1\n1 1\n1\n1,000", "line 4, case 1: B[0] is \"1,000" + advice);
}

TEST_P(Reader, RejectsBadHeaders) {
  expect_error("", "line 1: the input is empty, expected the number of cases");
  expect_error("\xEF\xBB\xBF \n", "line 1: the input is empty, expected the number of cases");
  expect_error("1\n3 0\n1 2 3\n", "line 2, case 1: k is 0, expected 1..100000000");
  expect_error("1\n100000001 1\n", "line 2, case 1: n is 100000001, expected 0..100000000");
  expect_error("1\n1 100000001\n", "line 2, case 1: k is 100000001, expected 1..100000000");
  expect_error("1\n-3 1\n", "line 2, case 1: n is -3, expected 0..100000000");
}

TEST_P(Reader, SpellsAValueOneWayWhicheverReaderTookIt) {
  expect_error("1\n3 000 \n", "line 2, case 1: k is 0, expected 1..100000000");
  expect("0\n007 \n", {"", 0,
                       "line 2: warning: ignored data after the last case, from 7 on; "
                       "the input announced 0 cases"});
}

TEST_P(Reader, CountsLinesWhateverEndsThem) {
  const std::string input = "1\r\n\r3 1\n\n1\r\r\n2\n\r1001";
  const std::string message =
      "line 9, case 1: A[2] is 1001, expected 0..1000; likely cause: line 5 holds 1 value, but n "
      "is 3";
  expect_error(input, message);
  expect_error(utf16(input, false), message);
  expect_error(utf16("\n-1\r", true),
               "line 2: the number of cases is -1, expected 0..100000000000000000");
}

TEST_P(Reader, KeepsCountOfLinesAcrossUsualAndUnusualCases) {
  expect("6\n1 1\n5\n5\n\n\n0 1\n\n5\n2 1 4 5\n5\n1 1\n+5\n5\n1 1\n6\n5\n1 0\n5\n\n",
         {"0 DONE\nDONE\n1 DONE\n0 DONE\nDONE\n", 1,
          "line 18, case 6: k is 0, expected 1..100000000"});
}

TEST_P(Reader, SaysWhatIsMissingWhenInputEndsEarly) {
  const std::string early = "input ends early: expected ";
  expect("2\n1 1\n5\n5\n", {"0 DONE\n", 1, "line 4, case 2: " + early + "2 cases, found 1"});
  expect_error("1\n4\n", "line 2, case 1: " + early + "2 values in the header (n and k), found 1");
  expect_error("1\n2 1\n5 5\n", "line 3, case 1: " + early + "1 value in B, found 0");
  expect_error("1 5 1 7 7", "line 1, case 1: " + early + "5 values in A, found 2");
  expect_error("1\n5\n1\n7\n7\n", "line 5, case 1: " + early + "5 values in A, found 2");
}

TEST_P(Reader, NamesTheFirstLineOfTheWrongLength) {
  expect_error("1\n4 2\n1 2 3\n1 2\n",
               "line 4, case 1: input ends early: expected 2 values in B, found 1; "
               "likely cause: line 3 holds 3 values, but n is 4");
  expect("2\n2 1\n1 2\n1 9 9\n1 1\n5\n5\n",
         {"0 DONE\n", 1,
          "line 7, case 2: input ends early: expected 9 values in A, found 4; "
          "likely cause: line 4 holds 3 values, but k is 1"});
  expect_error("3 2\n9 2 3\n1 2\n",
               "line 3, case 1: input ends early: expected 9 values in B, found 2; "
               "likely cause: line 1 holds 2 values, but should hold only the number of cases");
}

TEST_P(Reader, WarnsOfDataAfterTheLastCase) {
  const std::string warning = ": warning: ignored data after the last case, from ";
  expect("1\n1 1\n5\n5\n\n2 1\n",
         {"0 DONE\n", 0, "line 6" + warning + "2 on; the input announced 1 case"});
  expect("1\n1 1\n5\n5\nend\n",
         {"0 DONE\n", 0, "line 5" + warning + "\"end\" on; the input announced 1 case"});
  expect("1\n2 1\n5 6 6\n5\n",
         {"1 DONE\n", 0,
          "line 4" + warning + "5 on; likely cause: line 3 holds 3 values, but n is 2"});
  expect("1\n1 1\n5\n5 6 7000 8\n9",
         {"0 DONE\n", 0,
          "line 4" + warning + "6 on; likely cause: line 4 holds 4 values, but k is 1"});
}

std::size_t parsed_by_kernel = 0;
const Kernel* watched_kernel = nullptr;

TEST_P(Reader, LeavesWhitespaceFormsToTheKernel) {
  watched_kernel = &kernel();
  Kernel watching = kernel();
  watching.parse = [](const char* bytes, Value* values, LineEnd* line_ends) {
    const Parsed parsed = watched_kernel->parse(bytes, values, line_ends);
    parsed_by_kernel += parsed.values;
    return parsed;
  };
  for (const char* gap : {" ", "\t", "   ", "\n", "\r", "\r\n", " \r\n\r\n"}) {
    parsed_by_kernel = 0;
    EXPECT_EQ(solve(watching, replaced(kClean, ' ', gap) + "\x1A"), kAnswer);
    EXPECT_EQ(parsed_by_kernel, 38U);
  }
}

}  // namespace
}  // namespace subarray
