#!/usr/bin/env python3
"""Build the bundle with judges' compilers, and run it on other CPUs and systems.

A missing tool is a failure. .ci/run lists the Debian packages.
"""

import itertools
import os
import re
import shlex
import subprocess
import unittest
from random import Random

from support import SAMPLE, ScratchTest, execute

from harness import generators, oracle, programs
from harness.cases import render

STRICT = ["-O2", "-Wall", "-Wextra", "-Werror"]
MINGW = "x86_64-w64-mingw32-g++-posix"


class Portability(ScratchTest):
    def compile(self, *compiler, problem="subarray"):
        self.script("bundle.py", problem, "-o", "bundle.cpp")
        program = self.scratch / f"{problem}.exe"
        self.succeed(*compiler, *STRICT, self.scratch / "bundle.cpp", "-o", program)
        return program

    def judge(self, *command, paths=(), problem="subarray", env=None):
        self.script("judge.py", *paths, "--problem", problem, "--exact", "--time-limit", 60,
                    "--command", shlex.join(map(str, command)), env=env)

    def judge_solver(self, *command, env=None):
        """On the test data, and on cases longer than a buffer as Windows saves them."""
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

    def test_each_compiler_and_standard_on_each_kernel(self):
        compilers = (["g++"], ["clang++"], ["clang++-19", "-stdlib=libc++"])
        for compiler, standard in itertools.product(compilers, ("17", "20", "2b")):
            with self.subTest(compiler=compiler, standard=standard):
                program = self.compile(*compiler, f"-std=c++{standard}")
                for kernel in ("portable", "avx2", ""):
                    self.judge_solver(program, env={"SUBARRAY_KERNEL": kernel})

    def test_companions_with_the_oldest_and_the_newest_standard(self):
        for problem in list(programs.problems())[1:]:
            for compiler in (["g++", "-std=c++17"], ["clang++-19", "-stdlib=libc++", "-std=c++23"]):
                with self.subTest(problem=problem, compiler=compiler):
                    self.judge(self.compile(*compiler, problem=problem), problem=problem)

    def test_without_the_systems_read_and_write(self):
        self.judge_solver(self.compile("g++", "-DSUBARRAY_STDIO_ONLY"))

    def test_older_x86_cpus(self):
        program = self.compile("g++", "-static")
        for cpu in ("core2duo", "Nehalem", "SandyBridge", "Haswell"):
            kernel, missing = ("avx2", "avx512") if cpu == "Haswell" else ("portable", "avx2")
            with self.subTest(cpu):
                command = ["qemu-x86_64", "-cpu", cpu, program]
                self.assert_kernel(kernel, *command)
                self.judge_solver(*command)
                self.assertEqual(execute(*command, env={"SUBARRAY_KERNEL": missing})[0], 2)

    def test_64_bit_arm(self):
        program = self.compile("aarch64-linux-gnu-g++", "-static")
        self.assert_kernel("portable", "qemu-aarch64", program)
        self.judge_solver("qemu-aarch64", program)

    def test_windows(self):
        program = self.compile(MINGW, "-static")
        # Wine may hide MinGW's misaligned spills, so check that there is no wide vector to spill.
        assembly = self.succeed(MINGW, "-O2", "-S", self.scratch / "bundle.cpp", "-o", "-")
        self.assertEqual(set(re.findall(rb"%([xyz])mm", assembly)), {b"x"})

        # The server starts here, or the judge would kill it as a stray child after every test.
        os.environ.update(WINEPREFIX=str(self.scratch / "wine"), WINEDEBUG="-all")
        (self.scratch / "wine").mkdir()
        self.addCleanup(execute, "sh", "-c", "wineserver -k; wineserver -w")
        for step in (["wineserver", "-p"], ["wineboot", "--init"]):
            subprocess.run(step, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        self.assert_kernel("portable", "wine", program)
        self.judge_solver("wine", program)


if __name__ == "__main__":
    unittest.main(verbosity=2)
