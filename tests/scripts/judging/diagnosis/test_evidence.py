"""What a failure shows: the case, the output, and the file that is at fault."""

import codecs
import re
import signal
import subprocess
import sys
import time
import zipfile

from support import ROOT, SAMPLE, SAMPLE_ANSWER, SOLVER, ScratchTest, execute

from harness.judging import pairs
from harness.problem import audit, excerpt
from harness.problem.cases import Case

JUDGE = [sys.executable, ROOT / "scripts" / "judge.py"]


def faults(data, answer):
    return audit.faults(data, answer, audit.is_of_our_problem(data, answer))


class Cases(ScratchTest):
    def test_a_short_case_is_shown_whole(self):
        printed = self.script("judge.py", SAMPLE, "--command", "echo 1 DONE DONE DONE", status=1)
        self.assertIn("the match at 4 is missing\n    n = 10, k = 4\n    A = 1 2 3 1 2 3 1 2 3 4\n"
                      "    B = 2 3 1 2\n", printed)

    def test_a_long_case_is_shown_round_the_place_that_differs(self):
        text = list(range(1000))
        pattern = [*range(200, 500), 7, *range(501, 600)]
        pair = pairs.save(self.scratch, "long", [Case(text, pattern)])
        printed = self.script("judge.py", pair.input, "--command", "echo 200 DONE", status=1)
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
        printed = self.script("judge.py", pair.input, "--command", command, status=1)
        self.assertIn("stdout: 9\n    stdout: giving up\n", printed)
        self.assertRegex(printed, "case 550 is the first.*\n +n = 1, k = 1\n +A = 1000\n +B = 2\n")

    def test_a_thread_that_dies_is_traced_to_its_case_and_no_earlier_one_is_blamed(self):
        command = "if grep -qx '15 7'; then echo 'Exception in thread \"a\" B' >&2; fi"
        printed = self.script("judge.py", SAMPLE, "--command", command, status=1)
        self.assertRegex(printed, r"(?s)^WA [^\n]*\n +the output is empty.*case 2 is the first")
        self.assertNotIn("case 1", printed)

    def test_a_case_that_fails_only_after_others_is_said_to_pass_alone(self):
        for then, is_said in ((f"{{ echo 1; cat; }} | '{SOLVER}'", True), ("echo 3 DONE", False)):
            command = f"read t; if [ $t = 3 ]; then echo 1 4 DONE 1 DONE DONE; else {then}; fi"
            printed = self.script("judge.py", SAMPLE, "--command", command, status=1)
            self.assertIn("case 2: index 1 is not a match", printed)
            self.assertEqual("solves case 2 when the input has no other case" in printed, is_said)

    def test_no_case_is_blamed_for_a_crash_that_no_case_causes(self):
        self.write("spaced.in", SAMPLE.read_text().replace("\n", " \n"))
        self.write("spaced.out", SAMPLE_ANSWER)
        for command, is_right in (("false", False), ("if grep -q ' $'; then exit 1; fi", False),
                                  (f"'{SOLVER}'; false", True)):
            printed = self.script("judge.py", "spaced.in", "--command", command, status=1)
            self.assertNotIn("is the first", printed)
            self.assertEqual("the output is complete and right" in printed, is_right)


class Interruption(ScratchTest):
    def test_ctrl_c_during_the_search_for_the_cause_loses_neither_the_failure_nor_the_grade(self):
        """The program crashes on the test, and hangs when the judge runs it again."""
        command = "if [ -e ran ]; then touch ready; sleep 1000; fi; touch ran; exit 3"
        with subprocess.Popen([*JUDGE, SAMPLE, "--exercise", "--time-limit", "100", "--command",
                               command], cwd=self.scratch, stdout=subprocess.PIPE) as judge:
            while not (self.scratch / "ready").exists() and judge.poll() is None:
                time.sleep(0.01)
            judge.send_signal(signal.SIGINT)
            self.assertRegex(judge.communicate()[0].decode(),
                             r"(?s)to fix, on sample:\n +exit code 3\n.*\ngrade: wrong \(RTE")
        self.assertEqual(judge.returncode, 128 + signal.SIGINT)


class OwnTests(ScratchTest):
    GOOD = b"2\n3 1\n1 2 1\n1\n2 2\n5 6\n5 6\n"
    ANSWER = b"0 2 DONE\n0 DONE\n"

    def test_each_fault_of_an_input_is_named(self):
        self.assertEqual(faults(self.GOOD.replace(b"\n", b" \n"), self.ANSWER), [])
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
            (self.GOOD.replace(b"\n", b"\r\n"), "CRLF", False),
        ):
            (fault,) = faults(data, self.ANSWER)
            self.assertIn(reason, fault.reason)
            self.assertEqual((fault.is_in_input, fault.is_certain), (True, is_certain), data)

    def test_a_file_that_a_web_page_cut_off_is_named(self):
        for data, answer, is_in_input in (
            (b"1\n500 1\n1 1 1...", b"0 1 2...\n", [True, False]),
            (b"1\n500 1\n1 1 ...\n1\n", b"0 1 DONE", [True]),
            (self.GOOD, "0 2 DO\u2026".encode(), [False]),
        ):
            self.assertEqual([(fault.is_in_input, fault.is_certain, "cut off" in fault.reason)
                              for fault in faults(data, answer)],
                             [(each, True, True) for each in is_in_input])
        (fault,) = faults(b"abc\nab...\n", b"2\n")
        self.assertEqual((fault.is_in_input, fault.is_certain), (True, False))

    def test_a_test_of_another_problem_has_no_fault(self):
        for data, answer in (
            (b"hello 3 4\n", b"7\n"), (b"abandoned\n", b"2\n"), (b"3\n", b"abandoned\n"),
            (b"wash up\n", b"DONE\n"), (b"DONE\n", b"4\n"), (b"5 6\n", b"WELL DONE\n"),
            (b"abracadabra\nabr\n", b"0 7 DONE\n"), (self.GOOD, b"2\n1\n"), (b"0\n", b"1\n"),
            (b"2 3\n...\n...\n", b"...\n"),
        ):
            self.assertEqual(faults(data, answer), [], data)

    def test_line_ends_are_named_as_a_possible_cause_in_any_problem(self):
        self.write("a.out", "ab\n")
        printed = self.script("judge.py", self.write("a.in", "ab\r\n"), "--command", "echo",
                              status=1)
        self.assertIn("a.in may be at fault: it has Windows line ends (CRLF)", printed)

    def test_the_file_at_fault_is_named_first_and_the_verdict_stays(self):
        for data, answer, verdict, blame in (
            (self.GOOD[2:], self.ANSWER, "RTE", "t/1.in is at fault: line 1"),
            (self.ANSWER, self.GOOD, "RTE", 't/1.in is at fault: line 1: "DONE" is not'),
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
