"""judge.py --exercise and --hard: which tests run, and what their verdicts add up to."""

import contextlib
import io
import json
import sys
from random import Random
from unittest import mock

from support import SAMPLE, ScratchTest

import judge
from harness.judging import pairs, runner, verdicts
from harness.problem import generators, suites
from harness.problem.cases import Case


class Grades(ScratchTest):
    def grade(self, *options, plain=2.5, **failures):
        """With a verdict, or the seconds needed, given by the test's name. Return the report's
        grade and the line."""
        def test(chosen, source, _answer):
            self.seconds = chosen.limits.cpu_seconds
            verdict = failures.get(source.stem.replace("-", "_"), 0)
            if not isinstance(verdict, str):
                verdict = "TLE" if verdict > self.seconds else "AC"
            return verdicts.Judgement(verdict, runner.Run())

        def cached(names, _scratch):
            return [pairs.Pair(f"hard/{name}", self.scratch / name, SAMPLE) for name in names]

        report = self.scratch / "report.json"
        program = [] if "--source" in options else ["--command", "true"]
        with mock.patch.object(verdicts.Judge, "test", test), \
                mock.patch.multiple(judge.hard, cached=cached, prepare=mock.DEFAULT), \
                mock.patch.object(judge.control, "plain_seconds", return_value=plain), \
                mock.patch.object(sys, "argv", list(map(str, ["", *options, *program,
                                                              "--json", report]))), \
                contextlib.redirect_stdout(io.StringIO()) as out, \
                contextlib.redirect_stderr(io.StringIO()):
            self.status = judge.main()
        self.report = json.loads(report.read_text())
        return self.report.get("grade"), out.getvalue().splitlines()[-1]

    def test_hard_runs_the_exercises_tests_first_and_alone_can_say_linear(self):
        self.assertEqual(self.grade(SAMPLE), (None, "1 passed, 0 failed"))
        self.assertEqual(self.grade(SAMPLE, "--exercise"), (
            "exercise", "grade: meets the exercise's O(n + kp) (no test failed)"))
        exercise = self.report["tests"]
        self.assertEqual([test["name"] for test in exercise[1:]],
                         [f"hard/{name}" for name in suites.hard_names(exercise=True)])
        for options in (["--hard"], ["--hard", "--exercise"]):
            self.assertEqual(self.grade(SAMPLE, *options)[0], "linear")
            self.assertEqual(self.report["tests"][:-4], exercise)

    def test_the_worst_failure_decides_wherever_it_comes(self):
        for failures, grade, line in (
            ({"periodic": "TLE", "collisions": "TLE"}, "exercise",
             "meets the exercise's O(n + kp) (TLE on hard/periodic, which asks for more)"),
            ({"anagrams": "TLE", "all_equal": "TLE"}, "slow",
             "too slow for the exercise (TLE on hard/anagrams)"),
            ({"sample": "TLE"}, "slow", "too slow for the exercise (TLE on sample)"),
            *(({"tiny": "TLE", "collisions": verdict}, "wrong",
               f"wrong ({verdict} on hard/collisions)") for verdict in ("WA", "RTE", "MLE", "OLE")),
        ):
            self.assertEqual((*self.grade("--hard", **failures), self.status),
                             (grade, f"grade: {line}", 1))
        self.assertEqual(self.grade(SAMPLE, "--exercise", "--source", self.write("a.py", "(")),
                         ("wrong", "grade: wrong (CE on sample)"))

    def test_somebodys_own_test_may_ask_for_more_than_the_exercise(self):
        for case, grade in ((generators.uniform(Random(1), 30_000, 15_000), "slow"),
                            (Case([1] * 30_000, [1] * 15_000), "exercise"),
                            (generators.collisions(Random(1), 30_000, 15_000), "exercise")):
            own = pairs.save(self.scratch, "own", [case]).source
            self.assertEqual(self.grade(own, "--hard", own="TLE")[0], grade)

    def test_a_slow_machine_gets_twice_what_a_plain_solution_needs_unless_a_limit_is_given(self):
        for options, plain, needed, grade in (
            ((), 2.5, 6, "slow"), ((), 3.9, 8, "exercise"), ((), 3.9, 9, "slow"),
            (("--time-limit", 5), 3.9, 6, "slow"),
        ):
            self.assertEqual(self.grade(SAMPLE, "--exercise", *options, plain=plain, tiny=needed,
                                        anagrams=needed)[0], grade)

    def test_a_grade_has_the_packages_time_limit_or_names_the_users(self):
        python = ("--source", self.write("a.py", ""))
        for options, seconds in (((), 2), (python, 10), (("--exercise",), 5),
                                 ((*python, "--hard"), 5), (("--hard", "--time-limit", 60), 60)):
            _, line = self.grade(SAMPLE, *options)
            self.assertEqual((self.seconds, "at your limit of 60 s" in line),
                             (seconds, seconds == 60))
