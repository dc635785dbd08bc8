"""bench.py runs, checks answers and shows time-outs. Nothing here asserts a speed."""

import contextlib
import io
import os
import shlex
import sys
import zipfile
from unittest import mock
from xml.etree import ElementTree

from support import ScratchTest, compiled

import bench
from harness.benchmark import prose, sweep
from harness.cli import UsageError
from harness.judging import programs, runner
from harness.problem import generators
from harness.problem.cases import Case


class Bench(ScratchTest):
    def test_it_prints_a_table_and_draws_a_chart(self):
        arguments = ["bench.py", "--only", "collisions", "--rounds", "1", "--time-limit", "1",
                     "--chart", str(self.scratch / "chart.svg")]
        one_case = {"collisions": lambda rng: [generators.collisions(rng, 500_000, 250_000, 0.99)]}
        with mock.patch.object(sys, "argv", arguments), mock.patch.dict(os.environ), \
                mock.patch.dict(bench.WORKLOADS, one_case), \
                mock.patch.object(programs, "from_source",
                                  lambda source, _: shlex.split(compiled(source))), \
                contextlib.redirect_stdout(io.StringIO()) as output:
            self.assertEqual(bench.main(), 0)
        printed = output.getvalue()
        head, _, row = (line.strip("| ").split(" | ") for line in printed.splitlines()[-3:])
        cells = dict(zip(head, row))
        self.assertEqual(cells["textbook"], "time-out")  # It would need 2e11 steps.
        self.assertRegex(cells["portable"], r"^[\d.]+ \([\d.]+x\)$")
        chart = ElementTree.parse(self.scratch / "chart.svg").getroot()
        self.assertIn("collisions", chart.itertext())

    def test_the_pipe_table_feeds_every_program_through_a_pipe_and_checks_it(self):
        def table(search):
            """The workloads have one tiny case, and each program fails unless it reads a pipe."""
            def program(script):
                return ["sh", "-c", f"test -p /dev/stdin && {script}", "sh"]

            commands = dict.fromkeys(["contest", "plain", "build"], program(search))
            commands["floor"] = program('head -c "$1" /dev/zero')
            tiny = dict.fromkeys(bench.WORKLOADS, lambda _rng: [Case([5], [5])])
            with mock.patch.object(sys, "argv", ["bench.py", "--only", "pipe", "--rounds", "1"]), \
                    mock.patch.object(bench, "build", return_value=commands), \
                    mock.patch.dict(bench.WORKLOADS, tiny), mock.patch.dict(os.environ), \
                    contextlib.redirect_stdout(io.StringIO()) as output, \
                    contextlib.redirect_stderr(output):
                return bench.main(), output.getvalue()

        status, printed = table("grep -q '^1 1$' && echo 0 DONE")
        self.assertEqual(status, 0, printed)
        self.assertIn("| MB | floor | contest | plain | build | build / floor |\n", printed)
        self.assertRegex(printed, r"\| uniform( \| [\d.]+){3}( \| [\d.]+ \(.*?x\)){2} \| [\d.]+ \|")
        for search, complaint in (("echo 1 DONE", "wrong answer"), ("exit 3", "exit code 3")):
            status, printed = table(search)
            self.assertEqual(status, 1)
            self.assertIn(complaint, printed)

    def test_find_text_has_a_table_of_its_own(self):
        with mock.patch.object(programs, "from_source",
                               lambda source, _: shlex.split(compiled(source))), \
                mock.patch.dict(os.environ), contextlib.redirect_stdout(io.StringIO()) as output:
            bench.find_text_table(bench.Bench({}, self.scratch, 1, runner.Limits()), 1, 100_000)
        self.assertRegex(output.getvalue(), r"\| the \| [1-9]\d+ \| [\d.]+( \| [\d.]+ \(.*?x\)){2}")

    def test_so_has_find_all(self):
        with contextlib.redirect_stdout(io.StringIO()) as output:
            bench.find_all_table(bench.Bench({}, self.scratch, 1, runner.Limits()), 1)
        self.assertRegex(output.getvalue(), r"-:\|\n\| 26 letters( \| [\d.]+){4} \|\n")
        self.assertRegex(output.getvalue(), r"(?s)memmem.*prose( \| [\d.]+ / [\d.]+){3} \|\n")
        self.assertRegex(output.getvalue(), r"rare character, z( \| [\d.]+ / [\d.]+){3} \|\n")

    def test_find_texts_input_is_fixed_by_the_seed(self):
        text = prose.made_up_text(1, 100_000)
        self.assertEqual(len(text), 100_000)
        self.assertEqual(prose.made_up_text(1, 100_000), text)
        self.assertNotEqual(prose.made_up_text(2, 100_000), text)
        frequent, rarer, absent = map(text.count, prose.PATTERNS)
        self.assertGreater(frequent, rarer)
        self.assertGreater(rarer, 0)
        self.assertEqual(absent, 0)

    def test_the_sweep_puts_the_chosen_kernels_slowest_shape_first(self):
        def measure(_bench, names, data, answer):
            self.assertEqual(names, [kernel, "contest"])
            # One shape is slow: period 3 and k = 9, with false candidates.
            is_slow = data.startswith(b"20\n70 9\n0 0 1 0") and answer.startswith(b"DONE")
            seconds = 2 if is_slow else 1
            return {name: [runner.Run(wall_seconds=6 if name == "contest" else seconds)]
                    for name in names}

        timer = bench.Bench({"sse4": [], "avx2": []}, self.scratch, 1, runner.Limits())
        with self.assertRaisesRegex(UsageError, "neon kernel does not run"):
            bench.sweep_table(timer, 1, "neon")
        for choice, kernel in (("fastest", "avx2"), ("sse4", "sse4")):
            with mock.patch.object(bench.Bench, "measure", measure), \
                    mock.patch.object(sweep, "MAX_LENGTH", 70), \
                    contextlib.redirect_stdout(io.StringIO()) as output:
                bench.sweep_table(timer, 1, choice)
            self.assertRegex(output.getvalue(), r"-:\|\n\| 3 \| 9 \| false \| 3.0 \|\n.* 6.0 ")

    def test_a_packages_submissions_are_timed_and_checked(self):
        def table(answer, status):
            with zipfile.ZipFile(self.scratch / "a.zip", "w") as package:
                for name, text in (("data/1.in", ""), ("data/1.ans", answer),
                                   ("submissions/accepted/a.py", "print(7)"),
                                   ("submissions/time_limit_exceeded/b.py", "while 1: pass")):
                    package.writestr(name, text)
            return self.script("bench.py", "--package", "a.zip", "--time-limit", 1.6, status=status)

        self.assertRegex(table("7", 0), r"accepted/a.py \| 1 \| 0.\d \|\n.*b.py \| 1 \| over 1.6 "
                                        r"\|\n\nA time limit of 1 s fits")
        self.assertIn("a.py got WA on 1", table("8", 1))

    def test_no_program_always_follows_the_same_one(self):
        log = self.scratch / "log"
        commands = {name: ["sh", "-c", f'printf {name} >> "$0"', str(log)] for name in "abc"}
        timings = bench.Bench(commands, self.scratch, 11, runner.Limits()).measure("abc", b"", b"")
        self.assertEqual([len(runs) for runs in timings.values()], [11, 11, 11])
        for pair in ("ab", "ac", "ba", "bc", "ca", "cb"):
            self.assertIn(pair, log.read_text())

    def test_a_wrong_answer_or_a_crash_stops_it(self):
        commands = {"echo": ["cat"], "crash": ["false"]}
        measure = bench.Bench(commands, self.scratch, 2, runner.Limits()).measure
        self.assertEqual(len(measure(["echo"], b"1", b"1")["echo"]), 2)
        for name, answer in (("echo", b"2"), ("crash", b"")):
            with self.assertRaises(bench.WrongResult):
                measure([name], b"1", answer)
