"""How a grade is reached and reported. The runs are scripted: no program runs, and no clock is
read."""

import contextlib
import functools
import io
import json
import re
import shlex
import sys
from unittest import mock

from support import SAMPLE, ScratchTest

import judge
from harness.judging import generated, pairs, runner
from harness.problem import aims, suites
from harness.problem.cases import Case

FOREVER = 1e9
SMALL_TESTS = {path.stem for path in SAMPLE.parent.glob("*.in")}
SPEED_TESTS = ["near-misses", "near-misses-early", "near-misses-inside", "anagrams",
               "anagrams-inside", "long-prefixes", "many-matches"]
BEYOND = ["all-equal", "periodic", "collisions", "collisions-inside", "tiny"]


class Scripted(ScratchTest):
    """Each generated test is a single short case."""

    PROGRAM_OPTIONS = ("--command", "true")

    def setUp(self):
        super().setUp()
        self.generated = functools.cache(self.generate)
        self.prepare = mock.Mock(side_effect=lambda names, _: map(self.generated, names))
        patch = mock.patch.multiple(generated, in_parallel=self.prepare,
                                    kept_folder=lambda: self.scratch / "hard")
        patch.start()
        self.addCleanup(patch.stop)

    def generate(self, name):
        return pairs.save(self.scratch, f"hard/{name}", [Case([1], [1])])

    def script_of(self, _command, outcomes):
        """That program's outcomes, and where its limits are kept."""
        return outcomes, self.limits

    def judge(self, *options, usual=0.1, **outcomes):
        """An outcome is the seconds that the test of that name needs, or WA, or RTE, or the bytes
        that it prints. Return the last line. Keep the rest in self.printed, and each run's time
        limit in self.limits."""
        self.limits = {}

        def run(command, source, limits, **_where):
            if source.stem == "some-cases":  # This is the search for the case that crashes.
                return runner.Run(status=1)
            its_outcomes, its_limits = self.script_of(command, outcomes)
            self.assertNotIn(source.stem, its_limits)
            its_limits[source.stem] = limits.cpu_seconds
            outcome = its_outcomes.get(source.stem.replace("-", "_"), usual)
            if isinstance(outcome, bytes):
                return runner.Run(stdout=outcome)
            if outcome in ("WA", "RTE"):
                return runner.Run(status=int(outcome == "RTE"), cpu_seconds=usual)
            return runner.Run(killed=outcome > limits.cpu_seconds,
                              cpu_seconds=min(outcome, limits.cpu_seconds + 0.01),
                              stdout=source.with_suffix(".out").read_bytes())

        command_line = ["judge.py", *map(str, options), *self.PROGRAM_OPTIONS]
        with mock.patch.object(runner, "run", run), mock.patch.object(sys, "argv", command_line), \
                contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(out):
            self.status = judge.main()
        self.printed = out.getvalue()
        return self.printed.splitlines()[-1]

    def report(self, *options, **outcomes):
        self.judge(*options, "--json", self.scratch / "report.json", **outcomes)
        return json.loads((self.scratch / "report.json").read_text())


class SpeedRule(Scripted):
    def test_from_a_baseline_of_half_a_second_up_the_same_ratios_pass_and_fail(self):
        for baseline in (0.5, 1, 4, 12, 50):
            for ratio, grade in ((0.3, "meets"), (2.9, "meets"), (8, "too slow"), (90, "too slow")):
                self.assertIn(grade, self.judge(SAMPLE, "--exercise", baseline=baseline,
                                                anagrams=ratio * baseline))

    def test_a_test_for_wrong_answers_only_stops_a_hang(self):
        self.assertIn("meets", self.judge(SAMPLE, "--exercise", baseline=0.2, chance_1=25))
        self.assertIn("too slow", self.judge(SAMPLE, "--exercise", chance_1=FOREVER))

    def test_the_small_tests_come_first_then_those_for_speed_and_last_those_beyond(self):
        own = pairs.save(self.scratch, "own", [Case([1] * 20_000, [2])]).input
        self.judge(own, SAMPLE, "--hard")
        order = list(self.limits)
        self.assertEqual(order[:10], ["sample", "baseline", *SPEED_TESTS, "own"])
        self.assertEqual(order[-5:], BEYOND)
        self.assertEqual(len(order), len(suites.GENERATED) + 2)

    def test_a_test_has_the_same_limit_alone_in_a_grade_and_under_all(self):
        self.judge("--hard", baseline=1)
        in_a_grade = self.limits
        self.judge("--hard", "--all", baseline=1, sample=FOREVER, random=FOREVER, anagrams="WA")
        self.assertEqual(self.limits, in_a_grade)
        for path, limit in (("overlaps", 10), ("hard/baseline", 60), ("hard/anagrams", 5),
                            ("hard/chance-1", 50), ("hard/tiny", 5),
                            (self.generated("random").input.with_suffix(""), 50)):
            self.assertEqual(self.judge(path, baseline=1), "1 passed, 0 failed")
            name = str(path).rpartition("/")[2]
            self.assertEqual((self.limits[name], in_a_grade[name]), (limit, limit))
            self.assertLessEqual(set(self.limits), {name, "baseline"})

    def test_a_baseline_counts_only_if_the_program_finishes_it(self):
        for outcome, limit in (("WA", 2.3), ("RTE", 10), (FOREVER, 10)):
            self.judge(SAMPLE, "--exercise", "--all", baseline=outcome)
            self.assertEqual(self.limits["anagrams"], limit)

    def test_a_given_limit_is_a_plain_one(self):
        self.assertIn("(no test failed), at your limit of 7 s",
                      self.judge("--hard", "--time-limit", 7, anagrams=6.9))
        self.assertEqual(set(self.limits.values()), {7})
        self.judge("hard/anagrams", "--time-limit", 7)
        self.assertEqual(self.limits, {"anagrams": 7})

    def test_a_timeout_states_the_time_the_limit_its_origin_and_a_hint(self):
        self.judge("--exercise", baseline=0.5, near_misses=FOREVER)
        self.assertIn("stopped after 3.51 s, over the limit of 3.5 s of CPU the limit is "
                      "3 * 0.50 s + 2 s, because the program took 0.50 s on hard/baseline "
                      "stdout: 0 DONE hint: every window differs from B only near its end",
                      " ".join(self.printed.split()))
        self.assertNotIn("aims at", self.printed)

    def test_a_slow_pass_gets_a_warning_only_with_full_points(self):
        self.judge("--exercise", baseline=4, random=7)
        self.assertRegex(self.printed, "hard/random took 7.0 s.*may time it out")
        for outcomes in ({"random": 4.9}, {"random": 7, "fibonacci": "WA"}):
            self.judge("--exercise", **outcomes)
            self.assertNotIn("time it out", self.printed)


class Stopping(Scripted):
    def test_it_stops_once_full_points_are_lost_unless_all_is_asked_for(self):
        small, large = len(SMALL_TESTS), len(suites.generated_names(is_hard=False))
        for failure, count in (({"borders": "WA"}, small), ({"borders": FOREVER}, 2),
                               ({"near_misses": "WA"}, small + 2)):
            self.judge("--exercise", **failure)
            self.assertEqual((len(self.limits), self.prepare.called), (count, count > small))
            self.assertIn(f"left out {small + large - count} tests", self.printed)
        self.assertEqual(len(self.report("--exercise", borders="WA")["tests"]), small + large)
        self.assertNotIn("left out", self.printed)

    def test_a_slow_program_does_not_wait_for_the_later_tests_to_be_generated(self):
        self.judge("--exercise", near_misses=FOREVER)
        self.assertEqual([call.args[0] for call in self.prepare.call_args_list],
                         [["baseline"], SPEED_TESTS])

    def test_naming_tests_leaves_none_out_of_a_grade(self):
        self.assertEqual(self.judge("sample", "hard/random", "--exercise", borders="WA"),
                         "grade: wrong (WA on borders)")
        self.judge("sample", "hard/random", "--exercise")
        self.assertEqual(len(self.limits),
                         len(SMALL_TESTS) + len(suites.generated_names(is_hard=False)))

    def test_it_never_stops_while_full_points_stand(self):
        self.assertEqual(self.judge("--hard", all_equal=FOREVER, collisions="WA"),
                         "grade: wrong (WA on hard/collisions)")
        own = pairs.save(self.scratch, "own", [Case([1] * 3000, [1] * 1500)]).input
        self.assertIn("(TLE on own, which asks for more)",
                      self.judge(own, "--exercise", own=FOREVER))
        self.assertNotIn("left out", self.printed)


class Reporting(Scripted):
    def test_hard_runs_the_exercises_tests_first_and_alone_can_say_linear(self):
        self.assertEqual(list(self.report(SAMPLE)), ["tests"])
        exercise = self.report(SAMPLE, "--exercise")
        self.assertEqual(exercise["grade"], "exercise")
        self.assertCountEqual([test["name"] for test in exercise["tests"][1:]],
                              [f"hard/{name}" for name in suites.generated_names(is_hard=False)])
        for options in (["--hard"], ["--hard", "--exercise"]):
            report = self.report(SAMPLE, *options)
            self.assertEqual((report["grade"], report["tests"][:-len(BEYOND)]),
                             ("linear", exercise["tests"]))

    def test_the_worst_failure_decides_wherever_it_comes(self):
        for failures, line in (
            ({"periodic": 99, "tiny": 99},
             "meets the exercise's O(n + kp) (TLE on hard/periodic, which asks for more)"),
            ({"anagrams": 99, "all_equal": 99}, "too slow for the exercise (TLE on hard/anagrams)"),
            ({"sample": 99}, "too slow for the exercise (TLE on sample)"),
            ({"random": 99, "collisions": "RTE"}, "wrong (RTE on hard/collisions)"),
        ):
            self.assertEqual((self.judge("--hard", "--all", **failures), self.status),
                             (f"grade: {line}", 1))

    def test_the_first_two_aims_are_not_shown_for_a_program_that_prints_no_answer(self):
        for name in ("one-match", "first-and-last"):
            for outcome in ("WA", "RTE"):
                self.judge("--exercise", **{name.replace("-", "_"): outcome})
                self.assertIn(f"to fix, on {name}", self.printed)
                self.assertNotIn("aims at", self.printed)

    def test_an_aim_comes_with_the_warning_that_it_is_a_guess(self):
        self.judge("--exercise", overlaps="WA")
        self.assertIn("aims at: matches that overlap; but your mistake may be another one\n",
                      self.printed)

    def test_a_missing_match_and_an_empty_output_each_get_their_hint_once(self):
        for output, hints in ((b"DONE", ["the hash of the window at 3: if they differ"]),
                              (b"", ["the answer belongs on standard output, not in a file; if "
                                     "your program prints it there, check that it flushes"]),
                              (b"2 3 DONE", [])):
            self.judge("--exercise", "--all", one_match=output, first_and_last=b"DONE DONE")
            self.assertEqual(self.printed.count("hint:"), len(hints))
            for hint in hints:
                self.assertIn(hint, " ".join(self.printed.split()))

    def test_full_points_say_if_they_rest_on_spacing_or_letter_case(self):
        right = SAMPLE.with_suffix(".out").read_bytes()
        for output, is_lenient in (
            (right.replace(b"\n", b" \n"), False), (right.replace(b"\n", b"\r\n"), False),
            (right.rstrip(), False), (right.lower(), True), (right.replace(b" ", b"\n"), True),
            (right.replace(b"\n", b" "), True), (b" " + right, True),
        ):
            self.assertIn("grade: meets", self.judge("--exercise", sample=output))
            self.assertEqual("--exact" in self.printed.splitlines()[-3], is_lenient, output)

    def test_a_compile_error_is_shown_once_and_reported_for_every_test(self):
        options = ("judge.py", "--exercise", "--source", self.write("a.py", "("))
        self.assertRegex(self.script(*options, status=1),
                         r"^.*\nCE .*\nleft out.*\n0 passed, 1 failed\ngrade: wrong \(CE\)\n$")
        self.assertEqual(self.script(*options, "--all", status=1).count("\nCE "),
                         len(SMALL_TESTS) + len(suites.generated_names(is_hard=False)))

    def test_only_the_failure_to_fix_shows_its_aim(self):
        self.assertLessEqual(set(aims.SMALL), SMALL_TESTS)
        for options in (["--exercise"], ["--exercise", "--all"], []):
            self.judge(*options, borders="WA", every_separator="WA", sample="RTE")
            self.assertEqual(self.printed.count("aims at"), 1)
            self.assertRegex(self.printed, r"to fix, on every-separator:\n(    .*\n)+"
                                           r" +this test aims at: .*separator")
        self.judge(pairs.save(self.scratch, "sample", [Case([1], [1])]).input, sample="WA")
        self.assertNotIn("aims at", self.printed)

    def test_the_closing_command_runs_only_the_failed_test_under_the_same_limit(self):
        own = pairs.save(self.scratch, "my tests/own", [Case([1] * 20_000, [2])]).input
        for options, name in (
            (["--exercise"], "overlaps"), (["--exercise"], "anagrams"), (["--hard"], "tiny"),
            ([], "overlaps"), (["--time-limit", 0.5], "overlaps"), ([own], "own"),
            ([own, "--exercise"], "own"), (["--exercise", "--time-limit", 7], "random"),
        ):
            outcomes = {name.replace("-", "_"): FOREVER}
            self.judge(*options, **outcomes)
            limit = self.limits[name]
            words = shlex.split(re.search(r"this test again:\n(.*)", self.printed)[1])
            after_script = [word.endswith("judge.py") for word in words].index(True) + 1
            self.assertEqual(self.judge(*words[after_script:], **outcomes), "0 passed, 1 failed")
            self.assertEqual(self.limits[name], limit)
