"""src/plain.cpp: one page, right on every shape, and clear about bad input."""

import os
import unittest

from support import ROOT, SAMPLE, SAMPLE_ANSWER, SOLVER, ScratchTest, execute

from harness.problem import oracle, suites
from harness.problem.cases import render

PLAIN = SOLVER.with_name("plain")


class Plain(ScratchTest):
    def test_it_fits_on_a_page_and_stands_alone(self):
        source = (ROOT / "src" / "plain.cpp").read_text()
        self.assertLessEqual(source.count("\n"), 110)
        self.assertLessEqual(len(source.encode("ascii")), 5000)
        self.assertNotRegex(source, r"#(?!include <\w+>\n)|__")

    def test_it_passes_the_test_data_and_the_hard_tests(self):
        self.assertIn("hard/collisions", self.script(
            "judge.py", "--exact", "--hard", "--time-limit", 20, "--command", PLAIN))

    def test_it_agrees_with_the_oracle_on_every_shape(self):
        cases = [case for seed in range(300) for case in suites.stress_round(seed)]
        self.assertEqual(execute(PLAIN, data=render(cases)), (0, oracle.answer(cases), ""))

    def test_any_whitespace_separates_and_the_pattern_may_be_the_longer(self):
        for gap in (b"\t", b"\r\n", b" \v\f "):
            self.assertEqual(execute(PLAIN, data=gap.join(SAMPLE.read_bytes().split())),
                             (0, SAMPLE_ANSWER, ""))
        self.assertEqual(execute(PLAIN, data=b"2 1 2 5 5 5 0 1 5"), (0, b"DONE\nDONE\n", ""))

    def test_bad_input_gets_one_line_and_keeps_earlier_answers(self):
        value = "expected a value of A, an integer in 0..1000"
        for rest, message in (
            *((f"1 1 {token} 5", f"bad input: {value}")
              for token in ("1001", "-1", "4294967301", "x", "5x", "1.5", "\xe9")),
            ("2 1 5 ", f"input ends early: {value}"),
            ("1 0", "bad input: expected k, an integer in 1..100000000"),
        ):
            self.assertEqual(execute(PLAIN, data=f"2 1 1 5 5 {rest}".encode()),
                             (1, b"0 DONE\n", f"plain: {message}\n"))

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_failed_write_is_reported(self):
        status, _, err = execute("sh", "-c", '"$0" >/dev/full', PLAIN, data=SAMPLE.read_bytes())
        self.assertEqual((status, err), (1, "plain: cannot write: No space left on device\n"))
