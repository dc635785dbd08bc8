"""bundle.py, with the default compiler. portability.py tries the other compilers and CPUs."""

import shlex
import shutil
import sys

from support import ROOT, SOLVER, ScratchTest, execute

from harness import programs
from harness.amalgamate import amalgamate


class Bundles(ScratchTest):
    def test_each_is_small_plain_and_passes_through_a_file_and_a_pipe(self):
        for problem in programs.problems():
            with self.subTest(problem):
                self.script("bundle.py", problem, "-o", f"{problem}.cpp")
                source = self.scratch / f"{problem}.cpp"
                self.assertTrue(source.read_bytes().isascii())
                self.assertLess(source.stat().st_size, 60_000)
                (program,) = programs.from_source(source, self.scratch)
                for command in (program, f"cat | {shlex.quote(program)}"):
                    self.script("judge.py", "--problem", problem, "--exact", "--command", command)
                if problem == "subarray":
                    self.assertEqual(self.script("bundle.py"), source.read_text())
                    self.assertEqual(execute(program, "--version"), execute(SOLVER, "--version"))
                    self.assertNotRegex(source.read_text(), "FieldReader|mersenne")

    def test_an_unfit_bundle_is_refused_and_not_written(self):
        shutil.copytree(ROOT / "scripts", self.scratch / "scripts")
        for code, cause in (("int a;\n" * 9000, "under 60000"), ('"\xe9"', "not plain ASCII")):
            self.write("src/main.cpp", code)
            status, _, err = execute(sys.executable, "scripts/bundle.py", "-ox", cwd=self.scratch)
            self.assertEqual(status, 1)
            self.assertIn(cause, err)
            self.assertFalse((self.scratch / "x").exists())


class Expansion(ScratchTest):
    def output_of(self, main, **headers):
        for name, code in headers.items():
            self.write(f"src/{name}.hpp", code)
        text = amalgamate(self.write("src/main.cpp", main), self.scratch / "src")
        return self.succeed(*programs.from_source(self.write("all.cpp", text), self.scratch))

    def test_an_include_in_a_comment_or_a_string_is_left_alone(self):
        self.assertEqual(self.output_of('''#include <cstdio>
// #include "gone.hpp"
/*
#include "gone.hpp"
*/
int main() { std::puts(R"x(
#include "gone.hpp"

// stays)x"); }
'''), b'\n#include "gone.hpp"\n\n// stays\n')

    def test_comment_markers_in_literals_hide_nothing(self):
        self.assertEqual(self.output_of('''#include <cstdio>
const char* open = "\\"/*";  // it's
const char quote = '"'; const int big = 1'000; // "
#include "a.hpp"  // "b.hpp"
const char* close = "*/ //";
int/**/main() { std::printf("%s %d %s", open, a + big, close); }
''', a="#pragma once\nint a = 7;\n"), b'"/* 1007 */ //')

    def test_an_include_under_if_is_kept_whichever_way_it_goes(self):
        for condition in (0, 1):
            self.assertEqual(self.output_of(f'''#if {condition}
#include <cstdio>
#include "a.hpp"
#endif
#include <cstdio>
#include "a.hpp"
#include "a.hpp"
int main() {{ std::printf("%d", a); }}
''', a='#pragma once\n#include "b.hpp"\nint a = b;\n', b="#pragma once\nint b = 7;\n"), b"7")
