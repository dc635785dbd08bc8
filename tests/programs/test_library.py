"""The headers serve other programs as src/README.md says, and keep out of their way."""

import re
import signal

from support import ROOT, ScratchTest, execute

from harness import tools

PUBLIC_HEADERS = ("search/find_all.hpp", "search/rabin_karp.hpp", "simd/dispatch.hpp",
                  "simd/values.hpp", "simd/index_set.hpp")
INCLUDE = '#include "search/find_all.hpp"\n'


class Library(ScratchTest):
    def compile(self, code, *flags):
        return execute(*tools.cpp_compiler(), "-std=c++17", f"-I{ROOT / 'src'}", *flags,
                       self.write("a.cpp", code), cwd=self.scratch)

    def output_of(self, code):
        self.assertEqual(self.compile(code, "-Wall", "-Wextra", "-Werror"), (0, b"", ""))
        return self.succeed(self.scratch / "a.out")

    def test_the_pages_example_of_the_parts_prints_what_it_says(self):
        page = (ROOT / "src" / "README.md").read_text(encoding="utf-8")
        code = re.search(r"(?s)### The parts of the search.*?```cpp\n(.*?)```", page)[1]
        self.assertEqual(self.output_of(code), b"0 2 ")

    def test_the_users_own_names_are_neither_replaced_nor_called(self):
        self.assertEqual(self.output_of(INCLUDE + """#include <cstdio>
            using namespace subarray;
            using Hash = char;
            using Word = char;
            Hash pages = 1;
            long lowest_bit(long number) { return number & -number; }
            struct Point { bool operator==(Point) const { return true; } };
            template <class T> int throw_or_abort(T) { return 0; }
            template <class T> int elements_of(T&) { return 0; }
            enum Four { kFour = 4 };
            template <class T> T exactly(Four) { return 0; }
            int main() {
              const std::vector<Point> points(2);
              std::printf("%ld %zu", lowest_bit(sizeof(Word) * 4) * pages,
                          find_all(points, points).size() * find_all("\\4", {kFour}).size());
            }"""), b"4 1")

    def test_a_contest_templates_macros_may_stand_above_each_header_and_outlive_it(self):
        for header in PUBLIC_HEADERS:
            status, _, err = self.compile(
                "#include <cstddef>\n#define min(a, b) 1\n#define max(a, b) 2\n"
                f'#define int long long\n#define double long double\n#include "{header}"\n'
                "static_assert(sizeof(int) == 8 && std::is_same_v<double, decltype(1.0L)>);"
                "static_assert(min(0, 0) == 1 && max(0, 0) == 2);",
                "-fsyntax-only")
            self.assertEqual(status, 0, err[:1000])

    def test_a_span_is_probed_as_a_vector_is(self):
        self.assertEqual(self.compile(INCLUDE + """#include <span>
            static_assert(decltype(subarray::detail::elements_of(std::span<int>()))::kIsPointer);
            int main() {
              std::vector<int> values(99);
              return subarray::find_all(std::span(values).subspan(9), {0, 0}).size() +
                     subarray::find_all(std::span<int>(), {0}).size();
            }""", "-std=c++20"), (0, b"", ""))
        self.assertEqual(execute(self.scratch / "a.out")[0], 89)

    def test_the_users_headers_of_the_same_names_never_replace_ours(self):
        for header in (ROOT / "src").rglob("*.hpp"):
            for name in (header.name, header.relative_to(ROOT / "src")):
                self.write(f"theirs/{name}", "#error theirs")
        code = "".join(f'#include "{ROOT / "src" / header}"\n' for header in PUBLIC_HEADERS)
        self.succeed(*tools.cpp_compiler(), "-std=c++17", "-Itheirs", "-DSUBARRAY_MEMORY_HINTS",
                     "-fsyntax-only", self.write("a.cpp", code), cwd=self.scratch)

    def test_without_exceptions_it_searches_and_aborts_with_the_same_message(self):
        self.assertEqual(self.compile(INCLUDE + """int main(int, char** words) {
            subarray::Values values;
            for (int i = 0; i < 999999; ++i) values.push_back(1);
            return subarray::find_all(std::string(99, 'a'), words[1]).size(); }""",
                                      "-fno-exceptions", "-Wall", "-Wextra"), (0, b"", ""))
        self.assertEqual(execute(self.scratch / "a.out", "aa"), (98, b"", ""))
        self.assertEqual(execute(self.scratch / "a.out", ""),
                         (-signal.SIGABRT, b"", "find_all: the pattern is empty\n"))

    def test_an_argument_that_cannot_work_gets_one_error(self):
        sequence, compared = "must be a string or a random-access sequence", "cannot be compared"
        for arguments, cause in (
            ("std::list<int>{1}, {1}", sequence), ("\"abc\", 'a'", sequence),
            ("static_cast<int*>(nullptr), {1}", sequence), ("grid, grid", compared),
            ('std::vector<std::string>{"a"}, "a"', compared), ("plain, plain", compared),
        ):
            status, _, err = self.compile(
                INCLUDE + "#include <list>\nint grid[2][2];\nstruct Plain {} plain[2];\n"
                f"int main() {{ subarray::find_all({arguments}); }}", "-fsyntax-only")
            errors = re.findall(r"\d: error: (.*)", err)
            self.assertEqual((status, len(errors)), (1, 1), err[:2000])
            self.assertIn(cause, errors[0])
