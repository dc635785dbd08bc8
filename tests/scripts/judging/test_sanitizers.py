"""The judge's extra run of a C or C++ source under the sanitizers."""

import contextlib
import io
import shlex
import sys
from unittest import mock

from support import PUTS, ROOT, SourceTest, execute, needs_sanitizers

import judge
from harness.judging import findings
from harness.problem import suites

JUDGE = [sys.executable, ROOT / "scripts" / "judge.py"]


class Findings(SourceTest):
    @needs_sanitizers
    def test_the_line_of_an_overflow_and_of_a_crash_is_shown(self):
        for name, code, verdict, finding in (
            ("a.c", "int main(int one, char** _) {\n  int c = 1021 * one;\n  c = c * c * c * c;\n"
                    "  return c == 5;\n}", "WA",
             r"a.c:3: signed integer overflow.*\n(.*\n)? +c = c"),
            ("a.cpp", "int* none;\nint main() {\n  return none[5];\n}", "RTE",
             r"a.cpp:3: .*\n(.*\n)? +return none\[5];"),
        ):
            self.assertRegex(self.judge(name, code, status=1),
                             rf"^{verdict} (.*\n)+ +sanitizer: {finding}")

    @needs_sanitizers
    def test_the_tools_own_words_are_quoted_whole_with_the_code_as_it_is_written(self):
        """Each fault is on line 3. The C source does not link without optimisation."""
        vector = "#include <cstdio>\n#include <vector>\nint main() { std::vector<int> v(3); "
        for name, code, words in (
            ("a.cpp", vector + r'v.reserve(9); printf("1"); printf("%d\n", v[v.size()]); }',
             r"[Aa]ssertion .*size\(\)'? failed|container-overflow"),  # libc++ before 18
            ("a.cpp", vector + r'printf("%d\n", v.at(3)); }', "terminat.*std::out_of_range"),
            ("a.c", "#include <stdlib.h>\ninline long minus(int a) { return -a; }\n"
                    "int main(int one, char** _) { return calloc(minus(one), 4) != 0; }",
             r"calloc parameters overflow: count \* size .* cannot be represented .* calloc-overf"),
        ):
            printed = " ".join(self.judge(name, code, status=1).split())
            _, _, finding = printed.partition(f"sanitizer: {name}:3: ")
            self.assertRegex(finding, words, printed)
            self.assertIn(code.splitlines()[2], finding)

    @needs_sanitizers
    def test_a_harmless_fault_is_a_warning_beside_full_points(self):
        """Every test but the small one, whose right answer is 7, is left out."""
        self.write("a.in", "")
        self.write("a.out", "7")
        code = PUTS + "int a[3];\nint main(int one, char**) { volatile int x = a[%d + one]; %s }"
        for last, is_warned in ((2, True), (1, False)):
            source = self.write("a.cpp", code % (last, 'puts("7");'))
            command_line = ["judge.py", str(self.scratch / "a.in"), str(source), "--exercise"]
            with mock.patch.object(sys, "argv", command_line), \
                    mock.patch.object(suites, "hard_names", return_value=[]), \
                    contextlib.redirect_stdout(io.StringIO()) as out:
                self.assertEqual(judge.main(), 0)
            *above, _, grade = out.getvalue().splitlines()
            self.assertIn("grade: meets", grade)
            self.assertEqual("sanitizer: a.cpp:3: index 3 out of bounds" in "".join(above),
                             is_warned)

    @needs_sanitizers
    def test_stress_shows_the_same(self):
        self.write("a.c", "int* none;\nint main(void) {\n  return none[5];\n}")
        self.assertRegex(self.script("stress.py", "a.c", "--seed", 1, status=1),
                         r"without cases\n +sanitizer: a.c:3: (.*\n)+.*judge.py "
                         r"stress-failures/seed-1.in --source a.c\n")

    def test_a_compiler_without_them_changes_nothing(self):
        compiler = self.write("cc", 'case "$*" in *sanitize*) exit 1;; esac; exec cc "$@"')
        printed = self.judge("a.c", "int* none; int main(void) { return none[5]; }", status=1,
                             env={"CC": shlex.join(["sh", str(compiler)])})
        self.assertRegex(printed, r"^RTE .*\n +signal 11")
        self.assertRegex(printed, r"\n +the sanitizers could not run: .*cannot build.*\nto run")

    def test_if_they_hang_before_main_the_judge_waits_for_them_only_once(self):
        starts = self.scratch / "starts"
        hanging = self.write("hangs", f"#!/bin/sh\necho >>'{starts}'; exec sleep 1000")
        hanging.chmod(0o755)
        compiler = self.write("cc", f"""case "$*" in *sanitize*)
            for program; do :; done; exec cp '{hanging}' "$program";; esac; exec cc "$@" """)
        env = {"CC": shlex.join(["sh", str(compiler)]), "SUBARRAY_BUILD_DIR": "build"}
        for _ in range(2):
            self.assertRegex(self.judge("a.c", "int main(void) { return 0; }", status=1, env=env),
                             "(?s)^WA .*the sanitizers could not run: even an empty program hung")
            self.assertEqual(starts.read_text(), "\n")

    def test_a_report_is_traced_past_the_library_to_the_users_line(self):
        source = self.write("vector.cpp", "")
        report = f"""/usr/include/vector.cpp:9:1: runtime error: reference binding to null pointer
    #0 0x1 in std::vector<int>::operator[](unsigned long) /usr/include/vector.cpp:9
    #1 0x2 in main {source}:4
==7==ERROR: AddressSanitizer: SEGV on unknown address 0x0
    #0 0x2 in main {source}:4
==7==ERROR: AddressSanitizer: global-buffer-overflow on address 0x5
    #0 0x3 in main vector.cpp:6

SUMMARY: AddressSanitizer: global-buffer-overflow vector.cpp:6 in main
"""
        self.assertEqual(findings.parse(b"", report.encode(), source), [
            ((source, 4), [b"reference binding to null pointer"]),
            ((source, 6), [b"AddressSanitizer: global-buffer-overflow vector.cpp:6 in main"])])
        self.assertEqual(findings.parse(b"", b"ERROR: AddressSanitizer failed to map", source), [])

    def test_a_finite_stack_is_named_only_if_it_may_be_the_cause(self):
        self.write("a.out", "7")
        deep = "int main(int one, char**) { volatile char a[9 << 20] = {}; return a[one]; }"
        for code, is_named in ((deep, True), (PUTS + 'int main() { puts("8"); }', False)):
            _, out, _ = execute("sh", "-c", 'ulimit -s 8192; exec "$@"', "sh", *JUDGE,
                                self.write("a.in", ""), self.write("a.cpp", code))
            self.assertEqual(b"limits the stack to 8 MiB" in out, is_named, out)
