"""The headers serve other programs as src/README.md says."""

from support import ROOT, ScratchTest, library_example

from harness import tools

KEPT_NAMES = """#include "io/token.hpp"
#include "simd/dispatch.hpp"
using namespace subarray;
bool (*skip)(Input&) = skip_no_break_space;
#ifdef __x86_64__
Kernel narrow{"avx2", avx2::parse, avx2::mark_candidates, avx2::common_prefix};
Kernel wide{"avx512", avx512::parse, avx512::mark_candidates, avx512::common_prefix};
#endif
"""


class Library(ScratchTest):
    def test_the_manuals_example_prints_what_it_says(self):
        code, output = library_example()
        self.succeed(*tools.cpp_compiler(), "-std=c++17", "-Wall", "-Werror", f"-I{ROOT / 'src'}",
                     self.write("a.cpp", code), "-o", self.scratch / "a")
        self.assertEqual(self.succeed(self.scratch / "a").decode(), output + " ")

    def test_the_names_that_are_kept_for_earlier_releases_compile(self):
        self.succeed(*tools.cpp_compiler(), "-std=c++17", "-fsyntax-only", f"-I{ROOT / 'src'}",
                     self.write("a.cpp", KEPT_NAMES))
