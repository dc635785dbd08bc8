"""What a failure shows: the case, the output, the line of code, and the file that is at fault."""

import codecs
import re
import shlex
import sys
import zipfile

from support import (PUTS, ROOT, SAMPLE, SAMPLE_ANSWER, SOLVER, ScratchTest, SourceTest, execute,
                     needs_sanitizers)

from harness.judging import pairs, sanitizers
from harness.problem import audit, excerpt
from harness.problem.cases import Case

JUDGE = [sys.executable, ROOT / "scripts" / "judge.py"]


class Cases(ScratchTest):
    def test_a_short_case_is_shown_whole(self):
        self.assertIn("the match at 4 is missing\n    n = 10, k = 4\n    A = 1 2 3 1 2 3 1 2 3 4\n"
                      "    B = 2 3 1 2\n",
                      self.script("judge.py", SAMPLE, "--command", "echo 1 DONE", status=1))

    def test_a_long_case_is_shown_round_the_place_that_differs(self):
        text = list(range(1000))
        pattern = [*range(200, 500), 7, *range(501, 600)]
        pair = pairs.save(self.scratch, "long", [Case(text, pattern)])
        printed = self.script("judge.py", pair.source, "--command", "echo 200 DONE", status=1)
        self.assertIn("A[494..506] = 494 495 496 497 498 499 500 501 502", printed)
        self.assertIn("B[294..306] = 494 495 496 497 498 499 7 501 502", printed)

    def test_an_excerpt_fits_the_screen_wherever_the_window_is(self):
        for n, k in ((0, 1), (1, 1), (64, 64), (65, 1), (65, 65), (70, 99), (500, 64), (500, 300)):
            for window in (-5, 0, n - k, n + 5):
                lines = excerpt.of_case(Case([1000] * n, [1000] * k), 60, window, k - 1)
                self.assertEqual(lines[0], f"n = {n}, k = {k}")
                self.assertLessEqual(max(map(len, lines)), 60)
                self.assertLessEqual(len(lines), 20)

    def test_a_crash_shows_the_end_of_the_output_and_the_case_that_causes_it(self):
        made = [Case([1], [1])] * 549 + [Case([1000], [2])] * 151
        pair = pairs.save(self.scratch, "many", made)
        command = "if grep -qx 1000; then seq 9; echo giving up; exit 1; fi"
        printed = self.script("judge.py", pair.source, "--command", command, status=1)
        self.assertIn("stdout: 9\n    stdout: giving up\n", printed)
        self.assertRegex(printed, "case 550 is the first.*\n +n = 1, k = 1\n +A = 1000\n +B = 2\n")

    def test_no_case_is_blamed_for_a_crash_that_no_case_causes(self):
        self.write("spaced.in", SAMPLE.read_text().replace("\n", " \n"))
        self.write("spaced.out", SAMPLE_ANSWER)
        for command, is_right in (("false", False), ("if grep -q ' $'; then exit 1; fi", False),
                                  (f"'{SOLVER}'; false", True)):
            printed = self.script("judge.py", "spaced.in", "--command", command, status=1)
            self.assertNotIn("is the first", printed)
            self.assertEqual("the output is complete and right" in printed, is_right)


class Sanitizers(SourceTest):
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
    def test_stress_shows_the_same(self):
        self.write("a.c", "int* none;\nint main(void) {\n  return none[5];\n}")
        self.assertRegex(self.script("stress.py", "a.c", "--seed", 1, status=1),
                         r"n = 1, k = 1\n(.*\n)+ +sanitizer: a.c:3: (.*\n)+.*judge.py "
                         r"stress-failures/seed-1.in --source a.c\n")

    def test_a_compiler_without_them_changes_nothing(self):
        compiler = self.write("cc", 'case "$*" in *sanitize*) exit 1;; esac; exec cc "$@"')
        printed = self.judge("a.c", "int* none; int main(void) { return none[5]; }", status=1,
                             env={"CC": shlex.join(["sh", str(compiler)])})
        self.assertRegex(printed, r"^RTE .*\n +signal 11")
        self.assertNotIn("sanitizer", printed)

    def test_if_they_hang_before_main_the_judge_waits_for_them_only_once(self):
        starts = self.scratch / "starts"
        hanging = self.write("hangs", f"#!/bin/sh\necho >>'{starts}'; exec sleep 1000")
        hanging.chmod(0o755)
        compiler = self.write("cc", f"""case "$*" in *sanitize*)
            for program; do :; done; exec cp '{hanging}' "$program";; esac; exec cc "$@" """)
        env = {"CC": shlex.join(["sh", str(compiler)]), "SUBARRAY_BUILD_DIR": "build"}
        for _ in range(2):
            self.assertRegex(self.judge("a.c", "int main(void) { return 0; }", status=1, env=env),
                             "^WA ")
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
"""
        self.assertEqual(sanitizers.parse(report.encode(), source), [
            (source, 4, "reference binding to null pointer"),
            (source, 6, "an access outside a global array (global-buffer-overflow)")])
        self.assertEqual(sanitizers.parse(b"ERROR: AddressSanitizer failed to map", source), [])

    def test_a_finite_stack_is_named_only_if_it_may_be_the_cause(self):
        self.write("a.out", "7")
        deep = "int main(int one, char**) { volatile char a[9 << 20] = {}; return a[one]; }"
        for code, is_named in ((deep, True), (PUTS + 'int main() { puts("8"); }', False)):
            _, out, _ = execute("sh", "-c", 'ulimit -s 8192; exec "$@"', "sh", *JUDGE,
                                self.write("a.in", ""), self.write("a.cpp", code))
            self.assertEqual(b"limits the stack to 8 MiB" in out, is_named, out)


class OwnTests(ScratchTest):
    GOOD = b"2\n3 1\n1 2 1\n1\n2 2\n5 6\n5 6\n"
    ANSWER = b"0 2 DONE\n0 DONE\n"

    def test_each_fault_of_an_input_is_named(self):
        self.assertEqual(audit.faults(self.GOOD.replace(b"\n", b" \r\n"), self.ANSWER), [])
        for data, reason, is_certain in (
            (self.GOOD.replace(b"1 2 1", b"1 2"), "line 3 should hold A of case 1, but", True),
            (self.GOOD[2:], "line 1 should hold the number of cases", True),
            (b"<pre>" + self.GOOD, 'line 1: "<pre>2" is not a number', True),
            (self.GOOD.replace(b"5 6", b"5,6"), 'line 6: "5,6" is not a number', True),
            (codecs.BOM_UTF8 + self.GOOD, "byte-order mark", True),
            (self.GOOD.decode().encode("utf-16"), "UTF-16", True),
            (b"3" + self.GOOD[1:], "it ends after line 7, before n and k of case 3", True),
            (b"1" + self.GOOD[1:], "case 1 is the last, but more follows", True),
            (b"", "the number of cases", True),
            (self.GOOD.replace(b"6", b"1001"), "1001 is not in 0..1000", False),
            (self.GOOD.replace(b"\n2 2", b"\n\n2 2"), "line 5 should hold n and k", False),
            (self.GOOD.replace(b"5 6", b"5  6"), "line 6 has other spacing", False),
        ):
            (fault,) = audit.faults(data, self.ANSWER)
            self.assertIn(reason, fault.reason)
            self.assertEqual((fault.is_in_input, fault.is_certain), (True, is_certain), data)

    def test_a_test_of_another_problem_has_no_fault(self):
        self.assertEqual(audit.faults(b"hello 3 4\n", b"7\n"), [])

    def test_the_file_at_fault_is_named_first_and_the_verdict_stays(self):
        for data, answer, verdict, blame in (
            (self.GOOD[2:], self.ANSWER, "RTE", "t/1.in is at fault: line 1"),
            (self.ANSWER, self.GOOD, "WA", 't/1.in is at fault: line 1: "DONE" is not'),
            (self.GOOD, b"0 DONE\n0 DONE\n", "WA", "t/1.ans is at fault: case 1: the match at 2"),
        ):
            self.write("t/1.in", data)
            self.write("t/1.ans", answer)
            self.assertRegex(self.script("judge.py", "t", "--command", SOLVER, status=1),
                             f"^{verdict} .*\n +the test's file {blame}")

    def test_the_closing_command_works_as_printed_even_for_a_test_in_a_zip(self):
        with zipfile.ZipFile(self.scratch / "my tests.zip", "w") as archive:
            for name, answer in (("data/1", self.ANSWER), ("data/2", b"DONE\n")):
                archive.writestr(f"{name}.in", self.GOOD)
                archive.writestr(f"{name}.out", answer)
        printed = self.script("judge.py", "my tests.zip", "--command", SOLVER, "--exact", status=1)
        self.assertIn("my tests.zip/data/2.out is at fault", printed)
        command = re.search(r"this test again:\n(.*)", printed)[1]
        status, out, _ = execute("sh", "-c", command, cwd=self.scratch)
        self.assertEqual(status, 1)
        self.assertRegex(out.decode(), r"^WA .* 2\n(.*\n)+.*--exact\n0 passed, 1 failed\n$")
