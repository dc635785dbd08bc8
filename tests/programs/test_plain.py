"""src/plain.cpp: true to the method, right on every shape, clear about bad input, and adaptable."""

import itertools
import os
import pty
import re
import socket
import subprocess
import sys
import unittest
from random import Random

from support import (ROOT, SAMPLE, SAMPLE_ANSWER, SOLVER, ScratchTest, execute, needs_real_memory,
                     needs_strace)

from harness import tools
from harness.problem import generators, oracle, suites
from harness.problem.cases import Case, render

PLAIN = SOLVER.with_name("plain")
SOURCE = ROOT / "src" / "plain.cpp"
# A value that knows its place in the input, and reports each comparison on standard error.
REPORTING_VALUE = r"""
int values_read = 0;
struct Value {
  explicit Value(long long number) : number(number), place(values_read++) {}
  operator int() const { return number; }
  int number, place;
};
bool operator==(Value a, Value b) {
  std::fprintf(stderr, "%d %d\n", std::min(a.place, b.place), std::max(a.place, b.place));
  return a.number == b.number;
}
"""


class Plain(ScratchTest):
    def test_it_is_ascii_and_needs_only_standard_headers(self):
        self.assertNotRegex(SOURCE.read_text(encoding="ascii"), r"#(?!include <\w+>\n)|__")

    def test_the_readme_quotes_the_search_loop_as_it_is(self):
        readme = (ROOT / "README.md").read_text(encoding="utf-8")
        (quote,) = re.findall(r"(?s)```cpp\n(.*?)```", readme)
        self.assertIn("matches.push_back", quote)
        self.assertIn(quote, SOURCE.read_text())

    def test_it_passes_the_test_data_and_the_hard_tests(self):
        self.assertIn("hard/collisions", self.script(
            "judge.py", "--exact", "--hard", "--time-limit", 20, "--command", PLAIN))

    def test_it_agrees_with_the_oracle_on_every_shape(self):
        cases = [case for seed in range(300) for case in suites.stress_round(seed)]
        self.assertEqual(execute(PLAIN, data=render(cases)), (0, oracle.answer(cases), ""))

    def test_the_z_table_follows_its_definition(self):
        """A wrong entry seldom shows in an answer, so a copy of the file prints the table."""
        self.write("z.cpp", SOURCE.read_text().replace("find_matches(text,", "z_table("))
        self.succeed(*tools.cpp_compiler(), "-std=c++11", "z.cpp", cwd=self.scratch)
        patterns = [list(word) for word in itertools.product((0, 1), repeat=8)]
        out = self.succeed(self.scratch / "a.out", data=render([Case(p, p) for p in patterns]))
        self.assertEqual(
            [list(map(int, line.split()[1:-1])) for line in out.splitlines()],
            [[len(os.path.commonprefix([p, p[s:]])) for s in range(1, 8)] for p in patterns])

    def test_any_whitespace_separates_and_the_pattern_may_be_the_longer(self):
        for gap in (b"\t", b"\r\n", b" \v\f "):
            self.assertEqual(execute(PLAIN, data=gap.join(SAMPLE.read_bytes().split())),
                             (0, SAMPLE_ANSWER, ""))
        self.assertEqual(execute(PLAIN, data=b"2 1 2 5 5 5 0 1 5"), (0, b"DONE\nDONE\n", ""))

    def test_bad_input_gets_one_line_and_keeps_earlier_answers(self):
        value = "expected a value of A, an integer in 0..1000"
        for rest, message in (
            *((f"1 1 {token} 5", f"bad input: {value}")
              for token in ("1001", "-1", "-0", "4294967301", "x", "5x", "1.5", "5:", "5/",
                            "5\x08", "5\x0e")),
            ("2 1 5 ", f"input ends early: {value}"),
            ("1 1 5 x", "bad input: expected a value of B, an integer in 0..1000"),
            ("1 0", "bad input: expected k, an integer in 1..100000000"),
        ):
            self.assertEqual(execute(PLAIN, data=f"2 1 1 5 5 {rest}".encode("latin-1")),
                             (1, b"0 DONE\n", f"plain: line 1: {message}\n"))

    def test_an_array_that_ends_mid_line_and_a_likely_order_of_the_input_are_named(self):
        for data, message in ((b"1\n1 1\n5 5\n5", "line 3: A ends mid-line"),
                              (b"1\n1 1\n5\n5 5", "line 4: B ends mid-line"),
                              (b"1\n2\n5 5\n1\n5", "line 3: .* does A come before k")):
            self.assertRegex(execute(PLAIN, data=data)[2], f"^plain: {message}")

    def test_an_answer_of_any_length_may_fill_the_output_block(self):
        cases = [Case([1] * n, [1]) for n in range(12_770, 12_780)] + [Case([1], [2])] * 30_000
        self.assertEqual(self.succeed(PLAIN, data=render(cases)), oracle.answer(cases))

    def test_a_byte_order_mark_and_utf16_are_not_plain_ascii(self):
        for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"):
            status, out, err = execute(PLAIN, data=SAMPLE.read_text().encode(encoding))
            self.assertEqual((status, out), (1, b""))
            self.assertRegex(err, "^plain: line 1: the input is not plain ASCII.*\n$")

    def test_data_after_the_last_case_is_only_a_warning(self):
        self.assertEqual(
            execute(PLAIN, data=SAMPLE.read_bytes() + b"\n7\n"),
            (0, SAMPLE_ANSWER, "plain: line 12: warning: ignored data after the last case; a wrong "
                               "count or a doubled line may have spoiled the answers\n"))

    @needs_real_memory
    def test_running_out_of_memory_keeps_earlier_answers(self):
        data = b"2\n1 1\n5\n5\n99000000 1\n" + b"1 " * 20_000_000
        self.assertEqual(execute("sh", "-c", 'ulimit -v 65536; "$0"', PLAIN, data=data),
                         (1, b"0 DONE\n", "plain: line 6: out of memory\n"))

    def test_it_takes_no_case_at_all_and_more_than_the_exercise_allows(self):
        self.assertEqual(execute(PLAIN, data=b"0"), (0, b"", ""))
        for cases in ([Case([1], [2])] * 100_001, [Case([0] * 1_234_567 + [1], [1])]):
            self.assertEqual(self.succeed(PLAIN, data=render(cases)), oracle.answer(cases))

    @needs_real_memory
    def test_a_huge_n_without_its_values_is_reported_in_little_memory(self):
        status, _, err = execute("sh", "-c", 'ulimit -v 100000; "$0"', PLAIN, data=b"1 99999999 1")
        self.assertEqual(status, 1)
        self.assertIn("input ends early", err)

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_failed_write_is_reported(self):
        status, _, err = execute("sh", "-c", '"$0" >/dev/full', PLAIN, data=SAMPLE.read_bytes())
        self.assertEqual((status, err), (1, "plain: cannot write: No space left on device\n"))


class Reading(unittest.TestCase):
    def stalled_pipe(self, data):
        """The reading end of a pipe on which a read fails once the data is used up."""
        reader, writer = os.pipe()
        self.addCleanup(os.close, writer)
        os.set_blocking(reader, False)
        os.write(writer, data)
        return reader

    def run_on(self, descriptor, *wrapper):
        """Closes the descriptor."""
        self.addCleanup(os.close, descriptor)
        done = subprocess.run([*wrapper, PLAIN], stdin=descriptor, capture_output=True, timeout=60)
        return done.returncode, done.stdout, done.stderr.decode()

    def test_wherever_a_pipe_stalls_only_the_finished_answers_come_and_then_the_cause(self):
        first, second = b"2\n2 1\n1 12\n12\n", b"2 1\n1 12\n12\n"
        whole = first + second + b"7\n"
        for size in range(len(whole) + 1):
            finished = (size >= len(first)) + (size >= len(first + second))
            self.assertEqual(self.run_on(self.stalled_pipe(whole[:size])),
                             (1, b"1 DONE\n" * finished,
                              "plain: cannot read: Resource temporarily unavailable\n"), size)

    @unittest.skipUnless(sys.platform == "linux", "needs Linux's reset of a local socket")
    def test_a_failure_counts_even_if_the_next_read_would_find_an_end(self):
        """Closing a socket with unread data makes one read at its other end fail."""
        ours, theirs = socket.socketpair()
        ours.sendall(b"1 2 1 1 12 1")
        theirs.sendall(b"unread")
        ours.close()
        self.assertEqual(self.run_on(theirs.detach()),
                         (1, b"", "plain: cannot read: Connection reset by peer\n"))

    @needs_strace
    def test_it_reads_no_more_after_a_failure(self):
        _, _, trace = self.run_on(self.stalled_pipe(b"1 1 1 5 5"), "strace", "-e", "read")
        self.assertEqual(trace.count("EAGAIN"), 1)

    def test_a_directory_is_not_an_empty_input(self):
        self.assertEqual(self.run_on(os.open(ROOT, os.O_RDONLY)),
                         (1, b"", "plain: cannot read: Is a directory\n"))

    def test_a_terminal_needs_one_ctrl_d(self):
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        os.write(keyboard, SAMPLE.read_bytes() + b"\x04")
        self.assertEqual(self.run_on(terminal), (0, SAMPLE_ANSWER, ""))


class Method(ScratchTest):
    """The answers are right with any hash and at any speed, so these tests watch the work."""

    def setUp(self):
        super().setUp()
        source = SOURCE.read_text().replace("using Value = int;", REPORTING_VALUE)
        self.write("watched.cpp", source.replace("constexpr Value", "constexpr int"))
        self.succeed(*tools.cpp_compiler(), "-std=c++11", "watched.cpp", cwd=self.scratch)

    def comparisons(self, case):
        """The two places of each comparison. The pattern's places follow the text's."""
        status, out, err = execute(self.scratch / "a.out", data=render([case]))
        self.assertEqual((status, out), (0, oracle.answer([case])))
        return [tuple(map(int, line.split())) for line in err.splitlines()]

    def test_it_verifies_exactly_the_windows_that_c_1021_and_m_32768_pick(self):
        def formula(window):
            return sum(value * 1021**power for power, value in enumerate(reversed(window))) % 2**15

        n, k = 300_000, 4
        case = generators.uniform(Random(1), n, k)
        candidates = {i for i in range(n - k + 1)
                      if formula(case.text[i:i + k]) == formula(case.pattern)}
        self.assertGreater(len(candidates), len(oracle.matches(case)) + 4)
        self.assertEqual({a - (b - n) for a, b in self.comparisons(case) if a < n}, candidates)

    def test_it_makes_at_most_2n_plus_2k_comparisons(self):
        n = 600
        for k in (3, 40, 300):
            for shape in generators.SHAPES:
                count = len(self.comparisons(shape(Random(1), n, k)))
                self.assertLessEqual(count, 2 * n + 2 * k, f"{shape.__name__}, k = {k}")


class OtherLimits(ScratchTest):
    """Someone copies the file for another problem, and edits only the lines at its top."""

    def compile_with(self, value_type, **bounds):
        """Return the compiler's status and errors. An overflow or a bad index will crash."""
        source = SOURCE.read_text().replace("using Value = int;", f"using Value = {value_type};")
        for name, bound in bounds.items():
            source = re.sub(name + r"\{\d+\}", f"{name}{{{bound}}}", source)
        status, _, errors = execute(
            *tools.cpp_compiler(), "-std=c++11", "-Wall", "-Wextra", "-Werror",
            "-D_GLIBCXX_ASSERTIONS",
            "-fsanitize=signed-integer-overflow", "-fsanitize-undefined-trap-on-error",
            self.write("edited.cpp", source), "-o", self.scratch / "edited")
        return status, errors

    def solve(self, text):
        return execute(self.scratch / "edited", data=text.encode())

    def test_values_are_kept_whole_up_to_the_bounds_and_refused_beyond_them(self):
        for value_type, least, most in (("int", 0, 2**31 - 1), ("int", -10**9, 10**9),
                                        ("long long", -10**18, 10**18)):
            with self.subTest(value_type=value_type, least=least, most=most):
                self.assertEqual(self.compile_with(value_type, kMinValue=least, kMaxValue=most),
                                 (0, ""))
                # 65541 is 5 in its low 16 bits, and so has the same hash.
                self.assertEqual(self.solve("1  2 1  65541 5  5"), (0, b"1 DONE\n", ""))
                self.assertEqual(
                    self.solve(f"1  5 2  {most} {least} {most} {most} {least}  {most} {least}"),
                    (0, b"0 3 DONE\n", ""))
                message = f"bad input: expected a value of A, an integer in {least}..{most}"
                for token in (least - 1, most + 1, 2**32 * most + 5, 2**63, 2**64 + 5, "-", "--5"):
                    self.assertEqual(self.solve(f"1  1 1  {token}  5"),
                                     (1, b"", f"plain: line 1: {message}\n"), token)

    def test_the_verifier_alone_is_right_for_all_short_two_letter_patterns(self):
        """The two letters are equal modulo m, so every window is a candidate."""
        letters = (0, 2**15)
        self.assertEqual(self.compile_with("int", kMaxValue=2**15), (0, ""))
        patterns = [list(word) for k in range(1, 7)
                    for word in itertools.product(letters, repeat=k)]
        texts = [*patterns, Random(1).choices(letters, k=5000)]
        cases = [Case(text, pattern) for text in texts for pattern in patterns]
        self.assertEqual(self.succeed(self.scratch / "edited", data=render(cases)),
                         oracle.answer(cases))

    def test_a_bound_that_the_type_cannot_hold_is_a_compile_error(self):
        status, errors = self.compile_with("short", kMaxValue=100_000)
        self.assertNotEqual(status, 0)
        self.assertIn("narrow", errors)
