"""The bundles of our own programs. portability.py tries them on other compilers and CPUs."""

import functools
import os
import re
import shlex
import shutil
import subprocess
import sys
from unittest import mock

from support import BUILD, ROOT, SOLVER, ScratchTest, compiled, execute, needs_strace

import bundle
from harness import catalogue, tools
from harness.bundling import lexer
from harness.judging import generated

MAIN = catalogue.problems()[catalogue.SOLVER]


def code_tokens(text):
    return [token for line in lexer.lines(text) for token in line if lexer.is_code(token)]


@functools.cache
def default_bundle(problem):
    return bundle.bundle(catalogue.problems()[problem]).decode()


class Bundles(ScratchTest):
    def program(self, problem):
        source = self.write(f"{problem}.cpp", default_bundle(problem))
        # The benchmark's tests reuse two of these builds, which are therefore optimised. -O0 is
        # quicker for the rest, which CMake and portability.py build with optimisation.
        is_shared = problem in ("subarray", "find_text")
        with mock.patch.dict(os.environ, {} if is_shared else {"CXXFLAGS": "-O0"}):
            return compiled(source)

    def assert_one_error_that_asks_for_cpp17(self, source, *options):
        status, _, said = execute(*tools.cpp_compiler(), *options, "-fsyntax-only", source)
        errors = re.findall(r"(?m):\d+: (?:fatal )?error: (.*)", said)
        self.assertEqual((status, len(errors)), (1, 1), said[:2000])
        self.assertIn("needs C++17", errors[0])

    def test_each_is_small_plain_and_passes_through_a_file_and_a_pipe(self):
        for problem in catalogue.problems():
            with self.subTest(problem):
                program = self.program(problem)
                source = self.scratch / f"{problem}.cpp"
                self.assertTrue(source.read_bytes().isascii())
                self.assertLessEqual(len(source.read_bytes().replace(b"\n", b"\r\n")), 65_535)
                self.assert_one_error_that_asks_for_cpp17(source, "-std=c++11")
                judge = ["judge.py", "--problem", problem, "--exact", "--command"]
                self.script(*judge, program)
                longest = max((ROOT / "testdata" / problem).glob("*.in"), key=os.path.getsize)
                self.script(*judge, f"cat | {program}", longest)
                if problem == "subarray":
                    self.assertEqual(execute(*shlex.split(program), "--version"),
                                     execute(SOLVER, "--version"))
                    self.assertNotRegex(source.read_text(), "FieldReader|mersenne")

    def test_the_script_writes_to_standard_output_or_to_a_file(self):
        self.assertEqual(self.script("bundle.py"), default_bundle("subarray"))
        self.script("bundle.py", "lcs", "-o", "submit.cpp")
        self.assertEqual((self.scratch / "submit.cpp").read_text(), default_bundle("lcs"))

    def test_the_companions_without_kernels_keep_their_comments(self):
        whole = {name for name, main in catalogue.problems().items()
                 if bundle.bundle(main, 10**6).decode() == default_bundle(name)}
        self.assertEqual(set(catalogue.problems()) - whole,
                         {"subarray", "find_text", "text_editor"})

    def test_a_limit_costs_only_as_much_as_it_must_and_never_a_token(self):
        text = full = self.script("bundle.py", "--max-bytes", 262_144)
        kept = []  # whether each form has comments, indentation and optional spaces
        while True:
            self.assertEqual(bundle.bundle(MAIN, len(text)).decode(), text)
            self.assertEqual(code_tokens(text), code_tokens(full))
            self.assert_one_error_that_asks_for_cpp17(self.write("form.cpp", text), "-std=c++14")
            kept.append([sample in text for sample in ("  // ", "\n    if (", ") {")].count(True))
            try:
                text = bundle.bundle(MAIN, len(text) - 1).decode()
            except bundle.UnfitBundle:
                break
        self.assertEqual(kept, [3, 2, 1, 0])

    def test_only_the_default_limit_counts_each_line_break_twice(self):
        def bundled(padding, most_bytes=None):
            source = self.write("a.cpp", "int a;\n" * 5000 + f"//{'x' * padding}\n")
            return bundle.bundle(source, most_bytes)

        room = 65_535 - len(bundled(0).replace(b"\n", b"\r\n"))
        self.assertIn(b"//xxx", bundled(room))
        self.assertNotIn(b"//xxx", bundled(room + 1))
        self.assertIn(b"//xxx", bundled(room + 5000, 65_535))

    def test_msvc_is_judged_by_its_own_macro_for_the_standard(self):
        """MSVC leaves __cplusplus at 199711, as -std=c++98 does."""
        source = self.write("all.cpp", bundle.bundle(self.write("main.cpp", "int main() {}")))
        self.succeed(*tools.cpp_compiler(), "-std=c++98", "-D_MSVC_LANG=201703L",
                     "-fsyntax-only", source)
        self.assert_one_error_that_asks_for_cpp17(source, "-std=c++98", "-D_MSVC_LANG=201402L")

    def test_an_unfit_bundle_is_refused_and_not_written(self):
        shutil.copytree(ROOT / "scripts", self.scratch / "scripts")
        self.write("src/main.cpp", "int a;\n" * 11_000)
        status, _, err = execute(sys.executable, "scripts/bundle.py", "-ox", cwd=self.scratch)
        self.assertEqual(status, 1)
        self.assertIn("under 65536; submit src/plain.cpp", err)
        self.assertFalse((self.scratch / "x").exists())
        self.assertNotIn("plain", self.script("bundle.py", "lcs", "--max-bytes", 999, status=1))

    def system_calls(self, command, source):
        """The system calls that the command makes, with its input as a file or through a pipe."""
        trace = self.scratch / "trace"
        strace = ["strace", "-f", "-o", trace, *shlex.split(command)]
        calls = set()
        with source.open("rb") as file:
            for stdin in ({"stdin": file}, {"input": source.read_bytes()}):
                subprocess.run(strace, capture_output=True, **stdin)
                calls.update(re.findall(r"(?m)^\d+ +(\w+)\(", trace.read_text()))
        self.assertLessEqual({"read", "write"}, calls)
        return calls

    @needs_strace
    def test_each_makes_only_the_system_calls_of_an_iostream_program(self):
        small = self.write("iostream.cpp", "#include <iostream>\n"
                           "int main() { int a = 0; std::cin >> a; std::cout << a; }")
        allowed = self.system_calls(compiled(small), self.write("1.in", "1"))
        allowed |= {"fstat", "newfstatat", "mmap", "munmap"}
        self.assertFalse(allowed & {"ioctl", "madvise", "mremap", "poll"})
        large = {"subarray": [next(generated.cached(["random"], BUILD)).input,
                              self.write("huge.in", "1 3000000 1" + " 1" * 3_000_000 + " 2")],
                 "find_text": [self.write("text.in", "a" * 3_000_000 + "\nb\n")]}
        for problem in catalogue.problems():
            program = self.program(problem)
            usual = sorted((ROOT / "testdata" / problem).glob("*.in"))[0]
            for source in (usual, self.write("bad.in", ""), *large.get(problem, [])):
                self.assertEqual(self.system_calls(program, source) - allowed, set(), source)
