"""stress.py finds a failing input, and shrinks it."""

import contextlib
import io
from unittest import mock

from support import ScratchTest

import stress
from harness.judging import runner
from harness.judging.verdicts import Outcome
from harness.problem import cases


class Stress(ScratchTest):
    def test_our_solver_survives(self):
        self.assertIn("no failure in 50 rounds from seed 7",
                      self.script("stress.py", "--rounds", 50, "--seed", 7, "--exact"))
        self.assertIn("no failure", self.script("stress.py", "--seconds", 0.2, "--seed", 1))
        self.assertEqual(list(self.scratch.iterdir()), [])

    def test_a_crash_that_needs_two_cases_keeps_two(self):
        printed = self.script("stress.py", "--command", "read count; [ $count = 1 ]",
                              "--seed", 1, "--rounds", 1, status=1)
        self.assertRegex(printed, r"RTE with seed 1.*\nshrunk to 4 values:\n2\n")

    def test_time_outs_during_shrinking_have_a_budget_whatever_the_verdict(self):
        for verdict, seconds, runs in (("TLE", 10.02, 2), ("TLE", 2.02, 14), ("WA", 11, 2)):
            test = mock.Mock(return_value=Outcome("TLE", runner.Run(wall_seconds=seconds)))
            with contextlib.redirect_stdout(io.StringIO()), \
                    contextlib.redirect_stderr(io.StringIO()) as err, \
                    mock.patch.object(stress.suites, "stress_round",
                                      return_value=[cases.Case([1] * 2**15, [1])]):
                stress.save_shrunk(test, 1, Outcome(verdict, runner.Run()), self.scratch)
            self.assertEqual(test.call_count, runs)
            self.assertIn("too slow to shrink further", err.getvalue())
            (saved,) = cases.parse((self.scratch / "seed-1.in").read_bytes())
            halvings = runs if verdict == "TLE" else 0
            self.assertEqual(len(saved.text), 2**15 >> halvings)

    def test_a_compile_error_is_a_failure(self):
        self.assertIn("CE", self.script("stress.py", "--source", self.write("a.py", "("), status=1))
