// Each accepted form and each error, on each kernel, wherever reads and vectors cut the input.
#include <cstddef>
#include <string>

#include "support/reader.hpp"

namespace subarray::detail {
namespace {

using namespace std::string_literals;

// Converts Latin-1 text to UTF-16 with a byte-order mark.
std::string utf16(const std::string& text, bool big_endian) {
  std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char byte : text) bytes += big_endian ? std::string{0, byte} : std::string{byte, 0};
  return bytes;
}

using Reader = ReaderTest;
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
    for (const std::size_t edge :
         {Input::kFirstBlock, 2 * Input::kFirstBlock, 2 * Input::kFirstBlock + Input::kBlock}) {
      ASSERT_EQ(solve(kernel(), std::string(edge - before, '\n') + input), kAnswer);
    }
  }
  std::string densest = "1 70000 2";
  for (int i = 0; i < 69'999; ++i) densest += " 0";
  EXPECT_EQ(solve(kernel(), densest + " 1 0 1"), Result{"69998 DONE\n"});
}

TEST_P(Reader, TakesLongBlocksFullOfValuesOrOfLineBreaks) {
  const std::size_t n = (64 * Input::kBlock + 4 * Input::kLongBlock) / 2;
  std::string input = "1 " + std::to_string(n + 1) + " 1\n";
  for (std::size_t i = 0; i < n; ++i) input += "0 ";
  input += std::string(3 * Input::kLongBlock, '\n') + "1 ";
  EXPECT_EQ(solve(kernel(), input + "1"), Result{std::to_string(n) + " DONE\n"});
  EXPECT_EQ(
      solve(kernel(), input).message.find("line " + std::to_string(3 * Input::kLongBlock + 2)), 0U);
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
  expect("1\n0 1\n5\n007 \n", {"DONE\n", 0,
                               "line 4: warning: ignored data after the last case, from 7 on; "
                               "the input announced 1 case; a wrong count or a doubled line may "
                               "have spoiled the answers"});
}

TEST_P(Reader, CountsLinesWhateverEndsThem) {
  const std::string input = "1\r\n\r3 1\n\n1\r\r\n2\n\r1001";
  const std::string message = "line 9, case 1: A[2] is 1001, expected 0..1000";
  expect_error(input, message);
  expect_error(utf16(input, false), message);
  expect_error(utf16("\n-1\r", true),
               "line 2: the number of cases is -1, expected 0..100000000000000000");
}

TEST_P(Reader, KeepsCountOfLinesAcrossUsualAndUnusualCases) {
  expect("6\n1 1\n5\n5\n\n\n0 1\n\n5\n2 1\n4 5\n5\n1 1\n+5\n5\n1 1\n6\n5\n1 0\n5\n\n",
         {"0 DONE\nDONE\n1 DONE\n0 DONE\nDONE\n", 1,
          "line 19, case 6: k is 0, expected 1..100000000"});
}

TEST_P(Reader, SaysWhatIsMissingWhenInputEndsEarly) {
  const std::string early = "input ends early: expected ";
  expect("2\n1 1\n5\n5\n", {"0 DONE\n", 1, "line 4, case 2: " + early + "2 cases, found 1"});
  expect_error("1\n4\n", "line 2, case 1: " + early + "2 values in the header (n and k), found 1");
  expect_error("1\n2 1\n5 5\n", "line 3, case 1: " + early + "1 value in B, found 0");
  expect_error("1 5 1 7 7", "line 1, case 1: " + early + "5 values in A, found 2");
  expect_error("1\n5\n1\n7\n7\n", "line 5, case 1: " + early + "5 values in A, found 2");
}

TEST_P(Reader, WarnsOfDataAfterTheLastCase) {
  const std::string warning = ": warning: ignored data after the last case, from ";
  const std::string rest =
      " on; the input announced 1 case; a wrong count or a doubled line may have spoiled the "
      "answers";
  expect("1\n1 1\n5\n5\n\n2 1\n", {"0 DONE\n", 0, "line 6" + warning + "2" + rest});
  expect("1\n1 1\n5\n5\nend\n", {"0 DONE\n", 0, "line 5" + warning + "\"end\"" + rest});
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
}  // namespace subarray::detail
