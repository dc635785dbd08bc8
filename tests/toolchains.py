#!/usr/bin/env python3
"""The scripts and the build with other people's tools: old and new Pythons, Clang, libc++, a JDK.

A missing tool is a failure. .ci/install gets them all.
"""

import os
import re
import shutil
import sys
import unittest
import zipfile
from pathlib import Path

from scripts.test_checkouts import CheckoutTest
from support import PUTS, ROOT, SAMPLE, SAMPLE_ANSWER, SourceTest, execute, tool

LIBCXX = "clang++-19 -stdlib=libc++"
COMPILER_TESTS = [
    "scripts.judging.diagnosis.test_traces.Checkers", "scripts.judging.diagnosis.test_sanitizers",
    "scripts.judging.diagnosis.test_timeouts",
    "scripts.judging.languages.test_languages.Native", "scripts.judging.languages.test_machine",
    "scripts.bundling.test_expansion.Expansion", "scripts.bundling.test_referee",
    "scripts.bundling.test_include_path",
    "programs.test_plain.OtherLimits", "programs.test_hash_constants", "programs.test_library"]


def first_on_path(*programs):
    return {"PATH": ":".join([*(str(each.parent) for each in programs), os.environ["PATH"]])}


def as_pattern(transcript):
    """In a page's transcript, ... stands for any lines, and a row's time and memory may differ."""
    lines = []
    for line in transcript.splitlines():
        if line == "...":
            lines.append(r"(.*\n)*")
        elif row := re.fullmatch(r"(\w+) +\d+ ms +[\d.]+ MiB  (.*)", line):
            lines.append(rf"{row[1]} .* MiB  {re.escape(row[2])}\n")
        else:
            lines.append(re.escape(line) + r"\n")
    return rf"\A{''.join(lines)}\Z"


class Toolchains(SourceTest):
    def test_the_pages_commands_work_in_a_fresh_copy_on_the_oldest_python_and_cmake(self):
        clone = self.scratch / "clone"
        for folder in ("src", "scripts", "tests", "testdata"):
            shutil.copytree(ROOT / folder, clone / folder)
        shutil.copy(ROOT / "CMakeLists.txt", clone)
        env = {**first_on_path(tool("python-3.9", "python3"), tool("cmake-3.16", "cmake")),
               "HOME": str(self.scratch), "SUBARRAY_BUILD_DIR": "", "COLUMNS": "100"}
        pages = "".join((ROOT / folder / "README.md").read_text()
                        for folder in (".", "scripts", "src/companions"))

        commands = "".join(re.findall(r"(?s)```sh\n(.*?)```", pages)).splitlines()
        # .ci/run has run all the tests already, so ctest runs only two here.
        commands = [line for line in commands if not line.startswith("scripts/test ")]
        for command in commands:
            command = command.replace("ctest", "ctest -R 'TakesEveryKindOfString|test_imports'")
            status, out, err = execute("sh", "-c", command, cwd=clone, env=env)
            if "ctest" in command:
                self.assertRegex(out.decode(), r"(?s)1/2 .*FindAll.*2/2 .*scripts.test_imports")
            self.assertEqual(status, 1 if "--exercise" in command else 0, f"{command}\n{err}")
        self.assertIn("BUILD_TESTING:BOOL=ON", (clone / "build/CMakeCache.txt").read_text())
        self.assertIn("int main(", (clone / "submit.cpp").read_text())
        self.assertEqual(self.succeed(self.scratch / ".local/bin/subarray", SAMPLE), SAMPLE_ANSWER)
        for name in ("mine.in", "mine.out"):  # The transcripts count the tests without this one.
            (clone / "testdata" / "subarray" / name).unlink()

        transcripts = "".join(re.findall(r"(?s)```console\n(.*?)```", pages))
        for transcript in re.split(r"(?m)^\$ ", transcripts)[1:]:
            command, _, shown = transcript.partition("\n")
            _, out, _ = execute("sh", "-c", command, cwd=clone, env=env)
            self.assertRegex(out.decode(), as_pattern(shown))

        for name in ("main.cpp", "Main.java"):
            (clone / name).write_text("my work")
            (copying,) = (line for line in commands if f"starter/{name}" in line)
            self.succeed("sh", "-c", copying, cwd=clone)
            self.assertEqual((clone / name).read_text(), "my work")

    def assert_tests_pass_with(self, compilers):
        """Runs the tests that depend on the compiler. .ci/run runs all with the oldest GCC."""
        folder = Path(os.environ["SUBARRAY_TOOLCHAINS"], "default", compilers)
        self.assertTrue((folder / "g++").is_file())
        self.succeed(sys.executable, "-m", "unittest", *COMPILER_TESTS, cwd=ROOT / "tests",
                     env={**first_on_path(folder / "g++"), "SUBARRAY_REQUIRE_TOOLS": "1"})

    def test_the_tests_pass_with_the_newest_gcc(self):
        self.assert_tests_pass_with("newest-gcc")

    def test_the_tests_pass_with_the_oldest_clang(self):
        self.assert_tests_pass_with("oldest-clang")

    def test_the_tests_pass_with_clang_and_libcxx_as_on_a_mac(self):
        self.assert_tests_pass_with("libc++")

    def test_a_test_that_lacks_a_tool_is_skipped_unless_tools_are_required(self):
        """A Mac without a JDK has a javac that only fails."""
        javac = self.write("bin/javac", "#!/bin/sh\necho Unable to locate Java; exit 1")
        javac.chmod(0o755)
        for is_required, said in (("", "OK (skipped="), ("1", "AssertionError: needs a JDK")):
            _, _, err = execute(sys.executable, "-m", "unittest",
                                "scripts/judging/languages/test_java.py",
                                env={**first_on_path(javac), "SUBARRAY_REQUIRE_TOOLS": is_required},
                                cwd=ROOT / "tests")
            self.assertIn(said, err)

    def test_each_script_does_a_small_job_on_the_newest_python(self):
        """With warnings as errors. .ci/run runs all of scripts/test on the oldest Python."""
        for job, said in (
            (["judge.py", "--exercise"], "grade: meets"), (["bundle.py"], "int main("),
            (["stress.py", "--rounds", 3], "no failure"), (["export.py"], "wrote"),
            (["bench.py", "--only", "one-case", "--rounds", 1], "| one-case |"),
        ):
            status, out, err = execute(tool("python", "python3"), "-W", "error",
                                       ROOT / "scripts" / job[0], *job[1:], cwd=self.scratch)
            self.assertEqual((status, said in out.decode(), "Warning" in err), (0, True, False),
                             err)

    def test_a_closed_folder_is_an_error_on_the_newest_python_too(self):
        self.succeed(tool("python", "python3"), "-m", "unittest",
                     "scripts.judging.test_layouts.ClosedFolders", cwd=ROOT / "tests")

    def test_a_zip_may_list_its_own_top_on_the_python_that_cannot_extract_that(self):
        with zipfile.ZipFile(self.scratch / "tests.zip", "w") as archive:
            for name in ("./", "/", "./1.in", "./1.out"):
                archive.writestr(name, "")
        self.assertIn(b"1 passed", self.succeed(
            tool("python-3.12.1", "python3"), ROOT / "scripts/judge.py", self.scratch / "tests.zip",
            "--command", "cat"))

    def test_a_traceback_of_the_newest_python_keeps_its_line_number(self):
        self.write("a.out", "")
        code = "a = [1]\nprint(" + "a[0] +\n" * 9 + "a)"
        _, out, _ = execute(tool("python", "python3"), ROOT / "scripts/judge.py",
                            self.write("a.in", ""), self.write("a.py", code))
        self.assertRegex(out.decode(), r'(?s)a.py", line 2, in <module>.*TypeError')

    def test_bits_stdcpp_is_supplied_where_the_library_lacks_it(self):
        self.assertIn("AC", self.judge("a.cpp", """#include <bits/stdc++.h>
            int main() { std::cout << std::gcd(21, 14) + std::bitset<1>().count() << '\\n'; }""",
                                       env={"CXX": LIBCXX, "CXXFLAGS": "-Werror"}))

    def test_a_source_that_libcxx_accepts_in_only_one_standard_is_found(self):
        """The first uses <bit> without including it. The second breaks C++17's std::byte."""
        for code, standard in (
            ("#include <algorithm>\nint three = std::bit_width(7u);", "C++20"),
            ("#define byte unsigned char\n#include <cstddef>\n", "C++14"),
        ):
            self.assertIn(f"compiled as {standard}", self.judge(
                "a.cpp", code + PUTS + 'int main() { puts("7"); }', env={"CXX": LIBCXX}))

    def test_a_pass_stays_one_under_sanitizers_with_a_remark_on_what_ubsan_found(self):
        code = PUTS + """int main(int one, char**) {
            volatile int most = 2147483647; most = most + one; new volatile int(1); puts("7"); }"""
        for flags in ("-fsanitize=undefined", "-O0 -fsanitize=address,undefined"):
            self.assertRegex(self.judge("a.cpp", code, env={"CXX": "clang++", "CXXFLAGS": flags}),
                             r"^AC .*\n.*a.cpp:3:\d+: runtime error: signed integer overflow")

    def test_an_instance_main_is_refused_by_a_jdk_that_cannot_run_it(self):
        self.assertLess(int(re.search(rb"\d+", self.succeed("javac", "--version"))[0]), 25)
        self.assertIn("no class with public static void main",
                      self.judge("Main.java", "class Main { void main() {} }", status=1))

    def test_any_main_runs_that_the_jdk_can_run_with_a_note_on_domjudge(self):
        env = first_on_path(tool("jdk-25", "javac"))
        for code in ("void main() { IO.println(7); }",
                     "abstract class A { void main(String[] a) { IO.println(7); } } "
                     "class B extends A {}"):
            self.assertRegex(self.judge("Main.java", code, env=env),
                             r"(?s)1 passed.*DOMjudge wants a public static void main\(String")

    def test_cmake_links_statically_only_while_the_result_can_run(self):
        for flags in ("", "-fsanitize=undefined"):
            self.succeed("cmake", "-S", ROOT, "-B", self.scratch, "-DBUILD_TESTING=OFF",
                         f"-DCMAKE_CXX_FLAGS={flags}", env={"CXX": "clang++"})
            self.succeed("cmake", "--build", self.scratch, "--target", "plain")
            self.assertEqual(self.succeed(self.scratch / "plain", data=SAMPLE.read_bytes()),
                             SAMPLE_ANSWER)
            self.assertEqual(b"INTERP" in self.succeed("readelf", "-l", self.scratch / "plain"),
                             bool(flags))

    def test_a_deb_names_the_machine_that_it_was_built_for_or_is_not_made(self):
        """Around a main that compiles at once. The dpkg on PATH knows nothing."""
        shutil.copy(ROOT / "CMakeLists.txt", self.scratch)
        shutil.copytree(ROOT / "scripts/cmake", self.scratch / "scripts/cmake")
        self.write("src/io/options.hpp", 'kVersion = "1.0.0"')
        for name in ("main", "plain"):
            self.write(f"src/{name}.cpp", "int main() {}")
        dpkg = self.write("bin/dpkg", "#!/bin/sh\nexit 1")
        dpkg.chmod(0o755)
        cmake = tool("cmake-3.16", "cmake")
        for at, (compiler, system, wanted) in enumerate((
            ("g++", [], [b"amd64\n"]), ("i686-linux-gnu-g++", [], [b"i386\n"]),
            ("clang++ --target=aarch64-linux-gnu", ["-DCMAKE_SYSTEM_NAME=Linux"], [b"arm64\n"]),
            ("x86_64-w64-mingw32-g++-posix", ["-DCMAKE_SYSTEM_NAME=Windows"], []),
        )):
            build, env = self.scratch / str(at), {**first_on_path(dpkg), "CXX": compiler}
            self.succeed(cmake, "-S", self.scratch, "-B", build, "-DBUILD_TESTING=OFF", *system,
                         env=env)
            self.succeed(cmake.with_name("cpack"), cwd=build, env=env)
            self.assertEqual([self.succeed("dpkg-deb", "--field", deb, "Architecture")
                              for deb in build.glob("*.deb")], wanted)
            self.assertEqual(len(list(build.glob("*.tar.gz"))), 1)


class Generators(CheckoutTest):
    def test_a_generator_with_several_configurations_builds_the_sources_as_they_are_now(self):
        """This needs Ninja, and CMake 3.17."""
        self.assert_prints("first", self.first, CMAKE_GENERATOR="Ninja Multi-Config")
        self.set_main(self.first, "restored")
        os.utime(self.first / "src" / "main.cpp", (1, 1))
        self.assert_prints("restored", self.first)


if __name__ == "__main__":
    unittest.main(verbosity=2)
