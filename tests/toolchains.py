#!/usr/bin/env python3
"""The judge and the build with the tools that other people have: Clang, libc++, the newest JDK.

A missing Clang is a failure. .ci/run lists the Debian packages.
"""

import os
import re
import unittest

from support import OVERRUN, PUTS, ROOT, SAMPLE, SAMPLE_ANSWER, SourceTest

LIBCXX = "clang++-19 -stdlib=libc++"


class Toolchains(SourceTest):
    def test_bits_stdcpp_is_supplied_where_the_library_lacks_it(self):
        self.assertIn("AC", self.judge("a.cpp", """#include <bits/stdc++.h>
            int main() { std::cout << std::gcd(21, 14) + std::bitset<1>().count() << '\\n'; }""",
                                       env={"CXX": LIBCXX, "CXXFLAGS": "-Werror"}))

    def test_libcxxs_finding_is_shown(self):
        self.assertIn("index out of bounds", self.judge("a.cpp", OVERRUN, status=1, env={
            "CXX": LIBCXX, "CXXFLAGS": "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG"}))

    def test_a_pass_stays_one_under_sanitizers_with_a_remark_on_what_ubsan_found(self):
        code = PUTS + """int main(int one, char**) {
            volatile int most = 2147483647; most = most + one; new volatile int(1); puts("7"); }"""
        for flags in ("-fsanitize=undefined", "-O0 -fsanitize=address,undefined"):
            self.assertRegex(self.judge("a.cpp", code, env={"CXX": "clang++", "CXXFLAGS": flags}),
                             r"^AC .*\n.*a.cpp:3:\d+: runtime error: signed integer overflow")

    def test_an_instance_main_is_refused_by_a_jdk_that_cannot_run_it(self):
        if int(re.search(rb"\d+", self.succeed("javac", "--version"))[0]) >= 25:
            self.skipTest("the javac on PATH is too new")
        self.assertIn("no class with public static void main",
                      self.judge("Main.java", "class Main { void main() {} }", status=1))

    @unittest.skipUnless("SUBARRAY_JDK25" in os.environ, "SUBARRAY_JDK25 is not set")
    def test_any_main_runs_that_the_jdk_can_run_with_a_note_on_domjudge(self):
        env = {"PATH": f"{os.environ['SUBARRAY_JDK25']}/bin:{os.environ['PATH']}"}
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


if __name__ == "__main__":
    unittest.main(verbosity=2)
