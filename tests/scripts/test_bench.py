"""bench.py runs, checks answers and shows time-outs. Nothing here asserts a speed."""

from xml.etree import ElementTree

from support import ScratchTest

import bench
from harness import runner


class Bench(ScratchTest):
    def test_it_prints_a_table_and_draws_a_chart(self):
        printed = self.script("bench.py", "--only", "collisions", "--rounds", 1,
                              "--time-limit", 2, "--chart", "chart.svg")
        head, _, row = (line.strip("| ").split(" | ") for line in printed.splitlines()[-3:])
        cells = dict(zip(head, row))
        self.assertEqual(cells["textbook"], "time-out")  # It needs 4e11 steps.
        self.assertRegex(cells["portable"], r"^[\d.]+ \([\d.]+x\)$")
        chart = ElementTree.parse(self.scratch / "chart.svg").getroot()
        self.assertIn("collisions", chart.itertext())

    def test_a_wrong_answer_or_a_crash_stops_it(self):
        commands = {"echo": ["cat"], "crash": ["false"]}
        measure = bench.Bench(commands, self.scratch, 2, runner.Limits()).measure
        self.assertEqual(len(measure(["echo"], b"1", b"1")["echo"]), 2)
        for name, answer in (("echo", b"2"), ("crash", b"")):
            with self.assertRaises(bench.WrongResult):
                measure([name], b"1", answer)
