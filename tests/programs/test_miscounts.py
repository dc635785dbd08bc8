"""Neither program answers a case whose n or k does not fit its lines."""

import re
import unittest
from random import Random

from support import ROOT, SOLVER, execute

from harness.problem import generators, oracle
from harness.problem.cases import render

PROGRAMS = (SOLVER, SOLVER.with_name("plain"))


def miscounted(rng):
    """The cases before the broken one, and an input in which one header is wrong."""
    lengths = [rng.randint(2, 6) for _ in range(rng.randint(1, 4))]
    cases = [generators.unrelated(rng, n, rng.randint(1, n - 1)) for n in lengths]
    broken = rng.randrange(len(cases))
    n, k = map(len, cases[broken])
    lines = render(cases).splitlines()
    lines[1 + 3 * broken] = b"%d %d" % rng.choice(
        [(n + 1, k), (n - 1, k), (n, k + 1), (n, k - 1), (k, n)])
    return cases[:broken], rng.choice([b"\n", b"\r\n", b"\r", b" \n\n"]).join(lines)


class Miscounts(unittest.TestCase):
    def test_the_finished_answers_come_and_then_one_line_that_both_programs_place_alike(self):
        for seed in range(400):
            finished, data = miscounted(Random(seed))
            places = set()
            for program in PROGRAMS:
                status, out, err = execute(program, data=data)
                self.assertEqual((status, out), (1, oracle.answer(finished)), data)
                self.assertRegex(err, r"^\w+: line \d+.*\n$")
                places.add(err.split()[2].rstrip(",:"))
            self.assertEqual(len(places), 1, data)

    def test_a_missing_count_gets_no_answer(self):
        for program in PROGRAMS:
            status, out, err = execute(program, data=b"3 2\n1 2 3\n1 2\n")
            self.assertEqual((status, out), (1, b""))
            self.assertRegex(err, "line 1.*the number of cases is missing")

    def test_arrays_may_wrap_and_other_layouts_are_read_number_by_number(self):
        for data in (b"1\n4 2\n1\n2 1\n\n2\n1\n2", b"1 4 2 1 2 1 2 1 2", b"1\n4 2 1\n2 1 2 1 2",
                     b"1\n4\n2\n1 2 1 2 1\n2\n"):
            for program in PROGRAMS:
                self.assertEqual(execute(program, data=data), (0, b"0 2 DONE\n", ""))

    def test_the_pages_example_is_refused_as_shown_unless_its_lines_are_joined(self):
        page = (ROOT / "src" / "io" / "README.md").read_text(encoding="utf-8")
        printing, message = re.search(r"\$ (printf .*) \| subarray\n(.*\n)", page).groups()
        self.assertEqual(execute("sh", "-c", f'{printing} | "$0"', SOLVER), (1, b"", message))
        joining = re.search(r"`(tr .*) < FILE", (ROOT / "README.md").read_text(encoding="utf-8"))[1]
        self.assertEqual(execute("sh", "-c", f'{printing} | {joining} | "$0"', SOLVER)[:2],
                         (0, b"DONE\n"))
