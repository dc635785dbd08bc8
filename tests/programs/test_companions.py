"""Each companion agrees with its oracle, reads any text encoding, and explains bad input."""

import codecs
from random import Random

from support import SOLVER, ScratchTest, execute, needs_real_memory

from harness import catalogue
from harness.judging import runner
from harness.problem import generators
from programs.companion_oracles import ORACLES, output, saved_inputs

FIXED_BASE = {"SUBARRAY_HASH_SEED": "1"}
ROUNDS = 60


def word(rng, least, most, letters="ab"):
    return "".join(rng.choices(letters, k=rng.randint(least, most)))


# Each of these returns the lines of a random input for the problem that it is named after.

def find_text(rng):
    letters = rng.choice(("ab", "a ", "\0\xe9", "a\x1a"))
    return [word(rng, 0, 300, letters), word(rng, 1, 5, letters)]


def stream_count(rng):
    """The pattern repeats a short unit. So does the text, but now and then it has an extra a."""
    unit = word(rng, 1, 4)
    pattern, text = (unit * 30)[:rng.randint(1, 30)], word(rng, 0, 40, [unit] * 9 + ["a"])
    return [f"{len(pattern)} {len(text)}", pattern, text]


def text_editor(rng):
    return [word(rng, 1, 200, "a "), word(rng, 1, 30, "a "), rng.randint(1, 60)]


def good_substrings(rng):
    return [word(rng, 1, 40, "abz"), word(rng, 26, 26, "01"), rng.randint(0, 8)]


def reverse_string(rng):
    lines = [20]
    for _ in range(20):
        lines += [word(rng, 1, 8), word(rng, 1, 9)]
    return lines


def lcs(rng):
    letters = rng.choice(("ab", "abcdefgh \xe9", "a" * 200 + "b"))
    return [word(rng, 0, 260, letters), word(rng, 0, 100, letters + "b")]


def coin_row(rng):
    coins = [rng.randint(-10**9, 10**9) for _ in range(rng.randint(1, 20))]
    return [len(coins), " ".join(map(str, coins))]


RANDOM_INPUTS = {make.__name__: make for make in (
    find_text, stream_count, text_editor, good_substrings, reverse_string, lcs, coin_row)}

BAD_INPUT = [
    ("find_text", "abc\n", "line 2: input ends early: expected the pattern"),
    ("find_text", "abc\n\n", "line 2: the pattern has 0 characters, expected at least 1"),
    ("stream_count", "2 3\nab\naBa\n", 'line 3: the text holds "B" at offset 1, expected a..z'),
    ("stream_count", "2 3\nabc\naba\n", "line 2: the pattern is longer than 2 characters"),
    ("stream_count", "2 3\nab\nab\n", "line 3: the text has 2 characters, expected at least 3"),
    ("stream_count", "10000001 1\n", "line 1: n is 10000001, expected 1..10000000"),
    ("text_editor", "a\na\n-1\n", "line 3: the count is -1, expected 0..100000000000000000"),
    ("good_substrings", "ab\n012\n1\n",
     'line 2: the row of digits holds "2" at offset 2, expected 0..1'),
    ("reverse_string", "1 ab\nb\n", 'line 1: " ab" follows q, expected the end of the line'),
    ("reverse_string", "1\nab\n", "line 3: input ends early: expected t"),
    ("reverse_string", "1\n" + "a" * 501 + "\na\n", "line 2: s is longer than 500 characters"),
    ("lcs", "a" * 100_001 + "\na\n", "line 1: the first string is longer than 100000 characters"),
    ("coin_row", "2\n5\n", "line 3: input ends early: expected value 2"),
    ("coin_row", "1\n1000000001\n",
     "line 2: value 1 is 1000000001, expected -1000000000..1000000000"),
]


class Companions(ScratchTest):
    def solve(self, name, data):
        return execute(SOLVER.with_name(name), data=data, env=FIXED_BASE)

    def test_each_has_an_oracle(self):
        self.assertEqual({*ORACLES, "subarray"}, set(catalogue.problems()))

    def test_each_agrees_with_brute_force(self):
        for name, oracle in ORACLES.items():
            rng = Random(name)
            for _ in range(ROUNDS):
                lines = RANDOM_INPUTS[name](rng)
                data = "".join(f"{line}\n" for line in lines).encode("latin-1")
                self.assertEqual(self.solve(name, data), (0, output(oracle, data), ""),
                                 (name, data))

    def test_each_passes_its_test_data(self):
        for name in ORACLES:
            for source in saved_inputs(name):
                self.assertEqual(self.solve(name, source.read_bytes()),
                                 (0, source.with_suffix(".out").read_bytes(), ""), source)

    def test_each_reads_an_input_however_it_was_saved(self):
        """On the shortest inputs, which have the empty lines and the lines of one space."""
        for name in ORACLES:
            for source in sorted(saved_inputs(name), key=lambda path: path.stat().st_size)[:3]:
                data = source.read_bytes()
                crlf = data.replace(b"\n", b"\r\n")
                for saved in (data[:-1], crlf, codecs.BOM_UTF8 + crlf[:-2],
                              crlf.decode().encode("utf-16"), data + b"\n"):
                    self.assertEqual(self.solve(name, saved),
                                     (0, source.with_suffix(".out").read_bytes(), ""), saved)

    def test_bad_input_gets_a_message_that_names_the_cause(self):
        for name, data, message in BAD_INPUT:
            self.assertEqual(self.solve(name, data.encode()), (1, b"", f"{name}: {message}\n"))
        for name in ORACLES:
            self.assertEqual(self.solve(name, b"")[:2], (1, b""))
            self.assertEqual(execute(SOLVER.with_name(name), "file")[:2], (2, b""))
            self.assertIn(b"Input: ", self.succeed(SOLVER.with_name(name), "--help"))

    def test_numbers_are_read_as_the_solver_reads_them(self):
        for name, data, answer in (
            ("coin_row", "2\u2028\ufeff-5\u200b\u30007\u2009", "7"),
            ("reverse_string", "\u200e1\u200b\u2009\u3000\r\nab\nb", "YES"),
            ("stream_count", "1\u20092\u2028a\naa", "2"),
        ):
            self.assertEqual(self.solve(name, data.encode()), (0, f"{answer}\n".encode(), ""))
        for number, cause in (("100\u202f000", "ambiguous"), ("1\u200b0", "expected an integer")):
            status, _, err = self.solve("coin_row", f"2 {number} 1".encode())
            self.assertEqual((status, cause in err), (1, True))

    def test_finished_answers_survive_bad_input_and_extra_data_only_warns(self):
        self.assertEqual(self.solve("reverse_string", b"2\nab\nb\nab\n")[:2], (1, b"YES\n"))
        self.assertEqual(self.solve("lcs", b"a\na\nb\n"), (
            0, b"1\n", 'lcs: line 3: warning: ignored data after the last field, from "b" on\n'))

    def test_the_largest_inputs_are_answered(self):
        for name, data, answer in (
            ("lcs", "ab" * 50_000 + "\r\n" + "ba" * 50_000, 99_999),
            ("text_editor", ("a" * 100_000 + "\n") * 2 + "99999", "aa"),
            ("good_substrings", "a" * 750 + "b" * 750 + "\n" + "1" * 26 + "\n0", 751 * 751 - 1),
            ("coin_row", "5000\n" + "-1000000000 " * 5000, -2500 * 10**9),
        ):
            self.assertEqual(self.solve(name, data.encode()), (0, f"{answer}\n".encode(), ""))

    def test_find_text_finds_matches_that_straddle_its_pieces_and_chunks(self):
        rng = Random(1)
        unit = bytes(rng.choices(b"a\r\xff", k=1009))
        for text, sizes in ((unit * 2400, (1, 1000, 8192, 16_385, 2_200_000)),
                            (b"a" * 70_000, (2, 8193, 35_000, 70_000, 70_001))):
            for k in sizes:
                pattern = (text * 2)[:k]
                if k == 1:
                    found = [at for at, byte in enumerate(text) if byte == pattern[0]]
                else:  # A longer pattern occurs once in each period of the text.
                    period = len(unit) if text.startswith(unit) else 1
                    found = range(0, len(text) - k + 1, period)
                self.assertEqual(self.solve("find_text", text + b"\r\n" + pattern + b"\r\n"),
                                 (0, b"".join(b"%d " % at for at in found) + b"DONE\n", ""), k)

    def test_a_line_loses_only_its_last_cr_wherever_a_read_ends(self):
        for length in range(4092, 4098):
            source = self.write("in", b"a" * length + b"\r\r\n\r\r")
            run = runner.run([str(SOLVER.with_name("find_text"))], source, runner.Limits(60))
            self.assertEqual(run.stdout, b"%d DONE\n" % length)

    @needs_real_memory
    def test_find_text_holds_little_more_than_its_text(self):
        source = self.write("in", b"a" * (33 << 20) + b"b\nab\n")
        run = runner.run([str(SOLVER.with_name("find_text"))], source, runner.Limits(60))
        self.assertEqual(run.stdout, b"%d DONE\n" % ((33 << 20) - 1))
        self.assertLess(run.memory_kib, (33 + 8) << 10)

    @needs_real_memory
    def test_stream_count_holds_neither_string(self):
        def peak_kib(pattern, text, count):
            source = self.write("in", f"{len(pattern)} {len(text)}\n{pattern}\n{text}\n")
            run = runner.run([str(SOLVER.with_name("stream_count"))], source, runner.Limits(60))
            self.assertEqual(run.stdout, b"%d\n" % count)
            return run.memory_kib

        values = generators.fibonacci(Random(1), 10**7, 1).text
        fibonacci = "".join("ab"[value != values[0]] for value in values)
        # The memory of shared libraries varies from run to run, so take the largest of five.
        baseline = max(peak_kib("a", "a", 1) for _ in range(5))
        for text, n, count in (("a" * 10**7, 5 * 10**6, 5 * 10**6 + 1), (fibonacci, 10**7, 1)):
            self.assertLess(peak_kib(text[:n], text, count) - baseline, 512)
