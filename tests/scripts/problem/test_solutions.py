"""The known solutions, and stress.py. known_solutions.py runs each solution on the data."""

import contextlib
import io
from unittest import mock

from support import SAMPLE, SOLUTIONS, ScratchTest, compiled

import stress
from harness import tools
from harness.judging import runner
from harness.judging.verdicts import Outcome
from harness.problem import aims, cases, suites
from package import solutions


class Solutions(ScratchTest):
    def test_each_declares_a_grade_and_a_test_that_exists(self):
        grades, tests = zip(*map(solutions.declared, solutions.known()))
        self.assertEqual(set(grades), {"wrong", "slow", "exercise", "linear"})
        self.assertLessEqual(set(tests),
                             {"", *aims.SMALL, *map("hard/{}".format, suites.GENERATED)})
        self.assertEqual(len(grades), sum(path.suffix != ".hpp" for path in SOLUTIONS.glob("*.*")))

    def test_a_right_one_passes_everything(self):
        self.assertRegex(
            self.script("judge.py", "--command", compiled(SOLUTIONS / "contest.cpp"), "--hard",
                        "--exact"), r" 0 failed\ngrade: linear on every test .*\n$")

    def test_python_gets_longer_without_a_grade(self):
        self.assertIn("the time limit for Python is 10 s;",
                      self.script("judge.py", "--source", SOLUTIONS / "linear.py", SAMPLE))

    def test_a_kmp_with_a_usual_separator_is_told_of_it(self):
        source = self.write("a.cpp", f"""#include <cstdlib>
            #include "{SOLUTIONS}/borders.hpp"
            int main(int, char** separator) {{
              contest::solve(contest::Borders{{static_cast<short>(std::atoi(separator[1]))}});
            }}""")
        program = self.scratch / "kmp"
        self.succeed(*tools.cpp_compiler(), "-std=c++17", source, "-o", program)
        for separator in (0, 1000):
            self.assertIn("to fix, on every-separator:", self.script(
                "judge.py", "--command", f"./kmp {separator}", "--exercise", status=1))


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
