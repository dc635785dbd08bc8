"""The solver as a process: arguments, files, pipes, terminals and resources."""

import os
import pty
import select
import signal
import subprocess
import time
import unittest
from random import Random

from support import (SAMPLE, SAMPLE_ANSWER, SOLVER, ScratchTest, execute, needs_real_memory,
                     needs_strace)

from harness.benchmark.timing import supported_kernels
from harness.judging import runner
from harness.problem import generators, oracle
from harness.problem.cases import render

PATIENCE = 60  # seconds to wait before deciding that the solver hangs


def kernels():
    return supported_kernels([str(SOLVER)])


class Arguments(ScratchTest):
    def test_reads_a_file_or_standard_input(self):
        self.write("-odd", SAMPLE.read_bytes())
        for arguments in ([], ["-"]):
            self.assertEqual(execute(SOLVER, *arguments, data=SAMPLE.read_bytes()),
                             (0, SAMPLE_ANSWER, ""))
        for arguments in ([SAMPLE], ["--", "-odd"]):
            self.assertEqual(execute(SOLVER, *arguments, cwd=self.scratch), (0, SAMPLE_ANSWER, ""))

    def test_the_example_in_the_help_is_true(self):
        lines = self.succeed(SOLVER, "--help").decode().splitlines()
        command, answer = lines[lines.index("Example:") + 1:][:2]
        printed = self.succeed("sh", "-c", command.strip(" $").replace("subarray", '"$0"'), SOLVER)
        self.assertEqual(printed.decode(), answer.strip() + "\n")

    def test_the_version_names_the_kernel_and_the_default_is_the_fastest(self):
        for setting, name in [("", kernels()[-1]), *zip(kernels(), kernels())]:
            self.assertRegex(self.succeed(SOLVER, "--version", env={"SUBARRAY_KERNEL": setting}),
                             rb"^subarray \d+\.\d+\.\d+ \(kernel: %b\)\n$" % name.encode())

    def test_bad_usage_exits_2(self):
        for arguments, kernel, cause in ((["--fast"], "", "unknown option"),
                                         (["a", "b"], "", "more than one FILE"),
                                         ([SAMPLE], "sse9", "SUBARRAY_KERNEL")):
            status, out, err = execute(SOLVER, *arguments, env={"SUBARRAY_KERNEL": kernel})
            self.assertEqual((status, out), (2, b""))
            self.assertRegex(err, f"^subarray: {cause}.*\n$")

    def test_every_kernel_passes_the_test_data_byte_for_byte(self):
        for name in kernels():
            self.script("judge.py", "--exact", "--command", SOLVER, env={"SUBARRAY_KERNEL": name})

    def test_full_size_cases_pass_byte_for_byte(self):
        self.assertIn("hard/collisions", self.script(
            "judge.py", "--exact", "--hard", "--time-limit", 60, "--command", SOLVER))


class Failures(ScratchTest):
    def test_bad_input_keeps_earlier_answers(self):
        self.assertEqual(
            execute(SOLVER, data=b"2\n1 1\n5\n5\n2 1\n5 1001\n5\n"),
            (1, b"0 DONE\n", "subarray: line 6, case 2: A[1] is 1001, expected 0..1000\n"))

    def test_extra_data_is_only_a_warning(self):
        status, out, err = execute(SOLVER, data=SAMPLE.read_bytes() + b"7\n")
        self.assertEqual((status, out), (0, SAMPLE_ANSWER))
        self.assertRegex(err, "^subarray: line 11: warning: .*\n$")

    def test_a_missing_file_and_a_directory_are_named(self):
        for path, message in (("no\nne", r'open "no\x0ane": No such file or directory'),
                              (".", 'read ".": Is a directory')):
            self.assertEqual(execute(SOLVER, path), (1, b"", f"subarray: cannot {message}\n"))

    def test_endless_junk_is_rejected(self):
        self.assertEqual(execute(SOLVER, "/dev/zero")[0], 1)

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_failed_write_is_reported(self):
        for argument in (SAMPLE, "--help"):
            self.assertEqual(
                execute("sh", "-c", '"$0" "$1" >/dev/full', SOLVER, argument),
                (1, b"", "subarray: cannot write standard output: No space left on device\n"))

    def test_a_closed_pipe_is_quiet_even_if_its_signal_is_ignored(self):
        for restore, status in ((True, -signal.SIGPIPE), (False, 1)):
            reader, writer = os.pipe()
            os.close(reader)
            done = subprocess.run([SOLVER, SAMPLE], stdout=writer, stderr=subprocess.PIPE,
                                  restore_signals=restore)
            os.close(writer)
            self.assertEqual((done.returncode, done.stderr), (status, b""))


class PastedText(unittest.TestCase):
    def test_each_of_unicodes_spaces_separates_numbers(self):
        for space in filter(str.isspace, map(chr, range(0x80, 0x3100))):
            self.assertEqual(execute(SOLVER, data=f"1 2 1 1{space}0 0".encode()),
                             (0, b"1 DONE\n", ""))


class Conversation(unittest.TestCase):
    def converse(self, solver_end, our_end):
        solver = subprocess.Popen([SOLVER], stdin=solver_end, stdout=subprocess.PIPE, bufsize=0)
        self.addCleanup(solver.__exit__, None, None, None)
        self.addCleanup(solver.kill)
        os.close(solver_end)
        for typed, answer in ((b"2\n3 1\n7 8 7\n7\n", b"0 2 DONE\n"), (b"1 1\n0\n1\n", b"DONE\n")):
            os.write(our_end, typed)
            self.assertTrue(select.select([solver.stdout], [], [], PATIENCE)[0])
            self.assertEqual(solver.stdout.read(100), answer)
        return solver

    def test_a_pipe_gets_each_answer_before_it_closes(self):
        reader, writer = os.pipe()
        solver = self.converse(reader, writer)
        os.close(writer)
        self.assertEqual(solver.wait(PATIENCE), 0)

    def test_a_non_blocking_input_is_waited_for(self):
        reader, writer = os.pipe()
        os.set_blocking(reader, False)
        solver = self.converse(reader, writer)
        with self.assertRaises(subprocess.TimeoutExpired):
            solver.wait(0.1)
        os.close(writer)
        self.assertEqual(solver.wait(PATIENCE), 0)

    def test_a_non_blocking_output_is_waited_for(self):
        reader, writer = os.pipe()
        os.set_blocking(writer, False)
        cases = [generators.all_equal(Random(1), 100_000, 1)]
        with subprocess.Popen([SOLVER], stdin=subprocess.PIPE, stdout=writer) as solver:
            solver.stdin.write(render(cases))
            solver.stdin.close()
            while select.select([], [writer], [], 0)[1] and solver.poll() is None:
                time.sleep(0.01)  # until the pipe is full
            os.close(writer)
            with open(reader, "rb") as answers:
                self.assertTrue(answers.read() == oracle.answer(cases))
        self.assertEqual(solver.returncode, 0)

    def test_a_terminal_needs_no_ctrl_d(self):
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.assertEqual(self.converse(terminal, keyboard).wait(PATIENCE), 0)


@needs_real_memory
class Memory(ScratchTest):
    def peak_mib(self, data, answer):
        run = runner.run([str(SOLVER)], self.write("in", data), runner.Limits(60, output_mib=99))
        self.assertEqual(run.status, 0)
        self.assertTrue(run.stdout == answer)
        return run.memory_kib / 1024

    def test_stays_within_8_mib_however_many_full_size_cases_follow(self):
        rng, n = Random(1), 500_000
        cases = [generators.uniform(rng, n, n), generators.all_equal(rng, n, 1),
                 generators.collisions(rng, n, n // 2), generators.fibonacci(rng, n, n // 3)]
        self.assertLessEqual(self.peak_mib(render(cases, 6), oracle.answer(cases) * 6), 8)

    def test_stays_within_64_mib_at_five_million(self):
        data = b"1\n5000000 5000000\n" + (b"7 " * 5_000_000 + b"\n") * 2
        self.assertLessEqual(self.peak_mib(data, b"0 DONE\n"), 64)

    def calls_after_the_hint(self, *strace_options):
        """Solve one full-size case. Return the trace from the first madvise on."""
        case = generators.uniform(Random(1), 500_000, 1000)
        trace = self.scratch / "trace"
        self.assertEqual(execute("strace", "-o", trace, *strace_options, SOLVER,
                                 self.write("in", render([case]))),
                         (0, oracle.answer([case]), ""))
        text = trace.read_text()
        return text[text.index("madvise("):]

    @needs_strace
    def test_a_full_size_case_needs_no_pages_beside_the_huge_ones(self):
        calls = self.calls_after_the_hint()
        if "MADV_HUGEPAGE) = 0" not in calls:
            self.skipTest("needs huge pages")
        self.assertNotIn("mmap(", calls)
        self.assertIn(", 65536)", calls)  # The input buffer grew after the hint.

    @needs_strace
    def test_pages_are_filled_in_bulk_if_the_hint_is_refused(self):
        self.assertIn("MAP_FIXED|MAP_ANONYMOUS|MAP_POPULATE",
                      self.calls_after_the_hint("-e", "inject=madvise:error=EINVAL"))

    def under_64_mib(self, data):
        return execute("sh", "-c", 'ulimit -v 65536; exec "$@"', "sh", SOLVER,
                       self.write("in", data))

    def test_memory_grows_with_the_data_and_not_with_the_announced_sizes(self):
        status, _, err = self.under_64_mib(b"1\n99000000 99000000\n1 2 3\n")
        self.assertEqual(status, 1)
        self.assertIn("ends early: expected 99000000 values in A, found 3", err)

    def test_a_header_that_lies_costs_no_memory_after_much_data_either(self):
        data = b"1\n99000000 99000000\n" + b"1 " * 1_000_000
        self.assertIn("ends early", self.under_64_mib(data)[2])
        run = runner.run([str(SOLVER)], self.write("in", data), runner.Limits(60))
        self.assertLessEqual(run.memory_kib, 8 * 1024)

    def test_running_out_is_an_error_that_keeps_earlier_answers(self):
        self.assertEqual(self.under_64_mib(b"2\n1 1\n5\n5\n99000000 1\n" + b"1 " * 40_000_000),
                         (1, b"0 DONE\n", "subarray: line 6, case 2: out of memory\n"))
