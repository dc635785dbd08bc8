"""Both programs refuse an input whose counts do not fit its lines, and they agree on it.

io/lines_test.cpp has the tuned solver's whole messages.
"""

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


def slipped(rng):
    """An input in any layout, in which one number may be missing, doubled or replaced."""
    cases = [generators.unrelated(rng, rng.randint(2, 4), rng.randint(1, 2))
             for _ in range(rng.randint(0, 2))]
    tokens = re.findall(rb"\d+\s", render(cases))
    if rng.random() < 0.5:
        tokens = [token.strip() + rng.choice([b" ", b"\n"]) for token in tokens]
    at = rng.randrange(len(tokens))
    tokens[at] *= rng.randint(0, 2)
    if rng.random() < 0.3:
        tokens[at] = b"%d\n" % rng.choice([0, 1, 1001, 10**9, 10**18])
    return b"".join(tokens)


class Miscounts(unittest.TestCase):
    def assert_both(self, lines, status, answers, message):
        """A slash stands for a line break."""
        for program in PROGRAMS:
            with self.subTest(lines, program=program.name):
                got = execute(program, data=lines.replace("/", "\n").encode())
                self.assertEqual(got[:2], (status, answers.replace("/", "\n").encode()))
                self.assertRegex(got[2], rf"^\w+: {message}.*\n$" if message else "^$")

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

    def test_both_programs_give_the_same_answers_and_status_in_any_layout(self):
        statuses = set()
        for seed in range(600):
            data = slipped(Random(seed))
            tuned, plain = (execute(program, data=data)[:2] for program in PROGRAMS)
            self.assertEqual(tuned, plain, data)
            statuses.add(tuned[0])
        self.assertEqual(statuses, {0, 1})

    def test_a_missing_count_gets_no_answer(self):
        self.assert_both("3 2/1 2 3/1 2/", 1, "", "line 1.*the number of cases is missing")
        self.assert_both("0 5/", 1, "", "line 1")

    def test_if_the_first_n_ends_its_line_then_so_must_the_first_k(self):
        for lines in ("1/4/1 2 3 4/1/3/", "1/1/4 2/1 2 1 2/1 2/"):
            self.assert_both(lines, 1, "", "line 3.*n ends its line but k does not")

    def test_in_lines_each_later_n_and_k_must_stand_alone(self):
        for second in ("1/1/5/5/", "1 1 5/5/"):
            self.assert_both("2/1 1/5/5/" + second, 1, "0 DONE/", "line 5.*a line (is )?missing")

    def test_data_after_the_last_case_is_an_error_unless_the_input_is_in_lines(self):
        for lines in ("1 1 1 5 5/7", "1/1 1 5 5/7", "1 1 1/5/5/7", "1/1/1/5/5/7"):
            self.assert_both(lines, 1, "0 DONE/", "line.*the answers above may be wrong")
        self.assert_both("0/1 1/5/5/", 1, "", "line 2: data")
        self.assert_both("1/1 1/5/5/7", 0, "0 DONE/", "line 5: warning")

    def test_the_warning_says_that_a_doubled_line_may_have_spoiled_the_answers(self):
        """The line of A is doubled and read as B, so the right answer is DONE."""
        self.assert_both("1/2 2/1 2/1 2/3 4/", 0, "0 DONE/", "line 5: warning: .*a wrong count or "
                         "a doubled line may have spoiled the answers")

    def test_arrays_may_wrap_and_other_layouts_are_read_number_by_number(self):
        for lines in ("1/4 2/1/2 1//2/1/2", "1 4 2 1 2 1 2 1 2", "1/4 2 1/2 1 2 1 2",
                      "1/4/2/1 2 1 2 1/2/", "1 4 2/1 2 1 2 1 2/"):
            self.assert_both(lines, 0, "0 2 DONE/", "")

    def test_only_the_first_case_decides_the_layout(self):
        for lines in ("3 1 1 5 5 1/1 5 5 1 1 5 5", "3/1 1 5 5/1 1/5 5/1/1 5 5/"):
            self.assert_both(lines, 0, "0 DONE/" * 3, "")

    def test_an_endless_line_is_refused(self):
        endless = r"(printf '1\n3 1\n'; yes 1 | tr '\n' ' ') 2>/dev/null"
        for program in PROGRAMS:
            status, _, err = execute("sh", "-c", f'{endless} | (ulimit -t 20; "$0")', program)
            self.assertEqual(status, 1)
            self.assertRegex(err, "line 3.*A ends")

    def test_the_messages_remedy_mends_a_file_that_wraps_a_and_b_together(self):
        data = b"2\r\n4 2\r\n1 2 1\r\n2 1 2\r\n1 1\r\n5 5\r\n"
        for program in PROGRAMS:
            status, out, err = execute(program, data=data)
            self.assertEqual((status, out), (1, b""))
            joining = re.search("join the lines: (.*) < FILE", err)[1]
            self.assertEqual(execute("sh", "-c", f'{joining} | "$0"', program, data=data),
                             (0, b"0 2 DONE\n0 DONE\n", ""))

    def test_the_pages_example_is_refused_as_shown(self):
        page = (ROOT / "src" / "io" / "README.md").read_text(encoding="utf-8")
        printing, message = re.search(r"\$ (printf .*) \| scripts/run\n(.*\n)", page).groups()
        self.assertEqual(execute("sh", "-c", f'{printing} | "$0"', SOLVER), (1, b"", message))
