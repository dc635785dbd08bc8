"""The headers serve other programs as src/README.md says."""

from support import ROOT, ScratchTest

from harness import tools

PARTS = """#include <cstdio>

#include "search/rabin_karp.hpp"
#include "simd/dispatch.hpp"
int main() {
  subarray::Values a, b;
  for (subarray::Value value : {7, 8, 7, 8, 9}) a.push_back(value);
  for (subarray::Value value : {7, 8}) b.push_back(value);
  subarray::RabinKarp search(*subarray::find_kernel(""));
  const subarray::IndexSet& found = search.find(a.span(), b.span());
  for (auto i = found.next(0); i < found.bound(); i = found.next(i + 1)) std::printf("%zu ", i);
}
"""


class Library(ScratchTest):
    def test_the_parts_of_the_search_work_by_themselves(self):
        self.succeed(*tools.cpp_compiler(), "-std=c++17", "-Wall", "-Werror", f"-I{ROOT / 'src'}",
                     self.write("a.cpp", PARTS), "-o", self.scratch / "a")
        self.assertEqual(self.succeed(self.scratch / "a"), b"0 2 ")
