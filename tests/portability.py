#!/usr/bin/env python3
"""Build the bundle with judges' compilers, and run it on other CPUs and systems.

A missing tool is a failure. .ci/install installs them all.
"""

import os
import re
import shlex
import subprocess
import unittest
from random import Random

from support import ROOT, SAMPLE, SAMPLE_ANSWER, ScratchTest, execute, tool

from harness import catalogue
from harness.bundling import amalgamate, squeeze
from harness.problem import generators, oracle
from harness.problem.cases import render

STRICT = ["-O2", "-Wall", "-Wextra", "-Werror"]
MINGW = "x86_64-w64-mingw32-g++-posix"
ARM = "aarch64-linux-gnu-g++"
NEWEST = ["clang++-22", "-std=c++23"]
LIBCXX = ["clang++-19", "-stdlib=libc++"]
GOOGLETEST = "/usr/src/googletest/googletest"

# Windows converts an argument to the code page and then expands it, so that a name may turn into a
# wildcard that matches another file. Wine expands first. This stand-in gives main such a result.
CONVERTING_RUNTIME = """#include <stdlib.h>
extern "C" int __real_main(int, char**);
extern "C" int __wrap_main() {
  static char other_file[] = "a1.txt";
  __argc = 2;
  __argv[1] = other_file;
  return __real_main(__argc, __argv);
}
"""
# It exits with status 0 if the search is right.
CONTEST_PROGRAM = """#include <bits/stdc++.h>
#define int long long
#include "search/find_all.hpp"
using namespace std;
using namespace subarray;
signed main() {
  vector<int> heights(999, -(1LL << 40));
  heights[700] = -1;
  const vector<string> words{"to", "be"};
  volatile int odd = (1LL << 53) + 1;
  return find_all(heights, {-1}) != vector<int>{700} || find_all(words, {"be"}).size() != 1 ||
         !find_all(vector<double>{0x1p53}, {+odd}).empty();
}
"""
# It exits with status 0 if the search is right. The widths are odd ones, or have padding bits.
BIT_PRECISE_PROGRAM = """#include "search/find_all.hpp"
template <class Integer>
bool finds_each_place(int n) {
  const std::vector<Integer> pattern{Integer(1)};
  for (int place = 0; place < n; ++place) {
    std::vector<Integer> text(n);
    text[place] = Integer(1);
    if (subarray::find_all(text, pattern) != std::vector<int>{place}) return false;
  }
  return true;
}
template <class... Integers>
bool are_right() {
  return ((finds_each_place<Integers>(9) && finds_each_place<Integers>(300)) && ...);
}
int main() {
  static_assert(!subarray::detail::can_probe<subarray::detail::Elements<const _BitInt(24)*>>());
  return !are_right<_BitInt(24), _BitInt(128), _BitInt(192), unsigned _BitInt(256), _BitInt(640)>();
}
"""


def gcc(version):
    """The command for an installed GCC: "-13" is version 13, and "" is the newest."""
    command = [tool(f"gcc{version}", "*-linux-gnu-g++"), "-static"]
    if version == "-7.3":
        command.append("-Wno-unknown-pragmas")  # It warns that it ignores `#pragma GCC unroll`.
    return command


class Portability(ScratchTest):
    def compile(self, *compiler, problem="subarray"):
        self.script("bundle.py", problem, "-o", "bundle.cpp")
        program = self.scratch / f"{problem}.exe"
        self.succeed(compiler[0], *STRICT, *compiler[1:], self.scratch / "bundle.cpp",
                     "-o", program)
        return program

    def compile_plain(self, *compiler):
        self.succeed(*compiler, *STRICT, "-std=c++11", "-pedantic-errors", ROOT / "src/plain.cpp",
                     "-o", self.scratch / "plain.exe")
        return self.scratch / "plain.exe"

    def judge(self, *command, paths=(), problem="subarray", env=None, exact=True):
        comparison = ["--exact"] if exact else []
        self.script("judge.py", *paths, "--problem", problem, *comparison,
                    "--time-limit", 60, "--command", shlex.join(map(str, command)), env=env)

    def judge_solver(self, *command, env=None):
        """Judge it on the test data, on long cases saved as Windows does, and on bad input."""
        cases = [shape(Random(1), 9000, k) for shape in generators.SHAPES for k in (3, 100)]
        crlf = render(cases).replace(b"\n", b"\r\n")
        for name, data in (("crlf", crlf), ("ctrl-z", crlf[:-2] + b"\x1a"),
                           ("utf-16", crlf.decode().encode("utf-16"))):
            self.write(f"saved/{name}.in", data)
            self.write(f"saved/{name}.out", oracle.answer(cases))
        self.judge(*command, paths=[SAMPLE.parent, "saved"], env=env)
        status, out, err = execute(*command, data=b"2 1 1 5 5 1 1 1001", env=env)
        self.assertEqual((status, out), (1, b"0 DONE\n"))
        self.assertIn("case 2: A[0] is 1001", err)

    def assert_kernel(self, name, *command):
        self.assertIn(f"(kernel: {name})".encode(), self.succeed(*command, "--version"))

    def test_each_compiler_on_each_kernel(self):
        """Judges' GCCs with their standards, and each standard with Clang. -O0 is included
        because the kernels' primitives are then called rather than inlined."""
        for compiler in ([*gcc("-7.3"), "-std=c++17"], [*gcc("-13"), "-std=c++20"],
                         [*gcc("-14"), "-std=c++23"], [*gcc(""), "-O0"], ["clang++", "-std=c++17"],
                         [*LIBCXX, "-std=c++20", "-O0"], NEWEST):
            with self.subTest(compiler=compiler):
                program = self.compile(*compiler)
                wide = () if "gcc-7.3" in str(compiler[0]) else ("avx2", "")
                for kernel in ("portable", "sse4", *wide):
                    self.judge_solver(program, env={"SUBARRAY_KERNEL": kernel})

    def test_the_fullest_and_the_tightest_bundle(self):
        whole = amalgamate.text(amalgamate.Amalgam(ROOT / "src/main.cpp").lines)
        fullest, *_, tightest = squeeze.forms(whole)
        for form in (fullest, tightest):
            self.write("sized.cpp", form)
            self.succeed("g++", *STRICT, "sized.cpp", "-o", "sized", cwd=self.scratch)
            self.judge_solver(self.scratch / "sized")

    def test_a_users_bundle_on_the_oldest_and_newest_compilers_and_on_other_cpus(self):
        self.script("bundle.py", self.write("mine.cpp", CONTEST_PROGRAM), "-o", "bundle.cpp")
        for compiler, emulator in ((gcc("-7.3"), []), (gcc(""), []), (NEWEST[:1], []),
                                   ([ARM, "-static"], ["qemu-aarch64"]),
                                   (["i686-linux-gnu-g++", "-static"], ["qemu-i386"]),
                                   (["g++", "-static"], ["qemu-x86_64", "-cpu", "core2duo"])):
            self.succeed(*compiler, *STRICT, "-std=c++17", "bundle.cpp", cwd=self.scratch)
            self.succeed(*emulator, self.scratch / "a.out")

    def test_bit_precise_integers_which_only_libcxx_counts_as_integers(self):
        self.succeed(*LIBCXX, *STRICT, "-std=c++17", f"-I{ROOT / 'src'}",
                     self.write("mine.cpp", BIT_PRECISE_PROGRAM), cwd=self.scratch)
        self.succeed(self.scratch / "a.out")

    def test_the_pages_program_as_strict_cpp26(self):
        page = (ROOT / "src" / "README.md").read_text(encoding="utf-8")
        source = self.write("mine.cpp", re.search(r"(?s)```cpp\n(.*?)```", page)[1])
        for compiler in (gcc(""), NEWEST[:1]):
            self.succeed(*compiler, *STRICT, "-std=c++26", "-pedantic-errors", f"-I{ROOT / 'src'}",
                         "-fsyntax-only", source)

    def test_companions_with_another_library_and_the_newest_standard(self):
        for problem in list(catalogue.problems())[1:]:
            with self.subTest(problem):
                self.judge(self.compile(*LIBCXX, "-std=c++23", problem=problem), problem=problem)

    def test_plain_as_standard_cpp11(self):
        for compiler, emulator in (*((gcc(each), []) for each in ("-7.3", "-13", "-14", "")),
                                   (LIBCXX, []), (NEWEST[:1], []),
                                   ([ARM, "-static"], ["qemu-aarch64"]),
                                   (["i686-linux-gnu-g++", "-static"], ["qemu-i386"])):
            with self.subTest(compiler=compiler):
                self.judge(*emulator, self.compile_plain(*compiler))

    def test_older_x86_cpus(self):
        program = self.compile("g++", "-static")
        for cpu, kernel, missing in (("core2duo", "portable", "sse4"), ("Nehalem", "sse4", "avx2"),
                                     ("Haswell", "avx2", "avx512")):
            with self.subTest(cpu):
                command = ["qemu-x86_64", "-cpu", cpu, program]
                self.assert_kernel(kernel, *command)
                self.judge_solver(*command)
                self.assertEqual(execute(*command, env={"SUBARRAY_KERNEL": missing})[0], 2)

    def test_32_bit_x86(self):
        command = ["qemu-i386", self.compile("i686-linux-gnu-g++", "-static")]
        self.assert_kernel("sse4", *command)
        for kernel in ("portable", "sse4"):
            self.judge_solver(*command, env={"SUBARRAY_KERNEL": kernel})
        # A sparse file of 3 GiB. This runs without the emulator, which would open it as a 64-bit
        # program does.
        os.truncate(self.write("huge.in", SAMPLE.read_bytes()), 3 << 30)
        self.assertEqual(self.succeed(command[1], self.scratch / "huge.in"), SAMPLE_ANSWER)

    def test_64_bit_arm_with_gcc_and_with_clang(self):
        for compiler in ([ARM], ["clang++", "-std=c++17", "--target=aarch64-linux-gnu"]):
            program = self.compile(*compiler, "-static")
            self.assert_kernel("neon", "qemu-aarch64", program)
            self.judge_solver("qemu-aarch64", program)

    def test_the_cpp_tests_on_neon(self):
        sources = [*ROOT.glob("tests/*/*_test.cpp"), "src/gtest-all.cc", "src/gtest_main.cc"]
        unit = self.write("all.cpp", "".join(f'#include "{source}"\n' for source in sources))
        folders = (ROOT / "src", ROOT / "tests", GOOGLETEST, f"{GOOGLETEST}/include")
        self.succeed(ARM, "-O2", "-static", *(f"-I{folder}" for folder in folders), unit,
                     "-o", self.scratch / "tests")
        printed = self.succeed("qemu-aarch64", self.scratch / "tests",
                               "--gtest_filter=*/neon:NumberStep.*")
        self.assertRegex(printed, rb"OK \] Kernels\.\w+/neon")
        self.assertNotIn(b"SKIPPED", printed)

    def start_wine(self):
        """The server must start here, or the judge would kill it as a stray child after every
        test."""
        os.environ.update(WINEPREFIX=str(self.scratch / "wine"), WINEDEBUG="-all", LC_ALL="C.UTF-8")
        (self.scratch / "wine").mkdir()
        self.addCleanup(execute, "sh", "-c", "wineserver -k; wineserver -w")
        for step in (["wineserver", "-p"], ["wineboot", "--init"]):
            subprocess.run(step, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)

    def link_for_windows(self, name, *parts):
        self.succeed(MINGW, "-static", *parts, "-o", name, cwd=self.scratch)
        return self.scratch / name

    def check_windows_file_names(self, literal, globbing, converting):
        """Each file's answer is its own index, which shows which file was opened. Wine's code page
        has neither ā, which it converts to a, nor Cyrillic, which it converts to ?."""
        names = ["sample.in", "a.in", "a1.txt", "ā1.txt", "ā2.txt", "тест.in", "--", "x y/ф.in"]
        for index, name in enumerate(names):
            self.write(f"names/{name}", f"1 {index + 1} 1 {'0 ' * index} 1 1")

        def run(program, *arguments):
            return execute("wine", program, *arguments, cwd=self.scratch / "names")

        for program, argument, name in (
            (literal, "тест.in", "тест.in"), (literal, "ā1.txt", "ā1.txt"),
            (globbing, "тест.in", "тест.in"), (globbing, "sam*.in", "sample.in"),
            (globbing, "ā1*", "ā1.txt"), (globbing, "x y\\?.in", "x y/ф.in"),
            (converting, "ā1.txt", "ā1.txt"),
        ):
            with self.subTest(program=program.name, argument=argument):
                self.assertEqual(run(program, argument), (0, b"%d DONE\n" % names.index(name), ""))
        for program, arguments, status, message in (
            (literal, ["ā.in"], 1, 'cannot open "?.in"'),
            (literal, ["--", "\uff0d\uff0d"], 1, 'cannot open "??"'),  # full-width hyphens
            (literal, ["sam*.in"], 1, 'cannot open "sam*.in"'),
            (globbing, ["ā.in"], 1, 'cannot open "?.in"'),
            (globbing, ["none*.in"], 1, 'cannot open "none*.in"'),
            (globbing, ["*.in"], 2, "more than one FILE"),
            (converting, ["ф1.txt"], 1, 'cannot open "?1.txt"'),
            (converting, ["ā*.txt"], 2, "FILE is ambiguous"),
        ):
            with self.subTest(program=program.name, arguments=arguments):
                got, out, err = run(program, *arguments)
                self.assertEqual((got, out), (status, b""))
                self.assertIn(message, err)

    def test_windows(self):
        assembly = self.compile(MINGW, "-S").rename(self.scratch / "bundle.s")
        # Wine may hide MinGW's misaligned spills, so check that there is no wide vector to spill.
        self.assertEqual(set(re.findall(r"%([xyz])mm", assembly.read_text())), {"x"})
        program = self.link_for_windows("literal.exe", assembly)

        self.start_wine()
        self.assert_kernel("sse4", "wine", program)
        self.judge_solver("wine", program)
        self.judge("wine", self.compile_plain(MINGW, "-static"), exact=False)  # It prints CRLF.

        crt_glob = self.succeed(MINGW, "-print-file-name=CRT_glob.o").decode().strip()
        self.check_windows_file_names(
            program, self.link_for_windows("globbing.exe", assembly, crt_glob),
            self.link_for_windows("converting.exe", assembly, crt_glob, "-Wl,--wrap=main",
                                  self.write("converting.cpp", CONVERTING_RUNTIME)))

        self.write("long.in", "1 900000 1" + " 1" * 900_001)
        self.assertEqual(execute("sh", "-c", '{ wine "$0" long.in; echo $? >&2; } | head -c 3',
                                 program, cwd=self.scratch), (0, b"0 1", "1\n"))


if __name__ == "__main__":
    unittest.main(verbosity=2)
