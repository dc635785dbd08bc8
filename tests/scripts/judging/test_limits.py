"""Limits, verdicts for runs that go wrong, and processes that try to stay."""

import json
import os
import shlex
import signal
import subprocess
import sys
import time
import unittest
from pathlib import Path
from unittest import mock

from support import ROOT, SAMPLE, ScratchTest, execute

from harness.cli import UsageError
from harness.judging import process_tree, runner
from harness.judging.languages import compiling

JUDGE = [sys.executable, ROOT / "scripts" / "judge.py"]
only_linux = unittest.skipUnless(sys.platform == "linux", "needs a subreaper")


def python(code):
    return shlex.join([sys.executable, "-c", code])


def is_alive(pid):
    state = execute("ps", "-o", "stat=", "-p", pid)[1].strip()
    return bool(state) and not state.startswith(b"Z")


class Verdicts(ScratchTest):
    def verdict(self, command, *limits):
        self.printed = self.script("judge.py", SAMPLE, "--command", command, "--json", "r.json",
                                   *limits, status=1)
        (self.test,) = json.loads((self.scratch / "r.json").read_text())["tests"]
        return self.test["verdict"]

    def test_spinning_and_sleeping_are_tle(self):
        self.assertEqual(self.verdict("echo 1; while :; do :; done", "--time-limit", 0.2), "TLE")
        self.assertIn("stdout: 1\n", self.printed)
        self.assertEqual(self.verdict("sleep 1000", "--time-limit", 0.1), "TLE")
        self.assertIn("wall limit", self.printed)

    def test_the_wall_limit_is_domjudges(self):
        for cpu, wall in ((0.5, 1.5), (2, 3), (10, 11), (30, 33)):
            self.assertEqual(runner.Limits(cpu).wall_seconds, wall)
        late = f"sleep 4; cat {shlex.quote(str(SAMPLE.with_suffix('.out')))}"
        self.assertEqual(self.verdict(late), "TLE")
        self.assertIn("wall limit of 3 s", self.printed)

    def test_printing_between_short_sleeps_does_not_escape_the_wall_limit(self):
        naps = "import os, time\nfor _ in range(5000): os.write(2, b'.'); time.sleep(0.001)"
        self.assertEqual(self.verdict(python(naps), "--time-limit", 0.5), "TLE")

    def test_time_that_the_judge_spends_suspended_is_not_the_programs(self):
        answer = shlex.quote(str(SAMPLE.with_suffix(".out")))
        command = f"touch ready; until [ -e go ]; do sleep 0.05; done; cat {answer}"
        judge = subprocess.Popen([*JUDGE, SAMPLE, "--command", command, "--time-limit", "0.5"],
                                 cwd=self.scratch, stdout=subprocess.PIPE, text=True)
        while not (self.scratch / "ready").exists() and judge.poll() is None:
            time.sleep(0.01)
        judge.send_signal(signal.SIGSTOP)
        self.write("go", "")
        time.sleep(runner.Limits(0.5).wall_seconds + 0.1)
        judge.send_signal(signal.SIGCONT)
        self.assertIn("1 passed, 0 failed", judge.communicate()[0])

    def test_a_childs_cpu_time_counts(self):
        self.assertEqual(self.verdict("yes >/dev/null & sleep 1000", "--time-limit", 0.2), "TLE")
        self.assertIn("of CPU", self.printed)

    def test_closing_the_streams_does_not_escape_the_limit(self):
        self.assertEqual(self.verdict("exec sleep 1000 >&- 2>&-", "--time-limit", 0.1), "TLE")

    def test_memory_is_limited_while_the_program_runs(self):
        hog = python("import time; data = b'x' * (200 << 20); time.sleep(1000)")
        self.assertEqual(self.verdict(hog, "--memory-limit", 64, "--time-limit", 100), "MLE")

    @only_linux
    def test_peak_memory_is_the_programs_own(self):
        self.assertEqual(self.verdict("echo", "--memory-limit", 5), "WA")
        self.assertLess(self.test["memory_kib"], 3 * 1024)
        self.assertEqual(self.verdict(python("b'x' * (50 << 20)"), "--time-limit", 30), "WA")
        self.assertGreater(self.test["memory_kib"], 50 * 1024)

    def test_endless_output_is_ole_and_endless_stderr_is_tle(self):
        self.assertEqual(self.verdict("yes", "--output-limit", 1), "OLE")
        self.assertIn("stdout: y\n", self.printed)
        self.assertEqual(self.verdict("yes >&2", "--time-limit", 0.2), "TLE")

    def test_the_output_limit_is_exact(self):
        for size, verdict in ((1 << 20, "WA"), ((1 << 20) + 1, "OLE")):
            command = f"head -c {size} /dev/zero"
            self.assertEqual(self.verdict(command, "--output-limit", 1), verdict)

    def test_a_right_answer_with_a_bad_exit_is_rte(self):
        answer = shlex.quote(str(SAMPLE.with_suffix(".out")))
        self.assertEqual(self.verdict(f"cat {answer}; seq 99 >&2; printf '\\a' >&2; exit 3"), "RTE")
        self.assertRegex(self.printed, r"exit code 3\n +stderr: 96\n(.*\n){3} +stderr: \\x07\n")

    def test_a_signal_is_named(self):
        for name in ("SEGV", "KILL", "INT"):
            self.assertEqual(self.verdict(f"kill -{name} $$"), "RTE")
            self.assertIn(f"(SIG{name})", self.printed)

    def test_the_hard_limit_on_the_stack_is_left_alone(self):
        command = ["sh", "-c", "ulimit -H -s"]
        self.assertEqual(runner.run(command, SAMPLE, runner.Limits()).stdout, execute(*command)[1])

    def test_a_stack_limit_that_cannot_be_raised_is_no_obstacle(self):
        self.assertIn(b"WA", execute("sh", "-c", 'ulimit -s 4096; exec "$@"', "sh", *JUDGE, SAMPLE,
                                     "--command", "echo")[1])


class Safeguards(ScratchTest):
    """What the judge does to protect itself and the machine decides no verdict."""

    def test_the_kernels_own_cpu_limit_is_far_beyond_the_judges(self):
        for seconds, backstop in ((0.2, 12), (4, 50), (60, 660), (1e30, 10**9)):
            run = runner.run(["sh", "-c", "ulimit -t"], SAMPLE, runner.Limits(seconds))
            self.assertEqual(int(run.stdout), backstop)

    def assert_slow_but_in_time(self, command):
        limits = runner.Limits(0.2)
        run = runner.run(["sh", "-c", command], SAMPLE, limits)
        self.assertGreater(run.wall_seconds, limits.wall_seconds)
        self.assertEqual((run.status, run.over_time(limits)), (0, False))

    def test_time_spent_waiting_for_a_cpu_is_not_the_programs(self):
        """The system says that the program is ready to run, while it gets no CPU time."""
        with mock.patch.multiple(process_tree, _states_from_proc=lambda _: "SR",
                                 _states_from_ps=lambda _: "SR"):
            self.assert_slow_but_in_time("sleep 1.5")

    def with_a_judge_that_reads_late(self):
        def watch_late(execution, watch=runner._Execution.watch):
            time.sleep(2)
            watch(execution)

        return mock.patch.object(runner._Execution, "watch", watch_late)

    def test_nor_is_time_spent_waiting_for_the_judge_to_read(self):
        """Writes of 2049 bytes fill a pipe on Linux when it holds only half of its capacity."""
        for command in ("head -c 4000000 /dev/zero", "dd if=/dev/zero bs=2049 count=25 >&2"):
            with self.with_a_judge_that_reads_late():
                self.assert_slow_but_in_time(command)

    def test_unread_output_excuses_no_sleep_while_the_pipe_has_room(self):
        limits = runner.Limits(0.2)
        with self.with_a_judge_that_reads_late():
            run = runner.run(["sh", "-c", "head -c 5000 /dev/zero; echo >&2; sleep 1.9"], SAMPLE,
                             limits)
        self.assertTrue(run.over_time(limits))

    def test_a_compiler_that_has_to_be_stopped_gives_ce_only_if_it_found_an_error(self):
        with mock.patch.object(compiling, "_LIMITS", runner.Limits(output_mib=0.1)):
            with self.assertRaisesRegex(UsageError, "no verdict: yes was stopped"):
                compiling.run_tool(["yes", "a.c:1:1: warning: unused"])
            with self.assertRaisesRegex(compiling.CompileError, "exceeded its time, memory or"):
                compiling.run_tool(["yes", "a.c:1:1: error: expected"])


@only_linux
class Children(ScratchTest):
    # One child stays in the process group, and one leaves both it and its parent.
    SPAWN = "sleep 1000 & echo $! >pids; (setsid sleep 1000 & echo $! >>pids); touch ready; "

    def assert_no_survivor(self):
        pids = (self.scratch / "pids").read_text().split()
        self.assertEqual([is_alive(pid) for pid in pids], [False, False])

    def test_none_outlives_a_verdict(self):
        for ending, verdict in (("true", "WA"), ("wait", "TLE")):
            self.assertIn(verdict, self.script("judge.py", SAMPLE, "--command", self.SPAWN + ending,
                                               "--time-limit", 0.5, status=1))
            self.assert_no_survivor()

    def test_neither_they_nor_the_scratch_folder_outlive_a_signal(self):
        (self.scratch / "tmp").mkdir()
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGQUIT, signal.SIGUSR1):
            judge = subprocess.Popen(
                [*JUDGE, SAMPLE, "--command", self.SPAWN + "wait", "--time-limit", "100"],
                cwd=self.scratch, stderr=subprocess.PIPE,
                env={**os.environ, "TMPDIR": str(self.scratch / "tmp")})
            while not (self.scratch / "ready").exists() and judge.poll() is None:
                time.sleep(0.01)
            judge.send_signal(number)
            self.assertEqual((judge.communicate()[1], judge.returncode), (b"", 128 + number))
            self.assert_no_survivor()
            self.assertEqual(list((self.scratch / "tmp").iterdir()), [])
            (self.scratch / "ready").unlink()


@mock.patch.object(process_tree, "HAS_PROC", False)
class WithoutProc(unittest.TestCase):
    """The path that macOS takes, through ps."""

    def test_a_run_reports_its_output_and_status(self):
        run = runner.run(["sh", "-c", "cat; exit 3"], SAMPLE, runner.Limits())
        self.assertEqual((run.stdout, run.status), (SAMPLE.read_bytes(), 3))

    def test_a_program_that_sleeps_is_stopped(self):
        limits = runner.Limits(0.1)
        self.assertTrue(runner.run(["sleep", "1000"], SAMPLE, limits).over_time(limits))

    def test_a_slow_ps_costs_the_program_nothing(self):
        def slowly(from_ps=process_tree._from_ps):
            time.sleep(0.7)
            return from_ps()

        limits = runner.Limits(0.2)
        with mock.patch.object(process_tree, "_from_ps", slowly):
            for size in (7 << 20, 9 << 20):
                command = f"sleep 0.1; head -c {size} /dev/zero"
                run = runner.run(["sh", "-c", command], SAMPLE, limits)
                self.assertEqual((run.over_time(limits), run.over_output(limits)),
                                 (False, size > 8 << 20))

    def test_without_ps_there_is_no_verdict(self):
        with mock.patch.dict(os.environ, PATH=""), self.assertRaisesRegex(UsageError, "ps on PATH"):
            runner.run(["/bin/sh", "-c", "while :; do :; done"], SAMPLE, runner.Limits(0.01))

    def test_limits_act_and_children_die(self):
        limits = runner.Limits(cpu_seconds=100, memory_mib=64)
        hog = python("import time; data = b'x' * (200 << 20); time.sleep(1000)")
        run = runner.run(["sh", "-c", f"{hog} & echo $!; wait"], Path(os.devnull), limits)
        self.assertTrue(run.killed and run.over_memory(limits))
        self.assertFalse(is_alive(int(run.stdout)))
