"""The headers serve other programs as src/README.md says."""

from support import ROOT, ScratchTest, library_example

from harness import tools


class Library(ScratchTest):
    def test_the_manuals_example_prints_what_it_says(self):
        code, output = library_example()
        self.succeed(*tools.cpp_compiler(), "-std=c++17", "-Wall", "-Werror", f"-I{ROOT / 'src'}",
                     self.write("a.cpp", code), "-o", self.scratch / "a")
        self.assertEqual(self.succeed(self.scratch / "a").decode(), output + " ")
