#!/usr/bin/env python3
"""Each program in solutions/ gets the grade that it declares. Needs a JDK, and Linux.

Each slow solution runs for seconds, which is why this is not part of scripts/test.
"""

import os
import re
import shlex
import subprocess
import sys
import unittest

from support import ROOT, SAMPLE, SOLUTIONS, SOLVER, ScratchTest, compiled

from harness.judging import generated, pairs, plan, results, runner, testing, verdicts
from harness.judging.descriptions import generated_test, saved_test
from harness.judging.entrants import Entrant
from harness.judging.limits import Limit, Origin
from harness.judging.options import Options
from harness.judging.programs import Program
from harness.problem import aims, cases, suites
from package import solutions, time_limit

# Of the tests that come in numbered parts, such as chance-1 to chance-6, only the first is run.
ONE_OF_EACH = [name for name in suites.GENERATED if not re.search(r"-[2-9]$", name)]
# These would take minutes on all the tests, so they get those that are closest to their limits.
FEWER = {"slow_reader.cpp": ["near-misses"], "RandomPrime.java": ["near-misses", "small"],
         "WindowMap.java": ["near-misses-inside", "chance-1"]}
# Rabin-Karp, in place of each starter's comment.
LOOP = """int n = SIZE(a), k = SIZE(b), want = 0, have = 0, weight = 1;
    for (int value : b) { want = (want * 1021 + value) & 32767; weight = weight * 1021 & 32767; }
    for (int i = 1 - k; i + k <= n; i++) {
      have = (have * 1021 + a[i + k - 1] - (i > 0 ? a[i - 1] * weight : 0)) & 32767;
      if (i >= 0 && have == want && SAME) matches.ADD(i);
    }"""
SEARCHES = {
    "Main.java": LOOP.replace("SIZE(a)", "a.length").replace("SIZE(b)", "b.length")
    .replace("SAME", "Arrays.equals(a, i, i + k, b, 0, k)").replace("ADD", "add"),
    "main.cpp": LOOP.replace("SIZE", "std::size").replace("ADD", "push_back")
    .replace("SAME", "std::equal(b.begin(), b.end(), &a[i])"),
    "main.py": (SOLUTIONS / "rabin_karp.py").read_text().partition("\n\n\nfor")[0]
    .replace("\n", "\n    ").replace("matches(", "search(") + "\n    matches += search(a, b)",
}


def program_of(source):
    return Program(shlex.split(compiled(source)))


def tests_for(source, grade, aimed):
    """Of the tests beyond the exercise, a program that is not linear gets only the one that is
    aimed at it, since it would wait for a timeout on each."""
    names = FEWER.get(source.name) or [
        name for name in ONE_OF_EACH if grade == "linear" or not suites.GENERATED[name].beyond]
    names = ["baseline", *names]
    if aimed.startswith("hard/"):
        names.append(aimed.removeprefix("hard/"))
    tests = [saved_test(pair, pair) for pair in pairs.find([SAMPLE.parent])]
    return plan.in_order_of_grade([*tests, *map(generated_test, dict.fromkeys(names))])


class Grades(ScratchTest):
    def run_tests(self, source, tests):
        options = Options(hard=True)
        rows = testing.run_tests({Entrant(options): program_of(source)}, tests, options,
                                 self.scratch, show_progress=print)
        return [row.deciding for row in rows]

    def assert_each_keeps(self, wanted):
        for source in solutions.known():
            grade, aimed = solutions.declared(source)
            if grade != wanted:
                continue
            with self.subTest(source.name):
                done = self.run_tests(source, tests_for(source, grade, aimed))
                self.assertEqual(results.grade(done, True)[0], grade)
                if grade == "slow" and aimed != done[-1].test.name:  # An earlier test caught it.
                    names = ("baseline", aimed.removeprefix("hard/"))
                    done = self.run_tests(source, list(map(generated_test, names)))
                if aimed:
                    self.assertEqual(results.to_fix(done).test.name, aimed)

    def test_the_wrong(self):
        self.assert_each_keeps("wrong")

    def test_the_slow(self):
        self.assert_each_keeps("slow")

    def test_those_that_meet_the_exercise(self):
        self.assert_each_keeps("exercise")

    def test_the_linear(self):
        self.assert_each_keeps("linear")

    def test_stress_finds_and_shrinks_what_the_small_tests_catch(self):
        for source in solutions.known():
            _, aimed = solutions.declared(source)
            if aimed not in aims.SMALL:
                continue
            with self.subTest(source.name):
                printed = self.script("stress.py", "--command", compiled(source), "--seed", 1,
                                      "--rounds", 500, "--save", source.stem, status=1)
                (saved,) = (self.scratch / source.stem).glob("*.in")
                self.assertIn(f"WA with seed {saved.stem.removeprefix('seed-')},", printed)
                self.assertIn(saved.read_text(), printed)
                shrunk = cases.parse(saved.read_bytes())
                self.assertEqual(len(shrunk), 2 if aimed == "leftovers" else 1)
                for text, pattern in shrunk:
                    self.assertTrue(0 < len(pattern) <= len(text) <= 20 - len(pattern))
                self.script("judge.py", saved, "--command", compiled(source), status=1)
                self.script("judge.py", saved, "--command", SOLVER, "--exact")

    def test_each_starter_is_wrong_until_it_is_filled_in(self):
        for name, search in SEARCHES.items():
            starter = ROOT / "scripts" / "starter" / name
            self.assertRegex(self.script("judge.py", "--source", starter, "--exercise", status=1),
                             r"(?s)to fix.*the match at 3 is missing.*grade: wrong \(WA")
            comment = "# " if name == "main.py" else "// "
            filled = self.write(name, starter.read_text().replace(
                f"{comment}Your search goes here.", search))
            self.assertIn("grade: meets the exercise",
                          self.script("judge.py", "--source", filled, "--exercise", "--exact"))

    def test_no_packaged_submission_crashes_and_no_wrong_one_is_slow(self):
        """The wrong ones get the packages' limit. The slow ones get only 0.2 s, to save time, so
        this shows that they fail in no other way, but not that they exceed the packages' limit."""
        tests = [*pairs.find([SAMPLE.parent]), *generated.cached(ONE_OF_EACH, self.scratch)]
        for source in solutions.packaged():
            verdict = solutions.verdict(source, is_hard=True)
            if verdict != "AC":
                program = program_of(source)
                seconds = time_limit.EXERCISE_SECONDS if verdict == "WA" else 0.2
                limit = Limit(seconds, Origin.OPTION)
                got = {verdicts.judge(program, pair.input, pair.answer.read_bytes(), limit,
                                      Options()).verdict for pair in tests}
                self.assertEqual(got - {"AC"}, {verdict}, source.name)

    def test_time_spent_waiting_for_a_cpu_is_not_the_programs(self):
        """Forty other processes spin on its CPU, so even a little work exceeds the wall limit."""
        pinned = ["taskset", "-c", str(min(os.sched_getaffinity(0)))]
        for _ in range(40):
            other = subprocess.Popen([*pinned, "sh", "-c", "while :; do :; done"],
                                     start_new_session=True)
            self.addCleanup(other.wait)
            self.addCleanup(other.kill)
        limits = runner.Limits(0.5)
        work = "import time\nwhile time.process_time() < 0.15: pass"
        run = runner.run([*pinned, sys.executable, "-S", "-c", work], SAMPLE, limits)
        self.assertGreater(run.wall_seconds, limits.wall_seconds)
        self.assertFalse(run.over_time(limits))


if __name__ == "__main__":
    unittest.main(verbosity=2)
